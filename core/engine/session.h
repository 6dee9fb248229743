#pragma once

#include "base/interrupt.h"
#include "engine/moves.h"
#include "script/game.h"

#include <memory>

namespace pw {

/// What happened since the events were last taken.
struct PlayEvents {
    std::vector<int> firedRules; ///< Indices into Game::sourceRules, in order.
    std::vector<SoundSeed> sounds;
    std::optional<QString> message;
    /// Why a turn or a chain of turns was cut short, naming the rule.
    std::optional<QString> trouble;
};

struct PlayOptions {
    QString seed = "0";
    StopToken stop;
    /// Rule tries and matches that one turn may take; the default is a few seconds' worth.
    std::int64_t workPerTurn = 200'000'000;
    /// As in a browser, where showing a message drops a `win` of the same turn. The official engine's tests show none.
    bool showsMessages = true;
};

/// One level being played, with undo, restart, sounds and messages. The game must outlive it.
class Session {
public:
    /// Runs the rules once if the game asks for that at the start. `again` turns may then be waiting.
    Session(const Game& game, const Board& board, const PlayOptions& options = {});
    Session(Session&&) noexcept;
    Session& operator=(Session&&) noexcept;
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session();

    /// One turn, or an undo or a restart where the game allows it. Returns whether the board changed.
    bool press(Move move);
    bool wantsAgain() const;
    /// The next turn of an `again` chain. A chain that reaches the limit is ended, and reported as trouble.
    void playAgain();
    void finishAgain();
    /// A move with all its turns.
    void play(Move move);

    bool hasWon() const;
    /// False once a turn or a chain has been cut short, after which the official engine might differ.
    bool isFaithful() const;
    Board board() const;
    /// The first cell with a player, in column order.
    std::optional<QPoint> playerCell() const;
    PlayEvents takeEvents();

    /// A quick way to compare two moments: gives the objects that have changed since the mark, and marks their cells.
    void markBoard();
    ObjectSet changesSinceMark(CellMask& cells) const;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

struct Replay {
    bool won = false;
    int movesPlayed = 0;
    bool isFaithful = true;
    Board board;
    PlayEvents events;
};

/// Plays moves from the start of a level, letting `again` turns finish, and stops at the first win.
Replay replay(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options = {});

/// Whether the moves win on their last move and no sooner, with no turn cut short.
bool winsExactly(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options = {});

/// The board at the start and after each move.
std::vector<Board> boardsAlong(const Game& game, const Board& board, const Moves& moves,
                               const PlayOptions& options = {});

} // namespace pw
