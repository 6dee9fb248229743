#pragma once

#include "base/textfile.h"
#include "game/compilation.h"

namespace pw {

/// What a file's encoding has to do with its problems: each stray byte, and for a game with errors whose encoding was
/// only guessed, that guess. They belong before the compiler's diagnostics, which they may explain.
std::vector<Diagnostic> encodingAdvice(const TextFile& file, const Compilation& compilation);

} // namespace pw
