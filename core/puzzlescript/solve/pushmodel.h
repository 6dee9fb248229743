#pragma once

#include "puzzlescript/engine/simulator.h"
#include "search/packing/floorplan.h"

namespace pw {

/// The level as plain pushing of like pieces onto fixed goals, if that is what a win condition asks for and what the
/// rules are seen to do in a short play. It is only a guess, so whatever is found in it has to be replayed.
std::optional<packing::PushLevel> pushModelOf(const Puzzle& puzzle, Simulator& simulator);

Moves movesOf(std::span<const Direction> steps);

/// The moves up to the one that wins; nothing if none does, or if one before it cannot be played.
std::optional<Moves> winningPartOf(const Moves& moves, const Puzzle& puzzle, Simulator& simulator);

} // namespace pw
