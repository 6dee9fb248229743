#pragma once

#include "game/deed.h"
#include "game/game.h"

namespace pw {

/// All that it takes to play a level through again.
struct Walkthrough {
    Moves moves;
    QString seed = "0";
    /// In place of the moves, for live play whose timing letters cannot hold. Each counts as a move here.
    std::vector<PlayInput> inputs = {};

    int length() const { return static_cast<int>(inputs.empty() ? moves.size() : inputs.size()); }
};

/// Plays a walkthrough a move at a time. The game and the walkthrough must outlive it.
class Replayer {
public:
    Replayer(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop = {});

    /// Returns false, having done nothing, if the play is over or the game does not take the next move.
    bool step();
    int played() const { return m_played; }
    bool hasWon() const { return m_session->hasWon() && m_session->isFaithful(); }
    Session& session() { return *m_session; }

private:
    const Game& m_game;
    const Walkthrough& m_play;
    StopToken m_stop;
    std::unique_ptr<Session> m_session;
    int m_played = 0;
};

struct CellChange {
    QPoint cell;
    ObjectSet lost;
    ObjectSet gained;

    bool operator==(const CellChange&) const = default;
};

/// What each move of a play did.
struct PlayRecord {
    struct Step {
        std::vector<CellChange> changes; ///< In column order.
        std::vector<int> firedRules = {};
        std::optional<QPoint> playerBefore = {};
        std::optional<QPoint> playerAfter = {};
    };

    Board start; ///< After any starting turn.
    std::vector<Step> steps;
    bool isWon = false; ///< By the last step.
    bool isLost = false;

    int length() const { return static_cast<int>(steps.size()); }
    Board boardAfter(int moves) const;
};

void apply(const PlayRecord::Step& step, Board& board);
/// Those that concern any of these objects, and nothing of the others.
std::vector<CellChange> changesTo(const ObjectSet& objects, const PlayRecord::Step& step);

/// It ends at a win or a loss, before a move that the game does not take, and when it is stopped.
PlayRecord recordOf(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop = {});
/// How many of the moves it takes to win, if they do. This is quicker than a record.
std::optional<int> movesToWin(const Game& game, const Board& board, const Walkthrough& play,
                              const StopToken& stop = {});

/// For each deed, the move that first does it, counted from 1.
std::vector<std::optional<int>> firstMovesOf(const std::vector<Deed>& deeds, const PlayRecord& record);
bool matchesAtStart(const PatternPtr& pattern, const PlayRecord& record);

} // namespace pw
