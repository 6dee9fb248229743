#pragma once

#include "base/interrupt.h"
#include "game/plan.h"
#include "style/bodies.h"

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
    Plan plan;
    /// What is done where, as sorted codes. Two solutions that share most of them are one idea.
    std::vector<int> trail;
};

/// Empty if it is stopped.
Profile profileOf(const Style& style, const Board& board, const Moves& moves, const StopToken& stop);

/// Whether nothing happens in or beside a body.
bool isIdle(const PlacedBody& placed, const Board& board, const Profile& profile);

} // namespace pw
