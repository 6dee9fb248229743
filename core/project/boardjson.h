#pragma once

#include "game/game.h"

#include <QJsonObject>

namespace pw {

/// A board that names its objects, and so survives changes to the legend and the layers.
QJsonObject boardToJson(const Board& board, const Game& game);
/// Nothing if it is malformed or names an object that the game lacks.
std::optional<Board> boardFromJson(const QJsonObject& json, const Game& game);

} // namespace pw
