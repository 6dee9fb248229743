#include "play/playthrough.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "game/offers/recordings.h"
#include "game/offers/sounds.h"

#include <QRandomGenerator>

namespace pw {

using Kind = PlayInput::Kind;

Playthrough::Playthrough(Scheduler& scheduler)
    : m_loader(scheduler, std::bind_front(&Playthrough::finishLoading, this)) {
    connect(&m_loader, &LevelLoader::failed, this, [this](const QString& message) {
        stop();
        emit changed();
        emit errorOccurred(message);
    });
    connect(&scheduler.scope(), &GameScope::closing, this, [this] {
        stop();
        m_game = nullptr;
        m_progress = {};
    });
    connect(&m_clock, &PlayClock::againDue, this, [this] { take({Kind::Again}); });
    m_departureTimer.setSingleShot(true);
    connect(&m_departureTimer, &QTimer::timeout, this, &Playthrough::depart);
    connect(&m_clock, &PlayClock::ticked, this, &Playthrough::tick);
}

const Board& Playthrough::start() const {
    const std::optional<LevelLoader::Request>& pending = m_loader.pending();
    return pending ? pending->log.start : log().start;
}

const Prelude& Playthrough::settings() const {
    const Prelude* changed = m_levelPlay ? session()->settings() : nullptr;
    return changed != nullptr ? *changed : m_game->prelude;
}

/// A rule may start, stop or change the clock.
void Playthrough::followSettings() {
    if (m_game->traits.runsInFrames() || isPaused())
        return;
    const double seconds = settings().realtimeInterval;
    if (seconds <= 0)
        m_clock.stop();
    else if (m_clock.isRunning())
        m_clock.setInterval(seconds);
    else if (!m_game->prelude.isRealtime())
        m_clock.start(seconds);
}

void Playthrough::startClock() {
    m_clock.start(m_game->traits.runsInFrames() ? m_game->traits.frameSeconds : settings().realtimeInterval);
}

void Playthrough::setPaused(bool isPaused) {
    m_clock.reset();
    if (m_levelPlay && isPaused) {
        m_clock.pause();
    } else if (m_levelPlay) {
        startClock();
    }
    emit changed();
}

void Playthrough::setSlow(bool isSlow) {
    m_clock.setSlow(isSlow);
    if (m_clock.isRunning())
        setPaused(false);
}

void Playthrough::setTickByTick(bool isOn) {
    m_isTickByTick = isOn;
    if (goesTickByTick())
        m_frameInput.setLive(false);
}

void Playthrough::stopTurns() {
    m_clock.cancelAgain();
    m_clock.stop();
    m_departureTimer.stop();
    m_waitingMouse.clear();
}

void Playthrough::stop() {
    stopTurns();
    m_clock.reset();
    m_frameInput.stopReplay();
    m_frameInput.setLive(false);
    m_loader.cancel();
    m_levelPlay.reset();
    m_phase = Phase::End;
    m_isRecording = false;
    m_board = {};
    emit stopped();
}

void Playthrough::sound(Occasion occasion) {
    const Sounds* sounds = m_game->offers().sounds;
    if (sounds == nullptr)
        return;
    if (const std::optional<SoundSeed> seed = sounds->soundOn(occasion))
        emit soundTriggered(*seed);
}

void Playthrough::startAtTitle(const GamePtr& game) {
    stop();
    if (m_game != game)
        m_progress = {};
    m_progress.returns.clear();
    m_game = game;
    m_phase = Phase::Title;
    m_screen = m_levelIndex = -1;
    sound(Occasion::Title);
    if (game->prelude.skipsTitle)
        advance();
    else
        emit changed();
}

bool Playthrough::hasLevelSelect() const {
    return m_game->prelude.hasLevelSelect && !m_game->chapters.empty();
}

void Playthrough::showChapters() {
    stop();
    m_phase = Phase::Select;
    m_screen = m_levelIndex = -1;
    m_progress.returns.clear();
    m_progress.chosen = std::max(0, m_progress.firstUnsolved(*m_game));
    emit changed();
}

void Playthrough::enterChapter(int chapter) {
    if (m_phase == Phase::Select && chapter >= 0 && chapter < sizeOf(m_game->chapters) &&
        m_progress.isOpen(*m_game, chapter))
        enterScreen(m_game->chapters[chapter].firstScreen);
}

void Playthrough::depart() {
    const std::optional<Departure> departure = m_levelPlay ? session()->departure() : std::nullopt;
    if (!departure)
        return;
    if (m_levelIndex < 0)
        return emit errorOccurred(tr("A rule would leave the level here. By itself, it has nowhere to go."));
    if (departure->kind == Departure::Kind::Goto)
        return enterScreen(departure->screen);
    if (departure->kind == Departure::Kind::Quit && hasLevelSelect())
        return showChapters();
    if (departure->kind == Departure::Kind::Quit)
        return startAtTitle(GamePtr(m_game));
    if (const int screen = GameProgress::linkedFrom(m_game->levels[m_levelIndex], departure->players); screen >= 0) {
        m_progress.returns.push_back({m_levelPlay, m_screen});
        enterScreen(screen);
    }
}

void Playthrough::skipLevel() {
    if (!m_levelPlay || m_levelIndex < 0)
        return;
    m_phase = Phase::Won;
    advance();
}

void Playthrough::startAtLevel(const GamePtr& game, int level) {
    stop();
    m_game = game;
    m_progress = {};
    enterScreen(game->screenOf(level));
}

void Playthrough::startAlone(const GamePtr& game, const Board& board) {
    stop();
    m_game = game;
    m_screen = m_levelIndex = -1;
    enterLevel(board);
}

void Playthrough::startRecording(const GamePtr& game, int level) {
    std::unique_ptr<Session> recording = required(game->offers().recordings).watch(level);
    startAlone(gameOfLevel(game, level), game->levels[level].board);
    m_levelPlay = std::make_shared<LevelPlay>(m_game, log(), std::move(recording));
    m_isRecording = true;
    afterTurn();
}

void Playthrough::startWatching(const GamePtr& game, const PlayLog& log) {
    startAlone(game, log.start);
    load({game, {log.start, log.seed}, true});
    m_frameInput.startReplay(log.inputs);
}

void Playthrough::watchedFrame() {
    while (m_frameInput.isReplaying()) {
        const PlayInput input = m_frameInput.nextOfReplay();
        m_phase = Phase::Level;
        take(input);
        // A press takes no time, and may be the undo that follows a loss.
        if (input.kind != Kind::Press)
            break;
    }
    if (!m_frameInput.isReplaying() && m_phase == Phase::Level)
        setPaused(true);
}

void Playthrough::enterScreen(int screen) {
    stop();
    screen = GameProgress::destinationOf(*m_game, screen);
    m_screen = screen;
    m_levelIndex = screen < sizeOf(m_game->screens) ? m_game->screens[screen].level : -1;
    if (m_levelIndex >= 0)
        return enterLevel(m_game->levels[m_levelIndex].board);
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

void Playthrough::switchToVersion(const GamePtr& game) {
    m_progress.returns.clear();
    if (!m_levelPlay && !m_loader.pending()) {
        m_game = game;
        if (m_phase == Phase::Message && m_screen < sizeOf(game->screens) && game->screens[m_screen].level < 0)
            m_message = game->screens[m_screen].message;
        emit changed();
        return;
    }
    LevelLoader::Request pending =
        m_loader.pending().value_or(LevelLoader::Request{m_game, log(), m_clock.isRunning()});
    if (m_levelIndex >= sizeOf(game->levels))
        throw Refusal(tr("This level is no longer in the game, so play goes on under the old rules."));
    const Board start = m_levelIndex >= 0 ? game->levels[m_levelIndex].board
                                          : levelediting::translated(pending.log.start, *pending.game, *game);
    m_screen = m_levelIndex >= 0 ? game->screenOf(m_levelIndex) : -1;
    pending.game = game;
    pending.log.start = start;
    load(std::move(pending));
}

void Playthrough::load(LevelLoader::Request request) {
    stopTurns();
    const bool isLoaded = m_loader.load(std::move(request), m_levelIndex);
    if (isLoaded)
        return;
    m_phase = Phase::Loading;
    emit changed();
}

void Playthrough::finishLoading(const LevelLoader::Request& request, std::shared_ptr<LevelPlay> level) {
    m_game = request.game;
    m_levelPlay = std::move(level);
    m_phase = Phase::Level;
    if (request.startsClock)
        startClock();
    afterTurn();
}

void Playthrough::advance() {
    if (m_phase == Phase::Title || m_phase == Phase::Message)
        sound(m_phase == Phase::Title ? Occasion::StartGame : Occasion::CloseMessage);
    if (m_phase == Phase::Message && m_levelPlay) {
        m_phase = Phase::Level;
        afterTurn();
    } else if (m_phase == Phase::End) {
        startAtTitle(m_game);
    } else if (m_phase == Phase::Select) {
        enterChapter(m_progress.chosen);
    } else if (m_phase == Phase::Won && m_levelIndex >= 0 && !m_progress.returns.empty()) {
        returnFromLink();
    } else if (m_phase != Phase::Won || m_levelIndex >= 0) {
        m_progress.notePassing(*m_game, m_screen);
        const bool isAtAnEnd =
            m_screen < 0 || (m_screen + 1 == sizeOf(m_game->screens) && m_progress.firstUnsolved(*m_game) >= 0);
        if (isAtAnEnd && hasLevelSelect())
            showChapters();
        else
            enterScreen(m_screen + 1);
    }
}

void Playthrough::returnFromLink() {
    GameProgress::Return back = std::move(m_progress.returns.back());
    m_progress.returns.pop_back();
    stop();
    m_levelPlay = std::move(back.level);
    m_screen = back.screen;
    m_levelIndex = m_game->screens[m_screen].level;
    m_phase = Phase::Level;
    startClock();
    take({Kind::Press, Move::Tick});
}

void Playthrough::take(const PlayInput& input) {
    m_levelPlay->take(input);
    afterTurn();
    while (!m_waitingMouse.empty() && isSettled() && !m_departureTimer.isActive()) {
        m_levelPlay->take({Kind::Press, m_waitingMouse.front()});
        m_waitingMouse.pop_front();
        afterTurn();
    }
    if (input.kind == Kind::Again || input.move != Move::Tick || m_clock.isRunning())
        followSettings();
    if (m_phase == Phase::Won)
        sound(Occasion::EndLevel);
    emit turnPlayed();
}

void Playthrough::afterTurn() {
    const PlayEvents events = m_levelPlay->takeEvents();
    m_board = session()->board();
    m_clock.cancelAgain();
    for (const SoundSeed seed : events.sounds)
        emit soundTriggered(seed);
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
        m_clock.scheduleAgain(settings().againInterval);
    }
    emit changed();
    if (events.trouble)
        emit errorOccurred(*events.trouble);
}

void Playthrough::tick() {
    if (m_game->traits.runsInFrames())
        frame();
    else if (isSettled())
        press(Move::Tick);
}

void Playthrough::frame() {
    if (m_frameInput.isReplaying())
        return watchedFrame();
    if (isSettled() && !m_frameInput.isLive())
        emit moveFinished();
    if (m_phase != Phase::Level || (!m_frameInput.isLive() && !session()->wantsAgain()))
        return m_clock.stop();
    take(m_frameInput.nextFrame());
}

void Playthrough::steer(const Steering& steering) {
    m_frameInput.setSteering(steering);
    if (m_phase != Phase::Level || (steering.keys.isNull() && !steering.pointer))
        return;
    m_frameInput.takeOver();
    startClock();
}

void Playthrough::animateMove(Move move) {
    m_frameInput.setLive(false);
    m_levelPlay->take({Kind::Press, move});
    startClock();
}

void Playthrough::pressInFrames(Move move) {
    m_frameInput.stopReplay();
    if (move == Move::Restart || (move == Move::Action && m_phase == Phase::Lost)) {
        const Board board = start();
        stop();
        enterLevel(board);
    } else if (move == Move::Action && m_phase == Phase::Won) {
        advance();
    } else if (move == Move::Undo || (m_phase == Phase::Level && contains(m_game->traits.moves, move))) {
        m_levelPlay->take({Kind::Press, move});
        m_phase = Phase::Level;
        m_frameInput.setLive(move != Move::Undo && !goesTickByTick());
        if (goesTickByTick())
            m_levelPlay->take({Kind::Finish});
        startClock();
        afterTurn();
        emit turnPlayed();
    }
}

void Playthrough::press(Move move) {
    if (m_game->traits.runsInFrames() && m_levelPlay)
        return pressInFrames(move);
    if (m_phase == Phase::Select && (move == Move::Up || move == Move::Down)) {
        m_progress.chosen =
            std::max(0, std::min(m_progress.chosen + (move == Move::Up ? -1 : 1), sizeOf(m_game->chapters) - 1));
        return emit changed();
    }
    const Prelude& prelude = settings();
    const bool takesBack = move == Move::Restart || move == Move::Undo;
    if (m_phase == Phase::Won && takesBack) {
        const bool startsOver = move == Move::Restart || inputs().empty();
        return jumpTo(startsOver ? Moves() : Moves(inputs().begin(), inputs().end() - 1), QString(log().seed));
    }
    if (m_phase != Phase::Level && m_phase != Phase::Loading) {
        if (move == Move::Action)
            advance();
        return;
    }
    if ((move <= Move::Action && prelude.noKeyboard) || (move == Move::Action && prelude.noAction) ||
        (move == Move::Undo && prelude.noUndo) || (move == Move::Restart && prelude.noRestart))
        return;
    if (m_loader.pending()) {
        m_loader.addInput({Kind::Press, move});
    } else if (takesBack || !session()->wantsAgain()) {
        startClock();
        take({Kind::Press, move});
    } else if (isMouse(move)) {
        m_waitingMouse.push_back(move);
    }
}

void Playthrough::jumpTo(const Moves& moves, const QString& seed) {
    m_frameInput.setLive(false);
    m_clock.reset();
    const bool isOneOn = !m_game->traits.runsInFrames() && isSettled() && log().seed == seed &&
                         moves.size() == inputs().size() + 1 &&
                         std::equal(inputs().begin(), inputs().end(), moves.begin());
    if (!isOneOn) {
        const std::optional<LevelLoader::Request>& pending = m_loader.pending();
        return load({pending ? pending->game : m_game, PlayLog::of(start(), moves, seed), false});
    }
    m_levelPlay->take({Kind::Press, moves.back()});
    take({Kind::Finish});
    // Messages on the way are passed over.
    if (m_phase == Phase::Message) {
        m_phase = Phase::Level;
        afterTurn();
    }
}

} // namespace pw
