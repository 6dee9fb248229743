#pragma once

#include "game/game.h"

namespace pw {

/// The levels of a Sokoban collection (.xsb or .sok), in a game's own objects.
/// Throws Refusal if there are none, if one is faulty, or if the game has no player, wall, crate and target.
std::vector<Board> importSokoban(const QString& collection, const Game& game);

} // namespace pw
