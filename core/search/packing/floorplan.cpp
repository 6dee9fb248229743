#include "search/packing/floorplan.h"

namespace pw::packing {

FloorPlan::FloorPlan(const Grid<std::uint8_t>& isFloor) : m_cells(isFloor.size(), wall), m_beside(1) {
    for (int index = 0; index < isFloor.cellCount(); ++index) {
        if (isFloor[index] != 0) {
            m_cells[index] = static_cast<Cell>(m_beside.size());
            m_beside.emplace_back();
        }
    }
    for (int index = 0; index < isFloor.cellCount(); ++index) {
        for (Side side = 0; side < sideCount && isFloor[index] != 0; ++side) {
            const int next = isFloor.neighbour(index, static_cast<Direction>(side));
            m_beside[m_cells[index]][side] = next >= 0 ? m_cells[next] : wall;
        }
    }
}

void Region::flood(const FloorPlan& floor, const CellSet& pieces, Cell start) {
    std::fill_n(m_marks.begin(), floor.cellCount(), Mark::Free);
    m_marks[wall] = Mark::Blocked;
    pieces.forEach([&](Cell cell) { m_marks[cell] = Mark::Blocked; });
    m_marks[start] = Mark::Reached;
    m_cells[0] = start;
    Cell lowest = start;
    std::size_t size = 1;
    for (std::size_t next = 0; next < size; ++next) {
        lowest = std::min(lowest, m_cells[next]);
        // Whether a cell is new cannot be predicted, so this has no branch.
        for (const Cell cell : floor.around(m_cells[next])) {
            const bool isNew = m_marks[cell] == Mark::Free;
            m_marks[cell] = static_cast<Mark>(static_cast<int>(m_marks[cell]) + static_cast<int>(isNew));
            m_cells[size] = cell;
            size += static_cast<std::size_t>(isNew);
        }
    }
    m_size = size;
    m_lowest = lowest;
}

CellSet Region::asSet() const {
    CellSet cells;
    for (const Cell cell : std::span(m_cells).first(m_size))
        cells.add(cell);
    return cells;
}

std::vector<Cell> regionsAround(const FloorPlan& floor, const CellSet& pieces, Region& scratch) {
    std::vector<Cell> firstCells;
    CellSet seen = pieces;
    for (Cell cell = 1; cell < floor.cellCount(); ++cell) {
        if (seen.has(cell))
            continue;
        firstCells.push_back(cell);
        scratch.flood(floor, pieces, cell);
        seen = seen | scratch.asSet();
    }
    return firstCells;
}

} // namespace pw::packing
