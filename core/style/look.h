#pragma once

#include "base/reflection.h"
#include "style/style.h"

#include <bitset>

namespace pw {

/// The three mirrors that keep a board's size.
constexpr std::array<Reflection, 3> mirrors{{{false, true, false}, {false, false, true}, {false, true, true}}};

/// How a level looks at a glance, and the range that the game's own levels span.
class Look {
public:
    enum Measure : std::uint8_t {
        Detail,   ///< Unlike neighbours for each cell.
        Corners,  ///< Of the shapes that the second commonest tile makes on the first, for each cell.
        Bends,    ///< Corners between any kinds of terrain, for each cell.
        Outline,  ///< The number of corners in the walls that are joined to the edge.
        Oddities, ///< The number of small patches of terrain in a shape that no other level has.
        Seams,    ///< The number of places where two grounds touch that touch in none of the levels.
        Gaps,     ///< The number of cells on the edge that are open to the pieces.
        Crowding, ///< Pieces for each cell that is not a wall.
        Pockets,  ///< The share of open floor that is walled off from every piece.
        Order,    ///< The share of what is drawn that its best mirror maps onto its like.
        Grouping, ///< The share of pieces with their like next to them or in line two cells away.
        Pairing,  ///< The share of pieces other than players that their best mirror maps onto their like.
        Jumble,   ///< The share of pieces with an unlike piece next to them.
        MeasureCount,
    };
    struct Measures {
        std::array<double, MeasureCount> of{};
        int drawn = 0; ///< Cells within the rim that are not the commonest tile.
    };

    explicit Look(const Style& style);

    Measures measure(const Board& board, const CellMask& open) const;
    /// How far a level lies outside the range of the game's levels; 0 inside. Only detail, corners and crowding count.
    double excess(const Measures& measures) const;
    /// Whether there are enough levels to show what the designer does and does not draw.
    bool knowsRange() const;
    /// The value that `share` of the game's levels stay under, or 0 if there are none.
    double quantile(Measure measure, double share) const;

private:
    struct Cell {
        std::uint8_t commonness = 0; ///< 0 for the commonest tile, 1 for the next, and 2 for all others.
        std::uint8_t ground = 0;
        bool isWall = false;
        bool hasPiece = false;
    };

    Grid<Cell> cellsOf(const Board& board) const;
    static void measureShapes(const Board& board, const Grid<Cell>& cells, Measures& measures);
    void measurePieces(const Board& board, const Grid<Cell>& cells, const CellMask& open, Measures& measures) const;
    static void measureTerrain(const Grid<Cell>& cells, Measures& measures);
    template <class Visit>
    static void forEachSeam(const Grid<Cell>& cells, const Visit& visit);
    template <class Visit>
    static void forEachPatch(const Grid<Cell>& cells, const Visit& visit);
    int patchesInAtMost(int levels, const Grid<Cell>& cells) const;

    const Style& m_style;
    std::array<ObjectSet, 2> m_commonest;
    std::vector<ObjectSet> m_grounds;
    /// How many levels have each patch, up to 2: of the grounds in 2×2 cells, and of the walls in 3×3.
    std::vector<std::uint8_t> m_levelsWith;
    std::bitset<256> m_seams;                               ///< The pairs of grounds that touch in some level.
    std::array<std::vector<double>, MeasureCount> m_values; ///< Of the examples, sorted.
};

} // namespace pw
