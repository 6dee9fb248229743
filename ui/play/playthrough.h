#pragma once

#include "game/game.h"
#include "game/session.h"

#include <QObject>
#include <QTimer>

namespace pw {

/// A game being played: its title, messages and levels, with the timing of `again` and of real time.
/// It keeps the game that it started with, whatever happens to the source meanwhile.
class Playthrough : public QObject {
    Q_OBJECT

public:
    enum class Phase : std::uint8_t { Title, Message, Level, Won, Lost, End };

    explicit Playthrough(QObject* parent = nullptr);

    void startAtTitle(const GamePtr& game);
    /// After a win it goes on through the game.
    void startAtLevel(const GamePtr& game, int level);
    /// A level that is not, or not yet, in the game.
    void startAlone(const GamePtr& game, const Board& board);
    void startRecording(const GamePtr& game, int level);
    void stop();

    const GamePtr& game() const { return m_game; }
    Phase phase() const { return m_phase; }
    /// With the rules of the level that is being played.
    GamePtr levelGame() const { return gameOfLevel(m_game, m_level); }
    /// Null outside a level.
    const Session* session() const { return m_session.get(); }
    /// -1 for a level by itself.
    int level() const { return m_level; }
    const Board& start() const { return m_start; }
    const Board& board() const { return m_board; }
    const QString& message() const { return m_message; }
    /// All inputs since the level began, undo and restart among them, as `replay` takes them.
    const Moves& inputs() const { return m_inputs; }
    /// The moves that count: those that changed something and have not been taken back.
    int moveCount() const { return m_counts.back(); }
    const std::vector<int>& firedRules() const { return m_firedRules; }
    bool isSettled() const { return m_phase == Phase::Level && !m_session->wantsAgain(); }

    /// The action also dismisses a title, a message or a win.
    void press(Move move);
    /// Shows the position after these moves at once, with real time held still until the next press.
    void jumpTo(const Moves& moves);

    // For a game that runs in frames.

    /// Live play begins, and a pause ends, with the first key or move of the pointer.
    void steer(const Steering& steering);
    /// Plays one move of a solution at the game's own pace. `rested` follows.
    void glide(Move move);
    /// Where a move is a frame, time can stand still between keys.
    void setTickByTick(bool isOn);
    bool goesTickByTick() const { return m_isTickByTick && m_game && m_game->traits.moveIsAFrame; }

    // For that, and for any game in real time.

    bool isPaused() const { return m_isPaused; }
    void setPaused(bool isPaused);
    void setSlow(bool isSlow);

signals:
    void changed();
    /// The level or screen is over, and all that was said about it.
    void stopped();
    void rested();
    void trouble(const QString& text);

private:
    void enterScreen(int screen);
    void enterLevel(const Board& board, const QString& seed);
    QString seedForLivePlay() const;
    void pressInFrames(Move move);
    void startClock();
    int milliseconds(double seconds) const;
    void goOn();
    void afterTurn();
    void tick();
    void frame();

    GamePtr m_game;
    std::unique_ptr<Session> m_session;
    Phase m_phase = Phase::End;
    int m_screen = -1;
    int m_level = -1;
    Board m_start;
    Board m_board;
    QString m_message;
    Moves m_inputs;
    std::vector<int> m_counts{0}; ///< The count after each step that undo can go back to.
    std::vector<int> m_firedRules;
    Steering m_steering;
    QPoint m_tapped; ///< Keys that went down since the last frame, and may be up again.
    bool m_isSteered = false;
    bool m_isPaused = false;
    bool m_isSlow = false;
    bool m_isTickByTick = false;
    QTimer m_againTimer;
    QTimer m_realTimer;
};

} // namespace pw
