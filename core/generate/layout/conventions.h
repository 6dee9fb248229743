#pragma once

#include "generate/layout/relations.h"

#include <set>
#include <unordered_set>

namespace pw {

/// What tells a drawn level from a damaged one at a glance.
struct Texture {
    struct OfGround {
        int cells = 0;
        int squares = 0; ///< Blocks of 2×2 cells, which corridors and thin walls lack.
        int islands = 0;
        int shore = 0; ///< Sides that it shares with the floor.
    };
    int corners = 0;
    int pinches = 0;           ///< Places where two cells of a ground meet only at a corner.
    int specks = 0;            ///< Cells with at most one neighbour like themselves.
    int rooms = 0;             ///< Parts of the play that walls shut off from each other.
    int jumble = 0;            ///< Pairs of unlike pieces side by side.
    int stranded = 0;          ///< Pieces that walls shut off from every player.
    int emptyRooms = 0;        ///< Those of `rooms` without a piece.
    bool isOpenToEdge = false; ///< No wall parts the player from the edge of the board.
    bool hasPlayer = false;    ///< Bare terrain has none, and then the three above say nothing.
    QRect play;                ///< Around all that is not wall.
    std::vector<OfGround> grounds;
};

/// See Texture::jumble.
int jumbleOf(const Board& board, const Frame& frame, const Style& style);

/// How many cells may hold one of these objects.
struct Quota {
    ObjectSet objects;
    int fewest = 0;
    int most = 0;
};

/// What a family of levels has to keep, taken from the level that it is modelled on.
struct Allowance {
    Texture texture;
    bool keepsTerrain = true; ///< Each ground keeps about its share. A bare room does not.
    std::vector<Quota> cast;
    int figures = 0;
    int breaches = 0; ///< Of the game's habits, by the model itself.
    int holes = 0;    ///< In the footprint, likewise.
    ObjectSet uncounted;
};

/// What nearly all of a game's levels share. These are constraints, which no deadline relaxes.
class Conventions {
public:
    Conventions(const std::vector<Layout>& levels, const Grounds& grounds, const Relations& relations);

    Texture textureOf(const DrawnLevel& level, const Frame& frame) const;
    /// Those of its pieces that are where most of the game's levels have them, such as a player at its usual start.
    std::vector<QPoint> cellsAsUsual(const Layout& layout) const;
    /// For levels in `frame` that are modelled on `model`. The cast is left to the caller.
    Allowance allowanceFor(const Layout& model, const Frame& frame) const;

    bool admitTerrain(const DrawnLevel& level, const Frame& frame, const Allowance& allowance) const;
    bool admit(const Layout& layout, const DrawnLevel& level, const Allowance& allowance) const;

private:
    /// A piece, a corner of the play, and the way from that across and down.
    using Place = std::tuple<ObjectSet, int, int, int>;

    void learnFootprint();
    void learnLattice(const std::vector<Layout>& levels);
    bool keepsLattice(const GroundGrid& terrain, const Frame& frame) const;
    void learnUsualPlaces(const std::vector<Layout>& levels);
    /// Of the pieces that it has just one of.
    static std::vector<std::pair<QPoint, Place>> placesOfLonePieces(const Layout& layout);
    /// How many cells are bare that nearly all of the game's levels have something in.
    int holesIn(const Board& board) const;
    bool hasOnlyKnownSeams(const GroundGrid& terrain, const Frame& frame) const;
    bool keepRelations(const Layout& layout, const GroundGrid& terrain) const;

    const Grounds& m_grounds;
    const Relations& m_relations;
    std::unordered_set<std::uint32_t> m_blocks; ///< The grounds that meet in 2×2 cells; empty to allow any.
    CellMask m_footprint;                       ///< Empty unless most levels have one size.
    std::set<Place> m_usualPlaces;
    /// By ground: the parities of the cells that it is never in, as the posts of a maze are never between posts.
    std::vector<std::bitset<4>> m_offLattice;
    /// Of a level with much terrain, for each open cell. They stand in where the model is a bare room.
    double m_usualCorners = 0.4;
    double m_usualSpecks = 0.08;
};

} // namespace pw
