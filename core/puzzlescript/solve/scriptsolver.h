#pragma once

#include "game/solver.h"
#include "puzzlescript/script/script.h"

namespace pw {

class SearchSpace;

/// For other searches to borrow. Solving overwrites it.
SearchSpace& spaceOf(Solver& solver);

/// Searches on from a position in play. A game with chance, or one that restarts itself, is never called lost.
Solution solveFromPosition(Solver& solver, const Script& game, const Board& position, const SearchLimits& limits);

} // namespace pw
