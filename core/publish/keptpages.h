#pragma once

#include "game/game.h"

/// The pages that games are exported into, one for each engine. They are copies, since the page that the designer chose
/// may be moved or written over.
namespace pw::keptpages {

/// Throws Refusal if it is no exported page.
void keep(const QByteArray& page);
/// The latest kept page whose engine plays the game, with that game in it. Nothing if there is none.
std::optional<QByteArray> withGame(const Game& game);

} // namespace pw::keptpages
