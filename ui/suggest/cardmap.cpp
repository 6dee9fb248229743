#include "suggest/cardmap.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace pw {
namespace {

constexpr int columns = 8;
constexpr int mapRows = 3;

/// Cuts the range of a measure into equal bands.
struct Axis {
    const CardMeasure& measure;
    int bands;
    double least = 1e18;
    double most = -1e18;

    int bandOf(const Suggestion& suggestion) const {
        return most > least
                   ? std::min(bands - 1, static_cast<int>((measure.of(suggestion) - least) / (most - least) * bands))
                   : 0;
    }
    int decimals() const {
        if (most <= 1)
            return 2;
        return most - least < 12 ? 1 : 0;
    }
    QString label(int band) const {
        if (most < least)
            return {};
        return QString::number(least + (most - least) * band / bands, 'f', decimals()) + '+';
    }
};

class PictureDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        painter->save();
        painter->setOpacity(index.data(staleCardRole).toBool() ? 0.4 : 1);
        drawCrisply(*painter, index.data(Qt::UserRole).value<QImage>(), option.rect.adjusted(3, 3, -3, -3));
        painter->restore();
    }
};

} // namespace

void listMeasures(QComboBox& box, bool allowsSpoilers, int preferred) {
    const int chosen = box.count() > 0 ? box.currentData().toInt() : preferred;
    {
        const QSignalBlocker blocker(box);
        box.clear();
        for (int measure = 0; measure < sizeOf(cardMeasures()); ++measure) {
            if (allowsSpoilers || !cardMeasures()[measure].isSpoiler)
                box.addItem(cardMeasures()[measure].name, measure);
        }
        box.setCurrentIndex(-1);
    }
    box.setCurrentIndex(std::max(0, box.findData(chosen)));
}

CardMap::CardMap(const CardModel& model)
    : m_model(model), m_across(comboBox(tr("Across the map"), {})), m_up(comboBox(tr("Up the map"), {})),
      m_table(named(new QTableWidget(mapRows, columns), tr("Map of cards"))) {
    m_table->setItemDelegate(new PictureDelegate(m_table));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setTabKeyNavigation(false);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* axes = new QWidget;
    auto* form = new QFormLayout(axes);
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form->addRow(tr("Across"), m_across);
    form->addRow(tr("Up"), m_up);
    stack(this, {row({axes, m_table}, 1)}, 0);
    setFocusProxy(m_table);
    setSpoilers(true);

    m_debounce.setSingleShot(true);
    m_debounce.setInterval(250);
    connect(&m_debounce, &QTimer::timeout, this, [this] {
        if (m_table->underMouse() || m_table->hasFocus())
            m_debounce.start();
        else
            rebuild();
    });
    connect(&model, &CardModel::rowsInserted, this, [this] {
        if (!m_debounce.isActive())
            m_debounce.start();
    });
    connect(&model, &CardModel::dataChanged, this, &CardMap::describeCards);
    connect(&model, &CardModel::rowsRemoved, this, &CardMap::rebuild);
    connect(&model, &CardModel::modelReset, this, &CardMap::rebuild);
    connect(m_across, &QComboBox::currentIndexChanged, this, &CardMap::rebuild);
    connect(m_up, &QComboBox::currentIndexChanged, this, &CardMap::rebuild);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &CardMap::selectionChanged);
    connect(m_table, &QTableWidget::itemActivated, this, &CardMap::cardOpened);
}

void CardMap::setSpoilers(bool areAllowed) {
    listMeasures(*m_across, areAllowed, 1);
    listMeasures(*m_up, areAllowed, 2);
}

void CardMap::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void CardMap::rebuild() {
    if (!isVisible())
        return;
    std::array axes{Axis{cardMeasures()[m_across->currentData().toInt()], columns},
                    Axis{cardMeasures()[m_up->currentData().toInt()], mapRows}};
    for (Axis& axis : axes) {
        for (const CardPtr& card : m_model.shown()) {
            axis.least = std::min(axis.least, axis.measure.of(card->suggestion));
            axis.most = std::max(axis.most, axis.measure.of(card->suggestion));
        }
    }
    const std::vector<CardPtr> selected = selectedCards();
    m_table->clear();
    m_cells.assign(std::size_t{mapRows} * columns, nullptr);
    for (int index = 0; index < m_model.rowCount(); ++index) {
        const CardPtr& card = m_model.at(index);
        const int y = mapRows - 1 - axes[1].bandOf(card->suggestion);
        const int x = axes[0].bandOf(card->suggestion);
        CardPtr& holder = m_cells[y * columns + x];
        const auto worth = [&](const Card& each) { return std::pair(!m_model.isStale(each), each.suggestion.score); };
        if (holder && (contains(selected, holder) || worth(*holder) >= worth(*card)))
            continue;
        holder = card;
        auto* item = new QTableWidgetItem;
        item->setData(Qt::UserRole, card->image());
        m_table->setItem(y, x, item);
        item->setSelected(contains(selected, card));
    }
    describeCards();
    for (int x = 0; x < columns; ++x)
        m_table->setHorizontalHeaderItem(x, new QTableWidgetItem(axes[0].label(x)));
    for (int y = 0; y < mapRows; ++y)
        m_table->setVerticalHeaderItem(y, new QTableWidgetItem(axes[1].label(mapRows - 1 - y)));
}

void CardMap::describeCards() {
    for (int row = 0; row < m_model.rowCount(); ++row) {
        const auto cell =
            static_cast<int>(std::find(m_cells.begin(), m_cells.end(), m_model.at(row)) - m_cells.begin());
        if (cell == sizeOf(m_cells))
            continue;
        QTableWidgetItem& item = *m_table->item(cell / columns, cell % columns);
        item.setData(staleCardRole, m_model.isStale(*m_model.at(row)));
        item.setToolTip(m_model.index(row).data(Qt::ToolTipRole).toString());
        item.setData(Qt::AccessibleTextRole, m_model.index(row).data(Qt::AccessibleDescriptionRole));
    }
}

std::vector<CardPtr> CardMap::selectedCards() const {
    std::vector<CardPtr> cards;
    for (const QTableWidgetItem* item : m_table->selectedItems())
        cards.push_back(m_cells[item->row() * columns + item->column()]);
    return cards;
}

} // namespace pw
