#include "generate/storedsuggestion.h"

#include "base/basics.h"
#include "project/boardjson.h"
#include "project/projectcomment.h"

namespace pw {

QJsonObject storedForm(const Suggestion& suggestion, const Game& game) {
    const auto thousandths = [](double value) { return qRound(value * 1000); };
    return {{"board", boardToJson(suggestion.board, game)},
            {"sealed", projectcomment::sealed(toLetters(suggestion.solution))},
            {"score", thousandths(suggestion.score)},
            {"difficulty", thousandths(suggestion.difficulty)},
            {"choices", suggestion.choices},
            {"pieces", suggestion.pieces},
            {"changes", suggestion.changes}};
}

std::optional<Suggestion> suggestionFrom(const QJsonObject& stored, const Game& game) {
    const std::optional<Board> board = boardFromJson(stored["board"].toObject(), game);
    if (!board)
        return std::nullopt;
    Suggestion suggestion;
    try {
        suggestion.solution = movesFromLetters(projectcomment::unsealed(stored["sealed"].toString()));
    } catch (const Refusal&) {
        return std::nullopt;
    }
    suggestion.board = writable(*board, game);
    suggestion.cost = sizeOf(suggestion.solution);
    suggestion.score = stored["score"].toInt() / 1000.0;
    suggestion.difficulty = stored["difficulty"].toInt() / 1000.0;
    suggestion.choices = stored["choices"].toInt();
    suggestion.pieces = stored["pieces"].toInt();
    suggestion.changes = stored["changes"].toInt();
    return suggestion;
}

bool stillWins(const Suggestion& suggestion, const Game& game, const StopToken& stop) {
    constexpr std::int64_t workPerTurn = 1'000'000;
    return winsExactly(game, suggestion.board, suggestion.solution, {"0", stop, workPerTurn});
}

} // namespace pw
