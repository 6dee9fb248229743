#pragma once

#include "game/game.h"

#include <Qsci/qsciscintilla.h>

namespace pw {

/// Lists the game's keywords and names that start like the word at the caret, if that has enough letters. Otherwise it
/// closes the list. `game` may be null.
void showCompletions(QsciScintilla& pane, const GamePtr& game, int fewestLetters);

} // namespace pw
