#pragma once

#include "game/diagnostics.h"
#include "kinds/gamefiles.h"

namespace pw {

/// Warnings of what keeps a game's own program from reading its files, and does not show in their text: their names,
/// their encodings, and the files beside them.
std::vector<Diagnostic> fileAdvice(const LoadedFiles& loaded, const QString& text);

} // namespace pw
