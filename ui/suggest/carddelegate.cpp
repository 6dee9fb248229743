#include "suggest/carddelegate.h"

#include "common/boardimage.h"
#include "common/cardview.h"
#include "common/theme.h"

namespace pw {
namespace {

/// In a low gallery the picture needs the room, so one line says what the card is about.
int linesOfWordsFor(const QStyleOptionViewItem& option) {
    constexpr int roomyHeight = 260;
    return option.widget != nullptr && option.widget->height() < roomyHeight ? 3 : 4;
}

} // namespace

QSize CardDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return CardView::cardSize(option, std::max(152, 10 * option.fontMetrics.height()), linesOfWordsFor(option));
}

void CardDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Card& card = *m_model.at(index.row());
    const Suggestion& suggestion = card.suggestion;
    const bool isStale = m_model.isStale(card);
    const QRect inside = CardView::paintFrame(*painter, option);
    const int line = option.fontMetrics.height();
    const int linesOfWords = linesOfWordsFor(option);
    painter->save();
    if (card.sequence) {
        const QString title =
            QString("%1. ").arg(card.sequence->place + 1) + (m_model.allowsSpoilers() ? card.sequence->title : "");
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(inside, Qt::AlignLeft | Qt::AlignTop,
                          option.fontMetrics.elidedText(title, Qt::ElideRight, inside.width()));
    }
    painter->setOpacity(isStale ? 0.4 : 1);
    const QRectF picture = drawCrisply(*painter, card.image(),
                                       inside.adjusted(0, card.sequence ? line + 2 : 0, 0, -linesOfWords * line - 4));
    painter->setOpacity(1);
    if (option.state.testAnyFlags(QStyle::State_MouseOver) || !suggestion.synopsis.seal.isEmpty())
        outlineChanges(*painter, picture, card);
    if (card.isPinned) {
        const QRect badge(inside.right() - 19, inside.top(), 20, 20);
        painter->fillRect(badge, option.palette.color(QPalette::Active, QPalette::Highlight));
        theme::icon("pin", Qt::white).paint(painter, badge.adjusted(2, 2, -2, -2));
    }
    if (const int level = m_model.levelMadeOf(card); level >= 0) {
        const QString mark = QObject::tr("✓ level %1").arg(level + 1);
        const QRect badge(inside.left(), qRound(picture.top()), option.fontMetrics.horizontalAdvance(mark) + 8,
                          line + 2);
        painter->fillRect(badge, option.palette.color(QPalette::Active, QPalette::Highlight));
        painter->setPen(option.palette.color(QPalette::Active, QPalette::HighlightedText));
        painter->drawText(badge, Qt::AlignCenter, mark);
    }
    const QRect upper(inside.left(), inside.bottom() - 2 * line, inside.width(), line);
    const QRect lower = upper.translated(0, line);
    painter->setPen(option.palette.color(QPalette::Text));
    const Caption caption = captionOf(index, option.fontMetrics, inside.width());
    if (linesOfWords > 3)
        painter->drawText(upper.translated(0, -2 * line), Qt::AlignLeft, caption.mechanics);
    painter->drawText(upper.translated(0, -line), Qt::AlignLeft,
                      linesOfWords == 3 && caption.turn.isEmpty() ? caption.mechanics : caption.turn);
    painter->setPen(isStale ? theme::caution() : theme::faint());
    painter->drawText(upper, Qt::AlignLeft, caption.length);
    painter->setPen(theme::faint());
    painter->drawText(upper, Qt::AlignRight, caption.score);
    painter->drawText(lower, Qt::AlignLeft, caption.rating);
    painter->drawText(lower, Qt::AlignRight, caption.reliability);
    if (!isStale && caption.reliability.isEmpty()) {
        const int length = lower.width() - option.fontMetrics.horizontalAdvance(caption.rating) - 8;
        QRectF bar(lower.right() + 1 - length, lower.center().y() - 2, length, 5);
        painter->fillRect(bar, option.palette.mid());
        bar.setWidth(bar.width() * suggestion.difficulty / 10);
        painter->fillRect(bar, theme::ofDifficulty(suggestion.difficulty));
    }
    painter->restore();
}

CardDelegate::Caption CardDelegate::captionOf(const QModelIndex& index, const QFontMetrics& metrics, int width) const {
    const Card& card = *m_model.at(index.row());
    const Suggestion& suggestion = card.suggestion;
    Caption caption;
    caption.length = index.data().toString();
    if (m_model.isStale(card))
        return caption;
    if (const Synopsis& synopsis = suggestion.synopsis; m_model.allowsSpoilers()) {
        caption.mechanics = metrics.elidedText((synopsis.needed + synopsis.used).join(", "), Qt::ElideRight, width);
        caption.turn =
            metrics.elidedText(synopsis.seal.isEmpty() ? synopsis.turn : synopsis.seal, Qt::ElideRight, width);
    }
    // The first that leaves a gap beside the other words on its line.
    const auto fitting = [&](const QString& beside, const QStringList& choices) {
        const auto fits = [&](const QString& text) { return metrics.horizontalAdvance(beside + "  " + text) <= width; };
        const auto found = std::find_if(choices.begin(), choices.end(), fits);
        return found == choices.end() ? QString() : *found;
    };
    const QString score = QString::number(suggestion.score, 'f', 2);
    caption.score = fitting(caption.length, {QObject::tr("score %1").arg(score), score});
    caption.rating = QObject::tr("difficulty %1").arg(difficultyText(suggestion));
    if (const int percent = suggestion.reliability ? qRound(100 * suggestion.reliability->shareWon) : 0; percent > 0)
        caption.reliability = fitting(caption.rating, {QObject::tr("%1% won").arg(percent)});
    return caption;
}

} // namespace pw
