#pragma once

#include "game/compilation.h"

namespace pw::goldrunner {

/// Whether a text is a shipped game, a bundle of a user's files, or recordings, however damaged.
bool recognises(const QString& source);
/// Whether it is the first of those, which is a game_*.txt.
bool isShippedGame(const QString& source);

/// A level with a fault is kept, with empty cells where the fault is. Only a file with nothing to go by has no game.
Compilation read(const QString& source, bool wantsTokens);

} // namespace pw::goldrunner
