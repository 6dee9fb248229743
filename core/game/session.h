#pragma once

#include "base/board.h"
#include "game/solution.h"

#include <QJsonObject>

#include <functional>

namespace pw {

using SoundSeed = qint64;

class Game;
struct Prelude;

/// What happened since the events were last taken.
struct PlayEvents {
    std::vector<int> firedRules; ///< Indices into Game::rules, in order.
    std::vector<SoundSeed> sounds;
    std::optional<QString> message;
    /// Why a turn or a chain of turns was cut short, naming the rule.
    std::optional<QString> trouble;
    /// A rule whose loop or group repeated up to the limit, at which the official engine reports an error; or -1.
    int runawayRule = -1;
};

struct PlayOptions {
    QString seed = "0";
    StopToken stop;
    /// Rule tries and matches that one turn may take; the default is a few seconds' worth.
    std::int64_t workPerTurn = 200'000'000;
    /// As in a browser, where showing a message drops a `win` of the same turn. The official engine's tests show none.
    bool showsMessages = true;
};

/// What the player holds down in a game that runs in frames.
struct Steering {
    QPoint keys;                   ///< From -1 to 1 each way.
    std::optional<QPoint> pointer; ///< The cell to head for, in place of the keys.
};

/// One thing that is done to a Session.
struct PlayInput {
    enum class Kind : std::uint8_t {
        Press,
        Again,  ///< One of the turns or frames that a move still has to come.
        Finish, ///< All of them.
        Steer,  ///< A frame of live play.
    };
    Kind kind = Kind::Press;
    Move move = Move::Tick;
    Steering steering = {};
};

/// What is to be seen: a board, and what moves between its cells.
struct Scene {
    struct Figure {
        int pose = 0;   ///< Index into Game::poses.
        QPointF corner; ///< In cells.
        bool isMirrored = false;
    };

    Board board;
    std::vector<Figure> figures = {};
    QString status = {}; ///< Such as the time and the score.
};

/// A rule has taken play out of the level, without a win.
struct Departure {
    enum class Kind : std::uint8_t { Goto, Link, Quit };

    Kind kind = Kind::Quit;
    int screen = -1;                  ///< For Goto.
    std::vector<QPoint> players = {}; ///< For Link: see Level::links.
};

/// One level being played. The game must outlive it. Turns may be waiting from the start.
class Session {
public:
    Session() = default;
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    virtual ~Session() = default;

    /// Begins a move, or undoes or restarts where the game allows it. Returns whether that changed anything.
    virtual bool press(Move move) = 0;
    /// Whether the move has more turns or frames to come, which `playAgain` plays one at a time.
    virtual bool wantsAgain() const = 0;
    virtual void playAgain() = 0;
    void finishAgain(const StopToken& stop = {});
    /// A move with all its turns.
    virtual void play(Move move);
    void take(const PlayInput& input, const StopToken& stop = {});

    virtual bool hasWon() const = 0;
    /// False once a turn has been cut short, after which the game's own engine might differ.
    virtual bool isFaithful() const = 0;
    virtual Board board() const = 0;
    virtual std::optional<QPoint> playerCell() const = 0;
    virtual PlayEvents takeEvents() = 0;

    /// A quick way to compare two moments: gives the objects that have changed since the mark, and marks their cells.
    virtual void markBoard() = 0;
    virtual ObjectSet changesSinceMark(CellMask& cells) const = 0;

    /// A search from the position as it is now, to be run later on any thread.
    virtual std::function<Solution(const SearchLimits&)> searchOnwards() const = 0;

    // What a game may offer.

    virtual bool hasLost() const { return false; }
    /// Of the last move. Play may go on all the same, as it does when a link leads nowhere.
    virtual std::optional<Departure> departure() const { return std::nullopt; }
    /// Null while they are the game's own. Rules may change them.
    virtual const Prelude* settings() const { return nullptr; }
    /// One frame of live play.
    virtual void playFrame(const Steering& /*steering*/) {}
    virtual Scene scene() const { return {board()}; }
    /// The play so far, where each frame of live play is a move.
    virtual std::optional<Moves> framesAsMoves() const { return std::nullopt; }
    /// The play so far in the game's own form, where letters cannot hold its timing.
    virtual QString transcript() const { return {}; }
    /// What a board leaves out, as fields for `replay`.
    virtual QJsonObject report() const { return {}; }
};

struct Replay {
    bool won = false;
    int movesPlayed = 0;
    bool isFaithful = true;
    Board board;
    PlayEvents events;
    QJsonObject report;
};

/// Plays moves from the start of a level, letting `again` turns finish, and stops at the first win. A replay
/// that is stopped early is not faithful.
Replay replay(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options = {});

/// Whether the moves win on their last move and no sooner, with no turn cut short.
bool winsExactly(const Game& game, const Board& board, const Moves& moves, const PlayOptions& options = {});

/// The board at the start and after each move, as far as it gets before it is stopped.
std::vector<Board> boardsAlong(const Game& game, const Board& board, const Moves& moves,
                               const PlayOptions& options = {});

} // namespace pw
