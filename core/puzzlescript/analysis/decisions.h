#pragma once

#include "puzzlescript/solve/searchspace.h"
#include "search/stategraph.h"

namespace pw {

/// The positions around a solution, and the decisions between them as a person counts them. Walking is part of the
/// deed that it leads to, moving one thing on in the same way is one decision, and where a cursor rests is no part of a
/// position. It explores the solution's own positions, and then others up to the states and work of `limits`.
/// The space has to be open on the level. Throws TurnAbandoned.
StateGraph decisionsAround(SearchSpace& space, const Moves& solution, const SearchLimits& limits);

} // namespace pw
