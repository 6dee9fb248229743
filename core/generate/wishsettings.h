#pragma once

#include "game/offers/mechanics.h"
#include "generate/pipeline/request.h"
#include "project/project.h"

/// A level's generator settings as the project comment stores them: only what differs from the defaults, with
/// choices by name, tiles by their objects' names, rules by their text, and mechanics by that of their first rule.
namespace pw::wishsettings {

/// The names of a setting's choices; the first is the default.
QStringList choicesOf(const QString& key);
int defaultOf(const QString& key, const Traits& traits);
QString keyOf(const Mechanic& mechanic, const Game& game);

/// Everything of a request but its game, draft, locks, seed and threads. Tiles and rules that are gone are ignored.
Request toRequest(const QJsonObject& settings, const Game& game);
/// The same with its game, its draft and the ideas, and with the locks if they fit. Throws Refusal for a faulty idea.
Request toRequest(const LevelNotes& notes, const GamePtr& game, const Board& draft);

} // namespace pw::wishsettings
