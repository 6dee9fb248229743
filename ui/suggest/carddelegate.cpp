#include "suggest/carddelegate.h"

#include "common/boardimage.h"
#include "common/cardview.h"
#include "common/theme.h"

namespace pw {

QSize CardDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return CardView::cardSize(option, std::max(152, 10 * option.fontMetrics.height()));
}

void CardDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Card& card = *m_model.at(index.row());
    const Suggestion& suggestion = card.suggestion;
    const bool isStale = m_model.isStale(card);
    const QRect inside = CardView::paintFrame(*painter, option);
    const int line = option.fontMetrics.height();
    painter->save();
    if (card.part) {
        const QString title =
            QString("%1. ").arg(card.part->place + 1) + (m_model.allowsSpoilers() ? card.part->title : "");
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(inside, Qt::AlignLeft | Qt::AlignTop,
                          option.fontMetrics.elidedText(title, Qt::ElideRight, inside.width()));
    }
    painter->setOpacity(isStale ? 0.4 : 1);
    const QRectF picture =
        drawCrisply(*painter, card.image(), inside.adjusted(0, card.part ? line + 2 : 0, 0, -2 * line - 4));
    painter->setOpacity(1);
    if (option.state.testAnyFlags(QStyle::State_MouseOver))
        outlineChanges(*painter, picture, card);
    if (card.isPinned) {
        const QRect badge(inside.right() - 19, inside.top(), 20, 20);
        painter->fillRect(badge, option.palette.color(QPalette::Active, QPalette::Highlight));
        theme::icon("pin", Qt::white).paint(painter, badge.adjusted(2, 2, -2, -2));
    }
    if (suggestion.dependsOnSeed) {
        const QString seed = QObject::tr("seed 0");
        const QRect tag(inside.topLeft() + QPoint(0, card.part ? line + 2 : 0),
                        QSize(option.fontMetrics.horizontalAdvance(seed) + 8, line));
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
        const QString figure = QString::number(suggestion.score, 'f', 2);
        const QString score = QObject::tr("score %1").arg(figure);
        const bool fits = option.fontMetrics.horizontalAdvance(index.data().toString() + ' ' + score) <= upper.width();
        painter->drawText(upper, Qt::AlignRight, fits ? score : figure);
        const QString rating = QObject::tr("difficulty %1").arg(difficultyText(suggestion));
        painter->drawText(lower, Qt::AlignLeft, rating);
        if (suggestion.reliability) {
            painter->drawText(lower, Qt::AlignRight,
                              QObject::tr("%1% won").arg(qRound(100 * suggestion.reliability->shareWon)));
        } else {
            const int length = lower.width() - option.fontMetrics.horizontalAdvance(rating) - 8;
            QRectF bar(lower.right() + 1 - length, lower.center().y() - 2, length, 5);
            painter->fillRect(bar, option.palette.mid());
            bar.setWidth(bar.width() * suggestion.difficulty / 10);
            painter->fillRect(bar, theme::ofDifficulty(suggestion.difficulty));
        }
    }
    painter->restore();
}

} // namespace pw
