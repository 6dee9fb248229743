#pragma once

#include "base/reflection.h"
#include "game/gamedata.h"
#include "game/leveltext.h"
#include "game/offers.h"
#include "game/searching.h"
#include "game/session.h"

namespace pw {

class Game;
using GamePtr = std::shared_ptr<const Game>;

/// A game of any kind: its data, and what every kind can do. What only some kinds can do is among its `offers`.
/// It never changes, so threads share it freely.
class Game : public GameData, public LevelText, public Searching {
public:
    virtual Offers offers() const = 0;

    /// Equal for two games in which every board behaves alike, whatever their sprites, sounds and levels.
    virtual std::size_t behaviourHash() const = 0;
    /// Another source of the same kind, read as quickly as what it shares with this one allows. Null if it cannot run.
    virtual GamePtr compileLike(const QString& text) const = 0;
    /// The game with the rules that hold in one of its levels, where those differ between levels.
    virtual const Game& forLevel(int /*level*/) const { return *this; }
    virtual std::unique_ptr<Session> start(const Board& board, const PlayOptions& options = {}) const = 0;
    virtual RuleAnalysis analyseRules() const = 0;
    /// Whether a win condition or a rule can end a level.
    virtual bool hasWayToWin() const = 0;

    QStringList rowsOf(const Board& board, const Spelling& spelling = {}) const {
        return written({board}, spelling).rows.front();
    }
};

/// Game::forLevel, keeping the game alive. For -1 it is the game itself.
GamePtr gameOfLevel(const GamePtr& game, int level);

/// The game with a new level in front of one, or after the last. It goes right after the level before, so that a
/// message stays with the level that it leads up to. Throws Refusal if it would not run.
GamePtr withLevelBefore(const Game& game, int level, const Board& board);

/// The moves that do the same on a board that is turned or mirrored. Clicks stay as they are.
Moves movesThrough(Moves moves, const Reflection& reflection);

/// Gives each cell without a background the level's first one in column order, or else the game's.
void fillBackground(Board& board, const Game& game);
/// The nearest board that a level can hold: one object to a layer, and a background everywhere.
Board writable(Board board, const Game& game);
/// Throws Refusal unless the game can have a level of this size.
void checkLevelSize(QSize size, const Game& game);

} // namespace pw
