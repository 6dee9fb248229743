#include "play/playpage.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "game/solver.h"

#include <QApplication>
#include <QClipboard>

#include <span>

namespace pw {

PlayPage::PlayPage(Scheduler& scheduler, Actions& actions)
    : m_actions(actions), m_play(scheduler), m_view(new PlayView(m_play)), m_counter(noteLabel(tr("Move counter"))),
      m_notice(noteLabel(tr("Play notice"))), m_trace(named(new QListWidget, tr("Rules fired"))),
      m_hintSearch(scheduler), m_search(scheduler, tr("Searching for a solution"), Priority::Requested) {
    addActions();
    QToolBar* bar = actions.toolBar(
        tr("Play tools"), {Act::Leave, Act::Separator, Act::PlayUndo, Act::PlayRestart, Act::Pause, Act::SlowMotion,
                           Act::TickByTick, Act::Hint, Act::Separator, Act::StepBack, Act::Autoplay, Act::StepOn,
                           Act::Separator, Act::CopyMoves, Act::ExportPlay, Act::TakePosition});
    actions.showTextBesideIcons(bar, {Act::Leave});
    m_counter->setWordWrap(false);
    m_trace->setFrameShape(QFrame::NoFrame);
    m_trace->setUniformItemSizes(true);
    m_trace->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_trace->setFixedHeight(3 * fontMetrics().height() + 8);
    m_trace->setVisible(actions[Act::Trace]->isChecked());
    stack(this, {bar, m_view, row({m_counter, m_notice}, 1), m_trace}, 1);
    setFocusProxy(m_view);

    m_autoplay.setInterval(180);
    connect(&m_autoplay, &QTimer::timeout, this, [this] { step(1); });
    connect(m_view, &PlayView::pressed, this, &PlayPage::press);
    connect(m_view, &PlayView::steered, this, [this](const Steering& steering) {
        if (!m_solution.empty() && (!steering.keys.isNull() || (steering.pointer && !m_isAutoplaying)))
            forgetLevel();
        if (m_solution.empty())
            m_play.steer(steering);
    });
    connect(&m_play, &Playthrough::moveFinished, this, &PlayPage::animateNextMoves);
    connect(&m_play, &Playthrough::changed, this, &PlayPage::refresh);
    connect(&m_play, &Playthrough::turnPlayed, this, [this] {
        if (m_solution.empty() && m_play.session() != nullptr && m_play.session()->hasWon())
            emit won();
    });
    connect(&m_play, &Playthrough::errorOccurred, this,
            [this](const QString& text) { showNotice(text, HintSearch::Tone::Bad); });
    connect(&m_play, &Playthrough::stopped, this, &PlayPage::forgetLevel);
    connect(&m_search, &BackgroundJob::failed, this,
            [this](const QString& text) { showNotice(text, HintSearch::Tone::Bad); });
    connect(&m_hintSearch, &HintSearch::changed, this, &PlayPage::updateNotice);
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_trace, chosen, this, [this](const QListWidgetItem* item) {
            if (const int line = item->data(Qt::UserRole).toInt(); line > 0)
                emit lineChosen(line);
        });
    }
}

void PlayPage::addActions() {
    m_actions.add({Act::Leave, tr("&Back to Editing"), "edit", Qt::Key_Escape, {}, this}, [this] { leave(); })
        ->setIconText(tr("Edit"));
    m_actions.add({Act::PlayUndo, tr("Undo Move (Z)"), "undo"}, [this] { press(Move::Undo); });
    m_actions.add({Act::PlayRestart, tr("Restart (R)"), "restart"}, [this] { press(Move::Restart); });
    m_actions.add({Act::Hint, tr("&Hint"), "hint", Qt::Key_H, tr("Names the next move towards a win."), this}, [this] {
        if (m_play.phase() == Playthrough::Phase::Level && m_play.game()->traits.runsInFrames())
            m_play.setPaused(true);
        if (m_play.isSettled() || m_play.isPaused())
            m_hintSearch.search(*m_play.session(), true);
    });
    m_actions
        .add({Act::Pause, tr("Pa&use"), "pause", Qt::Key_K, tr("Holds real time still."), this},
             [this] { m_play.setPaused(!m_play.isPaused()); })
        ->setCheckable(true);
    m_actions
        .add({Act::SlowMotion, tr("Slow &Motion"), "slow", Qt::Key_M, tr("A quarter of the speed."), this},
             [this] { m_play.setSlow(m_actions[Act::SlowMotion]->isChecked()); })
        ->setCheckable(true);
    m_actions
        .add({Act::TickByTick, tr("Tic&k by Tick"), "ticks", Qt::Key_N,
              tr("Time passes only when you press a key. T waits a tick."), this},
             [this] { m_play.setTickByTick(m_actions[Act::TickByTick]->isChecked()); })
        ->setCheckable(true);
    const auto followPointer = [this](bool isOn) { m_view->setFollowsPointer(isOn); };
    followPointer(
        m_actions.addSwitch({Act::MouseSteering, tr("Steer with the P&ointer")}, false, followPointer)->isChecked());
    m_actions.add({Act::StepBack, tr("Step Back"), "back", Qt::Key_Comma, tr("Through the solution."), this}, [this] {
        setAutoplay(false);
        step(-1);
    });
    m_actions.add({Act::StepOn, tr("Step On"), "forward", Qt::Key_Period, tr("Through the solution."), this}, [this] {
        setAutoplay(false);
        step(1);
    });
    m_actions.add({Act::Autoplay, tr("Run or Pause the Solution"), "play", Qt::Key_P, {}, this}, [this] {
        if (m_solution.empty())
            return showSolution({});
        setAutoplay(!m_isAutoplaying);
        step(m_step == sizeOf(m_solution) ? -m_step : 0);
    });
    m_actions.add(
        {Act::CopyMoves, tr("&Copy Moves"), "duplicate", {}, tr("In the form that puzzlewright-cli replay takes.")},
        [this] {
            const QString transcript = m_play.session()->transcript();
            QApplication::clipboard()->setText(transcript.isEmpty() ? toLetters(m_play.inputs()) : transcript);
            showNotice(transcript.isEmpty() ? tr("Copied %n move(s). Any chance in them is that of seed %1.", nullptr,
                                                 sizeOf(m_play.inputs()))
                                                  .arg(m_play.log().seed)
                                            : tr("Copied the recording."));
        });
    m_actions.addForGame({Act::TakePosition,
                          tr("&Edit from Here"),
                          "replace",
                          {},
                          tr("Adds this position as a new level, and opens it on the canvas.")},
                         [this] { emit positionTaken(m_play.game(), m_play.board()); });
    m_actions.add({Act::ExportPlay, tr("Export This Play as an &Animation (GIF)…"), "record"},
                  [this] { emit animationRequested(m_play.levelGame(), m_play.log()); });
    m_actions.addSwitch({Act::LostNotice, tr("Tell Me When I Cannot &Win")}, true,
                        [this](bool) { m_hintSearch.forget(); });
    m_actions.addSwitch({Act::Trace, tr("&Trace Rules")}, true, [this](bool isOn) { m_trace->setVisible(isOn); });
}

void PlayPage::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    if (!areAllowed) {
        forgetLevel();
        m_hintSearch.forget();
    }
    refresh();
}

void PlayPage::takeEdit(const GamePtr& game) {
    if (!m_followsEdits || !game)
        return;
    const bool changesRules = game->behaviourHash() != m_play.game()->behaviourHash();
    if (changesRules)
        forgetLevel();
    try {
        m_play.switchToVersion(game);
        if (changesRules && !m_play.inputs().empty() && m_remark.text.isEmpty())
            showNotice(tr("Your moves were played again under the new rules."));
    } catch (const Refusal& refusal) {
        showNotice(refusal.message(), HintSearch::Tone::Doubtful);
    }
}

void PlayPage::begin(bool followsEdits) {
    m_followsEdits = followsEdits;
    if (!m_play.board().empty() && m_remark.text.isEmpty())
        showNotice(m_play.game()->traits.keys);
    refresh();
}

void PlayPage::forgetLevel() {
    m_search.abandon();
    setAutoplay(false);
    m_solution.clear();
    showNotice({});
}

void PlayPage::leave() {
    m_followsEdits = false;
    emit left();
    m_play.stop();
    refresh();
}

void PlayPage::showNotice(const QString& text, HintSearch::Tone tone) {
    m_remark = {text, tone};
    updateNotice();
}

void PlayPage::updateNotice() {
    const HintSearch::Remark& remark = m_hintSearch.remark().text.isEmpty() ? m_remark : m_hintSearch.remark();
    QPalette colors;
    colors.setColor(QPalette::WindowText, std::array{theme::faint(), theme::good(), theme::caution(),
                                                     theme::bad()}[static_cast<int>(remark.tone)]);
    m_notice->setPalette(colors);
    m_notice->setText(remark.text);
}

void PlayPage::press(Move move) {
    forgetLevel();
    m_play.press(move);
}

void PlayPage::watch(const GamePtr& game, const Board& board, const Walkthrough& play, const QString& remark) {
    if (play.inputs.empty()) {
        m_play.startAlone(game, board);
        showMoves(play.moves, play.seed, remark);
    } else {
        m_play.startWatching(game, {board, play.seed, play.inputs});
        showNotice(remark);
    }
}

void PlayPage::showMoves(const Moves& moves, const QString& seed, const QString& remark) {
    m_solution = moves;
    m_seed = seed;
    m_step = 0;
    setAutoplay(true);
    showNotice((remark + ' ' + tr("Comma and full stop step through it. An arrow takes over.")).trimmed());
    step(0);
}

void PlayPage::showSolution(const std::optional<Moves>& known) {
    m_search.abandon();
    if (known)
        return showMoves(*known, "0", {});
    showNotice(tr("Searching…"));
    m_search.start([this, game = m_play.levelGame(), board = m_play.start()](BackgroundJob::Run& run) {
        SearchLimits limits;
        limits.threads = coreCount();
        limits.stop = run.stop().within(30);
        SolveOptions options{Algorithm::Auto, {}, limits};
        options.checksSolution = true;
        const Solution solution = Solver().solve(*game, board, options);
        run.post([this, game, board, solution] {
            if (!solution.isSolved())
                return showNotice(whyNoSolution(solution, *game), HintSearch::Tone::Bad);
            emit solved(game, board, solution);
            showSolution(solution.moves);
        });
    });
}

void PlayPage::step(int distance) {
    m_step = std::clamp(m_step + distance, 0, sizeOf(m_solution));
    if (m_step == sizeOf(m_solution))
        setAutoplay(false);
    m_play.jumpTo({m_solution.begin(), m_solution.begin() + m_step}, m_seed);
    if (m_isAutoplaying && m_play.game()->traits.runsInFrames())
        m_play.setPaused(false);
}

void PlayPage::setAutoplay(bool isOn) {
    m_isAutoplaying = isOn;
    if (isOn && !m_play.game()->traits.runsInFrames())
        m_autoplay.start();
    else
        m_autoplay.stop();
}

void PlayPage::animateNextMoves() {
    // A dig takes no time, so the move after it begins in the same frame.
    while (m_isAutoplaying && m_play.isSettled() && m_step < sizeOf(m_solution))
        m_play.animateMove(m_solution[m_step++]);
    m_isAutoplaying = m_isAutoplaying && m_step < sizeOf(m_solution);
}

void PlayPage::showTrace() {
    m_trace->clear();
    std::vector<int> order;
    QHash<int, int> times;
    for (const int rule : m_play.firedRules()) {
        if (!times.contains(rule))
            order.push_back(rule);
        ++times[rule];
    }
    // The debugger has them all.
    constexpr int mostListed = 100;
    for (const int rule : std::span(order).first(std::min(mostListed, sizeOf(order)))) {
        const RuleLabel& source = m_play.game()->rules[rule];
        auto* item = new QListWidgetItem((source.line > 0 ? QString("%1: ").arg(source.line) : "") + source.text +
                                             (times[rule] > 1 ? QString("  ×%1").arg(times[rule]) : ""),
                                         m_trace);
        item->setData(Qt::UserRole, source.line);
        item->setForeground(palette().link());
    }
    if (order.empty())
        (new QListWidgetItem(tr("No rule fired in the last turn."), m_trace))->setFlags(Qt::NoItemFlags);
}

QString PlayPage::counterText() const {
    if (m_play.session() == nullptr)
        return {};
    if (!m_solution.empty())
        return tr("Step %1 of %2").arg(m_step).arg(m_solution.size());
    const QString where = m_play.level() >= 0 ? tr("Level %1, ").arg(m_play.level() + 1) : "";
    if (m_play.game()->traits.runsInFrames())
        return where + m_play.session()->scene().status;
    return where + tr("%n move(s)", nullptr, m_play.moveCount());
}

void PlayPage::refresh() {
    const bool hasLevel = m_play.session() != nullptr;
    const bool inFrames = hasLevel && m_play.game()->traits.runsInFrames();
    m_counter->setText(counterText());
    m_actions.setEnabled({Act::PlayUndo, Act::PlayRestart, Act::CopyMoves, Act::TakePosition}, hasLevel);
    m_actions[Act::ExportPlay]->setEnabled(hasLevel && !m_play.isRecording());
    m_actions.setEnabled({Act::Hint, Act::Autoplay}, hasLevel && m_allowsSpoilers);
    m_actions.setEnabled({Act::StepBack, Act::StepOn}, !m_solution.empty());
    m_actions[Act::Autoplay]->setIcon(theme::icon(m_isAutoplaying ? "pause" : "play"));
    const bool hasClock = inFrames || (hasLevel && m_play.settings().isRealtime());
    m_actions[Act::Pause]->setVisible(hasClock && m_solution.empty());
    m_actions[Act::SlowMotion]->setVisible(hasClock);
    m_actions[Act::TickByTick]->setVisible(inFrames && m_play.game()->traits.canGoTickByTick);
    m_actions[Act::Pause]->setChecked(m_play.isPaused());
    showTrace();
    m_hintSearch.follow(m_play.game(), m_play.board());
    const bool watches =
        m_allowsSpoilers && m_actions[Act::LostNotice]->isChecked() && m_solution.empty() && !m_play.inputs().empty();
    // Some games only tell the player of a win, and play on.
    if (watches && m_play.isSettled() && !hasClock && !m_hintSearch.hasSearched() && m_play.game()->hasWayToWin())
        m_hintSearch.search(*m_play.session(), false);
}

} // namespace pw
