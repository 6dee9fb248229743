#include "puzzlescript/solve/thesisplayer.h"

#include "base/basics.h"

#include <climits>

namespace pw {
namespace {

using Quantifier = WinCondition::Quantifier;

/// Real games can have hundreds of rules and cells of one kind; the measure stays quick by looking at the first few.
constexpr int mostRelations = 24;
constexpr int mostCellsOfAGroup = 48;

int nearest(QPoint from, const std::vector<QPoint>& cells, bool skipsItself) {
    int best = INT_MAX;
    for (const QPoint cell : cells) {
        const int distance = (cell - from).manhattanLength();
        best = distance == 0 && skipsItself ? best : std::min(best, distance);
    }
    return best;
}

} // namespace

int ThesisPlayer::groupFor(const CellFilter& filter) {
    Group group{{}, filter.needsAll, {}};
    for (const ObjectId object : filter.objects) {
        if (m_program->slotOfPlane[object] >= 0)
            group.planes.push_back(m_program->slotOfPlane[object]);
    }
    if (filter.needsAll && sizeOf(group.planes) != filter.objects.size())
        group.planes.clear();
    for (int index = 0; index < sizeOf(m_groups); ++index) {
        if (m_groups[index].planes == group.planes && m_groups[index].needsAll == group.needsAll)
            return index;
    }
    m_groups.push_back(std::move(group));
    return sizeOf(m_groups) - 1;
}

void ThesisPlayer::prepare(const Puzzle& puzzle) {
    m_program = &puzzle.program();
    const Script& game = puzzle.game();
    m_groups.clear();
    m_goalGroups.clear();
    m_relatedGroups.clear();
    m_points.clear();
    for (int cell = 0; cell < m_program->geometry.cells(); ++cell)
        m_points.push_back(m_program->geometry.pointOf(cell));
    m_playerGroup = groupFor(game.player);
    for (const WinCondition& condition : game.winConditions) {
        const int subject = groupFor(condition.subject);
        m_goalGroups.emplace_back(subject, groupFor(condition.on.value_or(condition.subject)));
    }
    for (const SourceRule& rule : game.sourceRules) {
        int previous = -1;
        for (const Term& term : rule.terms) {
            if (term.onRight || term.symbol < 0 || term.modifier == Modifier::No ||
                sizeOf(m_relatedGroups) >= mostRelations)
                continue;
            const Symbol& symbol = game.symbols[term.symbol];
            const int group = groupFor({ObjectSet(symbol.objects), symbol.kind == Symbol::Kind::Aggregate});
            if (previous >= 0)
                addUnique(m_relatedGroups, std::pair(std::min(previous, group), std::max(previous, group)));
            previous = group;
        }
    }
    listCells(puzzle.start());
    m_breachesAtStart.clear();
    for (const auto& [subject, on] : m_goalGroups)
        m_breachesAtStart.push_back(cellsShared(subject, on));
}

void ThesisPlayer::listCells(const Word* state) {
    for (Group& group : m_groups) {
        group.cells.clear();
        for (int word = 0;
             word < m_program->words() && !group.planes.empty() && sizeOf(group.cells) < mostCellsOfAGroup; ++word) {
            const Word cells =
                combined(group.planes, group.needsAll, [&](int slot) { return m_program->cellsOf(slot, state)[word]; });
            forEachBit(cells, word, [&](int cell) { group.cells.push_back(m_points[cell]); });
        }
    }
}

int ThesisPlayer::cellsShared(int one, int other) const {
    const std::vector<QPoint>& cells = m_groups[one].cells;
    return static_cast<int>(
        std::count_if(cells.begin(), cells.end(), [&](QPoint cell) { return contains(m_groups[other].cells, cell); }));
}

/// As a share of the level's width plus height; negative if either group is not there.
double ThesisPlayer::meanNearest(int from, int to) const {
    const std::vector<QPoint>& cells = m_groups[from].cells;
    if (cells.empty() || sizeOf(m_groups[to].cells) < (from == to ? 2 : 1))
        return -1;
    int sum = 0;
    for (const QPoint cell : cells)
        sum += nearest(cell, m_groups[to].cells, from == to);
    return static_cast<double>(sum) / (sizeOf(cells) * (m_program->geometry.width() + m_program->geometry.height()));
}

double ThesisPlayer::closeness() const {
    double sum = 0;
    for (int goal = 0; goal < sizeOf(m_goalGroups); ++goal) {
        const auto [subject, on] = m_goalGroups[goal];
        const Quantifier quantifier = m_program->goals[goal].quantifier;
        if (quantifier == Quantifier::No) {
            const int breaches = cellsShared(subject, on);
            sum += breaches == 0
                       ? 1
                       : std::max(0.0, 1 - static_cast<double>(breaches) / std::max(1, m_breachesAtStart[goal]));
        } else if (m_groups[subject].cells.empty() || m_groups[on].cells.empty()) {
            continue;
        } else if (quantifier == Quantifier::All) {
            sum += subject == on ? 1 : 1 - meanNearest(subject, on);
        } else {
            int best = INT_MAX;
            for (const QPoint cell : m_groups[subject].cells)
                best = std::min(best, nearest(cell, m_groups[on].cells, false));
            sum += 1 - static_cast<double>(best) / (m_program->geometry.width() + m_program->geometry.height());
        }
    }
    return m_goalGroups.empty() ? 0 : sum / sizeOf(m_goalGroups);
}

double ThesisPlayer::totalDistance(double winningDistance, bool usesRuleDistances) const {
    struct Mean {
        double sum = 0;
        int count = 0;
        void add(double distance) {
            sum += std::max(0.0, distance);
            count += distance >= 0 ? 1 : 0;
        }
        double value() const { return count == 0 ? 0 : sum / count; }
    };
    Mean toPlayer;
    for (const auto& [subject, on] : m_goalGroups) {
        for (const int group : {subject, on})
            toPlayer.add(group == m_playerGroup ? -1 : meanNearest(group, m_playerGroup));
    }
    if (!usesRuleDistances)
        return winningDistance + 0.5 * toPlayer.value();
    Mean inRules;
    for (const auto& [one, other] : m_relatedGroups)
        inRules.add(meanNearest(one, other));
    return winningDistance + 0.5 * (inRules.value() + 0.5 * toPlayer.value());
}

void ThesisPlayer::run(SearchSpace& space, bool usesRuleDistances, Solution& solution) {
    space.restart({.prunes = false});
    prepare(space.puzzle());
    solution.startCloseness = solution.bestCloseness = closeness();
    m_heap.assign(1, {});
    StateId best = 0;
    SearchSpace::Win win;
    while (win.from == noState && !m_heap.empty()) {
        solution.cutoff = space.cutoff(m_heap.size() * sizeof(Entry));
        if (solution.cutoff != Cutoff::None)
            break;
        std::pop_heap(m_heap.begin(), m_heap.end(), std::greater());
        const StateId next = m_heap.back().id;
        m_heap.pop_back();
        space.expand(std::span(&next, 1), [&](StateId parent, const Transition& transition, StateId child, bool isNew) {
            if (transition.wins && win.from == noState)
                win = {parent, transition, space.node(parent).cost() + transition.cost};
            if (!isNew)
                return false;
            listCells(space.state(child));
            const double near = closeness();
            if (near > solution.bestCloseness) {
                solution.bestCloseness = near;
                best = child;
            }
            m_heap.push_back({static_cast<float>(totalDistance(1 - near, usesRuleDistances)), child});
            std::push_heap(m_heap.begin(), m_heap.end(), std::greater());
            return false;
        });
    }
    if (win.from != noState) {
        space.claim(win, solution);
        solution.bestCloseness = 1;
        return;
    }
    solution.moves = space.movesTo(best);
    if (solution.cutoff == Cutoff::None)
        solution.verdict = Verdict::Unsolvable;
}

} // namespace pw
