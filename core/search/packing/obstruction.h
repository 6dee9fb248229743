#pragma once

#include "base/interrupt.h"
#include "search/packing/macromoves.h"

namespace pw::packing {

/// Measures how much pieces stand in the way, of the player and of each other.
class Obstruction {
public:
    /// If it is stopped, it knows of fewer obstructions.
    Obstruction(const FloorPlan& floor, Motion motion, const CellSet& goals, const GoalReach& reach,
                const StopToken& stop);

    /// A passage is a cell that cannot be walked round nearby, like a door or a corridor.
    bool isPassage(Cell cell) const { return m_passages.has(cell); }
    int passagesBlockedBy(const CellSet& pieces) const { return (pieces & m_passages).size(); }

    /// Sets the position for `hindrancesAfter`.
    void lookAt(const CellSet& pieces);
    /// The pairs of pieces of which one keeps the other from some goal.
    int hindrancesAfter(const MacroMove& move) const {
        return m_total + m_withCell[move.to] - m_withCell[move.from] - between(move.from, move.to);
    }

private:
    int between(Cell one, Cell other) const { return m_pairs[std::size_t{one} * m_withCell.size() + other]; }

    CellSet m_passages;
    std::vector<std::uint8_t> m_pairs;
    std::vector<std::int16_t> m_withCell;
    int m_total = 0;
};

} // namespace pw::packing
