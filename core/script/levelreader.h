#pragma once

#include "script/game.h"

#include <QStringList>

namespace pw {

/// Gives each cell without a background the level's first one in column order, or else the game's.
void fillBackground(Board& board, const Game& game);

/// Rows of glyphs as a board. Short rows are padded with empty cells. Throws Refusal for an unknown glyph.
Board boardFromRows(const QStringList& rows, const Game& game);

} // namespace pw
