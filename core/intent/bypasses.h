#pragma once

#include "game/solver.h"
#include "intent/intentreading.h"

namespace pw {

/// A solution that skips a point of the intent. It has been won by replay.
struct Bypass {
    Moves moves;
    std::vector<int> skips; ///< Indices into IntentReading::points.
};

struct BypassReport {
    /// For each point that can be skipped, the shortest solution that was found to do so. The shortest come first.
    std::vector<Bypass> bypasses;
    bool holds = false; ///< Proved: no solution skips a point that matters. Undo and restart are left out.
    std::optional<int> fewestMoves = {}; ///< Of any solution, where that was proved on the way.
};

struct BypassSearch {
    /// `states` and `work` are the most for one search. Searches begin small, and take turns on the threads.
    SearchLimits limits;
    bool endsAtAShortcut = false; ///< One of at most IntentReading::longestShortcut moves.
};

/// `board` may differ from the one that was read, as long as the intent does the same on it.
BypassReport findBypasses(const Game& game, const Board& board, const IntentReading& intent,
                          const BypassSearch& search);

/// The options for a search of any solution that meets a demand, which may be null.
SolveOptions optionsToMeet(const std::shared_ptr<const DeedDemand>& demand, const QString& seed,
                           const SearchLimits& limits);

} // namespace pw
