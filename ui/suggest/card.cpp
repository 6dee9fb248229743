#include "suggest/card.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"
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
    return ratingText(suggestion.difficulty, suggestion.isDifficultyEstimate);
}

QString keyTo(const Suggestion& suggestion, bool showsLength) {
    QStringList sentences{QObject::tr("Score, from 0 to 1, is how well the method thinks the level is made.")};
    if (suggestion.isDifficultyEstimate)
        sentences << QObject::tr("~ marks a difficulty estimated from a sample of its positions.");
    if (showsLength && !suggestion.isShortest)
        sentences << QObject::tr("≤ marks a length that is not proved shortest.");
    if (suggestion.dependsOnSeed)
        sentences << QObject::tr("Chance plays a part, and the solution is for seed 0.");
    return sentences.join(' ');
}

void outlineChanges(QPainter& painter, const QRectF& picture, const Card& card) {
    const Board& board = card.suggestion.board;
    if (!card.draft || card.draft->size() != board.size())
        return;
    const auto isChanged = [&](QPoint cell) { return board.isInside(cell) && board[cell] != (*card.draft)[cell]; };
    // Changed cells that touch share one outline.
    QList<QLineF> edges;
    for (int index = 0; index < board.cellCount(); ++index) {
        const QPoint cell = board.pointOf(index);
        const QRectF square(cell, QSizeF(1, 1));
        const std::array<std::pair<QPoint, QLineF>, 4> sides{{{{0, -1}, {square.topLeft(), square.topRight()}},
                                                              {{0, 1}, {square.bottomLeft(), square.bottomRight()}},
                                                              {{-1, 0}, {square.topLeft(), square.bottomLeft()}},
                                                              {{1, 0}, {square.topRight(), square.bottomRight()}}}};
        for (const auto& [step, edge] : sides) {
            if (isChanged(cell) && !isChanged(cell + step))
                edges << edge;
        }
    }
    // Where much has changed, or the cells are small, outlines would only hide the level.
    constexpr int mostEdges = 80;
    constexpr qreal smallestCell = 7;
    const QSizeF cell(picture.width() / board.width(), picture.height() / board.height());
    if (edges.size() > mostEdges || cell.width() < smallestCell ||
        3 * cellsApart(board, *card.draft) > board.cellCount())
        return;
    const QTransform toPicture =
        QTransform::fromTranslate(picture.left(), picture.top()).scale(cell.width(), cell.height());
    painter.setPen(QPen(QColor(0xFFE27A), 1.5));
    for (const QLineF& edge : std::as_const(edges))
        painter.drawLine(toPicture.map(edge));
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
