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
    return {changed.cost < shortest.cost   ? Kind::Shorter
            : changed.cost > shortest.cost ? Kind::Longer
                                           : Kind::Same,
            changed.cost};
}

} // namespace

Assessment assessLevel(Solver& solver, const Game& game, const Board& board, const SearchLimits& limits) {
    Assessment result{solver.solve(game, board, {Algorithm::Auto, {}, limits}), std::nullopt};
    constexpr std::int64_t mostStatesToProve = 400'000;
    SearchLimits smaller = limits;
    if (result.solution.isSolved() && !result.solution.isShortest && !result.solution.dependsOnSeed &&
        game.traits.provesShortest) {
        smaller.states = std::min(limits.states, mostStatesToProve);
        if (Solution shortest = solver.solve(game, board, {Algorithm::BreadthFirst, {}, smaller}); shortest.isSolved())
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
        Board changed = board;
        changed[cell] = style.dressed(isEmpty ? style.wall() : style.floor(), board[cell]);
        effects[cell] = effectOf(solvers[thread].solve(game, changed, options), shortest);
        effects[cell].isIdle = isThing && effects[cell].kind == CellEffect::Kind::Same;
    });
    return effects;
}

std::vector<QPoint> pathOf(const Game& game, const Board& board, const Moves& moves, const StopToken& stop) {
    std::vector<QPoint> path;
    int played = -1;
    for (const Board& position : boardsAlong(game, board, moves, {"0", stop})) {
        if (const int last = played++; last >= 0 && isMouse(moves[last])) {
            path.push_back(cellOf(moves[last]));
            continue;
        }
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
