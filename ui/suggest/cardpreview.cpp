#include "suggest/cardpreview.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

CardPreview::CardPreview(const CardModel& model) : m_model(model) {
    named(this, tr("Card preview"));
    setMinimumSize(160, 120);
    setBackgroundRole(QPalette::AlternateBase);
    setAutoFillBackground(true);
}

void CardPreview::setCard(const CardPtr& card) {
    m_card = card;
    setAccessibleDescription(card ? figures() + '\n' + remarks() : QString());
    update();
}

QString CardPreview::figures() const {
    const Suggestion& suggestion = m_card->suggestion;
    if (m_model.isStale(*m_card))
        return tr("Won under other rules than the game has now");
    return tr("%1,  difficulty %2,  score %3")
        .arg(m_model.allowsSpoilers() ? lengthText(suggestion.cost, suggestion.isShortest) : tr("Winnable"),
             difficultyText(suggestion))
        .arg(suggestion.score, 0, 'f', 2);
}

QString CardPreview::remarks() const {
    const bool explains = m_model.allowsSpoilers() && !m_model.isStale(*m_card);
    return explains ? m_card->suggestion.explanation : QString();
}

void CardPreview::paintEvent(QPaintEvent* /*event*/) {
    if (!m_card)
        return paintEmptyState(this,
                               tr("The card that you point at or choose is shown here, with its changes outlined."));
    QPainter painter(this);
    const int line = fontMetrics().height();
    const QRect inside = rect().adjusted(8, 6, -8, -4);
    const QRect words(inside.left(), inside.bottom() - 4 * line, inside.width(), 4 * line);
    m_image.show(m_card->game, m_card->suggestion.board);
    outlineChanges(painter, drawCrisply(painter, m_image.image(), inside.adjusted(0, 0, 0, -words.height() - 4)),
                   *m_card);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(words, Qt::AlignHCenter, figures());
    painter.setPen(theme::faint());
    painter.drawText(words.adjusted(0, line, 0, 0), Qt::AlignHCenter | Qt::TextWordWrap, remarks());
}

} // namespace pw
