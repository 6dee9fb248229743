#pragma once

#include "generate/methods/auto/candidate.h"
#include "generate/methods/auto/workbench.h"

namespace pw {

using Polish = std::function<void(Workbench&)>;

/// Edits that may take out of a level what its solution has no use for: idle bodies, space that cannot be reached,
/// changes to the terrain, flaws in its symmetry, and dead ends. Each has to be tried.
std::vector<Polish> polishesFor(const Kit& kit, const Site& site, const Candidate& level);

} // namespace pw
