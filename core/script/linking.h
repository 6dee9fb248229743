#pragma once

#include "script/syntax.h"

/// The passes that turn the words of a Syntax into the numbers of a Game, in the order in which they run.
namespace pw::linking {

void linkObjects(const Syntax& syntax, Game& game, DiagnosticLog& log);
void linkSymbols(const Syntax& syntax, Game& game, DiagnosticLog& log);
void linkGlyphs(const Syntax& syntax, Game& game, DiagnosticLog& log);
void linkSounds(const Syntax& syntax, Game& game, DiagnosticLog& log);
void linkWinConditions(const Syntax& syntax, Game& game, DiagnosticLog& log);
void linkLevels(const Syntax& syntax, Game& game, DiagnosticLog& log);

} // namespace pw::linking
