#pragma once

#include "base/random.h"
#include "progression/chart.h"
#include "style/parts.h"

namespace pw {

/// A greedy reduction, as in delta debugging. It takes pieces, terrain, rows and columns out of a solved level for as
/// long as it needs `kept`, and no mechanic that it did not need before. Nothing more can be taken from the result,
/// unless `limits` ended the work; their `work` is for all of it.
ChartedLevel shrunk(ChartedLevel level, const MechanicSet& kept, const NeedFinder& finder, const Parts& parts,
                    Solver& solver, Random& random, const SearchLimits& limits);

} // namespace pw
