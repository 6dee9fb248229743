#pragma once

#include "generate/methods/auto/candidate.h"
#include "generate/pipeline/examiner.h"

namespace pw {

/// Solves `auto`'s candidates for as little work as will do. Work is counted in rule tries, of which a core does some
/// tens of millions a second. Each task has its own.
class CandidateSolver {
public:
    CandidateSolver(const Examiner& examiner, const Draft& draft, Solver& solver, const StopToken& stop)
        : m_examiner(examiner), m_draft(draft), m_solver(solver), m_stop(stop) {}

    /// For a level that nothing is known about.
    void solveAfresh(Candidate& candidate, std::int64_t work);
    /// With the solver that a designer would use, which is better on hard levels and slower on easy ones.
    void solveInEarnest(Candidate& candidate, std::int64_t work);
    /// In full while that costs its parent at most `workInFull`, and else along its parent's solution.
    void solveChild(Candidate& child, const Candidate& parent, std::int64_t workInFull);
    /// Shortens a solution that was not found in full, a few times over while that gains.
    void straighten(Candidate& candidate, std::int64_t work);
    /// The same with every means, for a level that is about to be shown. Zero seconds set no limit.
    void audit(Candidate& candidate, std::int64_t work, double seconds);
    bool wins(const Board& board, const Moves& moves);
    /// Plays the solution to fill in the rest of a winnable candidate.
    void describe(Candidate& candidate, const CellMask& open);
    double ratingOf(const Candidate& candidate);
    /// Sets its failure and `wishMiss` by the wishes on length, rules, ideas and difficulty.
    void checkWishes(Candidate& candidate);

    std::int64_t effort() const { return m_effort; }
    const StopToken& stop() const { return m_stop; }

private:
    SearchLimits limitsOf(std::int64_t work) const;
    /// Takes the result if it is the first or the shortest so far, and returns whether it did.
    bool search(Candidate& candidate, Algorithm algorithm, std::int64_t work, const Plan* plan = nullptr);
    /// Returns whether there was a shorter solution.
    bool shorten(Candidate& candidate, std::int64_t work);
    bool take(Candidate& candidate, Solution solution);
    void spend(std::int64_t work);

    const Examiner& m_examiner;
    const Draft& m_draft;
    Solver& m_solver;
    StopToken m_stop;
    std::int64_t m_effort = 0;
};

} // namespace pw
