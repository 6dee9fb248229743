#pragma once

#include "game/game.h"

#include <QDir>

/// The pages that games are exported into, one for each engine. They are copies, since the page that the designer chose
/// may be moved or written over. The editor and the command line share them.
namespace pw::keptpages {

QDir folder();
/// Returns false if it is the one that was kept already. Throws Refusal if it is no exported page or template.
bool keep(const QByteArray& page);
/// The latest kept page whose engine plays the game, with that game in it. Nothing if there is none.
std::optional<QByteArray> withGame(const Game& game);

} // namespace pw::keptpages
