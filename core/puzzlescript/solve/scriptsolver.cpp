#include "puzzlescript/solve/scriptsolver.h"

#include "base/basics.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/portfolio.h"
#include "puzzlescript/solve/reasons.h"
#include "puzzlescript/solve/shortener.h"
#include "puzzlescript/solve/thesisplayer.h"
#include "puzzlescript/solve/untried.h"
#include "puzzlescript/solve/warnings.h"

namespace pw {
namespace {

struct Searches {
    SearchSpace space;
    CheapestFirst cheapestFirst;
    Explorer explorer;
    ThesisPlayer thesisPlayer;
    Shortener shortener;
    Portfolio portfolio;
    /// The space that the last search ended in, which its proof rests on.
    SearchSpace* last = &space;

    void search(const Board& board, const SolveOptions& options, Solution& solution) {
        const bool isThesisPlayer = options.algorithm == Algorithm::BestFirst || options.algorithm == Algorithm::Lim;
        if (space.puzzle().isWonAtStart()) {
            solution.verdict = Verdict::Solved;
            solution.isShortest = true;
        } else if (isThesisPlayer) {
            thesisPlayer.run(space, options.algorithm == Algorithm::BestFirst, solution);
        } else if (space.deadEnds().isHopeless()) {
            solution.verdict = Verdict::Unsolvable;
        } else if (options.algorithm == Algorithm::BreadthFirst) {
            cheapestFirst.run(space, CheapestFirst::Guide::None, solution);
        } else if (options.algorithm == Algorithm::Explore) {
            explorer.run(space, solution, Explorer::Order::ByCost, options.plan);
        } else if (options.algorithm == Algorithm::AStar) {
            cheapestFirst.run(space, CheapestFirst::bestGuideIn(space), solution);
        } else {
            last = &portfolio.run(space, cheapestFirst, explorer, board, options, solution);
        }
    }

    template <class Search>
    Solution attempt(const Script& game, const Board& board, const SolveOptions& options, const Search& run) {
        Solution solution;
        last = &space;
        portfolio.clear();
        try {
            space.open(game, board, options.puzzle, options.limits);
            solution.dependsOnSeed = space.puzzle().dependsOnSeed();
            run(solution);
        } catch (const TurnAbandoned& abandoned) {
            // One move of a large game can use up a small budget, and yet end.
            constexpr std::int64_t workOfALongMove = 400'000;
            const bool isOverBudget = options.limits.work != SearchLimits::none &&
                                      (space.expanded() > 0 || options.limits.work < workOfALongMove);
            if (abandoned.cause == TurnAbandoned::Cause::Stopped)
                solution.cutoff = Cutoff::Time;
            else
                solution.cutoff = isOverBudget ? Cutoff::States : Cutoff::EndlessTurn;
            solution.endlessRule = abandoned.sourceRule;
        } catch (const std::bad_alloc&) {
            solution.cutoff = Cutoff::Memory;
        }
        space.rest();
        if (portfolio.hasStrategies())
            portfolio.addEffortTo(solution);
        else
            space.addEffortTo(solution);
        return solution;
    }

    /// Withdraws the claims that chance, an unknown checkpoint, or a move that could not be followed leaves unproved.
    void keepToWhatIsProved(const Script& game, const Board& board, const SolveOptions& options,
                            Solution& solution) const {
        if (solution.verdict == Verdict::Unknown)
            return;
        const bool skippedMoves = last->tally().gaveUpOnAMove;
        const bool mergedChance = space.puzzle().program().usesChance && !options.puzzle.keepsChanceApart;
        const bool leftOutRestart = space.puzzle().restartKeyMatters() && !space.puzzle().triesRestartKey();
        solution.isShortest =
            solution.isShortest && !mergedChance && !skippedMoves && !leftOutRestart && !options.puzzle.followsUndo;
        // A state does not hold the movement that a late rule may leave behind, nor what undo has to go through.
        const bool needsReplay = space.puzzle().program().leavesMovement || options.puzzle.followsUndo;
        const bool isDoubtful = solution.isSolved() && needsReplay && !options.puzzle.isUnderway &&
                                !winsExactly(game, board, solution.moves, {options.puzzle.seed, options.limits.stop});
        if (isDoubtful || (!solution.isSolved() && (skippedMoves || solution.dependsOnSeed || leftOutRestart))) {
            solution.verdict = Verdict::Unknown;
            solution.cutoff = options.puzzle.followsUndo ? Cutoff::Undo : Cutoff::Chance;
            if (isDoubtful && options.limits.stop.isRequested())
                solution.cutoff = Cutoff::Time;
            else if (skippedMoves)
                solution.cutoff = Cutoff::EndlessTurn;
            else if (leftOutRestart)
                solution.cutoff = Cutoff::Checkpoint;
        }
        // Where messages are not shown, as in `replay`, such a win counts.
        if (last->tally().droppedAWin) {
            solution.isShortest = false;
            if (solution.verdict == Verdict::Unsolvable) {
                solution.verdict = Verdict::Unknown;
                solution.cutoff = Cutoff::DroppedWin;
            }
        }
        // A win may lie beyond a drag, or beyond a link that comes back. A level that is left need not be won at all.
        const Program& program = space.puzzle().program();
        if (solution.verdict == Verdict::Unsolvable &&
            ((program.commands & command::Leaving) != 0 || hasUntriedInputs(game))) {
            solution.verdict = Verdict::Unknown;
            solution.cutoff = hasUntriedInputs(game) ? Cutoff::UntriedInput : Cutoff::LeavesLevel;
        }
        solution.isShortest =
            solution.isShortest && solution.isSolved() && !program.leavesMovement && !hasUntriedWays(program);
    }
};

/// A second search, on what the first has left of the limit on states.
Solution searchAgain(const Script& game, Solver& solver, const Board& board, SolveOptions options,
                     const Solution& first, std::int64_t mostStates) {
    if (options.limits.states != SearchLimits::none)
        options.limits.states -= first.expanded;
    options.limits.states = std::min(options.limits.states, mostStates);
    options.checksSolution = false;
    Solution second = game.solve(solver, board, options);
    second.expanded += first.expanded;
    return second;
}

/// A search for any solution wanders. Straightening its way takes about a tenth as long again.
void straighten(const Script& game, Solver& solver, const Board& board, SolveOptions options, std::int64_t turnsTaken,
                Solution& solution) {
    constexpr std::int64_t leastWork = 20'000;
    constexpr std::int64_t mostWork = 5'000'000;
    options.limits.work = std::min({options.limits.work, leastWork + turnsTaken / 2, mostWork});
    options.limits.states = SearchLimits::none;
    Solution shorter = game.shorten(solver, board, options, solution);
    solution.moves = std::move(shorter.moves);
    solution.cost = shorter.cost;
    solution.isShortest = shorter.isShortest;
}

Solution searchAndProve(const Script& game, Solver& solver, const Board& board, const SolveOptions& options) {
    Searches& searches = solver.memory<Searches>();
    Solution solution =
        searches.attempt(game, board, options, [&](Solution& result) { searches.search(board, options, result); });
    const bool ranOutOfBoards = solution.verdict == Verdict::Unsolvable && solution.expanded > 0;
    SolveOptions finer = options;
    if (ranOutOfBoards && searches.space.puzzle().program().usesChance && !options.puzzle.keepsChanceApart &&
        options.algorithm == Algorithm::Auto) {
        // A board that was seen before may go on differently with other draws.
        constexpr std::int64_t mostStates = 500'000;
        finer.puzzle.keepsChanceApart = true;
        return searchAgain(game, solver, board, finer, solution, mostStates);
    }
    searches.keepToWhatIsProved(game, board, options, solution);
    // A proof that needs no search holds for every board that the rules can make, so for any that an undo leads to.
    if (const Tally tally = searches.last->tally();
        ranOutOfBoards && solution.verdict == Verdict::Unsolvable && !game.prelude.noUndo) {
        const bool hasUntriedUndos = tally.undoLeadsFurther || (tally.restartedInChain && !options.puzzle.followsUndo);
        if (hasUntriedUndos && options.mayUndo && !options.puzzle.followsUndo && !options.puzzle.isUnderway) {
            finer.puzzle.followsUndo = true;
            return searchAgain(game, solver, board, finer, solution, SearchLimits::none);
        }
        if (hasUntriedUndos) {
            solution.verdict = Verdict::Unknown;
            solution.cutoff = Cutoff::Undo;
        }
    }
    if (solution.isSolved() && options.algorithm == Algorithm::Auto && !solution.isShortest)
        straighten(game, solver, board, options, searches.portfolio.turnsTaken(), solution);
    if (solution.verdict == Verdict::Unsolvable && options.wantsProofInWords)
        solution.proof = proofInWords(*searches.last);
    return solution;
}

/// A solution on which the official engine reports no error, if a search of some times the size finds one. Otherwise
/// the one that was found, with a warning.
Solution withoutRunaways(const Script& game, Solver& solver, const Board& board, const SolveOptions& options,
                         Solution found) {
    constexpr std::int64_t leastStates = 200'000;
    constexpr int growth = 4;
    const auto eventsOf = [&](const Solution& solution) {
        return replay(game, board, solution.moves, {options.puzzle.seed, options.limits.stop}).events;
    };
    const PlayEvents events = eventsOf(found);
    found.warning = warningOnPlay(game, events);
    if (events.runawayRule < 0)
        return found;
    SolveOptions stricter = options;
    stricter.puzzle.skipsRunaways = true;
    Solution other = searchAgain(game, solver, board, stricter, found, leastStates + growth * found.expanded);
    if (!other.isSolved() || eventsOf(other).runawayRule >= 0 || options.limits.stop.isRequested())
        return found;
    other.isShortest = found.isShortest && other.cost == found.cost;
    return other;
}

} // namespace

SearchSpace& spaceOf(Solver& solver) {
    return solver.memory<Searches>().space;
}

Solution Script::solve(Solver& solver, const Board& board, const SolveOptions& options) const {
    Solution solution = searchAndProve(*this, solver, board, options);
    solution.warning = warningOnRules(*this);
    if (solution.isSolved() && options.checksSolution && !options.puzzle.isUnderway)
        return withoutRunaways(*this, solver, board, options, std::move(solution));
    return solution;
}

Solution Script::shorten(Solver& solver, const Board& board, const SolveOptions& options, const Solution& known) const {
    Searches& searches = solver.memory<Searches>();
    // With chance, two ways to one board go on differently.
    if (known.isShortest || known.dependsOnSeed || contains(known.moves, Move::Undo))
        return known;
    // It stops between states by itself. The limit is only for a turn that does not end.
    constexpr std::int64_t overrun = 10'000'000;
    SolveOptions roomy = options;
    roomy.limits.work = std::min(options.limits.work, SearchLimits::none - overrun) + overrun;
    Solution found = searches.attempt(*this, board, roomy, [&](Solution& result) {
        searches.shortener.run(searches.space, known.moves, options.limits.work, result);
    });
    searches.keepToWhatIsProved(*this, board, options, found);
    found.warning = known.warning;
    return found.isSolved() && found.cost <= known.cost ? found : known;
}

Solution Script::solveFromPosition(Solver& solver, const Board& position, const SearchLimits& limits) const {
    SolveOptions options{Algorithm::Auto, {}, limits};
    options.puzzle.isUnderway = true;
    // Where a restart would lead is not known from the position alone, so moves that cause one are not played.
    options.puzzle.watch = Watch::Forbid;
    for (int rule = 0; rule < sizeOf(sourceRules); ++rule) {
        if ((sourceRules[rule].commands & command::Restart) != 0)
            options.puzzle.watchedRules.push_back(rule);
    }
    Solution solution = solve(solver, position, options);
    if (solution.verdict == Verdict::Unsolvable && !options.puzzle.watchedRules.empty())
        solution.verdict = Verdict::Unknown;
    return solution;
}

} // namespace pw
