#pragma once

#include "generate/pipeline/request.h"

#include <QJsonObject>

namespace pw {

/// As a pin of the project comment has it. The solution is sealed, so that it spoils nothing.
QJsonObject storedForm(const Suggestion& suggestion, const Game& game);
/// Nothing if it is malformed or needs an object that is gone. The rules may have changed, so see `stillWins`.
std::optional<Suggestion> suggestionFrom(const QJsonObject& stored, const Game& game);
bool stillWins(const Suggestion& suggestion, const Game& game, const StopToken& stop);

} // namespace pw
