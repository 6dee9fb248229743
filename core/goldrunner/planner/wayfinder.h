#pragma once

#include "goldrunner/rules/terrain.h"

#include <QHash>

#include <span>
#include <vector>

namespace pw::goldrunner {

/// A map of where the hero could go if there were no enemies and holes stayed open. It guides a search, and proves
/// nothing. A spot on it is a cell, with the trench that is open in its row and the one in the row below. Digging a
/// stairway through several layers is thus an ordinary path, along which the distance falls with each key.
class Wayfinder {
public:
    using Spot = int;
    /// As a target: any cell of the top row that can be stood in.
    static constexpr Cell top = 0;

    Wayfinder(const Terrain& terrain, bool hasEnemies);

    int size() const { return static_cast<int>(m_cells.size()); }
    /// For a cell of the level as it is now, with its holes.
    Spot spotAt(Cell cell, const Terrain& now) const;
    /// Without help from enemies. It has `top` if that can be reached.
    const CellSet& reachOf(Spot spot) const { return m_reaches[m_regions[spot]]; }
    const CellSet& bestReachOf(Cell cell) const { return m_bestReaches[cell]; }
    /// By spot, in moves. A far-fetched way, over enemies' heads or through bricks, counts for much more.
    const std::vector<std::uint16_t>& distancesTo(Cell target);
    /// The spots and edges that it has gone through so far.
    std::int64_t steps() const { return m_steps; }

private:
    /// A stretch of a row in which every brick is dug.
    struct Trench {
        int first = 0;
        int width = 0;

        int last() const { return first + width - 1; }
        bool has(int column) const { return column >= first && column <= last(); }
        Trench within(int distance, int column) const {
            return width > 0 && column >= first - distance && column <= last() + distance ? *this : Trench();
        }
    };
    struct Stance {
        Cell cell = 0;
        Trench own = {};
        Trench below = {};

        std::uint32_t key() const;
    };
    struct Edge {
        Spot other = 0;
        int cost = 1;
    };
    /// Each spot's edges, end to end.
    struct Edges {
        std::vector<int> firsts;
        std::vector<Edge> all;

        std::span<const Edge> of(Spot spot) const { return {all.data() + firsts[spot], all.data() + firsts[spot + 1]}; }
    };

    static Trench trenchNear(Cell cell, int distance, const Terrain& now);
    Stance plainStance(Cell cell) const;
    Spot spotOf(const Stance& stance, std::vector<Stance>& stances);
    void addEdges(const Stance& stance, std::vector<Stance>& stances);
    Trench widened(Trench trench, Cell brick) const;
    void reverseEdges();
    std::vector<Spot> finishingOrder() const;
    void findReaches();

    const Terrain& m_terrain;
    bool m_hasEnemies;
    QHash<std::uint32_t, Spot> m_spots;
    std::array<Spot, gridCells> m_plainSpots{};
    std::vector<std::int16_t> m_cells; ///< By spot.
    Edges m_onwards;
    Edges m_back;
    std::vector<int> m_regions; ///< By spot. Those of one region can all reach each other.
    std::vector<CellSet> m_reaches;
    std::vector<CellSet> m_bestReaches;
    std::vector<std::vector<std::uint16_t>> m_distances; ///< By target; empty until asked for.
    std::int64_t m_steps = 0;
};

} // namespace pw::goldrunner
