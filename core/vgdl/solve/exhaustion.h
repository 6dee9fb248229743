#pragma once

#include "game/solution.h"
#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// Breadth-first search through every position, telling them apart by all that they hold, so that finding no win is a
/// proof. It gives up on a level in which chance is drawn, or in which play breaks down.
Solution exhaust(const Stage& stage, const World& start, const SearchLimits& limits);

} // namespace pw::vgdl
