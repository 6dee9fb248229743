#pragma once

#include "game/offers/routes.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Goldspinner's evaluation: a flood fill, then reachability on a graph of moves, and only then simulated plans.
class StagedJudge {
public:
    static constexpr int planCount = 20;

    /// Throws Refusal for a game that is not about visiting things.
    explicit StagedJudge(const Pipeline& pipeline);

    const RouteGoals& routeGoals() const { return m_routeGoals; }

    void judge(Trial& trial, Solver& solver, int featureCount) const;

    /// What a number of winning plans adds to the evaluation: most for three, and less for each one beyond.
    static double planBonus(int wins);

private:
    bool floodReachesAll(const Board& board) const;

    const Pipeline& m_pipeline;
    const Draft& m_draft;
    RouteGoals m_routeGoals;
};

} // namespace pw
