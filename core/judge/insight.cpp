#include "judge/insight.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "game/session.h"
#include "style/style.h"

namespace pw {
namespace {

CellEffect effectOf(const Solution& changed, const Solution& shortest) {
    using Kind = CellEffect::Kind;
    if (changed.verdict == Verdict::Unsolvable)
        return {Kind::Unsolvable};
    if (!changed.isShortest)
        return {Kind::Unknown};
    if (changed.cost == shortest.cost)
        return {Kind::Same, changed.cost};
    return {changed.cost < shortest.cost ? Kind::Shorter : Kind::Longer, changed.cost};
}

} // namespace

Assessment assessLevel(Solver& solver, const Game& game, const Board& board, const SearchLimits& limits) {
    SolveOptions options{Algorithm::Auto, {}, limits};
    options.checksSolution = true;
    Assessment result{solver.solve(game, board, options), std::nullopt};
    if (result.solution.isSolved() && !result.solution.isShortest && !result.solution.dependsOnSeed &&
        game.traits.provesShortest) {
        constexpr std::int64_t mostStatesToProve = 400'000;
        options.algorithm = Algorithm::BreadthFirst;
        options.limits.states = std::min(limits.states, mostStatesToProve);
        options.limits.stop = limits.stop.withShareOfTime(0.5); // The rating needs some too.
        Solution shortest = solver.solve(game, board, options);
        if (shortest.isSolved() && (shortest.warning.isEmpty() || !result.solution.warning.isEmpty()))
            result.solution = std::move(shortest);
    }
    if (result.solution.verdict != Verdict::Unsolvable)
        result.difficulty = rateDifficulty(solver, game, board, result.solution, limits);
    return result;
}

Grid<CellEffect> findCellEffects(const Game& game, const Board& board, const Solution& shortest,
                                 const SearchLimits& limits) {
    const Style style(game, game.analyseRules(), board);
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
        const auto effectWith = [&](const ObjectSet& core) {
            Board changed = board;
            changed[cell] = style.dressed(core, board[cell]);
            return effectOf(solvers[thread].solve(game, changed, options), shortest);
        };
        effects[cell] = effectWith(isEmpty ? style.wall() : style.floor());
        bool isIdle = isThing && effects[cell].kind == CellEffect::Kind::Same;
        // A crate that holds a switch down can go together with the switch, but not alone.
        const ObjectSet core = style.coreOf(board[cell]);
        const ObjectSet things = core - style.floor();
        for (const ObjectId thing : things) {
            if (isIdle && things.size() > 1)
                isIdle = effectWith(style.without(core, {thing})).kind == CellEffect::Kind::Same;
        }
        effects[cell].isIdle = isIdle;
    });
    return effects;
}

std::vector<QPoint> pathOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop) {
    std::vector<QPoint> path;
    const std::vector<Board> positions = boardsAlong(game, board, moves, {"0", stop});
    for (int played = 0; played < sizeOf(positions); ++played) {
        if (played > 0 && isMouse(moves[played - 1])) {
            path.push_back(cellOf(moves[played - 1]));
            continue;
        }
        const Board& position = positions[played];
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

} // namespace pw
