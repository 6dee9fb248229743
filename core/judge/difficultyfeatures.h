#pragma once

#include "solve/stategraph.h"

#include <QStringList>

namespace pw {

/// What a level's state graph says about how it feels to play. A choice is a move that does more than walk.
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
};

QStringList difficultyFeatureNames();

DifficultyFacts measureDifficulty(const StateGraph& graph, int moves);

} // namespace pw
