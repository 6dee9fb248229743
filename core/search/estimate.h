#pragma once

namespace pw {

/// Queues treat all greater distances alike.
constexpr int mostDistance = 1023;

/// A guess at how far a state is from a win.
struct Estimate {
    /// Cells that still break a win condition.
    int unmet = 0;
    /// Moves that the objects still have to make, with each matched to a destination of its own.
    int distance = 0;
    /// Moves for the player to get to the nearest of them.
    int approach = 0;
};

} // namespace pw
