#include "suggest/gallerypanel.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "suggest/carddelegate.h"

namespace pw {
namespace {

constexpr int barSteps = 1000;

QString placeholderText() {
    return GalleryPanel::tr("Press Suggest (F6), and winnable variations of the chosen level appear here.\n"
                            "New Level makes others for its place in the game.\n"
                            "Draw only walls, and it fills them in. Lock the cells that you want to keep.");
}

} // namespace

GalleryPanel::GalleryPanel(GameScope& scope, const RunList& runs, CardModel& cards, Suggester& suggester,
                           LongRunner& longRunner, Actions& actions)
    : m_runList(runs), m_suggester(suggester), m_longRunner(longRunner), m_cards(cards), m_actions(actions),
      m_grid(new CardView(tr("Cards"))), m_map(new CardMap(m_cards)),
      m_chart(new LineChart(tr("Score during the run"), tr("Best and mean score appear here while a generator runs."))),
      m_runs(comboBox(tr("Run to show"), {})), m_sorting(comboBox(tr("Sort by"), {})),
      m_band(comboBox(tr("Difficulty to show"), {tr("Any"), tr("Easy"), tr("Medium"), tr("Hard")})),
      m_bar(named(new QProgressBar, tr("Progress"))), m_meter(noteLabel(tr("Meter"))),
      m_remark(noteLabel(tr("Run remark"))), m_key(noteLabel(tr("Key to the cards"))) {
    m_key->setText(tr("Score: how well made, from 0 to 1.  ~ estimated.  ≤ not proved shortest."));
    m_key->setForegroundRole(QPalette::PlaceholderText);
    m_key->setMargin(2);
    m_key->setWordWrap(false);
    m_grid->setModel(&m_cards);
    m_grid->setItemDelegate(new CardDelegate(m_cards, m_grid));
    m_grid->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_grid->setEmptyText(placeholderText());
    m_pages->addWidget(m_grid);
    m_pages->addWidget(m_map);
    m_runs->addItem(tr("All runs"), CardModel::allRuns);
    m_runs->addItem(tr("Pinned"), CardModel::pinnedOnly);
    m_runs->addItem(tr("Long runs"), CardModel::longRuns);
    m_runs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_runs->setMinimumContentsLength(9);
    m_bar->setRange(0, barSteps);
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(90, 10);
    m_bar->hide();
    m_meter->setMargin(2);
    m_meter->setForegroundRole(QPalette::PlaceholderText);
    named(m_sort, tr("Sort now"))->setText(tr("Not in order. Sort Now"));
    m_sort->setToolTip(tr("Cards stay where they are while you point at them or have one chosen."));
    m_sort->setFocusPolicy(Qt::TabFocus);
    m_sort->hide();
    m_remark->hide();
    m_chart->setFixedWidth(230);
    listMeasures(*m_sorting, true, 0);

    actions.addSwitch({Act::Map, tr("&Map of Cards"), "map", {}, tr("Lays the cards out on two axes of your choice.")},
                      false, [this](bool isOn) {
                          m_pages->setCurrentIndex(isOn ? 1 : 0);
                          setFocusProxy(m_pages->currentWidget());
                          emit selectionChanged();
                      });
    actions.addSwitch({Act::RunChart, tr("&Chart of the Run"), "chart", {}, tr("Best and mean score over time.")},
                      false, [this](bool isOn) { m_chart->setVisible(isOn); });
    actions.addSwitch({Act::Ascending, tr("Lowest First"), "up"}, false, [this](bool) { applyView(); });
    m_pages->setCurrentIndex(actions[Act::Map]->isChecked() ? 1 : 0);
    setFocusProxy(m_pages->currentWidget());
    for (const QComboBox* box : {m_runs, m_sorting, m_band})
        connect(box, &QComboBox::currentIndexChanged, this, &GalleryPanel::applyView);
    connect(m_grid, &CardView::entered, this, &GalleryPanel::lookAt);
    connect(m_grid, &CardView::pointerLeft, this, [this] { lookAt({}); });
    connect(this, &GalleryPanel::selectionChanged, this, [this] { lookAt({}); });
    connect(m_grid, &CardView::orderFrozenChanged, &m_cards, &CardModel::setOrderFrozen);
    connect(m_grid, &CardView::cardOpened, this, &GalleryPanel::cardOpened);
    connect(m_map, &CardMap::cardOpened, this, &GalleryPanel::cardOpened);
    connect(m_map, &CardMap::selectionChanged, this, &GalleryPanel::selectionChanged);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, &GalleryPanel::selectionChanged);
    connect(&m_cards, &CardModel::modelReset, this, &GalleryPanel::selectionChanged);
    connect(&m_cards, &CardModel::dataChanged, this, &GalleryPanel::selectionChanged);
    connect(&suggester, &Suggester::started, this, &GalleryPanel::beginRun);
    connect(&runs, &RunList::changed, this, &GalleryPanel::listRuns);
    connect(&scope, &GameScope::closed, this, [this] {
        listRuns();
        clearReport();
        applyView();
    });
    connect(m_sort, &QToolButton::clicked, &m_cards, &CardModel::sortNow);
    connect(&m_cards, &CardModel::rowsInserted, this, &GalleryPanel::showStatus);
    connect(&m_cards, &CardModel::layoutChanged, this, &GalleryPanel::showStatus);
    connect(this, &GalleryPanel::selectionChanged, this, &GalleryPanel::showStatus);
    connect(&suggester, &Suggester::progressed, this, &GalleryPanel::showProgress);
    connect(&suggester, &Suggester::remarked, this, &GalleryPanel::showRemark);
    connect(&suggester, &Suggester::advanced, this, &GalleryPanel::showAdvance);
    connect(&suggester, &Suggester::runningChanged, this, &GalleryPanel::showStatus);
    connect(&longRunner, &LongRunner::runningChanged, this, &GalleryPanel::showStatus);
    connect(&longRunner, &LongRunner::remarked, this, [this](const QString& text) { showRemark(text, false); });
    connect(&longRunner, &LongRunner::advanced, this, [this](double fraction, const QString& text) {
        if (!m_suggester.isRunning())
            showAdvance(fraction, text);
    });
    connect(&longRunner, &LongRunner::started, this, [this] {
        m_runs->setCurrentIndex(m_runs->findData(CardModel::longRuns));
        m_remark->hide();
    });
    applyView();
}

void GalleryPanel::addCommands(const ActionIds& cardActions, const ActionIds& exportActions) {
    QToolBar* bar = m_actions.toolBar(tr("Gallery tools"), cardActions);
    m_actions.showTextBesideIcons(bar, {Act::PlayCard, Act::ReplaceDraft, Act::AddCard});
    auto* exports = new QMenu(tr("&Export"), this);
    m_actions.fill(exports, exportActions);
    auto* exportButton = named(new QToolButton, tr("Export cards"));
    exportButton->setIcon(theme::icon("export"));
    exportButton->setToolTip(tr("Export the chosen cards"));
    exportButton->setMenu(exports);
    exportButton->setPopupMode(QToolButton::InstantPopup);
    bar->addWidget(exportButton);
    QToolBar* viewBar =
        m_actions.toolBar(tr("Gallery view"), {Act::Ascending, Act::Separator, Act::Map, Act::RunChart});
    QWidget* meter = row({m_bar, m_meter, m_sort}, 1);
    // The button comes and goes, and the cards must not move for that.
    meter->setMinimumHeight(m_sort->sizeHint().height());
    m_status = row({meter, m_key}, 0);
    m_status->layout()->setContentsMargins(6, 0, 0, 0);
    m_status->layout()->setSpacing(0);
    m_bars = row({bar, row({m_runs, m_band, m_sorting, viewBar}, 0)}, 0);
    stack(this, {m_bars, m_remark, row({m_pages, m_chart}, 0), m_status}, 2);
    m_chart->setVisible(m_actions[Act::RunChart]->isChecked());
    auto* menu = new QMenu(this);
    m_actions.fill(menu, cardActions);
    menu->addMenu(exports);
    connect(m_grid, &QWidget::customContextMenuRequested, this,
            [this, menu](QPoint position) { menu->popup(m_grid->viewport()->mapToGlobal(position)); });
}

/// A narrow gallery has its two bars above each other, and its meter above its key.
void GalleryPanel::resizeEvent(QResizeEvent* /*event*/) {
    const auto arrange = [this](QWidget* pair, int neededWidth) {
        static_cast<QBoxLayout*>(pair->layout())
            ->setDirection(width() < neededWidth ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    };
    const int line = fontMetrics().height();
    arrange(m_bars, 52 * line);
    arrange(m_status, 42 * line + m_key->sizeHint().width());
}

void GalleryPanel::showStatus() {
    m_bar->setVisible(m_suggester.isRunning() || m_longRunner.isRunning());
    m_sort->setVisible(m_pages->currentWidget() == m_grid && !m_cards.isSorted());
}

void GalleryPanel::lookAt(const QModelIndex& index) {
    if (index.isValid())
        return emit cardLookedAt(CardPtr(m_cards.at(index.row())));
    const std::vector<CardPtr> chosen = selectedCards();
    emit cardLookedAt(chosen.empty() ? nullptr : chosen.back());
}

std::vector<CardPtr> GalleryPanel::selectedCards() const {
    if (m_pages->currentWidget() == m_map)
        return m_map->selectedCards();
    QModelIndexList rows = m_grid->selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    std::vector<CardPtr> cards;
    for (const QModelIndex& index : rows)
        cards.push_back(m_cards.at(index.row()));
    return cards;
}

void GalleryPanel::setSpoilers(bool areAllowed) {
    m_cards.setSpoilers(areAllowed);
    listMeasures(*m_sorting, areAllowed, 0);
    m_map->setSpoilers(areAllowed);
}

void GalleryPanel::applyView() {
    constexpr std::array<std::pair<double, double>, 4> bands{{{0, 10}, {0, 3.5}, {3.5, 6}, {6, 10}}};
    const auto [least, most] = bands[m_band->currentIndex()];
    m_cards.setView({m_runs->currentData().toInt(), m_sorting->currentData().toInt(),
                     m_actions[Act::Ascending]->isChecked(), least, most});
    if (m_runs->currentData().toInt() == CardModel::longRuns)
        m_grid->setEmptyText(tr("What long runs keep for the chosen level appears here."));
    else if (m_cards.all().empty())
        m_grid->setEmptyText(placeholderText());
    else
        m_grid->setEmptyText(tr("No card passes the filters above."));
}

void GalleryPanel::clearReport() {
    m_remark->hide();
    m_bar->setValue(0);
    m_meter->clear();
    m_chart->setContent({});
}

void GalleryPanel::beginRun(int run) {
    m_runs->setCurrentIndex(m_runs->findData(run));
    m_grid->setEmptyText(tr("Searching…"));
    clearReport();
    LineChart::Content content;
    content.series = {{tr("Best"), theme::good(), {}}, {tr("and mean score"), palette().color(QPalette::Link), {}}};
    content.axisName = tr("by second");
    m_chart->setContent(std::move(content));
}

void GalleryPanel::listRuns() {
    const std::vector<std::pair<int, QString>> titles = m_runList.titles();
    const QVariant shown = m_runs->currentData();
    {
        const QSignalBlocker blocker(m_runs);
        while (m_runs->itemData(0) != CardModel::allRuns)
            m_runs->removeItem(0);
        for (const auto& [run, title] : titles)
            m_runs->insertItem(0, title, run);
        const int kept = m_runs->findData(shown);
        m_runs->setCurrentIndex(kept >= 0 ? kept : m_runs->findData(CardModel::allRuns));
    }
    if (m_runs->currentData() != shown)
        applyView();
}

void GalleryPanel::showProgress(const Progress& progress) {
    const QLocale locale;
    const auto number = [&](std::int64_t value) { return locale.toString(static_cast<qlonglong>(value)); };
    m_bar->setValue(qRound(barSteps * progress.fraction));
    m_meter->setText(tr("%1 tried a second: %2 winnable, %3 unsolvable, %4 undecided, %5 repeats")
                         .arg(number(qRound64(static_cast<double>(progress.candidates() - progress.rejected) /
                                              std::max(0.001, progress.seconds))),
                              number(progress.winnable), number(progress.unsolvable), number(progress.undecided),
                              number(progress.repeats)));
    LineChart::Content content = m_chart->content();
    constexpr int mostPoints = 300;
    if (progress.winnable == 0 || content.series.empty() ||
        (!content.series[0].points.empty() &&
         progress.seconds < content.series[0].points.back().x() * (1 + 1.0 / mostPoints)))
        return;
    content.series[0].points << QPointF(progress.seconds, progress.bestScore);
    content.series[1].points << QPointF(progress.seconds, progress.meanScore);
    m_chart->setContent(std::move(content));
}

void GalleryPanel::showAdvance(double fraction, const QString& text) {
    m_bar->setValue(qRound(barSteps * fraction));
    m_meter->setText(text);
}

void GalleryPanel::showRemark(const QString& text, bool isFailure) {
    m_remark->setText(text);
    m_remark->setVisible(!isFailure || m_cards.rowCount() > 0);
    if (isFailure)
        m_grid->setEmptyText(text);
}

} // namespace pw
