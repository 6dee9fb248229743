#include "goldrunner/planner/groupgraph.h"

#include <utility>

namespace pw::goldrunner {
namespace {

/// A brick can be dug if there can be free space above it.
CellSet diggableIn(const Terrain& terrain) {
    CellSet diggable;
    forEachCell([&](Cell cell) {
        if (terrain[cell] == Tile::Brick && (terrain[cell - stride] == Tile::Free || diggable.has(cell - stride)))
            diggable.add(cell);
    });
    return diggable;
}

bool canWalk(const Terrain& terrain, Cell cell, Heading heading) {
    return allows(terrain.exitsFrom(cell), heading) && (terrain.supports(cell) || heading == Heading::Down);
}

} // namespace

GroupGraph::GroupGraph(const Terrain& terrain) {
    const CellSet diggable = diggableIn(terrain);
    m_groups.fill(none);
    forEachCell([&](Cell cell) {
        if (m_groups[cell] != none)
            return;
        if (diggable.has(cell))
            gather(cell, Kind::Diggable, terrain, diggable);
        else if (!isSolid(terrain[cell]))
            gather(cell, terrain.supports(cell) ? Kind::Commutative : Kind::Freefall, terrain, diggable);
    });
    forEachCell([&](Cell cell) { addDoors(cell, terrain, diggable); });
    close();
}

void GroupGraph::gather(Cell first, Kind kind, const Terrain& terrain, const CellSet& diggable) {
    const auto belongs = [&](Cell cell, Heading heading) {
        const Cell next = cell + offsetOf(heading);
        const auto back = static_cast<Heading>(static_cast<int>(heading) ^ 1);
        if (kind == Kind::Commutative)
            return canWalk(terrain, cell, heading) && canWalk(terrain, next, back) && terrain.supports(next);
        return kind == Kind::Diggable ? diggable.has(next)
                                      : heading == Heading::Down && !isSolid(terrain[next]) && !terrain.supports(next);
    };
    const Group group = m_groups[first] = size();
    m_nodes.push_back({kind});
    m_onTop[group] = m_nodes.back().isOnTop = kind == Kind::Commutative && rowOf(first) == 1;
    for (std::vector<Cell> waiting{first}; !waiting.empty();) {
        const Cell cell = waiting.back();
        waiting.pop_back();
        for (const Heading heading : allHeadings) {
            if (const Cell next = cell + offsetOf(heading); m_groups[next] == none && belongs(cell, heading)) {
                m_groups[next] = group;
                waiting.push_back(next);
            }
        }
    }
}

void GroupGraph::addDoors(Cell cell, const Terrain& terrain, const CellSet& diggable) {
    const Group group = m_groups[cell];
    const auto add = [&](Cell to) {
        if (m_groups[to] != none && m_groups[to] != group)
            m_nodes[group].doors.push_back({cell, to});
    };
    if (group == none)
        return;
    for (const Heading heading : allHeadings) {
        const Cell next = cell + offsetOf(heading);
        const bool isAcross = heading == Heading::Left || heading == Heading::Right;
        const bool leadsOutOfBrick = isAcross ? isOpen(terrain[next]) : heading == Heading::Down;
        if (diggable.has(cell) ? leadsOutOfBrick : canWalk(terrain, cell, heading))
            add(next);
        if (isAcross && m_nodes[group].kind == Kind::Commutative && terrain[next] == Tile::Free &&
            diggable.has(next + stride))
            add(next + stride);
    }
}

/// The transitive closure. Most doors lead down, to a later group, so a few sweeps backwards settle it.
void GroupGraph::close() {
    for (Group group = 0; group < size(); ++group)
        m_nodes[group].reach.set(group);
    bool hasGrown = true;
    while (hasGrown) {
        hasGrown = false;
        for (Group group = size() - 1; group >= 0; --group) {
            Groups reach = m_nodes[group].reach;
            for (const Door& door : m_nodes[group].doors)
                reach |= m_nodes[m_groups[door.to]].reach;
            hasGrown = hasGrown || reach != m_nodes[group].reach;
            m_nodes[group].reach = reach;
        }
    }
}

} // namespace pw::goldrunner
