#pragma once

#include "progression/levelsequence.h"

namespace pw {

constexpr int mostGeneratedLevels = 100;

/// Generates a whole game of `count` new levels in rising order, from the game's rules and the levels that it has.
/// Blocks until the time is up or `stop` is raised, and keeps what was found. Throws Refusal at once if no level can be
/// made.
LevelSequence generateGame(const SequenceRequest& request, int count, const StopToken& stop = {},
                           const SequenceListener& listener = {});

} // namespace pw
