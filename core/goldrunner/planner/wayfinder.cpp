#include "goldrunner/planner/wayfinder.h"

#include "base/basics.h"

#include <numeric>

namespace pw::goldrunner {
namespace {

/// A deeper stairway would close before it was finished.
constexpr int widestTrench = 5;
constexpr int costOverHeads = 10;
constexpr int costThroughBrick = 25;
constexpr int costOfNoWay = 2000;

} // namespace

std::uint32_t Wayfinder::Stance::key() const {
    const auto bitsOf = [](const Trench& trench) {
        return static_cast<std::uint32_t>(trench.first * 8 + trench.width);
    };
    return static_cast<std::uint32_t>(cell) << 16U | bitsOf(own) << 8U | bitsOf(below);
}

Wayfinder::Wayfinder(const Terrain& terrain, bool hasEnemies)
    : m_terrain(terrain), m_hasEnemies(hasEnemies), m_bestReaches(gridCells), m_distances(gridCells) {
    std::vector<Stance> stances;
    forEachCell([&](Cell cell) {
        m_plainSpots[cell] = sizeOf(stances);
        stances.push_back(plainStance(cell));
    });
    // The list grows as it is read, so each is copied out.
    for (int spot = 0; spot < sizeOf(stances); ++spot) {
        m_onwards.firsts.push_back(sizeOf(m_onwards.all));
        m_cells.push_back(static_cast<std::int16_t>(stances[spot].cell));
        addEdges(Stance(stances[spot]), stances);
    }
    m_onwards.firsts.push_back(sizeOf(m_onwards.all));
    reverseEdges();
    findReaches();
    constexpr int stepsForASpot = 16;
    m_steps = std::int64_t{stepsForASpot} * size();
}

Wayfinder::Stance Wayfinder::plainStance(Cell cell) const {
    return {cell, m_terrain[cell] == Tile::Brick ? Trench{columnOf(cell), 1} : Trench()};
}

Wayfinder::Spot Wayfinder::spotOf(const Stance& stance, std::vector<Stance>& stances) {
    const int column = columnOf(stance.cell);
    const Stance near{stance.cell, stance.own.within(1, column), stance.below.within(2, column)};
    if (near.key() == plainStance(near.cell).key())
        return m_plainSpots[near.cell];
    Spot& spot = m_spots[near.key()];
    if (spot == 0) {
        spot = sizeOf(stances);
        stances.push_back(near);
    }
    return spot;
}

/// A trench goes on across what is no brick. A dig that does not join it starts another.
Wayfinder::Trench Wayfinder::widened(Trench trench, Cell brick) const {
    const int column = columnOf(brick);
    const int first = std::min(column, trench.first);
    const Trench joined{first, std::max(column, trench.last()) - first + 1};
    bool joins = trench.width > 0 && joined.width <= widestTrench;
    for (int between = first + 1; joins && between < joined.last(); ++between)
        joins = trench.has(between) || m_terrain[brick - column + between] != Tile::Brick;
    return joins ? joined : Trench{column, 1};
}

void Wayfinder::addEdges(const Stance& stance, std::vector<Stance>& stances) {
    const auto [cell, own, below] = stance;
    if (m_terrain[cell] == Tile::Concrete)
        return;
    const auto tileAt = [&](Cell place, const Trench& trench) {
        return m_terrain[place] == Tile::Brick && trench.has(columnOf(place)) ? Tile::Hole : m_terrain[place];
    };
    const auto add = [&](const Stance& next, int cost) { m_onwards.all.push_back({spotOf(next, stances), cost}); };
    const Tile under = tileAt(cell + stride, below);
    const bool stands = givesHold(m_terrain[cell]) || isSolid(under) || under == Tile::Ladder;
    if (!isSolid(under))
        add({cell + stride, below}, 1);
    else if (under == Tile::Brick && below.width == 0)
        add(plainStance(cell + stride), costThroughBrick);
    if (m_terrain[cell] == Tile::Ladder && isOpen(m_terrain[cell - stride]))
        add({cell - stride, {}, own}, 1);
    for (const Cell beside : {cell - 1, cell + 1}) {
        const Tile next = tileAt(beside, own);
        if (isOpen(next) && (stands || m_hasEnemies))
            add({beside, own, below}, stands ? 1 : costOverHeads);
        else if (next == Tile::Brick && below.width == 0)
            add(plainStance(beside), costThroughBrick);
        if (stands && (next == Tile::Free || next == Tile::Hole) && tileAt(beside + stride, below) == Tile::Brick)
            add({cell, own, widened(below, beside + stride)}, 1);
    }
}

void Wayfinder::reverseEdges() {
    m_back.firsts.assign(size() + 1, 0);
    for (const Edge& edge : m_onwards.all)
        ++m_back.firsts[edge.other];
    std::partial_sum(m_back.firsts.begin(), m_back.firsts.end(), m_back.firsts.begin());
    m_back.all.resize(m_onwards.all.size());
    for (Spot spot = 0; spot < size(); ++spot) {
        for (const Edge& edge : m_onwards.of(spot))
            m_back.all[--m_back.firsts[edge.other]] = {spot, edge.cost};
    }
}

/// Of a depth-first walk against the ordinary edges.
std::vector<Wayfinder::Spot> Wayfinder::finishingOrder() const {
    std::vector<Spot> order;
    std::vector<int> nextEdge(size(), -1);
    std::vector<Spot> path;
    const auto enter = [&](Spot spot) {
        if (nextEdge[spot] < 0) {
            nextEdge[spot] = m_back.firsts[spot];
            path.push_back(spot);
        }
    };
    for (Spot root = 0; root < size(); ++root) {
        for (enter(root); !path.empty();) {
            if (const Spot spot = path.back(); nextEdge[spot] == m_back.firsts[spot + 1]) {
                order.push_back(spot);
                path.pop_back();
            } else if (const Edge& edge = m_back.all[nextEdge[spot]++]; edge.cost == 1) {
                enter(edge.other);
            }
        }
    }
    return order;
}

/// Kosaraju's method, which finds a region after all those that it leads to.
void Wayfinder::findReaches() {
    std::vector<Spot> order = finishingOrder();
    std::reverse(order.begin(), order.end());
    m_regions.assign(size(), -1);
    std::vector<Spot> members;
    for (const Spot root : order) {
        if (m_regions[root] >= 0)
            continue;
        const int region = m_regions[root] = sizeOf(m_reaches);
        CellSet reach;
        members = {root};
        for (int next = 0; next < sizeOf(members); ++next) {
            const Cell cell = m_cells[members[next]];
            reach.add(cell);
            if (rowOf(cell) == 1 && m_terrain.supports(cell) && !isSolid(m_terrain[cell]))
                reach.add(top);
            for (const Edge& edge : m_onwards.of(members[next])) {
                if (edge.cost == 1 && m_regions[edge.other] < 0) {
                    m_regions[edge.other] = region;
                    members.push_back(edge.other);
                } else if (edge.cost == 1 && m_regions[edge.other] != region) {
                    reach |= reachOf(edge.other);
                }
            }
        }
        for (const Spot member : members)
            m_bestReaches[m_cells[member]] |= reach;
        m_reaches.push_back(reach);
    }
}

Wayfinder::Trench Wayfinder::trenchNear(Cell cell, int distance, const Terrain& now) {
    const auto isHole = [&](int offset) { return now[cell + offset] == Tile::Hole; };
    const auto isInside = [&](int offset) {
        return columnOf(cell) + offset >= 1 && columnOf(cell) + offset <= columns;
    };
    for (const int start : {0, -1, 1, -2, 2}) {
        if (std::abs(start) > distance || !isInside(start) || !isHole(start))
            continue;
        std::array ends{start, start};
        std::array isStopped{false, false};
        for (int step = 1; step < widestTrench; ++step) {
            for (int side = 0; side < 2; ++side) {
                const int offset = start + (2 * side - 1) * step;
                isStopped[side] = isStopped[side] || !isInside(offset) || now[cell + offset] == Tile::Brick ||
                                  std::abs(offset - ends[1 - side]) >= widestTrench;
                ends[side] = !isStopped[side] && isHole(offset) ? offset : ends[side];
            }
        }
        return {columnOf(cell) + ends[0], ends[1] - ends[0] + 1};
    }
    return {};
}

Wayfinder::Spot Wayfinder::spotAt(Cell cell, const Terrain& now) const {
    const Trench own = trenchNear(cell, 1, now);
    const Trench below = trenchNear(cell + stride, 2, now);
    if (own.width + below.width > 0) {
        for (const Stance& stance :
             {Stance{cell, own, below}, Stance{cell, plainStance(cell).own, below}, Stance{cell, own}}) {
            if (const Spot spot = m_spots.value(stance.key()); spot != 0)
                return spot;
        }
    }
    return m_plainSpots[cell];
}

/// Dijkstra's algorithm, backwards from the target, with a ring of buckets for its queue.
const std::vector<std::uint16_t>& Wayfinder::distancesTo(Cell target) {
    std::vector<std::uint16_t>& distances = m_distances[target];
    if (!distances.empty())
        return distances;
    distances.assign(size(), costOfNoWay);
    std::array<std::vector<Spot>, costThroughBrick + 1> ring;
    // Buried gold is to be reached in a way that leads on from it.
    const int enoughReach = target == top ? 0 : bestReachOf(target).size() * 3 / 4;
    for (const bool isChoosy : {true, false}) {
        for (Spot spot = 0; spot < size(); ++spot) {
            const Cell cell = m_cells[spot];
            const bool isThere =
                target == top ? rowOf(cell) == 1 && m_terrain.supports(cell) && reachOf(spot).has(top) : cell == target;
            if (isThere && (!isChoosy || reachOf(spot).size() >= enoughReach)) {
                distances[spot] = 0;
                ring[0].push_back(spot);
            }
        }
        if (!ring[0].empty())
            break;
    }
    for (int distance = 0, waiting = sizeOf(ring[0]); waiting > 0; ++distance) {
        std::vector<Spot>& due = ring[distance % ring.size()];
        for (const Spot spot : due) {
            if (distances[spot] != distance)
                continue;
            for (const Edge& edge : m_back.of(spot)) {
                if (const int further = distance + edge.cost; further < distances[edge.other]) {
                    distances[edge.other] = static_cast<std::uint16_t>(further);
                    ring[further % ring.size()].push_back(edge.other);
                    ++waiting;
                }
            }
        }
        waiting -= sizeOf(due);
        due.clear();
    }
    m_steps += 2 * std::int64_t{size()};
    return distances;
}

} // namespace pw::goldrunner
