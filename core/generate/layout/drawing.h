#pragma once

#include "generate/layout/grounds.h"

namespace pw {

/// A board, with the terrain under it.
struct DrawnLevel {
    Board board;
    GroundGrid terrain;
};

GroundGrid terrainOf(const Layout& layout);
/// Nothing if a piece would be outside the open cells, or on ground or pieces that the game never has it on.
std::optional<DrawnLevel> draw(const Layout& layout, const Grounds& grounds);

} // namespace pw
