#pragma once

#include "generate/methods/features/stagedjudge.h"

namespace pw {

/// A run of one tile, or a single object.
struct Feature {
    ObjectSet objects;
    QPoint start;
    Direction direction = Direction::Right;
    int length = 1;
};

/// One of Goldspinner's individuals: a base level, and features laid over it in order.
struct FeatureLevel {
    Board base;
    std::vector<Feature> features;
    double evaluation = 0;
};

/// Goldspinner's operators, at the paper's rates, with the tiles of any game.
class FeatureOperators {
public:
    FeatureOperators(const Draft& draft, const StagedJudge& judge);

    Board overlay(const FeatureLevel& level) const;
    /// Makes the features part of the base.
    void bake(FeatureLevel& level) const;
    /// One new individual, by simplifying, crossover or mutation. The population is sorted, best first.
    FeatureLevel breed(const std::vector<FeatureLevel>& population, Random& random) const;

private:
    void learnTiles(const RouteGoals& routeGoals);
    void mutate(FeatureLevel& level, Random& random) const;

    const Draft& m_draft;
    ObjectSet m_kept; ///< The player and the exits, which no feature covers.
    std::vector<RouteGoals::Run> m_runs;
    bool m_needsLongRuns; ///< There is no exit to build towards, so a run has to be able to cross the level by itself.
    std::vector<ObjectSet> m_enemies;
    std::vector<ObjectSet> m_others;
};

} // namespace pw
