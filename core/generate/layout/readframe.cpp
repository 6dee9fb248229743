#include "base/basics.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

/// The tile beyond the wall, if the wall hugs the play here, or would in the game's other levels.
std::optional<ObjectSet> outsideTileOf(const Board& board, const CellMask& outside, const GroundGrid& terrain,
                                       const Grounds& grounds) {
    const CellMask deep = grounds.deepRockOf(terrain);
    std::map<ObjectSet, int> beyond;
    int solid = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (outside[cell] == 0)
            solid += deep[cell];
        else if (!board[cell].intersects(grounds.parts().frames.fixtures()))
            ++beyond[board[cell]];
    }
    if (beyond.empty())
        return solid == 0 ? grounds.usualOutside() : std::nullopt;
    const auto isRarer = [](const auto& one, const auto& other) { return one.second < other.second; };
    return std::max_element(beyond.begin(), beyond.end(), isRarer)->first;
}

/// Closes a cell, and the walls around it.
void closeWithItsWalls(CellMask& open, const Board& board, int cell, const Style& style) {
    open[cell] = 0;
    for (int near = 0; near < 9; ++near) {
        const QPoint point = board.pointOf(cell) + QPoint(near % 3 - 1, near / 3 - 1);
        if (board.isInside(point) && style.isWall(board[point]))
            open[point] = 0;
    }
}

/// What most of the game's levels have in the very same cells is a stamp, even where it lies within the play.
void closeSharedCells(CellMask& open, const Board& board, const Grounds& grounds) {
    const Style& style = grounds.style();
    const std::vector<const Board*> others = grounds.levelsIfMostHave(board.size());
    if (others.empty())
        return;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const auto hasIt = [&](const Board* other) { return (*other)[cell] == board[cell]; };
        if (!style.isEmpty(board[cell]) && !board[cell].intersects(style.game().player.objects) &&
            areNearlyAll(std::count_if(others.begin(), others.end(), hasIt), others.size()))
            open[cell] = 0;
    }
}

/// The cells that elements may be drawn in, before they are cut down to the play.
CellMask drawableCellsOf(const Board& board, const CellMask& outside, const Grounds& grounds) {
    const Style& style = grounds.style();
    Board solid = board;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (outside[cell] != 0)
            solid[cell] = style.dressed(style.wall(), {});
    }
    CellMask open = grounds.parts().frames.openCellsOf(solid);
    const CellMask inPlay = grounds.roomsInPlay(board);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        // A panel, a courtyard or an ornament on the outer wall stays as it is.
        const bool isBare = style.stackOf(board[cell]).empty();
        if (inPlay[cell] == 0 && !style.isWall(board[cell]) && (outside[cell] == 0 || !isBare))
            closeWithItsWalls(open, board, cell, style);
    }
    closeSharedCells(open, board, grounds);
    return open;
}

GroundId commonestOpenGround(const GroundGrid& terrain, const CellMask& open, const Grounds& grounds) {
    std::vector<int> counts(grounds.count());
    for (int cell = 0; cell < terrain.cellCount(); ++cell)
        counts[terrain[cell]] += open[cell] != 0 && !grounds.isWall(terrain[cell]) ? 1 : 0;
    return static_cast<GroundId>(std::max_element(counts.begin(), counts.end()) - counts.begin());
}

} // namespace

FramePtr frameOf(const Board& board, const Grounds& grounds) {
    const Style& style = grounds.style();
    const CellMask outside = grounds.outsideOf(board);
    auto frame = std::make_shared<Frame>();
    frame->backdrop = board;
    frame->grounds = GroundGrid(board.size());
    frame->open = drawableCellsOf(board, outside, grounds);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        frame->grounds[cell] = outside[cell] != 0 ? grounds.wall().value_or(Grounds::floor) : grounds.of(board[cell]);
        if (frame->open[cell] != 0 && (!grounds.isWall(frame->grounds[cell]) || !style.stackOf(board[cell]).empty()))
            frame->area |= QRect(board.pointOf(cell), QSize(1, 1));
    }
    frame->outside = outsideTileOf(board, outside, frame->grounds, grounds);
    frame->hasStamps = countOf(board, grounds.parts().frames.fixtures()) > 0;
    const GroundId base = frame->base = commonestOpenGround(frame->grounds, frame->open, grounds);
    const ObjectSet plainWall = style.dressed(style.wall(), {});
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (!frame->area.contains(board.pointOf(cell)))
            frame->open[cell] = 0;
        if (frame->open[cell] != 0) {
            const bool isOtherGround = frame->grounds[cell] != base;
            frame->grounds[cell] = base;
            frame->backdrop[cell] =
                style.dressed(grounds.objectsOf(base), outside[cell] != 0 ? plainWall : board[cell]);
            // An ornament on a wall does not stay on the floor where the wall was.
            if (isOtherGround && !style.isUsualTile(frame->backdrop[cell]))
                frame->backdrop[cell] = style.dressed(grounds.objectsOf(base), {});
        } else if (const ObjectSet& ground = style.game().backgroundLayer();
                   board[cell] != frame->outside && !style.isEmpty(board[cell])) {
            frame->hasStamps = frame->hasStamps || board[cell] - ground != plainWall - ground;
        }
    }
    return frame;
}

} // namespace pw
