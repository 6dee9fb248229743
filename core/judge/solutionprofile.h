#pragma once

#include "base/interrupt.h"
#include "game/plan.h"
#include "style/bodies.h"

namespace pw {

/// What happens in a solution.
struct SolutionProfile {
    /// Moves that change more than where the player is, without those that only repeat the move before.
    int moments = 0;
    int rulesUsed = 0;
    /// Equal for solutions that do the same things in the same order, however they are turned, mirrored or stretched.
    std::size_t idea = 0;
    /// The deeds that it is made of, in order.
    std::vector<std::size_t> story;
    /// The cells that change at some point, in row order.
    std::vector<int> activeCells;
    Plan plan;
};

/// Empty if it is stopped.
SolutionProfile profileOf(const Style& style, const Board& board, const Moves& moves, const StopToken& stop);

/// From 0 to 1: the share of the model's story that the other tells too, by their longest common subsequence.
double shareOfIdea(const SolutionProfile& model, const SolutionProfile& other);

/// Whether nothing happens in or beside a body.
bool isIdle(const PlacedBody& placed, const Board& board, const SolutionProfile& profile);

} // namespace pw
