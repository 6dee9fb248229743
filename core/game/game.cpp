#include "game/game.h"

#include "base/basics.h"
#include "base/limits.h"
#include "game/invention.h"
#include "game/transformer.h"

#include <numeric>

namespace pw {
namespace {

constexpr const char* rulesAreFixed = "The rules of this game are built in, so none can be invented.";

} // namespace

int Game::screenOf(int level) const {
    const auto isIt = [&](const Screen& screen) { return screen.level == level; };
    return static_cast<int>(std::find_if(screens.begin(), screens.end(), isIt) - screens.begin());
}

const Symbol* Game::find(const QString& name) const {
    const int index = symbolNamed.value(keyOf(name), -1);
    return index < 0 ? nullptr : &symbols[index];
}

ObjectSet Game::withObjects(ObjectSet cell, const ObjectSet& added) const {
    for (const ObjectId object : added) {
        cell -= layerOf(object);
        cell.add(object);
    }
    return cell;
}

QStringList Game::namesOf(const ObjectSet& cell) const {
    QStringList names;
    for (const ObjectId object : cell)
        names << objects[object].spelling;
    return names;
}

bool Game::hasObjectsOf(const Game& other) const {
    const auto isSame = [](const GameObject& a, const GameObject& b) { return a.name == b.name && a.layer == b.layer; };
    return std::equal(objects.begin(), objects.end(), other.objects.begin(), other.objects.end(), isSame);
}

QStringList Game::completions(int /*line*/, const QString& /*before*/) const {
    return {};
}

std::vector<TransformPreset> Game::transformPresets(const Board& /*draft*/) const {
    return {};
}

std::unique_ptr<Session> Game::watch(int /*level*/) const {
    throw Refusal("This file holds no recordings.");
}

std::shared_ptr<const MoveRecord> Game::recordLastMove(const Board& /*board*/, const Moves& /*moves*/,
                                                       const PlayOptions& /*options*/) const {
    throw Refusal("Only PuzzleScript's turns can be stepped through rule by rule.");
}

QByteArray Game::inPage(const QByteArray& /*page*/) const {
    throw Refusal("Only a PuzzleScript game can be played in a web page.");
}

std::unique_ptr<Transformer> Game::transformer(const QString& /*text*/) const {
    throw Refusal("A transform is written as rules, and this game has no language for them. Use auto instead.");
}

PatternPtr Game::pattern(const QString& /*text*/) const {
    throw Refusal("A pattern is written as a PuzzleScript rule, so this game can have none.");
}

InventReport Game::invent(const InventRequest& /*request*/, const StopToken& /*stop*/,
                          const InventListener& /*listener*/) const {
    throw Refusal(rulesAreFixed);
}

QString Game::withInvention(const Invention& /*invention*/) const {
    throw Refusal(rulesAreFixed);
}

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
