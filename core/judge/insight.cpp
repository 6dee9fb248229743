#include "judge/insight.h"

#include "base/basics.h"
#include "engine/session.h"
#include "style/style.h"

namespace pw {
namespace {

/// Plays every move from every position, within the limits. Returns whether that was all of them.
bool findFiringRules(Solver& solver, const Game& game, const Board& board, SearchLimits limits,
                     std::vector<RuleUse>& uses) {
    PuzzleOptions options;
    options.watchedRules.resize(game.sourceRules.size());
    std::iota(options.watchedRules.begin(), options.watchedRules.end(), 0);
    limits.threads = 1;
    SearchSpace& space = solver.space();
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
           !space.tally().restartedInChain;
}

CellEffect effectOf(const Solution& changed, const Solution& shortest) {
    using Kind = CellEffect::Kind;
    if (changed.verdict == Verdict::Unsolvable)
        return {Kind::Unsolvable};
    if (!changed.isShortest)
        return {Kind::Unknown};
    return {changed.cost < shortest.cost   ? Kind::Shorter
            : changed.cost > shortest.cost ? Kind::Longer
                                           : Kind::Same,
            changed.cost};
}

} // namespace

Assessment assessLevel(Solver& solver, const Game& game, const Board& board, const SearchLimits& limits) {
    Assessment result{solver.solve(game, board, {Algorithm::Auto, {}, limits}), std::nullopt};
    constexpr std::int64_t mostStatesToProve = 400'000;
    constexpr std::int64_t mostStatesInGraph = 100'000;
    SearchLimits smaller = limits;
    if (result.solution.isSolved() && !result.solution.isShortest && !result.solution.dependsOnSeed) {
        smaller.states = std::min(limits.states, mostStatesToProve);
        if (Solution shortest = solver.solve(game, board, {Algorithm::BreadthFirst, {}, smaller}); shortest.isSolved())
            result.solution = std::move(shortest);
    }
    smaller.states = std::min(limits.states, mostStatesInGraph);
    if (result.solution.verdict != Verdict::Unsolvable)
        result.difficulty = rateDifficulty(solver, game, board, result.solution, smaller);
    return result;
}

std::vector<RuleUse> findRuleUse(Solver& solver, const Game& game, const Board& board, const Solution& solution,
                                 const SearchLimits& limits) {
    std::vector<RuleUse> uses(game.sourceRules.size(), RuleUse::Unknown);
    if (findFiringRules(solver, game, board, limits, uses))
        std::replace(uses.begin(), uses.end(), RuleUse::Unknown, RuleUse::NeverFires);
    const PlayOptions playOptions{"0", limits.stop};
    const std::vector<int> atStart = replay(game, board, {}, playOptions).events.firedRules;
    for (const int rule :
         replay(game, board, solution.isSolved() ? solution.moves : Moves(), playOptions).events.firedRules)
        uses[rule] = solution.isSolved() ? RuleUse::InSolution : RuleUse::Fires;
    for (int rule = 0; rule < sizeOf(uses); ++rule) {
        if (uses[rule] != RuleUse::InSolution)
            continue;
        SolveOptions without{Algorithm::Auto, {}, limits};
        without.puzzle.watch = Watch::Forbid;
        without.puzzle.watchedRules = {rule};
        if ((contains(atStart, rule) && !solution.dependsOnSeed) ||
            solver.solve(game, board, without).verdict == Verdict::Unsolvable)
            uses[rule] = RuleUse::Needed;
    }
    return uses;
}

Grid<CellEffect> findCellEffects(const Game& game, const Board& board, const Solution& shortest,
                                 const SearchLimits& limits) {
    const Style style(game, analyseRules(game), board);
    const Grid<int> fromPlayer = floodDistances(board.size(), cellsWith(board, game.player.objects),
                                                [&](int cell) { return !style.isWall(board[cell]); });
    const auto isNearPlay = [&](int cell) {
        return std::any_of(allDirections.begin(), allDirections.end(), [&](Direction direction) {
            return board.neighbour(cell, direction) >= 0 && fromPlayer[board.neighbour(cell, direction)] >= 0;
        });
    };
    Grid<CellEffect> effects(board.size());
    std::vector<Solver> solvers(limits.threads);
    SolveOptions options{Algorithm::BreadthFirst, {}, limits};
    options.limits.threads = 1;
    forEachOnThreads(board.cellCount(), limits.threads, [&](int cell, int thread) {
        const bool isEmpty = style.isEmpty(board[cell]);
        const bool isThing = !isEmpty && !style.isWall(board[cell]);
        if (limits.stop.isRequested() || board[cell].intersects(game.player.objects) ||
            (isEmpty && style.wall().empty()) ||
            (!isThing && (!isNearPlay(cell) || (!isEmpty && board.isOnEdge(cell)))))
            return;
        Board changed = board;
        changed[cell] = style.dressed(isEmpty ? style.wall() : style.floor(), board[cell]);
        effects[cell] = effectOf(solvers[thread].solve(game, changed, options), shortest);
        effects[cell].isIdle = isThing && effects[cell].kind == CellEffect::Kind::Same;
    });
    return effects;
}

std::vector<QPoint> pathOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop) {
    std::vector<QPoint> path;
    for (const Board& position : boardsAlong(game, board, moves, {"0", stop})) {
        const std::vector<int> players = cellsWith(position, game.player.objects);
        const auto isNearer = [&](int a, int b) {
            return !path.empty() && (position.pointOf(a) - path.back()).manhattanLength() <
                                        (position.pointOf(b) - path.back()).manhattanLength();
        };
        if (!players.empty())
            path.push_back(position.pointOf(*std::min_element(players.begin(), players.end(), isNearer)));
    }
    return path;
}

Solution solveFromPosition(Solver& solver, const Game& game, const Board& position, const SearchLimits& limits) {
    SolveOptions options{Algorithm::Auto, {}, limits};
    options.puzzle.isUnderway = true;
    // Where a restart would lead is not known from the position alone, so moves that cause one are not played.
    options.puzzle.watch = Watch::Forbid;
    for (int rule = 0; rule < sizeOf(game.sourceRules); ++rule) {
        if ((game.sourceRules[rule].commands & command::Restart) != 0)
            options.puzzle.watchedRules.push_back(rule);
    }
    Solution solution = solver.solve(game, position, options);
    if (solution.verdict == Verdict::Unsolvable && !options.puzzle.watchedRules.empty())
        solution.verdict = Verdict::Unknown;
    return solution;
}

} // namespace pw
