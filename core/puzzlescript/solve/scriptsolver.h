#pragma once

#include "game/solver.h"
#include "puzzlescript/script/script.h"

namespace pw {

class SearchSpace;

/// For other searches to borrow. Solving overwrites it.
SearchSpace& spaceOf(Solver& solver);

} // namespace pw
