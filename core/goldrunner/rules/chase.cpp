#include "goldrunner/rules/chase.h"

namespace pw::goldrunner {
namespace {

/// An enemy of the Traditional rules, which looks along its floor for the best way to the hero's row.
class Scout {
public:
    Scout(const World& world, Cell cell) : m_world(world), m_terrain(world.terrain()), m_cell(cell) {}

    Heading towards(Cell hero) {
        const int drop = rowOf(hero) - rowOf(m_cell);
        if (const Heading straight = drop == 0 ? alongRow(hero) : Heading::Stand; straight != Heading::Stand)
            return straight;
        m_ends = {endOfFloor(-1), endOfFloor(1)};
        Heading heading = drop > 0 ? wayDown(drop) : Heading::Stand;
        if (heading == Heading::Stand)
            heading = wayUp(-drop);
        return heading == Heading::Stand ? wayDown(0) : heading;
    }

private:
    struct Way {
        int length = 0;
        int distance = 0; ///< Along the floor.
    };

    /// It takes gold, a bar and a hole for a floor, which is how it can be trapped.
    bool seemsSafe(Cell cell) const {
        const Tile below = m_terrain[cell + stride];
        return givesHold(m_terrain[cell]) || (below != Tile::Free && below != Tile::FalseBrick) ||
               m_world.isClaimed(cell + stride);
    }
    bool seemsToLead(Cell cell, int step) const {
        return !isSolid(m_terrain[cell + step]) && seemsSafe(cell) && seemsSafe(cell + step);
    }
    bool seemsToLeadAside(Cell cell) const { return seemsToLead(cell, -1) || seemsToLead(cell, 1); }

    int endOfFloor(int step) const {
        int distance = 0;
        while (seemsToLead(m_cell + step * distance, step))
            ++distance;
        return distance;
    }

    /// It runs at the hero, even into a wall, unless there is a gap first.
    Heading alongRow(Cell hero) const {
        const int step = hero < m_cell ? -1 : 1;
        Cell cell = m_cell;
        for (; cell != hero; cell += step) {
            if (!seemsSafe(cell))
                return Heading::Stand;
            if (isSolid(m_terrain[cell + step]))
                break;
        }
        return headingAcross(cell - m_cell);
    }

    /// The nearest of the best on each side, its own column counting as left. Between the two, the better wins; else
    /// the nearer if both are just `wanted` long; else the left.
    template <class LengthAt>
    Heading choose(Heading upright, int wanted, bool prefersLong, int overhang, const LengthAt& lengthAt) const {
        const auto beats = [&](const Way& way, const Way& other) {
            return way.length > 0 &&
                   (other.length == 0 || (prefersLong ? way.length > other.length : way.length < other.length));
        };
        std::array<Way, 2> best{};
        for (int side = 0; side < 2; ++side) {
            for (int distance = side; distance <= m_ends[side] + overhang; ++distance) {
                if (const Way way{lengthAt(m_cell + (2 * side - 1) * distance), distance}; beats(way, best[side]))
                    best[side] = way;
            }
        }
        const auto& [left, right] = best;
        if (beats(right, left) ||
            (wanted > 0 && left.length == wanted && right.length == wanted && right.distance < left.distance))
            return Heading::Right;
        if (left.length == 0)
            return Heading::Stand;
        return left.distance == 0 ? upright : Heading::Left;
    }

    Heading wayUp(int rise) const {
        return choose(Heading::Up, rise, true, 0, [&](Cell cell) {
            int rungs = 0;
            while (rungs < std::max(1, rise) && m_terrain[cell - rungs * stride] == Tile::Ladder)
                ++rungs;
            return rungs;
        });
    }

    /// With no drop to aim for, the shortest way down is best.
    Heading wayDown(int drop) const {
        return choose(Heading::Down, drop, drop > 0, 1, [&](Cell cell) { return descentAt(cell, drop); });
    }

    /// How far down the column leads from `top`; for a drop, to the lowest place within it where one can get off.
    int descentAt(Cell top, int drop) const {
        if (isSolid(m_terrain[top]))
            return 0;
        int lowestStop = 0;
        int depth = 0;
        for (;; ++depth) {
            const Cell cell = top + depth * stride;
            if (drop > 0 && givesHold(m_terrain[cell])) {
                if (depth > drop + 1)
                    break;
                if (depth <= drop && seemsToLeadAside(cell))
                    lowestStop = depth;
                else if (depth > 0 && m_terrain[cell] == Tile::Ladder && seemsToLeadAside(cell - stride))
                    lowestStop = depth - 1;
            }
            if (const Tile below = m_terrain[cell + stride]; isSolid(below) || below == Tile::Hole) {
                lowestStop = depth <= drop ? depth : lowestStop;
                break;
            }
        }
        const bool isPitTaken = depth == 1 && m_world.isClaimed(top + stride);
        if (isPitTaken)
            return 0;
        return drop > 0 ? lowestStop : depth;
    }

    const World& m_world;
    const Terrain& m_terrain;
    Cell m_cell;
    std::array<int, 2> m_ends{}; ///< How far its floor goes to the left and to the right.
};

/// An enemy of the KGoldrunner rules, which wants one heading and looks both ways across it for the nearest cell that
/// allows that.
Heading probe(const World& world, Cell cell, Heading wanted) {
    const bool isAcross = wanted == Heading::Left || wanted == Heading::Right;
    const Exits footing = exitOf(Heading::Stand);
    const Exits goal = exitOf(wanted) | (isAcross ? footing : 0);
    const auto has = [&](Cell place, Exits needed) { return (world.enemyExitsFrom(place) & needed) == needed; };
    if (has(cell, goal))
        return wanted;
    Heading best = Heading::Stand;
    int nearest = gridCells;
    constexpr std::array upAndDown{Heading::Up, Heading::Down};
    constexpr std::array leftAndRight{Heading::Left, Heading::Right};
    const auto& sideWays = isAcross ? upAndDown : leftAndRight;
    for (const Heading way : sideWays) {
        const Exits passage = exitOf(way) | (wanted == Heading::Up ? footing : 0);
        for (int distance = 1; distance < nearest && has(cell + (distance - 1) * offsetOf(way), passage); ++distance) {
            if (has(cell + distance * offsetOf(way), goal)) {
                best = way;
                nearest = distance;
            }
        }
    }
    return best;
}

} // namespace

Heading chase(const World& world, const Runner& enemy, Exits exits) {
    if (!allows(exits, Heading::Stand) && !world.isClaimed(enemy.cell + stride))
        return Heading::Down;
    const Cell hero = cellAt(world.hero().x / quarters, world.hero().y / quarters);
    if (world.setup().rules.isTraditional)
        return Scout(world, enemy.cell).towards(hero);
    const int gap = enemy.searchesAcross ? columnOf(hero) - columnOf(enemy.cell) : rowOf(hero) - rowOf(enemy.cell);
    if (gap == 0)
        return Heading::Stand;
    return probe(world, enemy.cell, enemy.searchesAcross ? headingAcross(gap) : headingUpright(gap));
}

} // namespace pw::goldrunner
