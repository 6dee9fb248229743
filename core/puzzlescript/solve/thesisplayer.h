#pragma once

#include "puzzlescript/solve/searchspace.h"

namespace pw {

/// The best-first players of Khalifa's thesis (4.1.3.1 and 5.1). They measure straight distances between the winning
/// objects, from the player to those, and, unlike Lim and Harrell's, between objects that a rule needs together.
/// They take no shortcuts, because the thesis scores a level by how many states they explore.
class ThesisPlayer {
public:
    /// Running out of states gives Verdict::Unsolvable.
    void run(SearchSpace& space, bool usesRuleDistances, Solution& solution);

private:
    struct Entry {
        float distance = 0;
        StateId id = 0;

        bool operator>(const Entry& other) const {
            return distance != other.distance ? distance > other.distance : id > other.id;
        }
    };
    /// Objects whose cells are listed together.
    struct Group {
        std::vector<int> planes;
        bool needsAll = false;
        std::vector<QPoint> cells;
    };

    void prepare(const Puzzle& puzzle);
    int groupFor(const CellFilter& filter);
    void listCells(const Word* state);
    double meanNearest(int from, int to) const;
    double closeness() const;
    double totalDistance(double winningDistance, bool usesRuleDistances) const;
    int cellsShared(int one, int other) const;

    const Program* m_program = nullptr;
    std::vector<QPoint> m_points;
    std::vector<Group> m_groups;
    std::vector<std::pair<int, int>> m_goalGroups;
    std::vector<int> m_breachesAtStart;
    std::vector<std::pair<int, int>> m_relatedGroups;
    int m_playerGroup = 0;
    std::vector<Entry> m_heap;
};

} // namespace pw
