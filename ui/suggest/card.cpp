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

const std::vector<CardMeasure>& cardMeasures() {
    static const std::vector<CardMeasure> measures{
        {"Score", false, [](const Suggestion& each) { return each.score; }},
        {"Difficulty", false, [](const Suggestion& each) { return each.difficulty; }},
        {"Moves", true, [](const Suggestion& each) { return 1.0 * each.cost; }},
        {"Choices", true, [](const Suggestion& each) { return 1.0 * each.choices; }},
        {"Pieces", false, [](const Suggestion& each) { return 1.0 * each.pieces; }},
        {"Changes", false, [](const Suggestion& each) { return 1.0 * each.changes; }},
    };
    return measures;
}

} // namespace pw
