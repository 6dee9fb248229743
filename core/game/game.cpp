#include "game/game.h"

#include "base/basics.h"
#include "base/limits.h"

#include <numeric>

namespace pw {

GamePtr gameOfLevel(const GamePtr& game, int level) {
    return game && level >= 0 ? GamePtr(game, &game->forLevel(level)) : game;
}

GamePtr withLevelBefore(const Game& game, int level, const Board& board) {
    GamePtr longer = game.compileLike(game.withLevelsInserted(std::max(0, level - 1), {board}));
    if (longer && level == 0 && longer->levels.size() > 1) {
        std::vector<int> order(longer->levels.size());
        std::iota(order.begin(), order.end(), 0);
        std::swap(order[0], order[1]);
        longer = longer->compileLike(longer->withLevelsReordered(order));
    }
    if (!longer)
        throw Refusal("The game would not run with this level in it.");
    return longer;
}

Moves movesThrough(Moves moves, const Reflection& reflection) {
    for (Move& move : moves) {
        if (move <= Move::Right)
            move = static_cast<Move>(reflection.of(static_cast<Direction>(move)));
    }
    return moves;
}

void fillBackground(Board& board, const Game& game) {
    const ObjectSet& layer = game.backgroundLayer();
    ObjectSet fill;
    for (int x = 0; x < board.width() && fill.empty(); ++x) {
        for (int y = 0; y < board.height() && fill.empty(); ++y)
            fill = board[QPoint(x, y)] & layer;
    }
    if (fill.empty())
        fill.add(game.background);
    for (ObjectSet& cell : board) {
        if (!cell.intersects(layer))
            cell |= fill;
    }
}

Board writable(Board board, const Game& game) {
    for (ObjectSet& cell : board)
        cell = game.withObjects({}, cell);
    fillBackground(board, game);
    return board;
}

void checkLevelSize(QSize size, const Game& game) {
    if (const QSize fixed = game.traits.levelSize; !fixed.isEmpty() && size != fixed)
        throw Refusal(QString("Every level of this game is %1×%2.").arg(fixed.width()).arg(fixed.height()));
    if (size.isEmpty() || qint64{size.width()} * size.height() > limits::levelCells)
        throw Refusal(QString("A level has from 1 to %1 cells.").arg(limits::levelCells));
}

} // namespace pw
