#include "suggest/tilewishes.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"

#include <QHeaderView>
#include <QRegularExpression>

namespace pw {
namespace {

constexpr int keyRole = Qt::UserRole;

QString rangeText(const QJsonObject& wish) {
    if (!wish.contains("fewest") && !wish.contains("most"))
        return TileWishes::tr("any");
    QString fewest = QString::number(wish["fewest"].toInt());
    if (wish["fewest"] == wish["most"])
        return fewest;
    return fewest + '-' + (wish.contains("most") ? QString::number(wish["most"].toInt()) : "");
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
    named(this, tr("Tiles to use"));
    setHeaderLabels({tr("Tile"), tr("How many")});
    setToolTip(tr("Untick a tile to forbid it. Type a number, or a range like 2-4."));
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionBehavior(SelectItems);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, header()->sectionSizeHint(1));
    setIconSize({15, 15});
    setEditTriggers(NoEditTriggers);
    const auto editCount = [this](QTreeWidgetItem* item, int column) {
        if (column == 1)
            editItem(item, 1);
    };
    connect(this, &QTreeWidget::itemClicked, this, editCount);
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) { editItem(item, 1); });
    connect(this, &QTreeWidget::itemChanged, this, &TileWishes::takeRow);
}

/// The rows are kept, so that an edit in one is not broken off.
void TileWishes::list(const GamePtr& game, const Style& style) {
    const QSignalBlocker blocker(this);
    while (topLevelItemCount() > sizeOf(style.pieces()))
        delete topLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < sizeOf(style.pieces()); ++row) {
        const ObjectSet& objects = style.pieces()[row].objects;
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        item->setText(0, game->namesOf(objects).join(", "));
        item->setIcon(0, tileIcon(game, style.dressed(objects, {})));
        item->setData(0, keyRole, game->objects[objects.first()].name);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
    }
    setWishes(m_wishes);
}

void TileWishes::setWishes(const QJsonObject& wishes) {
    const QSignalBlocker blocker(this);
    m_wishes = wishes;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem& item = *topLevelItem(row);
        const QJsonObject wish = wishes[item.data(0, keyRole).toString()].toObject();
        item.setCheckState(0, wish["banned"].toBool() ? Qt::Unchecked : Qt::Checked);
        item.setText(1, rangeText(wish));
    }
}

void TileWishes::takeRow(const QTreeWidgetItem* item) {
    QJsonObject wish = rangeFrom(item->text(1));
    if (item->checkState(0) == Qt::Unchecked)
        wish["banned"] = true;
    QJsonObject changed = m_wishes;
    changed.insert(item->data(0, keyRole).toString(), wish.empty() ? QJsonValue(QJsonValue::Undefined) : wish);
    setWishes(changed);
    emit edited();
}

} // namespace pw
