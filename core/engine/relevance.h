#pragma once

#include "engine/reach.h"

namespace pw {

/// Which planes can have a say in whether a level is won. The rest is decoration, which a search leaves out.
/// `watchedRules` lists source rules whose firing must be seen whatever they do.
std::vector<bool> relevantPlanes(const Game& game, const Reach& reach, const std::vector<int>& watchedRules);

} // namespace pw
