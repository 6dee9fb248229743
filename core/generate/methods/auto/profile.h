#pragma once

#include "base/interrupt.h"
#include "engine/moves.h"
#include "script/game.h"

namespace pw {

/// What happens in a solution.
struct Profile {
    /// Moves that change more than where the player is, without those that only repeat the move before.
    int moments = 0;
    int rulesUsed = 0;
    /// Equal for solutions that do the same things in the same order, however they are turned, mirrored or stretched.
    std::size_t idea = 0;
    /// The cells that change at some point, in row order.
    std::vector<int> activeCells;
};

Profile profileOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop);

} // namespace pw
