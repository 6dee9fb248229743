#pragma once

#include "generate/pipeline/trial.h"
#include "judge/solutionprofile.h"

namespace pw {

/// A trial, with what its solution shows.
struct Candidate : Trial {
    SolutionProfile profile;
    /// Its solution came from a search of all shorter ones, and this was the work.
    std::optional<std::int64_t> workInFull;
    /// Deeds that seem to lead away from the goal: points where the natural move is wrong.
    int setbacks = 0;
    int bodies = 0;
    int idleBodies = 0;  ///< Nothing happens in or beside them.
    double wishMiss = 0; ///< How far its solution is from the designer's wishes.

    /// The share of cells in which something happens.
    double reach() const { return static_cast<double>(profile.activeCells.size()) / board.cellCount(); }
};

} // namespace pw
