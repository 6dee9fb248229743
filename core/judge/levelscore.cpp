#include "judge/levelscore.h"

#include "base/basics.h"
#include "game/session.h"

#include <cmath>

namespace pw {
namespace {

/// A bell with its peak at 1.
double bell(double value, double mean, double deviation) {
    return std::exp(-(value - mean) * (value - mean) / (2 * deviation * deviation));
}

} // namespace

int levelArea(const Board& board, const RuleAnalysis& analysis) {
    const ObjectSet solid = objectsWhere(analysis, &ObjectRole::isSolid);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (board.isOnEdge(cell) && !board[cell].intersects(solid))
            return board.cellCount();
    }
    return std::max(1, (board.width() - 2) * (board.height() - 2));
}

double objectNumberScore(const Game& game, const RuleAnalysis& analysis, const Board& board) {
    const ObjectSet ruleObjects = objectsWhere(analysis, &ObjectRole::isInRules);
    int enough = 0;
    for (const ObjectId object : ruleObjects)
        enough += countOf(board, {object}) >= analysis[object].minimumNumber ? 1 : 0;
    const ObjectSet created = objectsWhere(analysis, &ObjectRole::isCreated);
    int balanced = 0;
    for (const WinCondition& condition : game.winConditions) {
        const ObjectSet other = condition.on ? condition.on->objects : condition.subject.objects;
        if (created.intersects(condition.subject.objects | other) ||
            countOf(board, condition.subject.objects) == countOf(board, other))
            ++balanced;
    }
    const double winning = game.winConditions.empty() ? 1 : static_cast<double>(balanced) / sizeOf(game.winConditions);
    return 0.4 * enough / std::max(1, ruleObjects.size()) + (countOf(board, game.player.objects) == 1 ? 0.3 : 0) +
           0.3 * winning;
}

double boxLineScore(const Moves& moves) {
    int changes = 0;
    for (int index = 1; index < sizeOf(moves); ++index)
        changes += moves[index] != moves[index - 1] ? 1 : 0;
    return moves.empty() ? 0 : static_cast<double>(changes) / sizeOf(moves);
}

double appliedRuleScore(int applied, int appliedWithoutInput, int length) {
    constexpr double ideal = 0.417;
    if (length == 0)
        return 0;
    const int sign = applied > ideal * length ? 1 : -1;
    return bell(static_cast<double>(applied + sign * appliedWithoutInput) / length, ideal, 0.128);
}

ScoredPlay scoreLevel(Solver& solver, const Game& game, const RuleAnalysis& analysis, const Board& board,
                      SearchLimits limits) {
    limits.states = std::min(limits.states, thesisPlayerStates);
    ScoredPlay result{{}, solver.solve(game, board, {Algorithm::BestFirst, {}, limits})};
    const Solution& play = result.play;
    LevelScore& score = result.score;
    const int length = sizeOf(play.moves);
    score.playing = play.bestCloseness - play.startCloseness;
    score.length = bell(static_cast<double>(length) / levelArea(board, analysis), 1.221, 0.461);
    score.objects = objectNumberScore(game, analysis, board);
    score.boxLine = boxLineScore(play.moves);
    if (length > 0) {
        constexpr int idleTurns = 10;
        const auto firings = [&](const Moves& moves) {
            return sizeOf(
                replay(game, board, moves, {"0", limits.stop, std::min<std::int64_t>(limits.work, 10'000'000)})
                    .events.firedRules);
        };
        score.appliedRules = appliedRuleScore(firings(play.moves), firings(Moves(idleTurns, Move::Tick)), length);
    }
    if (play.isSolved())
        score.exploration = 0.75 + 0.25 * static_cast<double>(play.expanded) / static_cast<double>(limits.states);
    else
        score.exploration = play.cutoff == Cutoff::States ? 0.5 : 0;
    return result;
}

} // namespace pw
