#include "playtest/testerpanel.h"

#include "common/widgets.h"

#include <QHeaderView>
#include <QScrollBar>

namespace pw {

TesterPanel::TesterPanel(Document& document, PlaytestService& playtests, Actions& actions)
    : m_document(document), m_playtests(playtests), m_actions(actions),
      m_view(named(new QTableView, tr("Testers' figures"))), m_visits(new VisitList(document.scheduler())),
      m_advice(noteLabel(tr("Advice on testers"))) {
    addActions();
    setUpTable();
    QToolBar* bar = actions.toolBar(tr("Tester tools"),
                                    {Act::TestHere, Act::ExportTestPage, Act::ImportTests, Act::Separator,
                                     Act::WatchTester, Act::Separator, Act::OrderByTesters, Act::ExportTestTable});
    actions.showTextBesideIcons(
        bar, {Act::TestHere, Act::ExportTestPage, Act::ImportTests, Act::WatchTester, Act::OrderByTesters});
    m_advice->setAlignment(Qt::AlignCenter);
    m_advice->setForegroundRole(QPalette::PlaceholderText);
    m_parts->addWidget(m_view);
    m_parts->addWidget(m_map);
    m_parts->addWidget(m_visits);
    m_parts->setChildrenCollapsible(false);
    m_parts->setSizes({4600, 2000, 3400});
    stack(this, {bar, m_parts, m_advice}, 1);
    qobject_cast<QBoxLayout*>(layout())->setStretchFactor(m_advice, 1);
    setFocusProxy(m_view);
    m_visits->setContextMenuPolicy(Qt::ActionsContextMenu);
    actions.fill(m_visits, {Act::WatchTester, Act::ForgetTester});

    connect(&playtests, &PlaytestService::changed, this, &TesterPanel::takeReport);
    connect(&document, &Document::levelChanged, this, &TesterPanel::followLevel);
    connect(m_visits, &VisitList::chosenChanged, this, &TesterPanel::showPlay);
    connect(m_visits, &QListWidget::itemActivated, actions[Act::WatchTester], &QAction::trigger);
    takeReport();
}

void TesterPanel::addActions() {
    m_actions
        .add({Act::WatchTester, tr("&Watch the Chosen Play"), "play", {}, tr("Enter or a double click does so too.")},
             [this] { watch(); })
        ->setIconText(tr("Watch"));
    m_actions.add(
        {Act::ForgetTester, tr("&Forget the Chosen Tester…"), "delete", {}, tr("Such as your own trial of the page.")},
        [this] { forgetTester(); });
}

void TesterPanel::setUpTable() {
    m_view->setModel(&m_table);
    m_view->setItemDelegate(new BarDelegate(m_view));
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_view->horizontalHeader()->setSectionsClickable(false);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (const LevelResults* results = chosenResults(); results != nullptr && m_view->hasFocus())
            m_document.setLevel(results->level);
        showLevel();
    });
}

void TesterPanel::resizeEvent(QResizeEvent* /*event*/) {
    m_parts->setOrientation(width() > 2 * height() ? Qt::Horizontal : Qt::Vertical);
}

void TesterPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    showLevel();
}

void TesterPanel::takeReport() {
    const int scrolled = m_view->verticalScrollBar()->value();
    m_table.setReport(m_playtests.report());
    m_view->verticalScrollBar()->setValue(scrolled);
    const bool showsRecords = m_playtests.hasRecords() && m_playtests.problem().isEmpty();
    m_parts->setVisible(showsRecords);
    m_advice->setVisible(!showsRecords);
    m_advice->setText(!m_playtests.problem().isEmpty()
                          ? m_playtests.problem()
                          : tr("See where people get stuck. Let someone play here, or export a test page, and drop the "
                               "files that testers send back on this window."));
    m_actions.setEnabled({Act::OrderByTesters, Act::ExportTestTable}, m_playtests.report() != nullptr);
    followLevel();
    showLevel();
}

void TesterPanel::followLevel() {
    m_view->setCurrentIndex(m_table.index(m_document.level(), 0));
}

const LevelResults* TesterPanel::chosenResults() const {
    const QModelIndex index = m_view->currentIndex();
    return index.isValid() ? &m_table.report()->levels[index.row()] : nullptr;
}

void TesterPanel::showLevel() {
    m_visits->present(m_table.report(), chosenResults(), m_allowsSpoilers);
    showPlay();
}

void TesterPanel::showPlay() {
    const LevelResults* results = chosenResults();
    const ReviewedVisit* play = m_visits->chosen();
    const GamePtr game = m_table.report() ? m_table.report()->game : nullptr;
    const std::optional<LosingMove> losing = m_visits->chosenLosingMove();
    if (results == nullptr)
        m_map->present(game, nullptr, {}, {});
    else if (play != nullptr && play->isOlder)
        m_map->present(game, play->board.get(), {}, {});
    else
        m_map->present(game, results->board.get(), results->stuck, losing ? losing->cell : std::nullopt);
    m_actions[Act::WatchTester]->setEnabled(play != nullptr && play->board && !play->visit->isResumed &&
                                            m_allowsSpoilers);
    m_actions[Act::ForgetTester]->setEnabled(play != nullptr);
}

void TesterPanel::watch() {
    // Starting the play may choose another level, and with it other rows.
    const std::shared_ptr<const PlaytestReport> report = m_table.report();
    const ReviewedVisit& play = *m_visits->chosen();
    const GamePtr game = gameOfLevel(report->game, chosenResults()->level);
    emit watchRequested(game, *play.board, play.visit->walkthrough(*game), m_visits->headline());
}

void TesterPanel::forgetTester() {
    const TesterRecord tester = *m_visits->chosen()->tester;
    const QString question = tr("Forget all %n play(s) of %1? The file of records is kept as a backup first.", nullptr,
                                sizeOf(tester.visits))
                                 .arg(tester.label());
    if (ask(this, question, {tr("&Forget"), tr("Cancel")}) == 0)
        m_playtests.forget(tester.id);
}

} // namespace pw
