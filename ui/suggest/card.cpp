#include "suggest/card.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "generate/storedsuggestion.h"

namespace pw {

const QImage& Card::image() const {
    if (picture.isNull())
        picture = imageOf(game, suggestion.board);
    return picture;
}

CardPtr cardFromPin(const QJsonObject& pin, const GamePtr& game, std::size_t behaviour) {
    std::optional<Suggestion> suggestion = suggestionFrom(pin, *game);
    if (!suggestion)
        return nullptr;
    const bool wins = stillWins(*suggestion, *game, StopToken().within(0.2));
    return std::make_shared<Card>(
        Card{std::move(*suggestion), game, nullptr, wins ? behaviour : ~behaviour, 0, true, pin});
}

QString difficultyText(const Suggestion& suggestion) {
    return (suggestion.isDifficultyEstimate ? "~" : "") + QString::number(suggestion.difficulty, 'f', 1);
}

QString keyTo(const Suggestion& suggestion, bool showsLength) {
    QStringList sentences{QObject::tr("Score, from 0 to 1, is how well the method thinks the level is made.")};
    if (suggestion.isDifficultyEstimate)
        sentences << QObject::tr("~ marks a difficulty estimated from a sample of its positions.");
    if (showsLength && !suggestion.isShortest)
        sentences << QObject::tr("≤ marks a length that is not proved shortest.");
    return sentences.join(' ');
}

void outlineChanges(QPainter& painter, const QRectF& picture, const Card& card) {
    const Board& board = card.suggestion.board;
    const qreal side = picture.width() / board.width();
    // Where most has changed, frames would only hide the level.
    if (!card.draft || 3 * cellsApart(board, *card.draft) > board.cellCount())
        return;
    painter.setPen(QPen(QColor(0xFFE27A), 1.5));
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (board[cell] != (*card.draft)[cell])
            painter.drawRect(QTransform::fromScale(side, picture.height() / board.height())
                                 .mapRect(QRectF(board.pointOf(cell), QSizeF(1, 1)))
                                 .translated(picture.topLeft())
                                 .adjusted(1, 1, -1, -1));
    }
}

const std::vector<CardMeasure>& cardMeasures() {
    static const std::vector<CardMeasure> measures{
        {QObject::tr("Score"), false, [](const Suggestion& each) { return each.score; }},
        {QObject::tr("Difficulty"), false, [](const Suggestion& each) { return each.difficulty; }},
        {QObject::tr("Moves"), true, [](const Suggestion& each) { return 1.0 * each.cost; }},
        {QObject::tr("Choices"), true, [](const Suggestion& each) { return 1.0 * each.choices; }},
        {QObject::tr("Pieces"), false, [](const Suggestion& each) { return 1.0 * each.pieces; }},
        {QObject::tr("Changes"), false, [](const Suggestion& each) { return 1.0 * each.changes; }},
    };
    return measures;
}

} // namespace pw
