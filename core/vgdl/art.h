#pragma once

#include "game/brush.h"
#include "vgdl/vgdlgame.h"

namespace pw::vgdl {

constexpr Rgba nightColor = 0xFF15171E;
/// Facing each of the four ways, and none.
constexpr int posesOfAnObject = 5;

struct Pictures {
    Sprite tile = Brush(); ///< For the canvas, where even an invisible sprite shows.
    std::array<Sprite, posesOfAnObject> poses{tile, tile, tile, tile, tile};
};

/// From the user's image if the game finds it, and otherwise drawn from the type's name, class and colour.
Pictures picturesOf(TypeId id, const VgdlGame& game);

/// An index into Game::poses.
inline int poseOf(ObjectId object, Heading heading) {
    return object * posesOfAnObject + static_cast<int>(std::find(ways.begin(), ways.end(), heading) - ways.begin());
}

} // namespace pw::vgdl
