#pragma once

#include "game/game.h"

namespace pw {

/// Searches a few seconds for each solution that is missing, and sorts by difficulty, with the unsolved last.
std::vector<ExportedLevel> solvedEasiestFirst(const Game& game, std::vector<ExportedLevel> levels,
                                              const StopToken& stop);

} // namespace pw
