#include "progression/progressionpanel.h"

#include "base/parallel.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "progression/gamegenerator.h"

#include <QHeaderView>
#include <QRandomGenerator>
#include <QScrollBar>

namespace pw {
namespace {

QString keyToMarks() {
    return ProgressionPanel::tr(
        "● essential    ■ in the way    ○ used by the solution found    · spare (Enter plays it)    ? unknown    "
        "Green is where it is first needed.");
}

} // namespace

ProgressionPanel::ProgressionPanel(Document& document, InsightService& insight, const PlaytestService& playtests,
                                   Suggester& suggester, Actions& actions)
    : m_document(document), m_insight(insight), m_playtests(playtests), m_suggester(suggester), m_actions(actions),
      m_view(named(new QTableView, tr("Levels against mechanics"))), m_flags(named(new QListWidget, tr("Flags"))),
      m_levels(spinBox(tr("Number of levels"), 2, mostGeneratedLevels)),
      m_seconds(spinBox(tr("Seconds to fill"), 1, 36'000)), m_key(noteLabel(tr("Key to the marks"))) {
    m_levels->setValue(10);
    m_levels->setSuffix(tr(" levels"));
    m_seconds->setValue(60);
    m_seconds->setPrefix(tr("in "));
    m_seconds->setSuffix(tr(" s"));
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
    actions.showTextBesideIcons(bar, {Act::FillGaps, Act::FillChosenGap, Act::DraftGame});
    bar->addWidget(m_levels);
    bar->addSeparator();
    bar->addWidget(m_seconds);
    m_sides->addWidget(m_view);
    m_sides->addWidget(m_flags);
    m_sides->setChildrenCollapsible(false);
    m_sides->setSizes({7000, 3000});
    stack(this, {bar, m_sides, m_key}, 1);
    setFocusProxy(m_view);

    constexpr int pauseMilliseconds = 200;
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(pauseMilliseconds);
    connect(&m_debounce, &QTimer::timeout, this, &ProgressionPanel::refresh);
    const auto outdate = [this] {
        m_isOutdated = true;
        if (!m_debounce.isActive())
            m_debounce.start();
    };
    connect(&insight, &InsightService::changed, this, outdate);
    connect(&playtests, &PlaytestService::changed, this, outdate);
    connect(&document.scope(), &GameScope::closed, this, &ProgressionPanel::showChart);
    connect(&document, &Document::levelChanged, this, &ProgressionPanel::followLevel);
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
    m_view->verticalHeader()->setDefaultSectionSize(line + 5);
    m_view->verticalHeader()->setMaximumWidth(20 * line);
    m_view->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        m_actions[Act::FillChosenGap]->setEnabled(index.isValid() && m_isWhole);
        if (index.isValid() && m_table.game() == m_document.game())
            m_document.setLevel(index.column());
    });
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const std::optional<Moves> solution = m_table.spareSolutionAt(index);
            solution && m_table.game() == m_document.game())
            emit playRequested(*solution);
        else if (const int ruleLine = m_table.lineAt(index.row()); ruleLine > 0)
            emit lineChosen(ruleLine);
    });
}

void ProgressionPanel::addActions() {
    m_actions.addForGame(
        {Act::FillGaps,
         tr("Fill t&he Gaps"),
         "gaps",
         {},
         tr("Makes a lesson for each mechanic that lacks one, a step before each jump, and levels that "
            "combine two mechanics.")},
        [this] { fill(tr("Gaps"), {}); });
    m_actions
        .addForGame(
            {Act::FillChosenGap,
             tr("Make a Level for This"),
             "add",
             {},
             tr("For the chosen cell of the table: the smallest level that teaches its mechanic, one that needs its "
                "pair, or a step up to its difficulty.")},
            [this] {
                if (m_table.game() != m_document.game() || !m_view->currentIndex().isValid())
                    throw Refusal(tr("The table is of the game before its last change. Choose the cell again."));
                fill(tr("One gap"), {m_table.gapAt(m_view->currentIndex())});
            })
        ->setEnabled(false);
    m_actions.addForGame({Act::DraftGame,
                          tr("&Generate a Game"),
                          "draft",
                          {},
                          tr("New levels in rising order, which teach each mechanic before they combine it.")},
                         [this] {
                             const SequenceRequest asked = request();
                             m_suggester.startSequence(asked.game, tr("A whole game"),
                                                       [asked, count = m_levels->value()](
                                                           const StopToken& stop, const SequenceListener& listener) {
                                                           return generateGame(asked, count, stop, listener);
                                                       });
                             emit runStarted();
                         });
}

SequenceRequest ProgressionPanel::request() const {
    return {m_document.gameOrThrow(), QRandomGenerator::global()->generate64(), coreCount(),
            static_cast<double>(m_seconds->value())};
}

void ProgressionPanel::fill(const QString& title, std::vector<Gap> gaps) {
    const SequenceRequest asked = request();
    m_suggester.startSequence(asked.game, title,
                              [asked, gaps = std::move(gaps),
                               earlier = m_insight.chart()](const StopToken& stop, const SequenceListener& listener) {
                                  return fillGaps(asked, gaps, earlier, stop, listener);
                              });
    emit runStarted();
}

/// A panel behind another's tab is never hidden, so being painted is the sign that it is in view.
void ProgressionPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_isOutdated && !m_debounce.isActive())
        QTimer::singleShot(0, this, &ProgressionPanel::refresh);
}

void ProgressionPanel::resizeEvent(QResizeEvent* /*event*/) {
    m_sides->setOrientation(width() > 2 * height() ? Qt::Horizontal : Qt::Vertical);
}

void ProgressionPanel::refresh() {
    // While the source has an error, the table stays as it was, as the canvas does.
    if (m_isOutdated && m_document.isInSync() && !visibleRegion().isEmpty())
        showChart();
}

void ProgressionPanel::showChart() {
    m_isOutdated = false;
    m_isWhole = m_insight.isChartWhole();
    const int row = m_view->currentIndex().row();
    const QPoint scrolled(m_view->horizontalScrollBar()->value(), m_view->verticalScrollBar()->value());
    m_table.setChart(m_document.game(), m_insight.chart(), m_isWhole, m_playtests.report());
    const QString widest = m_playtests.report() ? "88:88" : "~8.8";
    m_view->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(widest) + 10);
    m_actions[Act::FillChosenGap]->setEnabled(false);
    listFlags();
    m_view->setCurrentIndex(m_table.index(std::max(0, std::min(row, m_table.rowCount() - 1)), m_document.level()));
    m_view->horizontalScrollBar()->setValue(scrolled.x());
    m_view->verticalScrollBar()->setValue(scrolled.y());
}

/// A table without a current cell takes the first when it gets the focus, which would choose another level.
void ProgressionPanel::followLevel() {
    const QModelIndex current = m_view->currentIndex();
    if (m_table.game() == m_document.game() && current.column() != m_document.level())
        m_view->setCurrentIndex(m_table.index(std::max(0, current.row()), m_document.level()));
}

void ProgressionPanel::listFlags() {
    m_key->setText(caption());
    const std::vector<Flag>& flags = m_table.findings();
    // A click on a flag chooses a level, and the list must not lose its place for that.
    const QSignalBlocker blocker(m_flags);
    const int row = m_flags->currentRow();
    const int scrolled = m_flags->verticalScrollBar()->value();
    m_flags->clear();
    for (int index = 0; index < sizeOf(flags); ++index) {
        if (m_allowsSpoilers || flags[index].kind == Flag::Kind::Jump)
            (new QListWidgetItem(theme::icon("warning", theme::caution()), flags[index].text, m_flags))
                ->setData(Qt::UserRole, index);
    }
    m_flags->setCurrentRow(row);
    m_flags->verticalScrollBar()->setValue(scrolled);
    if (m_flags->count() == 0) {
        const QString text = m_isWhole ? tr("Nothing is flagged.") : tr("Flags appear once every level is charted.");
        (new QListWidgetItem(text, m_flags))->setFlags(Qt::NoItemFlags);
    }
}

QString ProgressionPanel::caption() const {
    if (!m_isWhole) {
        int charted = 0;
        for (int level = 0; level < m_table.columnCount(); ++level)
            charted += m_insight.rulesOf(level) != nullptr ? 1 : 0;
        return tr("Charting… %1 of %2 levels").arg(charted).arg(m_table.columnCount());
    }
    if (!m_allowsSpoilers)
        return tr("No Spoilers hides what each level needs.");
    if (m_table.chart().mechanics.empty())
        return tr("This game has no rules that a level could be tried without.");
    return keyToMarks();
}

void ProgressionPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    m_table.setSpoilers(areAllowed);
    m_actions[Act::FillChosenGap]->setEnabled(false);
    listFlags();
    followLevel();
}

} // namespace pw
