#pragma once

#include "game/findings.h"
#include "search/stategraph.h"

#include <QStringList>

namespace pw {

QStringList difficultyFeatureNames();

/// What the graph does not show of a solution.
struct SolutionSize {
    int moves = 0;
    int rulesFired = 0;
    int rulesInGame = 0;
};

DifficultyFacts measureDifficulty(const StateGraph& graph, const SolutionSize& solution);

} // namespace pw
