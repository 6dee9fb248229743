#include "progression/progressionpanel.h"

#include "base/parallel.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "progression/drafter.h"

#include <QHeaderView>
#include <QRandomGenerator>
#include <QScrollBar>

namespace pw {
namespace {

QString keyToMarks() {
    return ProgressionPanel::tr(
        "● needed    ■ in the way    ○ used by the solution found    · spare    Green is where it is first needed.");
}

} // namespace

ProgressionPanel::ProgressionPanel(Document& document, Suggester& suggester, Actions& actions)
    : m_document(document), m_suggester(suggester), m_actions(actions),
      m_view(named(new QTableView, tr("Levels against mechanics"))), m_flags(named(new QListWidget, tr("Flags"))),
      m_levels(spinBox(tr("Levels to draft"), 2, mostDraftedLevels)),
      m_seconds(spinBox(tr("Seconds to fill"), 1, 36'000)), m_key(noteLabel(tr("Key to the marks"))) {
    m_levels->setValue(10);
    m_levels->setSuffix(tr(" levels"));
    m_seconds->setValue(60);
    m_seconds->setPrefix(tr("in "));
    m_seconds->setSuffix(tr(" s"));
    m_key->setWordWrap(false);
    m_key->setMargin(2);
    m_key->setForegroundRole(QPalette::PlaceholderText);
    m_flags->setWordWrap(true);
    m_flags->setSpacing(2);
    m_flags->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_flags->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setUpTable();
    addActions();
    QToolBar* bar =
        actions.toolBar(tr("Progression tools"), {Act::FillGaps, Act::FillChosenGap, Act::Separator, Act::DraftGame});
    actions.spellOut(bar, {Act::FillGaps, Act::FillChosenGap, Act::DraftGame});
    bar->addWidget(m_levels);
    bar->addSeparator();
    bar->addWidget(m_seconds);
    m_sides->addWidget(m_view);
    m_sides->addWidget(m_flags);
    m_sides->setChildrenCollapsible(false);
    m_sides->setSizes({7000, 3000});
    stack(this, {bar, m_sides, m_key}, 1);
    setFocusProxy(m_view);

    constexpr int pauseMilliseconds = 500;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &ProgressionPanel::refresh);
    connect(&document, &Document::gameChanged, this, [this] {
        m_job.abandon();
        m_wanted = nullptr;
        m_actions[Act::FillChosenGap]->setEnabled(false);
        m_pause.start();
    });
    connect(&document, &Document::loaded, this, [this] {
        showChart(nullptr, {}, false);
        m_pause.start();
    });
    connect(&document, &Document::levelChanged, this, &ProgressionPanel::followLevel);
    connect(&m_job, &BackgroundJob::failed, m_key, &QLabel::setText);
    connect(m_flags, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole).isValid())
            m_view->setCurrentIndex(m_table.indexOf(m_table.findings()[item->data(Qt::UserRole).toInt()]));
    });
}

void ProgressionPanel::setUpTable() {
    const int line = fontMetrics().height();
    m_view->setModel(&m_table);
    m_view->setItemDelegate(new ChartDelegate(m_table, m_view));
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setCornerButtonEnabled(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    for (QHeaderView* header : {m_view->horizontalHeader(), m_view->verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setMinimumSectionSize(line);
        header->setSectionsClickable(false);
    }
    m_view->horizontalHeader()->setDefaultSectionSize(2 * line + 2);
    m_view->verticalHeader()->setDefaultSectionSize(line + 5);
    m_view->verticalHeader()->setMaximumWidth(20 * line);
    m_view->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        m_actions[Act::FillChosenGap]->setEnabled(index.isValid() && isCurrent());
        if (index.isValid() && m_charted == m_document.game())
            m_document.setLevel(index.column());
    });
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const int ruleLine = m_table.lineAt(index.row()); ruleLine > 0)
            emit lineChosen(ruleLine);
    });
}

void ProgressionPanel::addActions() {
    m_actions.add({Act::FillGaps,
                   tr("Fill the &Gaps"),
                   "gaps",
                   {},
                   tr("Makes a lesson for each mechanic that lacks one, a step before each jump, and levels that "
                      "combine two mechanics.")},
                  [this] { fill(tr("Gaps"), {}); });
    m_actions
        .add({Act::FillChosenGap,
              tr("Make a Level for This"),
              "add",
              {},
              tr("For the chosen cell of the table: the smallest level that teaches its mechanic, one that needs its "
                 "pair, or a step up to its difficulty.")},
             [this] { fill(tr("One gap"), {m_table.gapAt(m_view->currentIndex())}); })
        ->setEnabled(false);
    m_actions.add({Act::DraftGame,
                   tr("&Draft a Game"),
                   "draft",
                   {},
                   tr("New levels in rising order, which teach each mechanic before they combine it.")},
                  [this] {
                      const CourseRequest asked = request();
                      m_suggester.startCourse(
                          asked.game, tr("A whole game"),
                          [asked, count = m_levels->value()](const StopToken& stop, const CourseListener& listener) {
                              return draftGame(asked, count, stop, listener);
                          });
                      emit runStarted();
                  });
}

CourseRequest ProgressionPanel::request() {
    return {m_document.currentGame(), QRandomGenerator::global()->generate64(), coreCount(),
            static_cast<double>(m_seconds->value())};
}

Chart ProgressionPanel::reusable(const Game& game) const {
    return m_charted && !m_isRough && m_charted->behaviourHash() == game.behaviourHash() ? m_table.chart() : Chart();
}

void ProgressionPanel::fill(const QString& title, std::vector<Gap> gaps) {
    const CourseRequest asked = request();
    m_suggester.startCourse(asked.game, title,
                            [asked, gaps = std::move(gaps),
                             earlier = reusable(*asked.game)](const StopToken& stop, const CourseListener& listener) {
                                return fillGaps(asked, gaps, earlier, stop, listener);
                            });
    emit runStarted();
}

/// A panel behind another's tab is never hidden, so being painted is the sign that it is in view.
void ProgressionPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_wanted != m_document.game() && !m_pause.isActive())
        QTimer::singleShot(0, this, &ProgressionPanel::refresh);
}

void ProgressionPanel::resizeEvent(QResizeEvent* /*event*/) {
    m_sides->setOrientation(width() > 2 * height() ? Qt::Horizontal : Qt::Vertical);
}

void ProgressionPanel::refresh() {
    const GamePtr game = m_document.game();
    if (!game || visibleRegion().isEmpty() || std::exchange(m_wanted, game) == game)
        return;
    m_key->setText(tr("Charting…"));
    m_job.start([this, game, earlier = reusable(*game)](BackgroundJob::Run& run) {
        SearchLimits limits = usualChartLimits();
        limits.stop = run.stop();
        // Most levels are quick, and are shown while the few hard ones take their seconds.
        if (earlier.levels.empty()) {
            constexpr int quicker = 40;
            SearchLimits brief = limits;
            brief.work /= quicker;
            run.post([this, game, chart = chartOf(*game, brief)] { showChart(game, chart, true); });
        }
        const auto onLevel = [&](int done) {
            run.post([this, done, count = sizeOf(game->levels)] {
                m_key->setText(tr("Charting… %1 of %2 levels").arg(done).arg(count));
            });
        };
        run.post([this, game, chart = chartOf(*game, limits, onLevel, earlier)] { showChart(game, chart, false); });
    });
}

void ProgressionPanel::showChart(const GamePtr& game, Chart chart, bool isRough) {
    m_charted = game;
    m_isRough = isRough;
    const QPoint scrolled(m_view->horizontalScrollBar()->value(), m_view->verticalScrollBar()->value());
    m_table.setChart(game, std::move(chart));
    m_view->horizontalScrollBar()->setValue(scrolled.x());
    m_view->verticalScrollBar()->setValue(scrolled.y());
    m_actions[Act::FillChosenGap]->setEnabled(false);
    listFlags();
    followLevel();
}

/// A table without a current cell takes the first when it gets the focus, which would choose another level.
void ProgressionPanel::followLevel() {
    const QModelIndex current = m_view->currentIndex();
    if (m_charted == m_document.game() && current.column() != m_document.level())
        m_view->setCurrentIndex(m_table.index(std::max(0, current.row()), m_document.level()));
}

void ProgressionPanel::listFlags() {
    m_flags->clear();
    if (!m_charted || m_isRough)
        return;
    const std::vector<Flag>& flags = m_table.findings();
    for (int index = 0; index < sizeOf(flags); ++index) {
        if (m_allowsSpoilers || flags[index].kind == Flag::Kind::Jump)
            (new QListWidgetItem(theme::icon("warning", theme::caution()), flags[index].text, m_flags))
                ->setData(Qt::UserRole, index);
    }
    if (m_flags->count() == 0)
        (new QListWidgetItem(tr("Nothing is flagged."), m_flags))->setFlags(Qt::NoItemFlags);
    m_key->setText(!m_allowsSpoilers ? tr("No Spoilers hides what each level needs.")
                   : m_table.chart().mechanics.empty()
                       ? tr("This game has no rules that a level could be tried without.")
                       : keyToMarks());
}

void ProgressionPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    m_table.setSpoilers(areAllowed);
    m_actions[Act::FillChosenGap]->setEnabled(false);
    listFlags();
    followLevel();
}

} // namespace pw
