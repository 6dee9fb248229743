#include "generate/methods/auto/candidatesolver.h"

#include "base/basics.h"
#include "game/offers/setbacks.h"
#include "generate/pipeline/obstacles.h"

namespace pw {
namespace {

/// What preparing a level costs, before any move.
constexpr std::int64_t workToPrepare = 1'500;
constexpr std::int64_t workToPrepareARule = 4;
constexpr std::int64_t leastWork = 12'000;
/// A child may be this many times as costly as its parent.
constexpr int growth = 3;
constexpr std::int64_t workToRejoin = 25'000;

std::int64_t workToFollow(const Candidate& level) {
    const std::int64_t workPerTurn = 1 + level.solution.work / std::max<std::int64_t>(1, level.solution.turns);
    return workPerTurn * sizeOf(level.solution.moves) * sizeOf(allDirections);
}

} // namespace

SearchLimits CandidateSolver::limitsOf(std::int64_t work) const {
    SearchLimits limits = m_examiner.limitsOf(SearchLimits::none, m_stop);
    limits.work = work;
    return limits;
}

void CandidateSolver::spend(std::int64_t work) {
    m_effort += work + workToPrepare + workToPrepareARule * m_draft.game().expandedRuleCount;
}

bool CandidateSolver::take(Candidate& candidate, Solution solution) {
    const bool isFirst = !candidate.isWinnable();
    if (!isFirst && solution.isShortest && solution.cost == candidate.solution.cost)
        candidate.solution.isShortest = true;
    if (!isFirst && (!solution.isSolved() || solution.cost >= candidate.solution.cost))
        return false;
    const Setbacks* setbacks = m_draft.game().offers().setbacks;
    candidate.setbacks =
        solution.isSolved() && setbacks != nullptr ? setbacks->setbacksAlong(m_solver, solution.moves) : 0;
    candidate.record(std::move(solution));
    return true;
}

bool CandidateSolver::search(Candidate& candidate, Algorithm algorithm, std::int64_t work, const Plan* plan) {
    SolveOptions options = m_examiner.optionsFor(algorithm, limitsOf(work));
    options.plan = plan;
    Solution solution = m_solver.solve(m_draft.game(), candidate.board, options);
    spend(solution.work);
    if (algorithm == Algorithm::BreadthFirst && solution.isSolved())
        candidate.workInFull = solution.work;
    return take(candidate, std::move(solution));
}

void CandidateSolver::solveAfresh(Candidate& candidate, std::int64_t work) {
    const bool provesShortest = m_draft.game().traits.provesShortest;
    if (provesShortest)
        search(candidate, Algorithm::BreadthFirst, m_draft.wishes().boundsLength() ? work : work / 4);
    if (!provesShortest ||
        (candidate.outcome == Trial::Outcome::Undecided && candidate.solution.cutoff == Cutoff::States)) {
        search(candidate, Algorithm::Explore, work);
        straighten(candidate, work / 4);
    }
}

void CandidateSolver::solveInEarnest(Candidate& candidate, std::int64_t work) {
    search(candidate, Algorithm::Auto, work);
}

void CandidateSolver::solveChild(Candidate& child, const Candidate& parent, std::int64_t workInFull) {
    const bool needsProof = m_draft.wishes().boundsLength();
    if (parent.workInFull && (needsProof || *parent.workInFull <= workInFull)) {
        search(child, Algorithm::BreadthFirst, std::max(leastWork, growth * *parent.workInFull));
        if (child.outcome != Trial::Outcome::Undecided || needsProof || child.solution.cutoff != Cutoff::States)
            return;
    }
    search(child, Algorithm::Explore, workToRejoin + growth * workToFollow(parent), &parent.profile.plan);
}

bool CandidateSolver::wins(const Board& board, const Moves& moves) {
    spend(std::int64_t{sizeOf(moves)} * sizeOf(m_draft.game().rules));
    return winsExactly(m_draft.game(), board, moves, {"0", m_stop});
}

bool CandidateSolver::shorten(Candidate& candidate, std::int64_t work) {
    if (!candidate.isWinnable() || candidate.workInFull || candidate.solution.isShortest)
        return false;
    const SolveOptions options = m_examiner.optionsFor(Algorithm::Explore, limitsOf(work));
    Solution shorter = m_solver.shorten(m_draft.game(), candidate.board, options, candidate.solution);
    spend(shorter.work);
    if (shorter.isShortest)
        candidate.workInFull = shorter.work;
    return take(candidate, std::move(shorter));
}

void CandidateSolver::straighten(Candidate& candidate, std::int64_t work) {
    constexpr int mostRounds = 3;
    for (int round = 0; round < mostRounds && shorten(candidate, work); ++round) {
    }
}

void CandidateSolver::audit(Candidate& candidate, std::int64_t work, double seconds) {
    if (candidate.isAudited)
        return;
    candidate.isAudited = true;
    if (candidate.workInFull)
        return;
    const auto forAtMost = [&](double share) {
        return CandidateSolver(m_examiner, m_draft, m_solver, m_stop.within(share * seconds));
    };
    if (m_draft.game().traits.provesShortest)
        forAtMost(0.5).search(candidate, Algorithm::BreadthFirst, work);
    if (candidate.workInFull)
        return;
    // A fresh search may come by another way, which is then worth shortening in its own right.
    Candidate fresh;
    fresh.board = candidate.board;
    forAtMost(0.25).search(fresh, Algorithm::Explore, work / 2);
    for (Candidate* each : {&fresh, &candidate})
        forAtMost(0.25).straighten(*each, work / 4);
    if (fresh.isWinnable() && fresh.solution.cost < candidate.solution.cost) {
        candidate.solution = fresh.solution;
        candidate.setbacks = fresh.setbacks;
    }
}

void CandidateSolver::describe(Candidate& candidate, const CellMask& open) {
    const Board& board = candidate.board;
    candidate.profile = profileOf(m_draft.style(), board, candidate.solution.moves, m_stop);
    spend(std::int64_t{sizeOf(candidate.solution.moves)} * sizeOf(m_draft.game().rules));
    const std::vector<PlacedBody> bodies = m_draft.parts().bodies.on(board, open);
    candidate.bodies = sizeOf(bodies);
    candidate.idleBodies = static_cast<int>(std::count_if(bodies.begin(), bodies.end(), [&](const PlacedBody& placed) {
        return isIdle(placed, board, candidate.profile);
    }));
}

double CandidateSolver::ratingOf(const Candidate& candidate) {
    const Difficulty difficulty = m_examiner.difficultyOf(m_solver, candidate.board, candidate.solution, m_stop);
    spend(std::max({leastWork, difficulty.facts.work, candidate.solution.work}));
    return difficulty.rating;
}

void CandidateSolver::checkWishes(Candidate& candidate) {
    constexpr double movesForAMiss = 8;
    const Wishes& wishes = m_draft.wishes();
    const int length = candidate.solution.cost;
    candidate.failure = m_examiner.objectionToLength(candidate.solution);
    const int movesOff =
        std::max({0, wishes.fewestMoves - length, wishes.mostMoves > 0 ? length - wishes.mostMoves : 0});
    candidate.wishMiss = (candidate.failure.isEmpty() ? 0 : 0.2) + std::log1p(movesOff / movesForAMiss) * 2;
    const std::int64_t work = std::max(leastWork, growth * candidate.workInFull.value_or(candidate.solution.work));
    if (!wishes.requiredRules.empty() || !wishes.avoidedRules.empty()) {
        spend(work);
        if (const QString objection =
                m_examiner.objectionToRules(m_solver, candidate.board, candidate.solution, limitsOf(growth * work));
            !objection.isEmpty()) {
            candidate.failure = objection;
            candidate.wishMiss += 1;
        }
    }
    if (const int asked = sizeOf(wishes.neededMechanics) + sizeOf(wishes.untaughtMechanics); asked > 0) {
        spend(work * asked / 2);
        const double miss = m_examiner.missOnMechanics(m_solver, candidate.board, candidate.solution, limitsOf(work));
        if (miss > 0)
            candidate.failure = neededOtherMechanics;
        candidate.wishMiss += miss;
    }
    if (!wishes.ideas.empty()) {
        spend(work * sizeOf(wishes.ideas) / 2);
        const double miss =
            m_examiner.missOnIdeas(m_solver, candidate.board, candidate.solution, limitsOf(growth * work));
        if (miss > 0)
            candidate.failure = brokeAnIdea;
        candidate.wishMiss += miss;
    }
    if (wishes.boundsDifficulty()) {
        const double rating = ratingOf(candidate);
        if (const double off = std::max(wishes.leastDifficulty - rating, rating - wishes.mostDifficulty); off > 0) {
            candidate.failure = rating < wishes.leastDifficulty ? "were too easy" : "were too hard";
            candidate.wishMiss += 0.2 + off / 2;
        }
    }
}

} // namespace pw
