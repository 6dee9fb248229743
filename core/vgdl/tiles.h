#pragma once

#include "vgdl/arcade.h"

namespace pw::vgdl {

/// Fills in what any Game has, other than its levels, from the game's rules. `twin` lends its pictures.
void describeTiles(Arcade& game, const Arcade* twin);

} // namespace pw::vgdl
