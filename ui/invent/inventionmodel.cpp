#include "invent/inventionmodel.h"

#include "common/boardimage.h"
#include "common/cardview.h"
#include "common/theme.h"
#include "common/widgets.h"

namespace pw {
namespace {

constexpr int rulesRole = Qt::UserRole;

} // namespace

InventionModel::InventionModel(GameScope& scope) : m_rows(scope) {
    connect(&scope, &GameScope::closing, this, &InventionModel::beginResetModel);
    connect(&scope, &GameScope::closed, this, &InventionModel::endResetModel);
}

QVariant InventionModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Invention& invention = at(index.row());
    const QString rules = (invention.rules + QStringList{invention.win}).join('\n');
    switch (role) {
    case Qt::DisplayRole: return invention.description;
    case Qt::DecorationRole: return (*m_rows)[index.row()].picture;
    case Qt::ToolTipRole:
        return plainToolTip(invention.description + "\n\n" + rules +
                            QString("\n\nScore %1").arg(invention.score, 0, 'f', 2));
    case rulesRole: return rules;
    default: return {};
    }
}

void InventionModel::add(const Invention& invention) {
    beginInsertRows({}, rowCount(), rowCount());
    m_rows->push_back({invention, imageOf(invention.game, invention.game->levels.front().board)});
    endInsertRows();
}

void InventionModel::clear() {
    beginResetModel();
    m_rows->clear();
    endResetModel();
}

QSize InventionDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {std::max(490, 30 * option.fontMetrics.height()), 11 * option.fontMetrics.height()};
}

void InventionDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    constexpr int pictureWidth = 125;
    const QRect inside = CardView::paintFrame(*painter, option);
    painter->save();
    drawCrisply(*painter, index.data(Qt::DecorationRole).value<QImage>(),
                QRect(inside.topLeft(), QSize(pictureWidth, inside.height())));
    const QRect words = inside.adjusted(pictureWidth + 10, 0, 0, 0);
    QFont fixed = theme::fixedFont();
    fixed.setPointSizeF(option.font.pointSizeF() - 1);
    const QFontMetrics metrics(fixed);
    QStringList rules = index.data(rulesRole).toString().split('\n');
    // The tool tip has them all.
    constexpr int mostLines = 6;
    if (const qsizetype more = rules.size() - mostLines + 1; more > 1)
        rules = rules.first(mostLines - 2) + QStringList{QString("… and %1 more").arg(more), rules.back()};
    for (QString& rule : rules)
        rule = metrics.elidedText(rule, Qt::ElideRight, words.width());
    painter->setPen(option.palette.color(QPalette::Text));
    painter->drawText(words.adjusted(0, 0, 0, -metrics.height() * static_cast<int>(rules.size())), Qt::TextWordWrap,
                      index.data().toString());
    painter->setFont(fixed);
    painter->setPen(option.palette.color(QPalette::Link));
    painter->drawText(words, Qt::AlignBottom, rules.join('\n'));
    painter->restore();
}

} // namespace pw
