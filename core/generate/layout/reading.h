#pragma once

#include "generate/layout/drawing.h"

namespace pw {

FramePtr frameOf(const Board& board, const Grounds& grounds);

/// The ground of each cell. Under a piece that brings its own, it is that of the cells around.
GroundGrid terrainOf(const Board& board, const Frame& frame, const Grounds& grounds);

/// Describes a board that has this frame. Drawing the result gives the same board.
Layout readLayout(const Board& board, const FramePtr& frame, const Grounds& grounds);
inline Layout readLayout(const Board& board, const Grounds& grounds) {
    return readLayout(board, frameOf(board, grounds), grounds);
}

/// The steps of `readLayout`. Each fills in its own elements and their mirrors.
void readPatches(Layout& layout, const GroundGrid& terrain);
void readFigures(Layout& layout, const Board& board, const GroundGrid& terrain, const Grounds& grounds);

} // namespace pw
