#pragma once

#include "base/basics.h"
#include "puzzlescript/engine/lanes/laneboard.h"
#include "puzzlescript/program/workmeter.h"

namespace pw {

/// Matches the patterns of one step at a time in all lanes, and writes their changes.
class LanePatterns {
public:
    using Step = Program::Step;
    using Pattern = Program::Pattern;

    struct Match {
        Lanes lanes;
        int cell = 0;
    };

    /// Looking at so many cells takes about as long as one of the interpreter's tries.
    static constexpr int cellsInATry = 6;

    void attach(LaneBoard& board, WorkMeter& meter);

    /// Of the lanes `among`, those in which a pattern matches from this cell.
    Lanes matching(const Pattern& pattern, int cell, const Lanes& among) const {
        const Lanes* first = m_board->at(cell);
        Lanes lanes = among;
        const Probe* end = m_probes.data() + pattern.conditions.end;
        for (const Probe* probe = m_probes.data() + pattern.conditions.first; probe != end; ++probe) {
            Lanes choices = first[probe->inCell];
            while (probe->goesOn != 0)
                choices |= first[(++probe)->inCell];
            lanes &= choices ^ Lanes::filled(probe->flip);
        }
        return lanes;
    }

    /// Lists each pattern's matches. Returns the lanes in which all the patterns have one.
    Lanes findMatches(const Step& step, const Lanes& live) {
        const auto patterns = step.patterns.of(m_program->patterns);
        for (int index = 0; index < sizeOf(patterns); ++index) {
            if (!findCandidates(patterns[index], candidatesOf(index)))
                return {};
        }
        Lanes lanes = live;
        Match* match = m_matches.data();
        int looked = 0;
        for (int index = 0; index < sizeOf(patterns) && lanes.any(); ++index) {
            m_matchesOf[index].first = static_cast<int>(match - m_matches.data());
            Lanes found;
            forEachCell(ConstPlane(candidatesOf(index), m_board->words()), [&](int cell) {
                *match = {matching(patterns[index], cell, lanes), cell};
                found |= match->lanes;
                match += match->lanes.any() ? 1 : 0;
                ++looked;
            });
            m_matchesOf[index].end = static_cast<int>(match - m_matches.data());
            lanes = found;
        }
        m_meter->spend(1 + looked / cellsInATry, step.source);
        return lanes;
    }

    /// Of a pattern of the step that was last matched, in scan order.
    std::span<Match> matchesOf(int part) {
        return std::span(m_matches).subspan(m_matchesOf[part].first, m_matchesOf[part].size());
    }
    bool isCandidate(int part, int cell) { return hasCell(candidatesOf(part), cell); }

    /// Narrows the matches on each side of an ellipsis to the lanes in which the other side has one in line with them.
    Lanes keepPartnered(const Step& step, const Lanes& among) {
        Lanes lanes = among;
        const int stride = m_program->geometry.step(step.direction);
        const int* lineOf = m_lineOf.data() + (isHorizontal(step.direction) ? m_program->geometry.cells() : 0);
        const auto patterns = step.patterns.of(m_program->patterns);
        const auto narrow = [&](auto match, auto end, auto other, auto otherEnd, const auto& isApart) {
            std::fill(m_lines.begin(), m_lines.end(), Lanes());
            Lanes any;
            for (; match != end; ++match) {
                for (; other != otherEnd && isApart(other->cell, match->cell); ++other)
                    m_lines[lineOf[other->cell]] |= other->lanes;
                any |= match->lanes &= m_lines[lineOf[match->cell]];
            }
            lanes &= any;
        };
        const auto narrowBy = [&](int part, int other) {
            if (!patterns[std::max(part, other)].followsEllipsis)
                return;
            const int gap = patterns[std::min(part, other)].length * std::abs(stride);
            const std::span<Match> own = matchesOf(part);
            const std::span<Match> others = matchesOf(other);
            if ((part > other) == (stride > 0))
                narrow(own.begin(), own.end(), others.begin(), others.end(),
                       [gap](int low, int high) { return low + gap <= high; });
            else
                narrow(own.rbegin(), own.rend(), others.rbegin(), others.rend(),
                       [gap](int high, int low) { return low + gap <= high; });
        };
        for (int part = 1; part < sizeOf(patterns); ++part)
            narrowBy(part, part - 1);
        for (int part = sizeOf(patterns) - 1; part > 0; --part)
            narrowBy(part - 1, part);
        return lanes;
    }

    /// Applies the matches of a step that does not need its tuples. Returns the lanes that it changed.
    Lanes apply(const Step& step, const Lanes& lanes) {
        Lanes changed;
        for (int part = 0; part < step.patterns.size(); ++part) {
            const Pattern& pattern = m_program->patterns[step.patterns.first + part];
            changed |= step.method == Program::Method::InOrder ? applyInOrder(pattern, matchesOf(part))
                                                               : applyAtOnce(pattern, matchesOf(part), lanes);
        }
        return changed;
    }

    Lanes applyAt(const Pattern& pattern, int cell, const Lanes& lanes) {
        Lanes changed;
        for (const Mark& mark : pattern.changes.of(m_marks)) {
            if (const Lanes flipped = write(mark, cell, lanes); flipped.any()) {
                summarise(mark, cell);
                m_board->note(mark.slot, mark.fill != 0);
                changed |= flipped;
            }
        }
        return changed;
    }

private:
    /// A Program::Condition, with where to read it.
    struct Probe {
        std::int64_t flip = 0;
        std::int32_t inCell = 0;    ///< From the words of the pattern's first cell.
        std::int32_t inSummary = 0; ///< From the first plane of `having`.
        std::uint8_t bits = 0;
        std::int8_t goesOn = 0; ///< -1 if the next will do instead.
    };
    /// A Program::Change, likewise.
    struct Mark {
        std::int64_t fill = 0;
        std::int32_t inCell = 0;
        std::int32_t inSummary = 0; ///< The plane of its slot that the change adds to.
        std::int32_t distance = 0;
        std::uint16_t slot = 0;
    };

    Word* candidatesOf(int pattern) {
        return m_candidates.data() + static_cast<std::ptrdiff_t>(pattern) * m_board->words();
    }

    bool findCandidates(const Pattern& pattern, Word* result) const {
        Word found = 0;
        for (int word = 0; word < m_board->words(); ++word) {
            const Word* summaries = m_board->having(0) + word;
            Word cells = m_program->masks[pattern.starts + word];
            Word choices = 0;
            for (const Probe& probe : pattern.conditions.of(m_probes)) {
                choices |= funnel(summaries[probe.inSummary], summaries[probe.inSummary + 1], probe.bits);
                cells &= choices | static_cast<Word>(probe.goesOn);
                choices &= static_cast<Word>(probe.goesOn);
                if (cells == 0)
                    break;
            }
            found |= result[word] = cells;
        }
        return found != 0;
    }

    Lanes write(const Mark& mark, int cell, const Lanes& lanes) {
        Lanes& word = m_board->at(cell)[mark.inCell];
        const Lanes flipped = (word ^ Lanes::filled(mark.fill)) & lanes;
        word ^= flipped;
        return flipped;
    }
    void summarise(const Mark& mark, int cell) { addCell(m_board->having(0) + mark.inSummary, cell + mark.distance); }

    Lanes applyAtOnce(const Pattern& pattern, std::span<const Match> matches, const Lanes& lanes) {
        Lanes changed;
        for (const Mark mark : pattern.changes.of(m_marks)) {
            Lanes flipped;
            for (const Match& match : matches)
                flipped |= write(mark, match.cell, match.lanes & lanes);
            if (flipped.none())
                continue;
            for (const Match& match : matches)
                summarise(mark, match.cell);
            m_board->note(mark.slot, mark.fill != 0);
            changed |= flipped;
        }
        return changed;
    }

    Lanes applyInOrder(const Pattern& pattern, std::span<const Match> matches) {
        Lanes changed;
        for (const Match& match : matches) {
            const bool needsCheck = (match.lanes & changed).any();
            changed |=
                applyAt(pattern, match.cell, needsCheck ? matching(pattern, match.cell, match.lanes) : match.lanes);
        }
        return changed;
    }

    const Program* m_program = nullptr;
    LaneBoard* m_board = nullptr;
    WorkMeter* m_meter = nullptr;
    std::vector<Probe> m_probes;
    std::vector<Mark> m_marks;
    std::vector<Word> m_candidates;
    std::vector<Match> m_matches;
    std::vector<Range> m_matchesOf;
    std::vector<Lanes> m_lines;
    std::vector<int> m_lineOf; ///< By cell, the column; and after those, the row.
};

} // namespace pw
