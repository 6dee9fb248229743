#include "search/packing/obstruction.h"

namespace pw::packing {
namespace {

bool isPassageIn(const FloorPlan& floor, Cell cell) {
    int sides = 0;
    int corners = 0;
    for (Side side = 0; side < sideCount; ++side) {
        const Cell beside = floor.beside(cell, side);
        sides += beside != wall ? 1 : 0;
        for (Side across = (side | 1) + 1; across < sideCount; ++across)
            corners += floor.beside(cell, across) != wall && floor.beside(beside, across) != wall ? 1 : 0;
    }
    return sides - corners > 1;
}

} // namespace

Obstruction::Obstruction(const FloorPlan& floor, Motion motion, const CellSet& goals, const GoalReach& reach,
                         const StopToken& stop)
    : m_pairs(static_cast<std::size_t>(floor.cellCount()) * floor.cellCount()), m_withCell(floor.cellCount()) {
    const std::size_t count = m_withCell.size();
    for (Cell cell = 1; cell < count && !stop.isRequested(); ++cell) {
        if (goals.has(cell))
            continue;
        if (isPassageIn(floor, cell))
            m_passages.add(cell);
        if (reach.from(cell) == 0)
            continue;
        CellSet obstacle;
        obstacle.add(cell);
        const GoalReach hindered(floor, motion, goals, obstacle);
        for (Cell other = 1; other < count; ++other) {
            if (other != cell && !goals.has(other) && hindered.from(other) != reach.from(other)) {
                ++m_pairs[cell * count + other];
                ++m_pairs[other * count + cell];
            }
        }
    }
}

void Obstruction::lookAt(const CellSet& pieces) {
    std::fill(m_withCell.begin(), m_withCell.end(), 0);
    m_total = 0;
    pieces.forEach([&](Cell piece) {
        m_total += m_withCell[piece];
        const std::uint8_t* row = &m_pairs[piece * m_withCell.size()];
        std::transform(m_withCell.begin(), m_withCell.end(), row, m_withCell.begin(), std::plus());
    });
}

} // namespace pw::packing
