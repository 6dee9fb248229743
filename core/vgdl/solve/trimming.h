#pragma once

#include "game/solution.h"
#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// Leaves out stretches of a solution while it still wins, and then waits in place of keys that do nothing.
void trim(const Stage& stage, const World& start, Solution& solution, const SearchLimits& limits);

} // namespace pw::vgdl
