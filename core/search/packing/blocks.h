#pragma once

#include "search/packing/floorplan.h"

namespace pw::packing {

/// The biconnected components of the free cells, by Hopcroft and Tarjan's method. They tell, for all cells at once,
/// which of its sides a player can walk between if a piece stands there.
class Blocks {
public:
    void clear(const FloorPlan& floor, const CellSet& obstacles);
    /// Adds the region around a free cell, unless it has been added.
    void addRegion(Cell start);

    bool isFree(Cell cell) const { return m_order[cell] != blocked; }
    /// Equal for two free sides of a cell if the player can walk round from one to the other.
    int blockAt(Cell cell, Cell beside) const { return m_block[m_order[cell] > m_order[beside] ? cell : beside]; }
    /// A bit for each side of a piece in this cell that the player can walk round to, from a free cell beside it.
    unsigned sidesJoinedTo(Cell cell, Cell beside) const {
        const int block = blockAt(cell, beside);
        unsigned sides = 0;
        for (Side side = 0; side < sideCount; ++side) {
            if (const Cell other = m_floor->beside(cell, side); isFree(other) && blockAt(cell, other) == block)
                sides |= 1U << side;
        }
        return sides;
    }
    /// Into how many parts a piece in this cell cuts its region.
    int partsAround(Cell cell) const { return m_cutOff[cell] + (m_parent[cell] != wall ? 1 : 0); }
    /// The number of cells in the part that holds `beside`.
    int sizeOfPart(Cell cell, Cell beside) const;
    /// Whether the player can walk from a cell beside a piece to another cell of the region.
    bool areJoined(Cell beside, Cell other, Cell piece) const;
    /// The cells that were added.
    int size() const { return m_count; }

private:
    static constexpr std::int16_t unseen = 0;
    static constexpr std::int16_t blocked = INT16_MAX;
    template <class Value>
    using ByCell = std::array<Value, mostCells>;

    int visit(Cell cell);

    const FloorPlan* m_floor = nullptr;
    std::int16_t m_count = 0;
    ByCell<std::int16_t> m_order{};
    ByCell<Cell> m_inOrder{};
    ByCell<Cell> m_parent{};
    ByCell<Cell> m_block{}; ///< Of the edge to its parent, named by the first cell below the block's root.
    ByCell<std::int16_t> m_cellsBelow{};
    ByCell<std::int16_t> m_cutOff{};
    ByCell<std::int16_t> m_cellsCutOff{};
};

} // namespace pw::packing
