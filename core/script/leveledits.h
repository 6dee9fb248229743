#pragma once

#include "script/levelwriter.h"

/// Changes to a game's levels, each giving the new source. Everything around the rows stays as it was written.
namespace pw::leveledits {

/// A level's rows as they stand in the source.
QStringList writtenRows(const Game& game, int level);

/// By cell. A short row repeats its last glyph.
Spelling spellingOf(const Game& game, int level);

/// Changes only the characters of the cells that differ. `spelling` is for cells that have moved and keep theirs.
QString replace(const Game& game, int level, const Board& board, const Spelling& spelling = {},
                Backgrounds backgrounds = Backgrounds::Exact);
/// Inserts after a level, or for -1 at the end of the game.
QString insertAfter(const Game& game, int level, const std::vector<Board>& boards);

// In these, the comments that touch a level go with it. Messages and other comments stay in place.
QString duplicate(const Game& game, int level);
QString remove(const Game& game, const std::vector<int>& levels);
/// Puts level `order[i]` where level i was.
QString reorder(const Game& game, const std::vector<int>& order);

/// The whole game with only these levels.
QString withOnly(const Game& game, const std::vector<Board>& boards);
/// Levels as text, after a comment that lists the legend lines that they need, if any; and the same under a heading.
QString levelsText(const Game& game, const std::vector<Board>& boards);
QString levelsSection(const Game& game, const std::vector<Board>& boards);

} // namespace pw::leveledits
