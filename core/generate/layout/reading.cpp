#include "generate/layout/reading.h"

#include "base/basics.h"

namespace pw {
namespace {

/// The one ground that all the neighbours but walls have, if it is not the cell's own.
std::optional<GroundId> groundAround(const GroundGrid& terrain, const CellMask& hasPiece, int cell,
                                     const Grounds& grounds) {
    std::optional<GroundId> around;
    int neighbours = 0;
    for (const Direction direction : allDirections) {
        const int beside = terrain.neighbour(cell, direction);
        if (beside < 0 || grounds.isWall(terrain[beside]) || hasPiece[beside] != 0)
            continue;
        if (terrain[beside] == terrain[cell] || terrain[beside] != around.value_or(terrain[beside]))
            return std::nullopt;
        around = terrain[beside];
        ++neighbours;
    }
    return neighbours >= 2 ? around : std::nullopt;
}

void readRemainder(Layout& layout, const Board& board, const Grounds& grounds) {
    std::optional<DrawnLevel> drawn = draw(layout, grounds);
    // Pieces that are stacked as in no other cell cannot be drawn one by one.
    while (!drawn) {
        layout.figures.pop_back();
        drawn = draw(layout, grounds);
    }
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (drawn->board[cell] != board[cell])
            layout.remainder.push_back(
                {cell, board[cell], drawn->board[cell], Grounds::likeNeighbours(drawn->terrain, cell)});
    }
}

} // namespace

GroundGrid terrainOf(const Board& board, const Frame& frame, const Grounds& grounds) {
    GroundGrid terrain = frame.grounds;
    CellMask hasPiece(board.size());
    const CellMask outside = frame.outside ? grounds.outsideOf(board) : CellMask(board.size());
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (frame.open[cell] == 0)
            continue;
        terrain[cell] = outside[cell] != 0 ? grounds.wall().value_or(Grounds::floor) : grounds.of(board[cell]);
        hasPiece[cell] = grounds.style().stackOf(board[cell]).empty() ? 0 : 1;
    }
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (hasPiece[cell] != 0 && !grounds.isWall(terrain[cell]))
            terrain[cell] = groundAround(terrain, hasPiece, cell, grounds).value_or(terrain[cell]);
    }
    return terrain;
}

Layout readLayout(const Board& board, const FramePtr& frame, const Grounds& grounds) {
    Layout layout;
    layout.frame = frame;
    const GroundGrid terrain = terrainOf(board, *frame, grounds);
    readPatches(layout, terrain);
    readFigures(layout, board, terrain, grounds);
    // A bare room is like itself in every mirror, which says nothing of the terrain that may come.
    if (layout.patches.empty())
        layout.terrainMirrors = layout.figureMirrors;
    readRemainder(layout, board, grounds);
    return layout;
}

} // namespace pw
