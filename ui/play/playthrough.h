#pragma once

#include "game/offers/sounds.h"
#include "play/frameinput.h"
#include "play/gameprogress.h"
#include "play/levelloader.h"
#include "play/playclock.h"

#include <deque>

namespace pw {

/// The state machine of a game in play, which each input or tick takes on through its title, messages and levels.
class Playthrough : public QObject {
    Q_OBJECT

public:
    /// A level is `Loading` while it is set up or replayed in the background. Moves made meanwhile are kept.
    enum class Phase : std::uint8_t { Title, Message, Loading, Level, Won, Lost, End, Select };

    explicit Playthrough(Scheduler& scheduler);

    void startAtTitle(const GamePtr& game);
    /// After a win it goes on through the game.
    void startAtLevel(const GamePtr& game, int level);
    /// A level that is not, or not yet, in the game.
    void startAlone(const GamePtr& game, const Board& board);
    void startRecording(const GamePtr& game, int level);
    /// A play of a game that runs in frames, at its own pace. A key takes over.
    void startWatching(const GamePtr& game, const PlayLog& log);
    void stop();
    /// Goes on in a later version of the game, with the moves so far played again.
    void switchToVersion(const GamePtr& game);

    const GamePtr& game() const { return m_game; }
    Phase phase() const { return m_phase; }
    /// With the rules of the level that is being played.
    GamePtr levelGame() const { return gameOfLevel(m_game, m_levelIndex); }
    /// Null outside a level.
    const Session* session() const { return m_levelPlay ? &m_levelPlay->session() : nullptr; }
    /// -1 for a level by itself.
    int level() const { return m_levelIndex; }
    const Board& board() const { return m_board; }
    /// As rules have changed them.
    const Prelude& settings() const;
    const GameProgress& progress() const { return m_progress; }
    const QString& message() const { return m_message; }
    /// Of the level; empty outside one.
    const PlayLog& log() const { return current(&LevelPlay::log); }
    /// All presses since the level began, undo and restart among them, as `replay` takes them.
    const Moves& inputs() const { return current(&LevelPlay::presses); }
    const std::vector<int>& firedRules() const { return current(&LevelPlay::firedRules); }
    int moveCount() const { return m_levelPlay ? m_levelPlay->moveCount() : 0; }
    /// As it is written.
    const Board& start() const;
    bool isRecording() const { return m_isRecording; }
    bool isSettled() const { return m_phase == Phase::Level && !session()->wantsAgain(); }

    /// The action also dismisses a title, a message or a win.
    void press(Move move);
    /// Goes on through the game as after a win.
    void skipLevel();
    /// In the level select, if it is open.
    void enterChapter(int chapter);
    /// Shows the position after these moves at once, with real time held still until the next press. Solutions are for
    /// seed 0.
    void jumpTo(const Moves& moves, const QString& seed = "0");

    // For a game that runs in frames.

    /// Live play begins, and a pause ends, with the first key or move of the pointer.
    void steer(const Steering& steering);
    /// Plays one move of a solution at the game's own pace. `moveFinished` follows.
    void animateMove(Move move);
    /// Where a move is a frame, time can stand still between keys.
    void setTickByTick(bool isOn);
    bool goesTickByTick() const { return m_isTickByTick && m_game && m_game->traits.canGoTickByTick; }

    // For that, and for any game in real time.

    bool isPaused() const { return m_clock.isPaused(); }
    void setPaused(bool isPaused);
    void setSlow(bool isSlow);

signals:
    void changed();
    /// The level or screen is over, and all that was said about it.
    void stopped();
    void moveFinished();
    void errorOccurred(const QString& text);
    void soundTriggered(SoundSeed seed);
    /// After a turn that the designer saw being played.
    void turnPlayed();

private:
    template <class Value>
    const Value& current(const Value& (LevelPlay::*part)() const) const {
        static const Value nothing;
        return m_levelPlay ? (*m_levelPlay.*part)() : nothing;
    }
    void load(LevelLoader::Request request);
    void finishLoading(const LevelLoader::Request& request, std::shared_ptr<LevelPlay> level);
    void take(const PlayInput& input);
    void sound(Occasion occasion);
    void enterScreen(int screen);
    void enterLevel(const Board& board);
    void pressInFrames(Move move);
    void startClock();
    /// No turn follows by itself any more.
    void stopTurns();
    void advance();
    void returnFromLink();
    bool hasLevelSelect() const;
    void showChapters();
    void depart();
    void followSettings();
    void afterTurn();
    void tick();
    void frame();
    void watchedFrame();

    GamePtr m_game;
    std::shared_ptr<LevelPlay> m_levelPlay;
    Phase m_phase = Phase::End;
    int m_screen = -1;
    int m_levelIndex = -1;
    Board m_board;
    QString m_message;
    bool m_isRecording = false;
    bool m_isTickByTick = false;
    GameProgress m_progress;
    std::deque<Move> m_waitingMouse; ///< What the mouse did during a chain of turns.
    FrameInput m_frameInput;
    PlayClock m_clock;
    QTimer m_departureTimer;
    LevelLoader m_loader;
};

} // namespace pw
