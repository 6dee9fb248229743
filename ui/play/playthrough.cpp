#include "play/playthrough.h"

#include "base/basics.h"

#include <QRandomGenerator>

namespace pw {
namespace {

/// Turns run on the GUI thread, so one that explodes is called off within a fraction of a second.
constexpr std::int64_t workPerTurn = 20'000'000;

} // namespace

Playthrough::Playthrough(QObject* parent) : QObject(parent) {
    m_againTimer.setSingleShot(true);
    connect(&m_againTimer, &QTimer::timeout, this, [this] {
        m_session->playAgain();
        afterTurn();
    });
    m_realTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_realTimer, &QTimer::timeout, this, [this] { m_game->traits.runsInFrames() ? frame() : tick(); });
}

int Playthrough::milliseconds(double seconds) const {
    constexpr int slowness = 4;
    return static_cast<int>(std::max(1.0, seconds * 1000)) * (m_isSlow ? slowness : 1);
}

void Playthrough::startClock() {
    m_isPaused = false;
    const double seconds =
        m_game->traits.runsInFrames() ? m_game->traits.frameSeconds : m_game->prelude.realtimeInterval;
    if (seconds > 0 && !m_realTimer.isActive())
        m_realTimer.start(milliseconds(seconds));
}

void Playthrough::setPaused(bool isPaused) {
    m_realTimer.stop();
    m_isPaused = isPaused && m_session;
    if (!isPaused && m_session)
        startClock();
    emit changed();
}

void Playthrough::setSlow(bool isSlow) {
    m_isSlow = isSlow;
    if (m_realTimer.isActive())
        setPaused(false);
}

void Playthrough::setTickByTick(bool isOn) {
    m_isTickByTick = isOn;
    m_isSteered = m_isSteered && !goesTickByTick();
}

/// A game that runs in frames draws its chance afresh, as its own engine does.
QString Playthrough::seedForLivePlay() const {
    return m_game->traits.runsInFrames() ? QString::number(QRandomGenerator::global()->generate()) : "0";
}

void Playthrough::stop() {
    m_againTimer.stop();
    m_realTimer.stop();
    m_session.reset();
    m_phase = Phase::End;
    m_isSteered = m_isPaused = false;
    m_board = m_start = {};
    m_inputs.clear();
    m_counts = {0};
    m_firedRules.clear();
    emit stopped();
}

void Playthrough::startAtTitle(const GamePtr& game) {
    stop();
    m_game = game;
    m_phase = Phase::Title;
    m_screen = m_level = -1;
    emit changed();
}

void Playthrough::startAtLevel(const GamePtr& game, int level) {
    stop();
    m_game = game;
    const auto screen = std::find_if(game->screens.begin(), game->screens.end(),
                                     [&](const Screen& each) { return each.level == level; });
    enterScreen(static_cast<int>(screen - game->screens.begin()));
}

void Playthrough::startAlone(const GamePtr& game, const Board& board) {
    stop();
    m_game = game;
    m_screen = m_level = -1;
    enterLevel(board, seedForLivePlay());
}

void Playthrough::startRecording(const GamePtr& game, int level) {
    std::unique_ptr<Session> recording = game->watch(level);
    startAlone(gameOfLevel(game, level), game->levels[level].board);
    m_session = std::move(recording);
    afterTurn();
}

void Playthrough::enterScreen(int screen) {
    stop();
    m_screen = screen;
    m_level = screen < sizeOf(m_game->screens) ? m_game->screens[screen].level : -1;
    if (m_level >= 0)
        return enterLevel(m_game->levels[m_level].board, seedForLivePlay());
    if (screen < sizeOf(m_game->screens)) {
        m_phase = Phase::Message;
        m_message = m_game->screens[screen].message;
    }
    emit changed();
}

void Playthrough::enterLevel(const Board& board, const QString& seed) {
    m_start = board;
    m_session = levelGame()->start(m_start, {seed, {}, workPerTurn});
    m_phase = Phase::Level;
    startClock();
    afterTurn();
}

void Playthrough::goOn() {
    if (m_phase == Phase::Message && m_session) {
        m_phase = Phase::Level;
        afterTurn();
    } else if (m_phase == Phase::End) {
        startAtTitle(m_game);
    } else if (m_phase != Phase::Won || m_level >= 0) {
        enterScreen(m_screen + 1);
    }
}

void Playthrough::afterTurn() {
    PlayEvents events = m_session->takeEvents();
    if (m_game->traits.runsInFrames() && !events.firedRules.empty())
        m_firedRules.clear();
    m_firedRules.insert(m_firedRules.end(), events.firedRules.begin(), events.firedRules.end());
    m_board = m_session->board();
    m_againTimer.stop();
    if (events.message) {
        m_phase = Phase::Message;
        m_message = *events.message;
    } else if (m_session->hasWon()) {
        m_phase = Phase::Won;
    } else if (m_session->hasLost()) {
        m_phase = Phase::Lost;
    } else if (m_session->wantsAgain() && !m_game->traits.runsInFrames()) {
        m_againTimer.start(milliseconds(m_game->prelude.againInterval));
    }
    emit changed();
    if (events.trouble)
        emit trouble(*events.trouble);
}

void Playthrough::tick() {
    if (isSettled())
        press(Move::Tick);
}

void Playthrough::frame() {
    if (isSettled() && !m_isSteered)
        emit rested();
    if (m_phase != Phase::Level || (!m_isSteered && !m_session->wantsAgain()))
        return m_realTimer.stop();
    const QPoint tapped = std::exchange(m_tapped, {});
    if (m_isSteered)
        m_session->playFrame(m_steering.keys.isNull() && !m_steering.pointer ? Steering{tapped, {}} : m_steering);
    else
        m_session->playAgain();
    afterTurn();
}

void Playthrough::steer(const Steering& steering) {
    m_steering = steering;
    if (m_phase != Phase::Level || (steering.keys.isNull() && !steering.pointer))
        return;
    m_tapped = steering.keys;
    m_isSteered = true;
    startClock();
}

void Playthrough::glide(Move move) {
    m_isSteered = false;
    m_inputs.push_back(move);
    m_session->press(move);
    startClock();
}

void Playthrough::pressInFrames(Move move) {
    if (move == Move::Restart || (move == Move::Action && m_phase == Phase::Lost)) {
        const Board start = m_start;
        stop();
        enterLevel(start, seedForLivePlay());
    } else if (move == Move::Action && m_phase == Phase::Won) {
        goOn();
    } else if (move == Move::Undo || (m_phase == Phase::Level && contains(m_game->traits.moves, move))) {
        m_session->press(move);
        m_phase = Phase::Level;
        m_isSteered = move != Move::Undo && !goesTickByTick();
        if (goesTickByTick())
            m_session->finishAgain();
        startClock();
        afterTurn();
    }
}

void Playthrough::press(Move move) {
    if (m_game->traits.runsInFrames() && m_session)
        return pressInFrames(move);
    const Prelude& prelude = m_game->prelude;
    if (m_phase == Phase::Won && (move == Move::Restart || move == Move::Undo))
        return jumpTo(move == Move::Restart || m_inputs.empty() ? Moves()
                                                                : Moves(m_inputs.begin(), m_inputs.end() - 1));
    if (m_phase != Phase::Level)
        return move == Move::Action ? goOn() : void();
    const bool isRefused = (move == Move::Action && prelude.noAction) || (move == Move::Undo && prelude.noUndo) ||
                           (move == Move::Restart && prelude.noRestart);
    if (isRefused || (m_session->wantsAgain() && move != Move::Undo && move != Move::Restart))
        return;
    startClock();
    m_inputs.push_back(move);
    m_firedRules.clear();
    const bool hasChanged = m_session->press(move);
    if (move == Move::Undo && hasChanged && m_counts.size() > 1)
        m_counts.pop_back();
    else if ((hasChanged || m_session->hasWon()) && move != Move::Undo && move != Move::Tick)
        m_counts.push_back(move == Move::Restart ? 0 : moveCount() + 1);
    afterTurn();
}

void Playthrough::jumpTo(const Moves& moves) {
    const Board start = m_start;
    {
        const QSignalBlocker silence(this);
        stop();
        enterLevel(start, "0");
        for (std::size_t next = 0; next <= moves.size(); ++next) {
            // Messages on the way are passed over, and chains of turns are not waited for.
            while (m_phase == Phase::Message || (m_phase == Phase::Level && m_session->wantsAgain())) {
                m_phase = Phase::Level;
                m_session->finishAgain();
                afterTurn();
            }
            if (next < moves.size() && m_phase == Phase::Level)
                m_game->traits.runsInFrames() ? glide(moves[next]) : press(moves[next]);
        }
    }
    m_realTimer.stop();
    emit changed();
}

} // namespace pw
