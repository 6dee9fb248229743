#pragma once

#include "game/solver.h"
#include "judge/difficultyfeatures.h"

#include <QJsonObject>

namespace pw {

/// A linear model of the log-odds that a person fails a level, scaled so that the average level it was fitted to is 0.
struct DifficultyModel {
    double intercept = 0;
    std::vector<double> weights; ///< In the order of difficultyFeatureNames().

    /// The one in resources/difficulty.json.
    static const DifficultyModel& fitted();
    static DifficultyModel fromJson(const QJsonObject& json);
    QJsonObject toJson() const;

    /// From 0 to 10, with that average at 5.
    double rate(const std::vector<double>& features) const;
};

/// Rates a level that is not proved unsolvable. `solution` is what a search of it gave, and `limits` bound the graph.
Difficulty rateDifficulty(Solver& solver, const Game& game, const Board& board, const Solution& solution,
                          const SearchLimits& limits);

/// By the fitted model, from the graph around a solution.
Difficulty rateGraph(const StateGraph& graph, const SolutionSize& solution, const Game& game);

} // namespace pw
