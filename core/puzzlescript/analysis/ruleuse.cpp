#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/searchspace.h"
#include "puzzlescript/solve/untried.h"

#include <numeric>

namespace pw {
namespace {

/// Plays every move from every position, within the limits. Returns whether that was all of them.
bool findFiringRules(Solver& solver, const Script& game, const Board& board, SearchLimits limits,
                     std::vector<RuleUse>& uses) {
    PuzzleOptions options;
    options.watchedRules.resize(game.sourceRules.size());
    std::iota(options.watchedRules.begin(), options.watchedRules.end(), 0);
    limits.threads = 1;
    SearchSpace& space = spaceOf(solver);
    StateId next = 0;
    try {
        space.open(game, board, options, limits);
        space.restart({.stride = Stride::WholeLeap, .prunes = false});
        for (; next < space.size() && space.cutoff(0) == Cutoff::None; ++next)
            space.expand(std::span(&next, 1), [](auto&&...) { return false; });
    } catch (const TurnAbandoned&) {
        return false;
    }
    const Puzzle& puzzle = space.puzzle();
    std::vector<bool> canMatch(uses.size(), false);
    for (const int rule : puzzle.reach().liveRules())
        canMatch[game.ruleSet->rules[rule].source] = true;
    for (int rule = 0; rule < sizeOf(uses); ++rule) {
        if (space.simulator().firedRules()[rule])
            uses[rule] = RuleUse::Fires;
        else if (!canMatch[rule] && !puzzle.dependsOnSeed())
            uses[rule] = RuleUse::NeverFires;
    }
    return next == space.size() && !puzzle.dependsOnSeed() && !space.tally().gaveUpOnAMove &&
           !space.tally().restartedInChain && !space.tally().undoLeadsFurther && !hasUntriedWays(puzzle.program());
}

} // namespace

std::vector<RuleUse> Script::ruleUse(Solver& solver, const Board& board, const Solution& solution,
                                     const SearchLimits& limits) const {
    std::vector<RuleUse> uses(sourceRules.size(), RuleUse::Unknown);
    if (findFiringRules(solver, *this, board, limits, uses))
        std::replace(uses.begin(), uses.end(), RuleUse::Unknown, RuleUse::NeverFires);
    const PlayOptions playOptions{"0", limits.stop};
    const std::vector<int> atStart = replay(*this, board, {}, playOptions).events.firedRules;
    const Replay played = replay(*this, board, solution.isSolved() ? solution.moves : Moves(), playOptions);
    for (const int rule : played.events.firedRules)
        uses[rule] = solution.isSolved() ? RuleUse::InSolution : RuleUse::Fires;
    for (int rule = 0; rule < sizeOf(uses) && !limits.stop.isRequested(); ++rule) {
        if (uses[rule] != RuleUse::InSolution)
            continue;
        SolveOptions without{Algorithm::Auto, {}, limits};
        without.puzzle.watch = Watch::Forbid;
        without.puzzle.watchedRules = {rule};
        if ((contains(atStart, rule) && !solution.dependsOnSeed) ||
            solver.solve(*this, board, without).verdict == Verdict::Unsolvable)
            uses[rule] = RuleUse::Needed;
    }
    return uses;
}

} // namespace pw
