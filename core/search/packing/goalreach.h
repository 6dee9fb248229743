#pragma once

#include "search/packing/blocks.h"

namespace pw::packing {

/// Which goals a lone piece can be brought to, from each cell and with the player on each side of it.
class GoalReach {
public:
    /// A bit for each goal. Beyond 64, several goals share one.
    using Goals = Word;

    GoalReach(const FloorPlan& floor, Motion motion, const CellSet& goals, const CellSet& obstacles);

    Goals from(Cell cell, Side side) const { return m_bySide[cell][side]; }
    /// With the player anywhere.
    Goals from(Cell cell) const { return m_byCell[cell]; }
    /// The steps to the nearest goal, for a cell that leads to one.
    int distanceFrom(Cell cell) const { return m_distances[cell]; }
    /// Whether each piece can be given a goal of its own: bipartite matching, by augmenting paths.
    bool canMatch(const CellSet& pieces) const;

private:
    using Matching = std::array<Cell, wordBits>;
    bool augment(Cell piece, Goals& tried, Goals& taken, Matching& pieceOfGoal) const;

    std::vector<std::array<Goals, sideCount>> m_bySide;
    std::vector<Goals> m_byCell;
    std::vector<std::int16_t> m_distances;
    bool m_tellsGoalsApart;
};

} // namespace pw::packing
