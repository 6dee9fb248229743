#pragma once

#include "base/interrupt.h"
#include "game/moves.h"

#include <QString>

#include <vector>

namespace pw {

/// What a level's state graph says about how it feels to play. A choice is one decision to a person.
struct DifficultyFacts {
    int moves = 0;
    int choices = 0;
    /// The choices open in the first positions of the solution, and how many of them lose the level.
    int earlyChoices = 0;
    int earlyFatal = 0;
    /// Choices of the solution that seem to lead away from the goal, and those that undo part of it.
    int detours = 0;
    int undoings = 0;
    /// Positions on the solution in which only one choice keeps the level winnable.
    int bottlenecks = 0;
    bool isSampled = false;       ///< The graph was too large to explore whole.
    std::vector<double> features; ///< In the order of difficultyFeatureNames().
    std::int64_t work = 0;        ///< What it took to find these, in rule tries.
};

struct Difficulty {
    double rating = 0;
    bool isEstimate = false;
    QString explanation;
    DifficultyFacts facts;
    /// False where there was no solution to go by, or no time to look at it. The rating is then only a guess.
    bool isMeasured = true;
};

enum class RuleUse : std::uint8_t {
    NeverFires, ///< Proved: in no position of the level.
    Unknown,    ///< Not in the solution, and not seen to fire in the positions that were searched.
    Fires,      ///< Somewhere, but not in the solution.
    InSolution,
    Needed, ///< Proved: no solution does without it.
};

/// How a solution fares in live play, where chance differs and people are not exact.
struct Reliability {
    double shareWon = 0;
    QString remark;       ///< What that is the share of, as a sentence.
    bool isHumane = true; ///< A person could win the level.
};

} // namespace pw
