#include "generate/layout/drawing.h"

namespace pw {
namespace {

void drawTerrain(DrawnLevel& level, const Frame& frame, const Grounds& grounds) {
    const Style& style = grounds.style();
    const CellMask deepRock = frame.outside ? grounds.deepRockOf(level.terrain) : CellMask();
    for (int cell = 0; cell < level.board.cellCount(); ++cell) {
        const GroundId ground = level.terrain[cell];
        ObjectSet& tile = level.board[cell];
        const bool isOpen = frame.open[cell] != 0;
        if (!isOpen && (!grounds.isWall(ground) || !style.stackOf(tile).empty()))
            continue;
        if (frame.outside && deepRock[cell] != 0) {
            if (isOpen || (ground == grounds.wall() && style.isWall(tile)))
                tile = *frame.outside;
        } else if (const ObjectSet* edge = grounds.edgeTile(ground, Grounds::likeNeighbours(level.terrain, cell))) {
            tile = *edge;
        } else if (isOpen ? ground != frame.grounds[cell] : frame.outside && !style.isWall(tile)) {
            tile = style.dressed(grounds.objectsOf(ground), tile);
        }
    }
}

bool drawLimb(DrawnLevel& level, const Figure::Limb& limb, const Grounds& grounds) {
    const Style& style = grounds.style();
    ObjectSet& tile = level.board[limb.at];
    const ObjectSet below = style.stackOf(tile);
    const ObjectSet stack = below | limb.piece;
    const GroundId ground = level.terrain[limb.at];
    if (!grounds.canStand(limb, ground) || below.intersects(limb.piece) ||
        (!below.empty() && !grounds.isKnownStack(stack)))
        return false;
    const GroundId shown = limb.carried.value_or(ground);
    ObjectSet core = style.game().withObjects(grounds.objectsOf(shown), stack);
    // Some pieces are always drawn in place of the floor.
    if (shown == Grounds::floor && !style.cores().contains(core) && style.cores().contains(stack))
        core = stack;
    tile = style.dressed(core, tile);
    return true;
}

} // namespace

GroundGrid terrainOf(const Layout& layout) {
    const Frame& frame = *layout.frame;
    GroundGrid terrain = frame.grounds;
    const auto fill = [&](const QRect& rect, GroundId ground) {
        for (int y = rect.top(); y <= rect.bottom(); ++y) {
            for (int x = rect.left(); x <= rect.right(); ++x) {
                if (frame.isOpen({x, y}))
                    terrain[QPoint(x, y)] = ground;
            }
        }
    };
    for (const Patch& patch : layout.patches) {
        for (const QRect& rect : patch.rectsIn(frame.area))
            fill(rect, patch.ground);
    }
    return terrain;
}

std::optional<DrawnLevel> draw(const Layout& layout, const Grounds& grounds) {
    const Frame& frame = *layout.frame;
    DrawnLevel level{frame.backdrop, terrainOf(layout)};
    drawTerrain(level, frame, grounds);
    for (const Figure& figure : layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(frame.area)) {
            if (!frame.isOpen(limb.at) || !drawLimb(level, limb, grounds))
                return std::nullopt;
        }
    }
    grounds.parts().frames.chequer().lay(level.board, frame.open);
    for (const Leftover& leftover : layout.remainder) {
        if (level.board[leftover.cell] == leftover.drawn &&
            Grounds::likeNeighbours(level.terrain, leftover.cell) == leftover.likeNeighbours)
            level.board[leftover.cell] = leftover.tile;
    }
    return level;
}

} // namespace pw
