#pragma once

#include "game/game.h"

namespace pw {

struct SokobanCollection {
    std::vector<Board> boards;
    QStringList titles; ///< One for each board; empty where it has none.
    QStringList faults; ///< A sentence for each level that is left out.
};

/// The levels of a Sokoban collection (.xsb or .sok), in a game's own objects.
/// Throws Refusal if none is sound, or if the game has no player, wall, crate and target.
SokobanCollection importSokoban(const QString& collection, const Game& game);

/// LevelText::withLevelsInserted, with a name for each level that has one in `names`.
QString withNamedLevelsInserted(const Game& game, int after, const std::vector<Board>& boards,
                                const QStringList& names);

} // namespace pw
