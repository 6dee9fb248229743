#include "suggest/wishtables.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"
#include "project/projectnames.h"
#include "style/style.h"

#include <QHeaderView>
#include <QRegularExpression>

namespace pw {
namespace {

constexpr int keyRole = Qt::UserRole;
constexpr std::array ruleWishNames{"require", "avoid", "count"};

void setUp(QTreeWidget& table, const QString& name, const QStringList& headings) {
    named(&table, name);
    table.setHeaderLabels(headings);
    table.setRootIsDecorated(false);
    table.setUniformRowHeights(true);
    table.setSelectionBehavior(QAbstractItemView::SelectItems);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.header()->setStretchLastSection(false);
    table.header()->setMinimumSectionSize(20);
    table.header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table.header()->setResizeContentsPrecision(0);
    table.header()->setSectionResizeMode(0, QHeaderView::Stretch);
}

void fitRows(QTreeWidget& table) {
    constexpr int mostRows = 7;
    table.setFixedHeight(table.header()->sizeHint().height() +
                         std::clamp(table.topLevelItemCount(), 1, mostRows) * std::max(16, table.sizeHintForRow(0)) +
                         4);
}

QString rangeText(const QJsonObject& wish) {
    if (!wish.contains("fewest") && !wish.contains("most"))
        return "any";
    const QString fewest = QString::number(wish["fewest"].toInt());
    return wish["fewest"] == wish["most"]
               ? fewest
               : fewest + '-' + (wish.contains("most") ? QString::number(wish["most"].toInt()) : "");
}

/// "3", "2-5", "2-" or "-5"; anything else is any number.
QJsonObject rangeFrom(const QString& text) {
    static const QRegularExpression range(R"(^\s*(\d{1,6})?\s*([-–]?)\s*(\d{1,6})?\s*$)");
    const QRegularExpressionMatch match = range.match(text);
    QJsonObject wish;
    if (match.hasCaptured(1))
        wish["fewest"] = match.captured(1).toInt();
    if (match.hasCaptured(3) || (match.hasCaptured(1) && match.captured(2).isEmpty()))
        wish["most"] = match.captured(match.hasCaptured(3) ? 3 : 1).toInt();
    return wish;
}

} // namespace

TileWishes::TileWishes() {
    setUp(*this, "Tiles to use", {"Tile", "How many"});
    setToolTip("Untick a tile to forbid it. Type a number, or a range like 2-4.");
    setIconSize({15, 15});
    setEditTriggers(NoEditTriggers);
    const auto editCount = [this](QTreeWidgetItem* item, int column) { column == 1 ? editItem(item, 1) : void(); };
    connect(this, &QTreeWidget::itemClicked, this, editCount);
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) { editItem(item, 1); });
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        item->setText(1, rangeText(rangeFrom(item->text(1))));
        emit edited();
    });
}

void TileWishes::show(const GamePtr& game, const Board& draft, const QJsonObject& wishes) {
    const QSignalBlocker silence(this);
    clear();
    m_unlisted = wishes;
    const Style style(*game, game->analyseRules(), draft);
    for (const Piece& piece : style.pieces()) {
        const QString name = game->objects[piece.objects.first()].name;
        m_unlisted.remove(name);
        auto* item =
            new QTreeWidgetItem(this, {game->namesOf(piece.objects).join(", "), rangeText(wishes[name].toObject())});
        item->setIcon(0, thumbnailOf(imageOf(game, Board(1, 1, style.dressed(piece.objects, {}))), iconSize(),
                                     devicePixelRatioF()));
        item->setData(0, keyRole, name);
        item->setCheckState(0, wishes[name]["banned"].toBool() ? Qt::Unchecked : Qt::Checked);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
    }
    fitRows(*this);
}

QJsonObject TileWishes::wishes() const {
    QJsonObject all = m_unlisted;
    for (int index = 0; index < topLevelItemCount(); ++index) {
        const QTreeWidgetItem& item = *topLevelItem(index);
        QJsonObject wish = rangeFrom(item.text(1));
        if (item.checkState(0) == Qt::Unchecked)
            wish["banned"] = true;
        if (!wish.empty())
            all[item.data(0, keyRole).toString()] = wish;
    }
    return all;
}

RuleWishes::RuleWishes() {
    setUp(*this, "Rules to use", {"Rule", "Use", "Avoid", "Count"});
    headerItem()->setToolTip(1, "Every solution must use it.");
    headerItem()->setToolTip(2, "Every solution must do without it.");
    headerItem()->setToolTip(3, "When length counts rule firings, count this rule. With none ticked, all count.");
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int changed) {
        for (int column = 1; column <= sizeOf(ruleWishNames) && item->checkState(changed) == Qt::Checked; ++column)
            item->setCheckState(column, column == changed ? Qt::Checked : Qt::Unchecked);
        emit edited();
    });
}

void RuleWishes::show(const Game& game, const QJsonObject& wishes) {
    const QSignalBlocker silence(this);
    clear();
    m_unlisted = wishes;
    QList<QTreeWidgetItem*> items;
    for (const RuleLabel& rule : game.rules) {
        // Nothing can be proved about a rule that is built in.
        if (rule.line == 0)
            continue;
        auto* item = items.emplace_back(new QTreeWidgetItem({QString("%1: ").arg(rule.line) + rule.text}));
        item->setToolTip(0, plainToolTip(rule.text));
        const QString key = ruleKeyOf(rule);
        m_unlisted.remove(key);
        item->setData(0, keyRole, key);
        for (int wish = 0; wish < sizeOf(ruleWishNames); ++wish)
            item->setCheckState(1 + wish, wishes[key].toString() == ruleWishNames[wish] ? Qt::Checked : Qt::Unchecked);
    }
    addTopLevelItems(items);
    setVisible(!items.empty());
    fitRows(*this);
}

QJsonObject RuleWishes::wishes() const {
    QJsonObject all = m_unlisted;
    for (int index = 0; index < topLevelItemCount(); ++index) {
        for (int wish = 0; wish < sizeOf(ruleWishNames); ++wish) {
            if (topLevelItem(index)->checkState(1 + wish) == Qt::Checked)
                all[topLevelItem(index)->data(0, keyRole).toString()] = ruleWishNames[wish];
        }
    }
    return all;
}

} // namespace pw
