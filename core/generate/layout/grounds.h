#pragma once

#include "generate/layout/layout.h"
#include "style/parts.h"

namespace pw {

/// One level in seven may be an exception, like a title or a last screen.
constexpr bool areNearlyAll(std::ptrdiff_t count, std::size_t all) {
    return 7 * static_cast<std::size_t>(count) >= 6 * all;
}

/// The kinds of ground in a game's levels, by number, and the tiles that they are drawn with.
class Grounds {
public:
    /// The parts must outlive it.
    explicit Grounds(const Parts& parts);

    const Parts& parts() const { return m_parts; }
    const Style& style() const { return m_parts.style; }
    int count() const { return static_cast<int>(m_kinds.size()); }
    static constexpr GroundId floor = 0;
    /// Nothing in a game without walls.
    std::optional<GroundId> wall() const { return m_wall; }
    bool isWall(GroundId ground) const { return m_kinds[ground].isWall; }
    const ObjectSet& objectsOf(GroundId ground) const { return m_kinds[ground].objects; }
    GroundId of(const ObjectSet& cell) const;

    /// A bit for each of the eight neighbours that has the same ground or lies beyond the edge.
    static std::uint8_t likeNeighbours(const GroundGrid& grid, int cell);
    /// Where the designer draws a ground's edges and corners with tiles of their own: the one for these neighbours.
    const ObjectSet* edgeTile(GroundId ground, std::uint8_t likeNeighbours) const;

    /// The cells that no wall parts from a piece that takes part in play. All but the walls, if there is no such piece.
    CellMask roomsInPlay(const Board& board) const;
    /// The cells that lie beyond a level's outer wall.
    CellMask outsideOf(const Board& board) const;
    /// The tile that most of the game's levels have there, if their walls hug the play.
    const std::optional<ObjectSet>& usualOutside() const { return m_usualOutside; }
    /// The wall cells that touch no other ground, and are joined to the edge by their like.
    CellMask deepRockOf(const GroundGrid& grid) const;

    /// The game's levels of that size, if they are several and most of all. Otherwise none.
    std::vector<const Board*> levelsIfMostHave(QSize size) const;

    bool canStand(const Figure::Limb& limb, GroundId ground) const;
    /// Whether the game's levels have these pieces together in one cell.
    bool isKnownStack(const ObjectSet& pieces) const { return m_stacks.contains(pieces); }

private:
    struct Kind {
        ObjectSet objects;
        bool isWall = false;
        /// By all eight neighbours, and by the four that share a side. Empty for ground with one look.
        QHash<int, ObjectSet> edgeTiles = {};
        QHash<int, ObjectSet> sideTiles = {};
    };

    void learnEdgeTiles(GroundId ground, bool takesAllWalls);
    void learnOrnaments();
    void learnOutside();

    const Parts& m_parts;
    std::vector<Kind> m_kinds;
    QHash<ObjectSet, GroundId> m_ids;
    std::optional<GroundId> m_wall;
    std::optional<ObjectSet> m_usualOutside;
    QSet<ObjectSet> m_stacks;
    ObjectSet m_ornaments; ///< Fixtures, and pieces that only ever trim the outside of a wall.
};

} // namespace pw
