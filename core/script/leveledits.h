#pragma once

#include "script/game.h"

#include <QStringList>

/// Changes to a game's levels, each giving the new source. Everything around the rows stays as it was written.
namespace pw::leveledits {

/// A level's rows as they stand in the source.
QStringList writtenRows(const Game& game, int level);

QString replace(const Game& game, int level, const Board& board);
/// Inserts after a level, or at the end of the game for -1.
QString insertAfter(const Game& game, int level, const std::vector<Board>& boards);
QString remove(const Game& game, const std::vector<int>& levels);
/// Puts level `order[i]` where level i was. Messages and comments between levels stay in place.
QString reorder(const Game& game, const std::vector<int>& order);

/// The whole game with only these levels.
QString withOnly(const Game& game, const std::vector<Board>& boards);
/// Levels as text, after a comment that lists the legend lines that they need, if any; and the same under a heading.
QString levelsText(const Game& game, const std::vector<Board>& boards);
QString levelsSection(const Game& game, const std::vector<Board>& boards);

} // namespace pw::leveledits
