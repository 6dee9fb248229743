#include "suggest/card.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "game/session.h"
#include "project/boardjson.h"
#include "project/projectcomment.h"

namespace pw {

const QImage& Card::image() const {
    if (picture.isNull())
        picture = imageOf(game, suggestion.board);
    return picture;
}

QJsonObject pinOf(const Suggestion& suggestion, const Game& game) {
    const auto thousandths = [](double value) { return qRound(value * 1000); };
    return {{"board", boardToJson(suggestion.board, game)},
            {"sealed", projectcomment::sealed(toLetters(suggestion.solution))},
            {"score", thousandths(suggestion.score)},
            {"difficulty", thousandths(suggestion.difficulty)},
            {"choices", suggestion.choices},
            {"pieces", suggestion.pieces},
            {"changes", suggestion.changes}};
}

CardPtr cardFromPin(const QJsonObject& pin, const GamePtr& game, std::size_t behaviour) {
    const std::optional<Board> board = boardFromJson(pin["board"].toObject(), *game);
    Suggestion suggestion;
    try {
        suggestion.solution = movesFromLetters(projectcomment::unsealed(pin["sealed"].toString()));
    } catch (const Refusal&) {
        return nullptr;
    }
    if (!board)
        return nullptr;
    suggestion.board = writable(*board, *game);
    suggestion.cost = sizeOf(suggestion.solution);
    suggestion.score = pin["score"].toInt() / 1000.0;
    suggestion.difficulty = pin["difficulty"].toInt() / 1000.0;
    suggestion.choices = pin["choices"].toInt();
    suggestion.pieces = pin["pieces"].toInt();
    suggestion.changes = pin["changes"].toInt();
    const bool stillWins =
        winsExactly(*game, suggestion.board, suggestion.solution, {"0", StopToken().within(0.2), 1'000'000});
    return std::make_shared<Card>(
        Card{std::move(suggestion), game, nullptr, stillWins ? behaviour : ~behaviour, 0, true, pin, {}});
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
