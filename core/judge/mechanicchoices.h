#pragma once

#include "game/game.h"
#include "game/offers/mechanics.h"

#include <QJsonArray>

namespace pw {

/// The game's mechanics as the designer has named, merged and split them, in the order of their first rules. No two
/// have the same name.
std::vector<Mechanic> allMechanicsOf(const Game& game);
/// Those of them that are not ignored.
std::vector<Mechanic> mechanicsOf(const Game& game);

/// The designer's choices, as Project::mechanics has them: groups of rules, which are taken out of the mechanics that
/// the game finds by itself.
namespace mechanicchoices {

/// With the mechanic's rules as one group. It keeps its name if it `isNamed`.
QJsonArray withGroup(const QJsonArray& choices, const Game& game, const Mechanic& mechanic);
/// With these rules left to the game again.
QJsonArray without(const QJsonArray& choices, const Game& game, const std::vector<int>& rules);

} // namespace mechanicchoices

} // namespace pw
