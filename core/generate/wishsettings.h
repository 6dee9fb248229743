#pragma once

#include "generate/request.h"

#include <QJsonObject>

/// A level's generator settings as the project comment stores them: only what differs from the defaults, with
/// choices by name, tiles by their objects' names, and rules by their text.
namespace pw::wishsettings {

/// The names of a setting's choices; the first is the default.
QStringList choicesOf(const QString& key);
int defaultOf(const QString& key, const Traits& traits);

/// Everything of a request but its game, draft, locks, seed and threads. Tiles and rules that are gone are ignored.
Request toRequest(const QJsonObject& settings, const Game& game);
/// The same with its game and draft, and with the locks if they fit.
Request toRequest(const QJsonObject& settings, const GamePtr& game, const Board& draft, const CellMask& locks);

} // namespace pw::wishsettings
