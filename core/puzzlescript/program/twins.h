#pragma once

#include "puzzlescript/program/reach.h"

namespace pw {

/// Groups the objects that nothing which matters tells apart, like a player's sprites for facing left and right.
/// A search keeps each group in one plane. They are found by partition refinement, and lone objects are left out.
std::vector<ObjectSet> findTwins(const Script& game, const Reach& reach, const std::vector<bool>& isRelevant);

} // namespace pw
