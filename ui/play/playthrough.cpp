#include "play/playthrough.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "game/offers/recordings.h"
#include "game/offers/sounds.h"

#include <QRandomGenerator>

#include <span>

namespace pw {

using Kind = PlayInput::Kind;

Playthrough::Playthrough(Scheduler& scheduler) : m_loading(scheduler, tr("Starting the level"), Priority::Urgent) {
    connect(&m_loading, &BackgroundJob::failed, this, [this](const QString& message) {
        stop();
        emit changed();
        emit trouble(message);
    });
    connect(&scheduler.scope(), &GameScope::closing, this, [this] {
        stop();
        m_game = nullptr;
        m_journey = {};
    });
    m_againTimer.setSingleShot(true);
    connect(&m_againTimer, &QTimer::timeout, this, [this] { take({Kind::Again}); });
    m_departureTimer.setSingleShot(true);
    connect(&m_departureTimer, &QTimer::timeout, this, &Playthrough::depart);
    m_realTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_realTimer, &QTimer::timeout, this, [this] { m_game->traits.runsInFrames() ? frame() : tick(); });
}

int Playthrough::milliseconds(double seconds) const {
    constexpr int slowness = 4;
    return static_cast<int>(std::max(1.0, seconds * 1000)) * (m_isSlow ? slowness : 1);
}

const Prelude& Playthrough::settings() const {
    const Prelude* changed = m_level ? session()->settings() : nullptr;
    return changed != nullptr ? *changed : m_game->prelude;
}

/// A rule may start, stop or change the clock.
void Playthrough::followSettings() {
    if (m_game->traits.runsInFrames() || m_isPaused)
        return;
    const double seconds = settings().realtimeInterval;
    if (seconds <= 0)
        m_realTimer.stop();
    else if (m_realTimer.isActive() ? m_realTimer.interval() != milliseconds(seconds) : !m_game->prelude.isRealtime())
        m_realTimer.start(milliseconds(seconds));
}

void Playthrough::startClock() {
    m_isPaused = false;
    const double seconds = m_game->traits.runsInFrames() ? m_game->traits.frameSeconds : settings().realtimeInterval;
    if (seconds > 0 && !m_realTimer.isActive())
        m_realTimer.start(milliseconds(seconds));
}

void Playthrough::setPaused(bool isPaused) {
    m_realTimer.stop();
    m_isPaused = isPaused && m_level;
    if (!isPaused && m_level)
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

void Playthrough::stop() {
    m_againTimer.stop();
    m_realTimer.stop();
    m_departureTimer.stop();
    m_waitingMouse.clear();
    m_watched.clear();
    m_loading.abandon();
    m_pending.reset();
    m_level.reset();
    m_phase = Phase::End;
    m_isSteered = m_isPaused = m_isRecording = false;
    m_board = {};
    emit stopped();
}

void Playthrough::sound(Occasion occasion) {
    if (const std::optional<SoundSeed> seed =
            m_game->offers().sounds != nullptr ? m_game->offers().sounds->soundOn(occasion) : std::nullopt)
        emit sounded(*seed);
}

void Playthrough::startAtTitle(const GamePtr& game) {
    stop();
    m_journey = m_game == game ? std::move(m_journey) : Journey();
    m_journey.returns.clear();
    m_game = game;
    m_phase = Phase::Title;
    m_screen = m_number = -1;
    sound(Occasion::Title);
    game->prelude.skipsTitle ? goOn() : emit changed();
}

void Playthrough::showChapters() {
    stop();
    m_phase = Phase::Select;
    m_screen = m_number = -1;
    m_journey.returns.clear();
    m_journey.chosen = std::max(0, m_journey.firstUnsolved(*m_game));
    emit changed();
}

void Playthrough::enterChapter(int chapter) {
    if (m_phase == Phase::Select && chapter >= 0 && chapter < sizeOf(m_game->chapters) &&
        m_journey.isOpen(*m_game, chapter))
        enterScreen(m_game->chapters[chapter].firstScreen);
}

void Playthrough::depart() {
    const std::optional<Departure> departure = m_level ? session()->departure() : std::nullopt;
    if (!departure)
        return;
    if (m_number < 0)
        return emit trouble(tr("A rule would leave the level here. By itself, it has nowhere to go."));
    if (departure->kind == Departure::Kind::Goto)
        return enterScreen(departure->screen);
    if (departure->kind == Departure::Kind::Quit)
        return m_game->prelude.hasLevelSelect && !m_game->chapters.empty() ? showChapters()
                                                                           : startAtTitle(GamePtr(m_game));
    if (const int screen = Journey::linkedFrom(m_game->levels[m_number], departure->players); screen >= 0) {
        m_journey.returns.push_back({m_level, m_screen});
        enterScreen(screen);
    }
}

void Playthrough::skipLevel() {
    if (!m_level || m_number < 0)
        return;
    m_phase = Phase::Won;
    goOn();
}

void Playthrough::startAtLevel(const GamePtr& game, int level) {
    stop();
    m_game = game;
    m_journey = {};
    enterScreen(game->screenOf(level));
}

void Playthrough::startAlone(const GamePtr& game, const Board& board) {
    stop();
    m_game = game;
    m_screen = m_number = -1;
    enterLevel(board);
}

void Playthrough::startRecording(const GamePtr& game, int level) {
    std::unique_ptr<Session> recording = required(game->offers().recordings).watch(level);
    startAlone(gameOfLevel(game, level), game->levels[level].board);
    m_level = std::make_shared<LevelPlay>(m_game, log(), std::move(recording));
    m_isRecording = true;
    afterTurn();
}

void Playthrough::startWatching(const GamePtr& game, const PlayLog& log) {
    startAlone(game, log.start);
    load({game, {log.start, log.seed}, true});
    m_watched.assign(log.inputs.begin(), log.inputs.end());
}

void Playthrough::watchedFrame() {
    // A press takes no time, and may be the undo that follows a loss.
    for (bool isPress = true; isPress && !m_watched.empty();) {
        const PlayInput input = m_watched.front();
        m_watched.pop_front();
        isPress = input.kind == Kind::Press;
        m_phase = Phase::Level;
        take(input);
    }
    if (m_watched.empty() && m_phase == Phase::Level)
        setPaused(true);
}

void Playthrough::enterScreen(int screen) {
    stop();
    m_screen = screen = Journey::destinationOf(*m_game, screen);
    m_number = screen < sizeOf(m_game->screens) ? m_game->screens[screen].level : -1;
    if (m_number >= 0)
        return enterLevel(m_game->levels[m_number].board);
    if (screen < sizeOf(m_game->screens)) {
        m_phase = Phase::Message;
        m_message = m_game->screens[screen].message;
    }
    sound(m_phase == Phase::Message ? Occasion::ShowMessage : Occasion::EndGame);
    emit changed();
}

void Playthrough::enterLevel(const Board& board) {
    // Each game's own engine draws its chance afresh.
    const QString seed = QString::number(QRandomGenerator::global()->generate());
    m_board = board;
    sound(Occasion::StartLevel);
    load({m_game, {board, seed}, true});
}

void Playthrough::adopt(const GamePtr& game) {
    m_journey.returns.clear();
    if (!m_level && !m_pending) {
        m_game = game;
        if (m_phase == Phase::Message && m_screen < sizeOf(game->screens) && game->screens[m_screen].level < 0)
            m_message = game->screens[m_screen].message;
        emit changed();
        return;
    }
    Pending pending = m_pending.value_or(Pending{m_game, log(), m_realTimer.isActive()});
    if (m_number >= sizeOf(game->levels))
        throw Refusal(tr("This level is no longer in the game, so play goes on under the old rules."));
    const Board start = m_number >= 0 ? game->levels[m_number].board
                                      : levelediting::translated(pending.log.start, *pending.game, *game);
    m_screen = m_number >= 0 ? game->screenOf(m_number) : -1;
    pending.game = game;
    pending.log.start = start;
    load(std::move(pending));
}

void Playthrough::load(Pending pending) {
    // What takes a frame or two at most is done at once, so that nothing flickers.
    constexpr qint64 quickWork = 8'000'000;
    const GamePtr game = gameOfLevel(pending.game, m_number);
    const qint64 turns = 1 + sizeOf(pending.log.inputs) / 20;
    const qint64 work = qint64{pending.log.start.cellCount() + 1000} * (game->expandedRuleCount + 50) * turns;
    m_againTimer.stop();
    m_realTimer.stop();
    m_departureTimer.stop();
    m_waitingMouse.clear();
    m_loading.abandon();
    m_pending = std::move(pending);
    if (game->traits.runsInFrames() || work < quickWork)
        return finishLoading(std::make_shared<LevelPlay>(game, m_pending->log));
    m_phase = Phase::Loading;
    m_loading.start([this, game, log = m_pending->log](BackgroundJob::Run& run) {
        auto level = std::make_shared<LevelPlay>(game, log);
        level->catchUp(run.stop());
        run.post([this, level] { finishLoading(level); });
    });
    emit changed();
}

void Playthrough::finishLoading(std::shared_ptr<LevelPlay> level) {
    const Pending pending = *std::exchange(m_pending, {});
    for (const PlayInput& late : std::span(pending.log.inputs).subspan(level->log().inputs.size()))
        level->append(late);
    level->catchUp();
    m_game = pending.game;
    m_level = std::move(level);
    m_phase = Phase::Level;
    if (pending.startsClock)
        startClock();
    afterTurn();
}

void Playthrough::goOn() {
    if (m_phase == Phase::Title || m_phase == Phase::Message)
        sound(m_phase == Phase::Title ? Occasion::StartGame : Occasion::CloseMessage);
    if (m_phase == Phase::Message && m_level) {
        m_phase = Phase::Level;
        afterTurn();
    } else if (m_phase == Phase::End) {
        startAtTitle(m_game);
    } else if (m_phase == Phase::Select) {
        enterChapter(m_journey.chosen);
    } else if (m_phase == Phase::Won && m_number >= 0 && !m_journey.returns.empty()) {
        Journey::Return back = std::move(m_journey.returns.back());
        m_journey.returns.pop_back();
        stop();
        m_level = std::move(back.level);
        m_number = m_game->screens[m_screen = back.screen].level;
        m_phase = Phase::Level;
        startClock();
        take({Kind::Press, Move::Tick});
    } else if (m_phase != Phase::Won || m_number >= 0) {
        m_journey.notePassing(*m_game, m_screen);
        const bool isAtAnEnd =
            m_screen < 0 || (m_screen + 1 == sizeOf(m_game->screens) && m_journey.firstUnsolved(*m_game) >= 0);
        isAtAnEnd && m_game->prelude.hasLevelSelect && !m_game->chapters.empty() ? showChapters()
                                                                                 : enterScreen(m_screen + 1);
    }
}

void Playthrough::take(const PlayInput& input) {
    m_level->take(input);
    afterTurn();
    while (!m_waitingMouse.empty() && isSettled() && !m_departureTimer.isActive()) {
        m_level->take({Kind::Press, m_waitingMouse.front()});
        m_waitingMouse.pop_front();
        afterTurn();
    }
    if (input.kind == Kind::Again || input.move != Move::Tick || m_realTimer.isActive())
        followSettings();
    if (m_phase == Phase::Won)
        sound(Occasion::EndLevel);
    emit turnPlayed();
}

void Playthrough::afterTurn() {
    const PlayEvents events = m_level->takeEvents();
    m_board = session()->board();
    m_againTimer.stop();
    for (const SoundSeed seed : events.sounds)
        emit sounded(seed);
    if (events.message) {
        m_phase = Phase::Message;
        m_message = *events.message;
        sound(Occasion::ShowMessage);
    } else if (session()->hasWon()) {
        m_phase = Phase::Won;
    } else if (session()->departure()) {
        m_departureTimer.start(); // Not at once, since levels that send play to each other would never return.
    } else if (session()->hasLost()) {
        m_phase = Phase::Lost;
    } else if (session()->wantsAgain() && !m_game->traits.runsInFrames()) {
        m_againTimer.start(milliseconds(settings().againInterval));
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
    if (!m_watched.empty())
        return watchedFrame();
    if (isSettled() && !m_isSteered)
        emit rested();
    if (m_phase != Phase::Level || (!m_isSteered && !session()->wantsAgain()))
        return m_realTimer.stop();
    const QPoint tapped = std::exchange(m_tapped, {});
    const Steering steering = m_steering.keys.isNull() && !m_steering.pointer ? Steering{tapped, {}} : m_steering;
    take({m_isSteered ? Kind::Steer : Kind::Again, Move::Tick, steering});
}

void Playthrough::steer(const Steering& steering) {
    m_steering = steering;
    if (m_phase != Phase::Level || (steering.keys.isNull() && !steering.pointer))
        return;
    m_watched.clear();
    m_tapped = steering.keys;
    m_isSteered = true;
    startClock();
}

void Playthrough::glide(Move move) {
    m_isSteered = false;
    m_level->take({Kind::Press, move});
    startClock();
}

void Playthrough::pressInFrames(Move move) {
    m_watched.clear();
    if (move == Move::Restart || (move == Move::Action && m_phase == Phase::Lost)) {
        const Board board = start();
        stop();
        enterLevel(board);
    } else if (move == Move::Action && m_phase == Phase::Won) {
        goOn();
    } else if (move == Move::Undo || (m_phase == Phase::Level && contains(m_game->traits.moves, move))) {
        m_level->take({Kind::Press, move});
        m_phase = Phase::Level;
        m_isSteered = move != Move::Undo && !goesTickByTick();
        if (goesTickByTick())
            m_level->take({Kind::Finish});
        startClock();
        afterTurn();
        emit turnPlayed();
    }
}

void Playthrough::press(Move move) {
    if (m_game->traits.runsInFrames() && m_level)
        return pressInFrames(move);
    if (m_phase == Phase::Select && (move == Move::Up || move == Move::Down)) {
        m_journey.chosen =
            std::max(0, std::min(m_journey.chosen + (move == Move::Up ? -1 : 1), sizeOf(m_game->chapters) - 1));
        return emit changed();
    }
    const Prelude& prelude = settings();
    const bool takesBack = move == Move::Restart || move == Move::Undo;
    if (m_phase == Phase::Won && takesBack) {
        const bool startsOver = move == Move::Restart || inputs().empty();
        return jumpTo(startsOver ? Moves() : Moves(inputs().begin(), inputs().end() - 1), QString(log().seed));
    }
    if (m_phase != Phase::Level && m_phase != Phase::Loading)
        return move == Move::Action ? goOn() : void();
    if ((move <= Move::Action && prelude.noKeyboard) || (move == Move::Action && prelude.noAction) ||
        (move == Move::Undo && prelude.noUndo) || (move == Move::Restart && prelude.noRestart))
        return;
    if (m_pending) {
        m_pending->log.inputs.push_back({Kind::Press, move});
    } else if (takesBack || !session()->wantsAgain()) {
        startClock();
        take({Kind::Press, move});
    } else if (isMouse(move)) {
        m_waitingMouse.push_back(move);
    }
}

void Playthrough::jumpTo(const Moves& moves, const QString& seed) {
    m_isSteered = m_isPaused = false;
    const bool isOneOn = !m_game->traits.runsInFrames() && isSettled() && log().seed == seed &&
                         moves.size() == inputs().size() + 1 &&
                         std::equal(inputs().begin(), inputs().end(), moves.begin());
    if (!isOneOn)
        return load({m_pending ? m_pending->game : m_game, PlayLog::of(start(), moves, seed), false});
    m_realTimer.stop();
    m_level->take({Kind::Press, moves.back()});
    take({Kind::Finish});
    // Messages on the way are passed over.
    if (m_phase == Phase::Message) {
        m_phase = Phase::Level;
        afterTurn();
    }
}

} // namespace pw
