#pragma once

#include "game/findings.h"
#include "search/stategraph.h"

#include <QStringList>

namespace pw {

QStringList difficultyFeatureNames();

DifficultyFacts measureDifficulty(const StateGraph& graph, int moves);

} // namespace pw
