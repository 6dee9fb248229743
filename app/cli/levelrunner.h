#pragma once

#include "cli/invocation.h"
#include "game/solver.h"

#include <functional>

namespace pw::cli {

/// Works on a level, and returns what prints its result.
using LevelWork = std::function<std::function<void()>(int level, Solver& solver, const SearchLimits& limits)>;

/// Spreads the chosen levels over the threads, or gives all threads to a single level, and prints in level order.
void forEachLevel(const Invocation& call, const Game& game, const LevelWork& work);

/// The fields that `solve` and `evaluate` share.
QJsonObject toJson(int level, const Solution& solution, const Game& game, const QString& seed);

} // namespace pw::cli
