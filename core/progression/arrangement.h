#pragma once

#include "progression/levelmaker.h"

namespace pw {

/// Chooses up to `count` of `pool` by beam search, as indices in the order of play. Difficulty rises, and no mechanic
/// is needed before it is taught. Beyond that it favours even steps, many mechanics and pairs of them, good levels, and
/// unlike ones, also unlike the game's `own`.
std::vector<int> arranged(const std::vector<MadeLevel>& pool, const std::vector<ChartedLevel>& own, int count);

} // namespace pw
