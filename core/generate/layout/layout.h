#pragma once

#include "base/reflection.h"

#include <memory>
#include <optional>

namespace pw {

/// An index into Grounds.
using GroundId = std::uint8_t;
using GroundGrid = Grid<GroundId>;

/// Where a point goes when `area` is mirrored or turned in place. Only a square can be transposed.
QPoint imageOf(QPoint point, const Reflection& mirror, const QRect& area);
/// All but the one that changes nothing.
std::vector<Reflection> mirrorsOf(const QRect& area);

/// What surrounds the play, and stays while the elements inside it change.
struct Frame {
    /// The border and the stamps, such as a counter or a title. In the open cells it has bare ground.
    Board backdrop;
    GroundGrid grounds; ///< Of the backdrop. What lies outside the wall counts as wall.
    CellMask open;
    QRect area; ///< Around the open cells. Symmetry is about its middle.
    /// For a wall that hugs the play: the tile beyond it.
    std::optional<ObjectSet> outside;
    bool hasStamps = false;
    GroundId base = 0; ///< What the open cells have where nothing is drawn.

    bool isOpen(QPoint point) const { return open.isInside(point) && open[point] != 0; }
    /// At least 1, since shares are taken of it.
    int openCellCount() const { return std::max(1, static_cast<int>(std::count(open.begin(), open.end(), 1))); }
};
using FramePtr = std::shared_ptr<const Frame>;

/// The open cells in which something is drawn, while their image is bare.
int cellsOutOfSymmetry(const Board& board, const Frame& frame, const Reflection& mirror);

/// A rectangle of terrain: a bar, a ledge, a pillar, a pool, or a corner that is cut off a room.
struct Patch {
    QRect rect;
    GroundId ground = 0;
    std::vector<Reflection> mirrors = {}; ///< It is drawn again in each.

    /// Itself and its images. Those that coincide are there once.
    std::vector<QRect> rectsIn(const QRect& area) const;
};

/// Pieces that are placed, moved and removed together.
struct Figure {
    enum class Shape : std::uint8_t { Single, Row, Block, Diagonal, SpacedRow, Cluster, Body };
    struct Limb {
        QPoint at;
        ObjectSet piece;
        GroundId under = 0; ///< The terrain that it was found on.
        /// Ground that it brings along, as a player who stands where a maze has no dot.
        std::optional<GroundId> carried = {};
    };
    struct Image {
        Reflection mirror;
        /// Pieces that the mirror turns into others, such as a left arrow into a right one.
        std::vector<std::pair<ObjectSet, ObjectSet>> swaps = {};
    };

    Shape shape = Shape::Single;
    std::vector<Limb> limbs;
    std::vector<Image> images = {};

    /// Its own and those of its images. Those that coincide are there once.
    std::vector<Limb> limbsIn(const QRect& area) const;
    QRect bounds() const;
    ObjectSet objects() const;
    void moveBy(QPoint step);
};

/// A cell that no element explains. It is kept for as long as the same is drawn in and around it.
struct Leftover {
    int cell = 0;
    ObjectSet tile;
    ObjectSet drawn;
    std::uint8_t likeNeighbours = 0;
};

/// A short description of a level, from which its board is drawn.
struct Layout {
    FramePtr frame;
    std::vector<Patch> patches; ///< Later ones cover earlier ones.
    std::vector<Figure> figures;
    /// Under which the terrain is like itself, and under which the figures are.
    std::vector<Reflection> terrainMirrors;
    std::vector<Reflection> figureMirrors;
    std::vector<Leftover> remainder;

    /// The limbs of all figures and their images.
    int pieceCount() const;
    /// A hash of each element with its images.
    std::vector<std::size_t> elementKeys() const;
};

} // namespace pw
