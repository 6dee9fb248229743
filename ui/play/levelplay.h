#pragma once

#include "game/game.h"

namespace pw {

/// All that it takes to play a level again, under the same rules or others.
struct PlayLog {
    Board start;
    QString seed = "0";
    std::vector<PlayInput> inputs = {};

    /// Each move is played to its end.
    static PlayLog of(const Board& start, const Moves& moves, const QString& seed = "0");
};

/// A level in play, with all that has been done to it. It has no timers, so it can be made on any thread.
class LevelPlay {
public:
    /// Nothing of the log is played yet. `session` stands in for the game's own, as a recording does.
    LevelPlay(GamePtr game, PlayLog log, std::unique_ptr<Session> session = {});

    /// Plays the rest of the log, up to a win, and passes over its messages and sounds.
    void playRemaining(const StopToken& stop = {});
    /// Adds to the log without playing.
    void append(const PlayInput& input) { m_log.inputs.push_back(input); }
    /// Plays it, in place of whatever of the log was left unplayed.
    void take(const PlayInput& input);
    PlayEvents takeEvents() { return std::exchange(m_events, {}); }

    const Session& session() const { return *m_session; }
    const PlayLog& log() const { return m_log; }
    /// The presses that have been played, undo and restart among them.
    const Moves& presses() const { return m_presses; }
    /// Those that changed something and have not been taken back.
    int moveCount() const { return m_counts.back(); }
    const std::vector<int>& firedRules() const { return m_firedRules; }

private:
    void play(const PlayInput& input, const StopToken& stop);
    void press(Move move);
    void collectEvents();

    GamePtr m_game;
    PlayLog m_log;
    std::size_t m_played = 0;
    std::unique_ptr<Session> m_session;
    Moves m_presses;
    std::vector<int> m_counts{0}; ///< The count after each step that undo can go back to.
    std::vector<int> m_firedRules;
    PlayEvents m_events;
};

/// For a turn that is played while the designer waits: one that explodes is called off within a fraction of a second.
PlayOptions optionsForLivePlay(const QString& seed);

} // namespace pw
