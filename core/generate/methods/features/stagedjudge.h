#pragma once

#include "generate/methods/features/movegraph.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Goldspinner's evaluation: a flood fill, then reachability on a graph of moves, and only then simulated plans.
class StagedJudge {
public:
    static constexpr int planCount = 20;

    /// Throws Refusal for a game that is not about visiting things.
    explicit StagedJudge(const Pipeline& pipeline);

    /// Things that the player has to collect; the places that it may have to end on; and enemies.
    const ObjectSet& goals() const { return m_goals; }
    const ObjectSet& exits() const { return m_exits; }
    const ObjectSet& enemies() const { return m_enemies; }

    void judge(Trial& trial, Solver& solver, int featureCount) const;

    /// What a number of winning plans adds to the evaluation: most for three, and less for each one beyond.
    static double planBonus(int wins);

private:
    struct Maps {
        std::vector<int> goalCells;
        MoveGraph open;
        MoveGraph afterGoals; ///< With all goals collected, when hidden ladders show.
        std::vector<std::vector<int>> stepsToGoal;
        std::vector<int> stepsToExit;
    };

    bool floodReachesAll(const Board& board) const;
    void open(Solver& solver, const Board& board, const ObjectSet& leftOut, bool usesShortcuts) const;
    double surveyMoves(const Board& board, Solver& solver, Maps& maps) const;
    std::optional<Moves> tryPlan(SearchSpace& space, const Maps& maps, Random& random) const;

    const Pipeline& m_pipeline;
    const Draft& m_draft;
    ObjectSet m_goals;
    ObjectSet m_exits;
    ObjectSet m_enemies;
    ObjectSet m_solid;
};

} // namespace pw
