#include "suggest/gallerypanel.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "suggest/carddelegate.h"

#include <QToolButton>

namespace pw {
namespace {

constexpr int barSteps = 1000;
constexpr const char* invitation = "Press Suggest (F6), and winnable variations of the chosen level appear here.\n"
                                   "Draw only walls, and it fills them in. Lock the cells that you want to keep.";

} // namespace

GalleryPanel::GalleryPanel(Suggester& suggester, Actions& actions)
    : m_suggester(suggester), m_cards(suggester.cards()), m_actions(actions), m_grid(new CardView("Cards")),
      m_map(new CardMap(m_cards)),
      m_chart(new LineChart("Score during the run", "Best and mean score appear here while a generator runs.")),
      m_runs(comboBox("Run to show", {})), m_sorting(comboBox("Sort by", {})),
      m_band(comboBox("Difficulty to show", {"Any", "Easy", "Medium", "Hard"})),
      m_bar(named(new QProgressBar, "Progress")), m_meter(noteLabel("Meter")), m_remark(noteLabel("Run remark")) {
    m_grid->setModel(&m_cards);
    m_grid->setItemDelegate(new CardDelegate(m_cards, m_grid));
    m_grid->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_grid->setEmptyText(invitation);
    m_pages->addWidget(m_grid);
    m_pages->addWidget(m_map);
    m_runs->addItem("All runs", CardModel::allRuns);
    m_runs->addItem("Pinned", CardModel::pinnedOnly);
    m_runs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_runs->setMinimumContentsLength(9);
    m_bar->setRange(0, barSteps);
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(90, 10);
    m_bar->hide();
    m_meter->setWordWrap(false);
    m_meter->setMargin(2);
    m_meter->setForegroundRole(QPalette::PlaceholderText);
    m_remark->hide();
    m_chart->setFixedWidth(230);
    listMeasures(*m_sorting, true, 0);

    actions.addSwitch({Act::Map, "&Map of Cards", "map", {}, "Lays the cards out on two axes of your choice."}, false,
                      [this](bool isOn) {
                          m_pages->setCurrentIndex(isOn ? 1 : 0);
                          setFocusProxy(m_pages->currentWidget());
                          emit selectionChanged();
                      });
    actions.addSwitch({Act::RunChart, "&Chart of the Run", "chart", {}, "Best and mean score over time."}, false,
                      [this](bool isOn) { m_chart->setVisible(isOn); });
    actions.addSwitch({Act::Ascending, "Lowest First", "up"}, false, [this](bool) { applyView(); });
    m_pages->setCurrentIndex(actions[Act::Map]->isChecked() ? 1 : 0);
    setFocusProxy(m_pages->currentWidget());
    for (const QComboBox* box : {m_runs, m_sorting, m_band})
        connect(box, &QComboBox::currentIndexChanged, this, &GalleryPanel::applyView);
    connect(m_grid, &CardView::heldChanged, &m_cards, &CardModel::setHeld);
    connect(m_grid, &CardView::cardOpened, this, &GalleryPanel::cardOpened);
    connect(m_map, &CardMap::cardOpened, this, &GalleryPanel::cardOpened);
    connect(m_map, &CardMap::selectionChanged, this, &GalleryPanel::selectionChanged);
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, &GalleryPanel::selectionChanged);
    connect(&m_cards, &CardModel::modelReset, this, &GalleryPanel::selectionChanged);
    connect(&m_cards, &CardModel::dataChanged, this, &GalleryPanel::selectionChanged);
    connect(&suggester, &Suggester::started, this, &GalleryPanel::beginRun);
    connect(&suggester, &Suggester::forgotRunsBefore, this, &GalleryPanel::forgetRuns);
    connect(&suggester, &Suggester::progressed, this, &GalleryPanel::showProgress);
    connect(&suggester, &Suggester::remarked, this, &GalleryPanel::showRemark);
    connect(&suggester, &Suggester::runningChanged, m_bar, &QWidget::setVisible);
    applyView();
}

void GalleryPanel::addCommands(const ActionIds& cardActions, const ActionIds& exportActions) {
    QToolBar* bar = m_actions.toolBar("Gallery tools", cardActions);
    m_actions.spellOut(bar, {Act::PlayCard, Act::ReplaceDraft, Act::AddCard});
    auto* exports = new QMenu("&Export", this);
    m_actions.fill(exports, exportActions);
    auto* exportButton = named(new QToolButton, "Export cards");
    exportButton->setIcon(theme::icon("export"));
    exportButton->setToolTip("Export the chosen cards");
    exportButton->setMenu(exports);
    exportButton->setPopupMode(QToolButton::InstantPopup);
    bar->addWidget(exportButton);
    QToolBar* viewBar = m_actions.toolBar("Gallery view", {Act::Ascending, Act::Separator, Act::Map, Act::RunChart});
    QWidget* status = row({m_bar, m_meter}, 1);
    status->layout()->setContentsMargins(6, 0, 0, 0);
    stack(this, {row({bar, m_runs, m_band, m_sorting, viewBar}, 0), m_remark, row({m_pages, m_chart}, 0), status}, 2);
    m_chart->setVisible(m_actions[Act::RunChart]->isChecked());
    auto* menu = new QMenu(this);
    m_actions.fill(menu, cardActions);
    menu->addMenu(exports);
    connect(m_grid, &QWidget::customContextMenuRequested, this,
            [this, menu](QPoint position) { menu->popup(m_grid->viewport()->mapToGlobal(position)); });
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
    m_grid->setEmptyText(m_cards.all().empty() ? invitation : "No card passes the filters above.");
}

void GalleryPanel::beginRun(int run, const QString& title) {
    m_runs->insertItem(0, title, run);
    m_runs->setCurrentIndex(0);
    m_grid->setEmptyText("Searching…");
    m_remark->hide();
    m_bar->setValue(0);
    m_meter->clear();
    m_chart->setContent({{{"Best", theme::good(), {}}, {"and mean score", palette().color(QPalette::Link), {}}},
                         1,
                         "by second",
                         false,
                         {},
                         -1});
}

void GalleryPanel::forgetRuns(int firstKept) {
    for (int index = m_runs->count() - 1; index >= 0; --index) {
        if (const int run = m_runs->itemData(index).toInt(); run > 0 && run < firstKept)
            m_runs->removeItem(index);
    }
    if (!m_cards.all().empty())
        return;
    m_meter->clear();
    m_remark->hide();
    m_chart->setContent({});
    applyView();
}

void GalleryPanel::showProgress(const Progress& progress) {
    const QLocale locale;
    const auto number = [&](std::int64_t value) { return locale.toString(static_cast<qlonglong>(value)); };
    m_bar->setValue(qRound(barSteps * progress.fraction));
    m_meter->setText(
        QString("%1 candidates a second:  %2 winnable,  %3 unsolvable,  %4 undecided,  %5 repeats")
            .arg(number(qRound64(static_cast<double>(progress.candidates()) / std::max(0.001, progress.seconds))),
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

void GalleryPanel::showRemark(const QString& text, bool isFailure) {
    m_remark->setText(text);
    m_remark->setVisible(!isFailure || m_cards.rowCount() > 0);
    if (isFailure)
        m_grid->setEmptyText(text);
}

} // namespace pw
