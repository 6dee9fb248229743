#include "suggest/carddelegate.h"

#include "common/boardimage.h"
#include "common/cardview.h"
#include "common/theme.h"

namespace pw {
namespace {

void outlineChanges(QPainter& painter, const QRectF& picture, const Board& board, const Board& draft) {
    const qreal side = picture.width() / board.width();
    painter.setPen(QPen(QColor(0xFFE27A), 1.5));
    for (int cell = 0; cell < board.cellCount() && board.size() == draft.size(); ++cell) {
        if (board[cell] != draft[cell])
            painter.drawRect(QRectF(picture.topLeft() + QPointF(board.pointOf(cell)) * side, QSizeF(side, side))
                                 .adjusted(1, 1, -1, -1));
    }
}

} // namespace

QSize CardDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    // In a low gallery, one whole row is better than a larger one cut off.
    const int room = option.widget != nullptr ? option.widget->height() : 0;
    const int words = 2 * option.fontMetrics.height();
    return {std::max(196, 6 * words), std::clamp(room, 100 + words, 180 + words)};
}

void CardDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Card& card = *m_model.at(index.row());
    const Suggestion& suggestion = card.suggestion;
    const bool isStale = m_model.isStale(card);
    const QRect inside = CardView::paintFrame(*painter, option);
    const int line = option.fontMetrics.height();
    painter->save();
    painter->setOpacity(isStale ? 0.4 : 1);
    const QRectF picture = drawCrisply(*painter, card.image(), inside.adjusted(0, 0, 0, -2 * line - 4));
    painter->setOpacity(1);
    if (card.draft && option.state.testAnyFlags(QStyle::State_MouseOver))
        outlineChanges(*painter, picture, suggestion.board, *card.draft);
    if (card.isPinned) {
        const QRect badge(inside.right() - 19, inside.top(), 20, 20);
        painter->fillRect(badge, option.palette.color(QPalette::Active, QPalette::Highlight));
        theme::icon("pin", Qt::white).paint(painter, badge.adjusted(2, 2, -2, -2));
    }
    if (suggestion.dependsOnSeed) {
        const QString seed = "seed 0";
        const QRect tag(inside.topLeft(), QSize(option.fontMetrics.horizontalAdvance(seed) + 8, line));
        painter->fillRect(tag, option.palette.base());
        painter->setPen(theme::faint());
        painter->drawText(tag, Qt::AlignCenter, seed);
    }
    const QRect upper(inside.left(), inside.bottom() - 2 * line, inside.width(), line);
    const QRect lower = upper.translated(0, line);
    painter->setPen(isStale ? theme::caution() : option.palette.color(QPalette::Text));
    painter->drawText(upper, Qt::AlignLeft, index.data().toString());
    if (!isStale) {
        painter->setPen(theme::faint());
        painter->drawText(upper, Qt::AlignRight, QString("score %1").arg(suggestion.score, 0, 'f', 2));
        const QString rating = (suggestion.isDifficultyEstimate ? "difficulty ~" : "difficulty ") +
                               QString::number(suggestion.difficulty, 'f', 1);
        painter->drawText(lower, Qt::AlignLeft, rating);
        if (suggestion.reliability) {
            painter->drawText(lower, Qt::AlignRight,
                              QString("%1% won").arg(qRound(100 * suggestion.reliability->shareWon)));
        } else {
            QRectF bar(lower.right() - 64, lower.center().y() - 2, 65, 5);
            painter->fillRect(bar, option.palette.mid());
            bar.setWidth(bar.width() * suggestion.difficulty / 10);
            painter->fillRect(bar, theme::ofDifficulty(suggestion.difficulty));
        }
    }
    painter->restore();
}

} // namespace pw
