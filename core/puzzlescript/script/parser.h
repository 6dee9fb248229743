#pragma once

#include "game/token.h"
#include "puzzlescript/script/earlierrules.h"
#include "puzzlescript/script/syntax.h"

namespace pw {

/// Reads the text into statements. `tokens` may be null.
Syntax parse(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens,
             const EarlierRules* earlier = nullptr);

} // namespace pw
