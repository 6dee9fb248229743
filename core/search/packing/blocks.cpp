#include "search/packing/blocks.h"

namespace pw::packing {

void Blocks::clear(const FloorPlan& floor, const CellSet& obstacles) {
    m_floor = &floor;
    m_count = 0;
    std::fill_n(m_order.begin(), floor.cellCount(), unseen);
    m_order[wall] = blocked;
    obstacles.forEach([&](Cell cell) { m_order[cell] = blocked; });
}

void Blocks::addRegion(Cell start) {
    if (m_order[start] != unseen)
        return;
    const int first = m_count + 1;
    m_parent[start] = wall;
    visit(start);
    for (int order = first + 1; order <= m_count; ++order) {
        if (const Cell cell = m_inOrder[order]; m_block[cell] == wall)
            m_block[cell] = m_block[m_parent[cell]];
    }
}

/// Returns the earliest cell that its subtree has an edge to.
int Blocks::visit(Cell cell) { // NOLINT(misc-no-recursion): no deeper than mostCells.
    const std::int16_t order = m_order[cell] = ++m_count;
    m_inOrder[order] = cell;
    m_cutOff[cell] = m_cellsCutOff[cell] = 0;
    int earliest = order;
    for (const Cell next : m_floor->around(cell)) {
        if (m_order[next] != unseen) {
            earliest = std::min<int>(earliest, m_order[next]);
            continue;
        }
        m_parent[next] = cell;
        const int reached = visit(next);
        const bool isCutOff = reached >= order;
        m_block[next] = isCutOff ? next : wall;
        m_cutOff[cell] = static_cast<std::int16_t>(m_cutOff[cell] + (isCutOff ? 1 : 0));
        m_cellsCutOff[cell] = static_cast<std::int16_t>(m_cellsCutOff[cell] + (isCutOff ? m_cellsBelow[next] : 0));
        earliest = std::min(earliest, reached);
    }
    m_cellsBelow[cell] = static_cast<std::int16_t>(m_count - order + 1);
    return earliest;
}

int Blocks::sizeOfPart(Cell cell, Cell beside) const {
    const int block = blockAt(cell, beside);
    return m_parent[block] == cell ? m_cellsBelow[block] : m_count - 1 - m_cellsCutOff[cell];
}

bool Blocks::areJoined(Cell beside, Cell other, Cell piece) const {
    const auto partOf = [&](Cell cell) {
        for (const Cell child : m_floor->around(piece)) {
            const bool isCutOff = isFree(child) && m_parent[child] == piece && m_block[child] == child;
            if (isCutOff && m_order[cell] >= m_order[child] && m_order[cell] < m_order[child] + m_cellsBelow[child])
                return child;
        }
        return wall;
    };
    return partOf(beside) == partOf(other);
}

} // namespace pw::packing
