#include "search/packing/goalreach.h"

namespace pw::packing {

GoalReach::GoalReach(const FloorPlan& floor, Motion motion, const CellSet& goals, const CellSet& obstacles)
    : m_bySide(floor.cellCount()), m_byCell(floor.cellCount()), m_distances(floor.cellCount()),
      m_tellsGoalsApart(goals.size() <= wordBits) {
    Blocks blocks;
    blocks.clear(floor, obstacles);
    std::vector<std::pair<Cell, Side>> waiting;
    const auto spread = [&](Cell cell, Side side, Goals reached, int distance) {
        if (!blocks.isFree(cell) || !blocks.isFree(floor.beside(cell, side)) || (reached & ~from(cell, side)) == 0)
            return;
        if (m_byCell[cell] == 0)
            m_distances[cell] = static_cast<std::int16_t>(distance);
        m_byCell[cell] |= reached;
        forEachBit(blocks.sidesJoinedTo(cell, floor.beside(cell, side)), 0, [&](Side other) {
            m_bySide[cell][other] |= reached;
            waiting.emplace_back(cell, other);
        });
    };
    int index = 0;
    goals.forEach([&](Cell goal) {
        blocks.addRegion(goal);
        m_byCell[goal] = bitOf(index);
        for (Side side = 0; side < sideCount; ++side)
            spread(goal, side, bitOf(index), 0);
        ++index;
    });
    for (std::size_t next = 0; next < waiting.size(); ++next) { // NOLINT(modernize-loop-convert): it grows.
        const auto [cell, side] = waiting[next];
        spread(floor.pieceAfter(cell, side, reverseOf(motion)), side, from(cell, side), m_distances[cell] + 1);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than there are goals.
bool GoalReach::augment(Cell piece, Goals& tried, Goals& taken, Matching& pieceOfGoal) const {
    if (const Goals free = from(piece) & ~taken; free != 0) {
        const int goal = std::countr_zero(free);
        taken |= bitOf(goal);
        pieceOfGoal[goal] = piece;
        return true;
    }
    while ((from(piece) & ~tried) != 0) {
        const int goal = std::countr_zero(from(piece) & ~tried);
        tried |= bitOf(goal);
        if (augment(pieceOfGoal[goal], tried, taken, pieceOfGoal)) {
            pieceOfGoal[goal] = piece;
            return true;
        }
    }
    return false;
}

bool GoalReach::canMatch(const CellSet& pieces) const {
    Matching pieceOfGoal{};
    Goals taken = 0;
    bool areMatched = true;
    pieces.forEach([&](Cell piece) {
        Goals tried = 0;
        areMatched = areMatched && (m_tellsGoalsApart ? augment(piece, tried, taken, pieceOfGoal) : from(piece) != 0);
    });
    return areMatched;
}

} // namespace pw::packing
