#pragma once

#include "puzzlescript/engine/lanes/lanepatterns.h"

namespace pw {

/// Applies a step whose matches can affect each other, one combination of them at a time. Each lane meets its own
/// combinations in the official order, among those of the others.
class LaneTuples {
public:
    using Step = Program::Step;

    void attach(const Program& program, LanePatterns& patterns, WorkMeter& meter) {
        m_program = &program;
        m_patterns = &patterns;
        m_meter = &meter;
        m_rows.resize(std::max(sizeOf(m_rows), program.mostPatterns));
    }

    /// Lists the matches of each pair of brackets in scan order. Returns the lanes in which each has one.
    Lanes collect(const Step& step, const Lanes& among) {
        Lanes lanes = among;
        m_rowCount = 0;
        for (int index = step.patterns.first; index < step.patterns.end; ++index) {
            if (!m_program->patterns[index].followsEllipsis)
                m_rows[m_rowCount++].patterns.first = index;
            m_rows[m_rowCount - 1].patterns.end = index + 1;
        }
        const int height = m_program->geometry.height();
        for (Row& row : std::span(m_rows).first(m_rowCount)) {
            const std::span<Match> starts = m_patterns->matchesOf(row.patterns.first - step.patterns.first);
            if (isHorizontal(step.direction) && m_rowCount > 1)
                std::sort(starts.begin(), starts.end(), [&](const Match& a, const Match& b) {
                    return std::pair(a.cell % height, a.cell) < std::pair(b.cell % height, b.cell);
                });
            row.matches.clear();
            for (const Match& start : starts) {
                if ((start.lanes & lanes).none())
                    continue;
                if (row.patterns.size() == 1)
                    row.matches.push_back({start.lanes, {start.cell}});
                else
                    collectGaps(step, row, start);
            }
            Lanes any;
            for (const RowMatch& match : row.matches)
                any |= match.lanes;
            lanes &= any;
            if (lanes.none())
                break;
        }
        return lanes;
    }

    /// Goes through every combination of the rows' matches, the first row's fastest.
    Lanes apply(const Step& step, const Lanes& lanes) {
        Lanes changed;
        const auto begin = [&](Row& row, const Lanes& among) {
            m_meter->spend(1 + sizeOf(row.matches) / LanePatterns::cellsInATry, step.source);
            row.next = 0;
            row.lanes = among;
        };
        begin(m_rows[m_rowCount - 1], lanes);
        for (int turning = m_rowCount - 1; turning < m_rowCount;) {
            Row& row = m_rows[turning];
            while (row.next < sizeOf(row.matches) && (row.lanes & row.matches[row.next].lanes).none())
                ++row.next;
            if (row.next == sizeOf(row.matches)) {
                ++turning;
                continue;
            }
            row.chosen = &row.matches[row.next++];
            const Lanes holding = stillMatching(row, row.lanes & row.chosen->lanes);
            if (holding.any() && turning > 0)
                begin(m_rows[--turning], holding);
            else if (holding.any())
                changed |= applyChosen(holding);
        }
        return changed;
    }

private:
    using Pattern = Program::Pattern;
    using Match = LanePatterns::Match;

    /// A match of one pair of brackets: the first cell of each of its patterns.
    struct RowMatch {
        Lanes lanes;
        std::array<int, 3> cells{};
    };
    struct Row {
        Lanes lanes; ///< Those in which the chosen matches of all slower rows hold.
        Range patterns;
        std::vector<RowMatch> matches;
        const RowMatch* chosen = nullptr;
        int next = 0;
    };

    /// The shortest gaps come first.
    void collectGaps(const Step& step, Row& row, const Match& start) {
        const int stride = m_program->geometry.step(step.direction);
        const int room = m_program->geometry.roomFrom(start.cell, step.direction);
        const Pattern* patterns = &m_program->patterns[row.patterns.first];
        const auto matchingAt = [&](int part, int steps, const Lanes& lanes) {
            const int cell = start.cell + steps * stride;
            const bool isCandidate = m_patterns->isCandidate(row.patterns.first - step.patterns.first + part, cell);
            return isCandidate ? m_patterns->matching(patterns[part], cell, lanes) : Lanes();
        };
        for (int middle = patterns[0].length; middle < room; ++middle) {
            const Lanes two = matchingAt(1, middle, start.lanes);
            if (two.none())
                continue;
            if (row.patterns.size() == 2)
                row.matches.push_back({two, {start.cell, start.cell + middle * stride}});
            for (int last = middle + patterns[1].length; row.patterns.size() == 3 && last < room; ++last) {
                if (const Lanes three = matchingAt(2, last, two); three.any())
                    row.matches.push_back(
                        {three, {start.cell, start.cell + middle * stride, start.cell + last * stride}});
            }
            m_meter->spend(row.patterns.size() == 3 ? room : 1, step.source);
        }
    }

    Lanes stillMatching(const Row& row, const Lanes& among) const {
        Lanes lanes = among;
        for (int part = 0; part < row.patterns.size(); ++part)
            lanes =
                m_patterns->matching(m_program->patterns[row.patterns.first + part], row.chosen->cells[part], lanes);
        return lanes;
    }

    Lanes applyChosen(const Lanes& lanes) {
        Lanes changed;
        for (const Row& row : std::span(m_rows).first(m_rowCount)) {
            for (int part = 0; part < row.patterns.size(); ++part)
                changed |=
                    m_patterns->applyAt(m_program->patterns[row.patterns.first + part], row.chosen->cells[part], lanes);
        }
        // A lane that has lost the match of a slower row can apply nothing more, and so cannot get it back.
        Lanes holding = Lanes::all();
        for (int slower = m_rowCount - 1; slower > 0 && changed.any(); --slower) {
            holding = stillMatching(m_rows[slower], holding);
            m_rows[slower - 1].lanes &= holding;
        }
        return changed;
    }

    const Program* m_program = nullptr;
    LanePatterns* m_patterns = nullptr;
    WorkMeter* m_meter = nullptr;
    std::vector<Row> m_rows;
    int m_rowCount = 0;
};

} // namespace pw
