#include "play/playpage.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "judge/insight.h"
#include "script/basics.h"

#include <QApplication>
#include <QClipboard>

namespace pw {

PlayPage::PlayPage(Actions& actions)
    : m_actions(actions), m_view(new PlayView(m_play)), m_counter(noteLabel("Move counter")),
      m_notice(noteLabel("Play notice")), m_trace(named(new QListWidget, "Rules fired")) {
    addActions();
    QToolBar* bar = actions.toolBar("Play tools", {"leave", "-", "play-undo", "play-restart", "hint", "-", "step-back",
                                                   "autoplay", "step-on", "-", "copy-moves", "take-position"});
    actions.spellOut(bar, {"leave"});
    m_counter->setWordWrap(false);
    m_trace->setFrameShape(QFrame::NoFrame);
    m_trace->setUniformItemSizes(true);
    m_trace->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_trace->setFixedHeight(3 * fontMetrics().height() + 8);
    m_trace->setVisible(actions["trace"]->isChecked());
    stack(this, {bar, m_view, row({m_counter, m_notice}, 1), m_trace}, 1);
    setFocusProxy(m_view);

    m_autoplay.setInterval(180);
    connect(&m_autoplay, &QTimer::timeout, this, [this] { step(1); });
    connect(m_view, &PlayView::pressed, this, &PlayPage::press);
    connect(&m_play, &Playthrough::changed, this, &PlayPage::refresh);
    connect(&m_play, &Playthrough::trouble, this, [this](const QString& text) { say(text, theme::bad()); });
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_trace, chosen, this, [this](const QListWidgetItem* item) {
            if (const int line = item->data(Qt::UserRole).toInt(); line > 0)
                emit lineChosen(line);
        });
    }
}

void PlayPage::addActions() {
    m_actions.add({"leave", "&Back to Editing", "edit", Qt::Key_Escape, {}, this}, [this] { leave(); })
        ->setIconText("Edit");
    m_actions.add({"play-undo", "Undo Move (Z)", "undo"}, [this] { press(Move::Undo); });
    m_actions.add({"play-restart", "Restart (R)", "restart"}, [this] { press(Move::Restart); });
    m_actions.add({"hint", "&Hint", "hint", Qt::Key_H, "Names the next move towards a win.", this},
                  [this] { lookAhead(true); });
    m_actions.add({"step-back", "Step Back", "back", Qt::Key_Comma, "Through the solution.", this}, [this] {
        m_autoplay.stop();
        step(-1);
    });
    m_actions.add({"step-on", "Step On", "forward", Qt::Key_Period, "Through the solution.", this}, [this] {
        m_autoplay.stop();
        step(1);
    });
    m_actions.add({"autoplay", "Run or Pause the Solution", "play", Qt::Key_P, {}, this}, [this] {
        if (m_solution.empty())
            return showSolution({});
        m_autoplay.isActive() ? m_autoplay.stop() : m_autoplay.start();
        step(m_step == sizeOf(m_solution) ? -m_step : 0);
    });
    m_actions.add({"copy-moves", "&Copy Moves", "duplicate", {}, "As the letters that puzzlewright-cli replay takes."},
                  [this] {
                      QApplication::clipboard()->setText(toLetters(m_play.inputs()));
                      say("Copied " + counted(sizeOf(m_play.inputs()), "move") + '.');
                  });
    m_actions.add({"take-position",
                   "&Edit from Here",
                   "replace",
                   {},
                   "Adds this position as a new level, and opens it on the canvas."},
                  [this] { emit positionTaken(m_play.game(), m_play.board()); });
    m_actions.addSwitch({"lost-notice", "Tell Me When I Cannot &Win"}, true, [this](bool) { say({}); });
    m_actions.addSwitch({"trace", "&Trace Rules"}, true, [this](bool isOn) { m_trace->setVisible(isOn); });
}

void PlayPage::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    if (!areAllowed) {
        begin();
        m_search.abandon();
    }
    refresh();
}

void PlayPage::begin() {
    m_solution.clear();
    m_autoplay.stop();
    say(m_play.phase() == Playthrough::Phase::Level && m_notice->text().isEmpty()
            ? "Arrows move, X acts, Z undoes, R restarts."
            : m_notice->text());
    refresh();
}

void PlayPage::leave() {
    m_search.abandon();
    m_autoplay.stop();
    m_solution.clear();
    m_examined = {};
    say({});
    emit left();
    m_play.stop();
    refresh();
}

void PlayPage::say(const QString& text, const QColor& color) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, color.isValid() ? color : theme::faint());
    m_notice->setPalette(colors);
    m_notice->setText(text);
}

void PlayPage::press(Move move) {
    m_solution.clear();
    m_autoplay.stop();
    m_search.abandon();
    m_examined = {};
    say({});
    m_play.press(move);
}

void PlayPage::showSolution(const std::optional<Moves>& known) {
    m_search.abandon();
    if (known) {
        m_solution = *known;
        m_step = 0;
        m_autoplay.start();
        say("Comma and full stop step through it. An arrow takes over.");
        return step(0);
    }
    say("Searching…");
    m_search.start([this, game = m_play.game(), board = m_play.start()](BackgroundJob::Run& run) {
        SearchLimits limits;
        limits.threads = coreCount();
        limits.stop = run.stop().within(30);
        const Solution solution = Solver().solve(*game, board, {Algorithm::Auto, {}, limits});
        run.post([this, game, solution] {
            if (solution.isSolved())
                showSolution(solution.moves);
            else
                say(solution.verdict == Verdict::Unsolvable
                        ? "This level cannot be won."
                        : "No solution was found: " + cutoffReason(solution, *game) + '.',
                    theme::bad());
        });
    });
}

void PlayPage::step(int distance) {
    m_step = std::clamp(m_step + distance, 0, sizeOf(m_solution));
    if (m_step == sizeOf(m_solution))
        m_autoplay.stop();
    m_play.jumpTo({m_solution.begin(), m_solution.begin() + m_step});
}

void PlayPage::lookAhead(bool wantsHint) {
    if (!m_play.isSettled())
        return;
    m_examined = m_play.board();
    if (wantsHint)
        say("Thinking…");
    m_search.start([this, wantsHint, game = m_play.game(), position = m_examined](BackgroundJob::Run& run) {
        SearchLimits limits;
        limits.stop = run.stop().within(wantsHint ? 15 : 3);
        Solver solver;
        const Solution solution = solveFromPosition(solver, *game, position, limits);
        run.post([this, wantsHint, game, solution] {
            if (solution.verdict == Verdict::Unsolvable)
                say("This position can no longer be won. Z undoes, R restarts.", theme::bad());
            else if (wantsHint && !solution.moves.empty())
                say("Try " + nameOf(solution.moves.front()) +
                        (solution.dependsOnSeed ? ", if chance allows." : '.' + QString()),
                    theme::good());
            else if (wantsHint)
                say("No hint was found in time.", theme::caution());
        });
    });
}

void PlayPage::showTrace() {
    m_trace->clear();
    std::vector<int> order;
    QHash<int, int> times;
    for (const int rule : m_play.firedRules()) {
        if (times[rule]++ == 0)
            order.push_back(rule);
    }
    for (const int rule : order) {
        const SourceRule& source = m_play.game()->sourceRules[rule];
        auto* item = new QListWidgetItem(QString("%1: ").arg(source.line) + source.text +
                                             (times[rule] > 1 ? QString("  ×%1").arg(times[rule]) : ""),
                                         m_trace);
        item->setData(Qt::UserRole, source.line);
        item->setForeground(palette().link());
    }
    if (order.empty())
        (new QListWidgetItem("No rule fired in the last turn.", m_trace))->setFlags(Qt::NoItemFlags);
}

void PlayPage::refresh() {
    const bool hasLevel = !m_play.board().empty();
    const QString where = m_play.level() >= 0 ? QString("Level %1, ").arg(m_play.level() + 1) : "";
    m_counter->setText(!hasLevel            ? ""
                       : m_solution.empty() ? where + counted(m_play.moveCount(), "move")
                                            : QString("Step %1 of %2").arg(m_step).arg(m_solution.size()));
    m_actions.setEnabled({"play-undo", "play-restart", "copy-moves", "take-position"}, hasLevel);
    m_actions.setEnabled({"hint", "autoplay"}, hasLevel && m_allowsSpoilers);
    m_actions.setEnabled({"step-back", "step-on"}, !m_solution.empty());
    m_actions["autoplay"]->setIcon(theme::icon(m_autoplay.isActive() ? "pause" : "play"));
    showTrace();
    const bool watches =
        m_allowsSpoilers && m_actions["lost-notice"]->isChecked() && m_solution.empty() && !m_play.inputs().empty();
    if (watches && m_play.isSettled() && !m_play.game()->prelude.isRealtime() && m_play.board() != m_examined)
        lookAhead(false);
}

} // namespace pw
