#pragma once

#include "game/solution.h"
#include "goldrunner/rules/world.h"

namespace pw::goldrunner {

/// Takes out of a solution the waits, digs and round trips that it wins without, for about `limits.work`.
void trim(const World& start, Solution& solution, const SearchLimits& limits);

} // namespace pw::goldrunner
