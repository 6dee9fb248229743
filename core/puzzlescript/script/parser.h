#pragma once

#include "game/token.h"
#include "puzzlescript/script/syntax.h"

namespace pw {

/// Reads the text into statements. `tokens` may be null.
Syntax parse(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens);

} // namespace pw
