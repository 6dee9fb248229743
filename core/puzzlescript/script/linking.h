#pragma once

#include "puzzlescript/script/syntax.h"

/// The passes that turn the words of a Syntax into the numbers of a Script, in the order in which they run.
namespace pw::linking {

void linkObjects(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkSymbols(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkGlyphs(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkSounds(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkWinConditions(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkLevels(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkLevelNames(Script& game);

} // namespace pw::linking
