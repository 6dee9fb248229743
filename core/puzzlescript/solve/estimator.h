#pragma once

#include "puzzlescript/solve/deadends.h"
#include "puzzlescript/solve/subgoals.h"
#include "search/estimate.h"

namespace pw {

/// The searches' heuristic: it guesses how far a state is from a win. Each thread has its own.
class Estimator {
public:
    /// So many estimates are worth handing to another thread.
    static constexpr int atOnce = 128;

    void attach(const Puzzle& puzzle, const DeadEnds& deadEnds);

    /// Has `estimate` take Subgoals into account from now on. They cost too much to work out for a short search.
    void heedSubgoals();

    Estimate estimate(const Word* state);

    /// Whether `lowerBound` can ever be more than zero.
    bool hasLowerBound() const { return m_hasLowerBound; }
    /// No solution from this state has fewer inputs, so it is admissible for A*.
    int lowerBound(const Word* state);

private:
    struct Goal {
        const Program::Goal* goal = nullptr;
        bool subjectMoves = false; ///< Otherwise it is the `on` side that has to get there.
        bool isBounded = false;
        /// No input moves two of its pieces, so their distances add up.
        bool movesOneAtATime = false;
        Subgoals::KindId subject = 0;
        Subgoals::KindId on = 0;
        Distances distances;
        Distances proven;
    };

    void listCells(const Goal& goal, const Word* state);
    int stepsBetween(Distances& distances, const Goal& goal, int subject, int on) const {
        return goal.subjectMoves ? distances.between(subject, on) : distances.between(on, subject);
    }
    int matchingCost(Goal& goal);
    int nearestPair(Distances& distances, const Goal& goal);

    void addGoal(Goal& goal, const Word* state, Estimate& estimate);
    void addSubgoals(const Word* state, Estimate& estimate);

    const Puzzle* m_puzzle = nullptr;
    const Program* m_program = nullptr;
    std::vector<Goal> m_goals;
    ObjectClass m_playerClass;
    Distances m_walking;
    Subgoals m_subgoals;
    bool m_heedsSubgoals = false;
    bool m_hasLowerBound = false;
    // Of the goal in hand: the cells that break it, and the cells of its other side that are still free.
    std::vector<int> m_breaking;
    std::vector<int> m_free;
    std::vector<int> m_toVisit;
};

} // namespace pw
