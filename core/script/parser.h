#pragma once

#include "script/syntax.h"
#include "script/token.h"

namespace pw {

/// Reads the text into statements. `tokens` may be null.
Syntax parse(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens);

} // namespace pw
