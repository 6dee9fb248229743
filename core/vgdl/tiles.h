#pragma once

#include "vgdl/vgdlgame.h"

namespace pw::vgdl {

/// Fills in what any Game has, other than its levels, from the game's rules. `twin` lends its pictures.
void describeTiles(VgdlGame& game, const VgdlGame* twin);

} // namespace pw::vgdl
