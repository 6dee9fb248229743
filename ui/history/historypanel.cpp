#include "history/historypanel.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "insight/insightpanel.h"

#include <QStyledItemDelegate>

namespace pw {
namespace {

class VersionDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return CardView::cardSize(option, 8 * option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect inside = CardView::paintFrame(*painter, option);
        const int line = option.fontMetrics.height();
        drawCrisply(*painter, index.data(HistoryPanel::PictureRole).value<QImage>(),
                    inside.adjusted(0, 0, 0, -2 * line - 4));
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(inside.adjusted(0, 0, 0, -line), Qt::AlignBottom, index.data().toString());
        painter->setPen(theme::faint());
        painter->drawText(inside, Qt::AlignBottom, index.data(HistoryPanel::TimeRole).toString());
    }
};

} // namespace

HistoryPanel::HistoryPanel(Document& document, InsightService& insight, Actions& actions)
    : m_document(document), m_insight(insight), m_actions(actions), m_history(document),
      m_view(new CardView(tr("Versions of the level"))) {
    m_view->setModel(&m_cards);
    m_view->setItemDelegate(new VersionDelegate(m_view));
    m_view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_view->setEmptyText(tr("Each version of the chosen level appears here."));
    addActions();
    const ActionIds ids{Act::PlayVersion, Act::RestoreVersion, Act::BranchVersion};
    QToolBar* bar = actions.toolBar(tr("History tools"), ids);
    actions.showTextBesideIcons(bar, ids);
    stack(this, {bar, m_view}, 1);
    setFocusProxy(m_view);

    const auto enable = [this, ids] { m_actions.setEnabled(ids, chosen() >= 0); };
    enable();
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(m_view, &CardView::cardOpened, actions[Act::PlayVersion], &QAction::trigger);
    connect(&m_history, &LevelHistory::changed, this, &HistoryPanel::refresh);
    connect(&document, &Document::levelChanged, this, &HistoryPanel::refresh);
    connect(&insight, &InsightService::changed, this, &HistoryPanel::showVerdicts);
    connect(&document.scope(), &GameScope::closing, this, [this] { m_cards.setRowCount(0); });
}

void HistoryPanel::addActions() {
    m_actions
        .addForGame({Act::PlayVersion, tr("Play Version"), "play"},
                    [this] {
                        const Board board = chosenBoard();
                        emit playRequested(m_document.levelGame(), board);
                    })
        ->setIconText(tr("Play"));
    m_actions
        .addForGame({Act::RestoreVersion, tr("Restore Version"), "replace", Qt::Key_R,
                     tr("Puts it in place of the level. The later versions stay."), m_view},
                    [this] {
                        const Board board = chosenBoard();
                        levelediting::replace(m_document, tr("Restore Version"), board, m_document.notes().locks);
                    })
        ->setIconText(tr("Restore"));
    m_actions
        .addForGame({Act::BranchVersion, tr("Branch from Version"), "branch", Qt::Key_B,
                     tr("Adds it as a new level, which has the same past."), m_view},
                    [this] {
                        const Board board = chosenBoard();
                        m_history.setPastOfNextCopy({versions().begin(), versions().begin() + chosen() + 1});
                        levelediting::insert(m_document, tr("Branch from Version"), m_document.level(), {board}, true);
                    })
        ->setIconText(tr("Branch"));
}

void HistoryPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    showVerdicts();
}

const LevelHistory::Versions& HistoryPanel::versions() const {
    static const LevelHistory::Versions none;
    return m_document.level() < 0 ? none : m_history.of(m_document.level());
}

int HistoryPanel::chosen() const {
    const QString key = m_view->selectionModel()->selectedRows().value(0).data(KeyRole).toString();
    const auto found =
        std::find_if(versions().begin(), versions().end(), [&](const auto& each) { return each.key == key; });
    return found == versions().end() ? -1 : static_cast<int>(found - versions().begin());
}

Board HistoryPanel::chosenBoard() const {
    const GamePtr game = m_document.gameOrThrow();
    if (chosen() < 0)
        throw Refusal(tr("Choose a version under History first."));
    return levelediting::translated(*versions()[chosen()].board, *versions()[chosen()].game, *game);
}

void HistoryPanel::refresh() {
    if (!isVisible())
        return;
    const LevelHistory::Versions& all = versions();
    // Cards that are there already stay, and with them the choice.
    for (int row = m_cards.rowCount() - 1; row >= 0; --row) {
        const QString key = m_cards.item(row)->data(KeyRole).toString();
        if (std::none_of(all.begin(), all.end(), [&](const auto& each) { return each.key == key; }))
            m_cards.removeRow(row);
    }
    for (int row = 0; row < sizeOf(all); ++row) {
        const LevelHistory::Version& version = all[all.size() - 1 - row];
        if (row == m_cards.rowCount() || m_cards.item(row)->data(KeyRole) != version.key) {
            m_cards.insertRow(row, new QStandardItem);
            m_cards.item(row)->setData(version.key, KeyRole);
            m_cards.item(row)->setData(imageOf(version.game, *version.board), PictureRole);
        }
        const bool isCurrent = version.key == m_document.levelKeys()[m_document.level()];
        m_cards.item(row)->setData(isCurrent ? tr("as it is now") : version.madeAt.toString("HH:mm:ss"), TimeRole);
    }
    m_cards.setRowCount(sizeOf(all));
    std::vector<InsightService::KeyedBoard> boards;
    for (auto version = all.rbegin(); version != all.rend(); ++version)
        boards.push_back({version->key, version->game, version->board});
    m_insight.setVersions(std::move(boards));
    showVerdicts();
}

void HistoryPanel::showVerdicts() {
    for (int row = 0; row < m_cards.rowCount(); ++row) {
        QStandardItem& card = *m_cards.item(row);
        card.setText(verdictOf(m_insight.ofVersion(card.data(KeyRole).toString()), m_allowsSpoilers));
    }
}

} // namespace pw
