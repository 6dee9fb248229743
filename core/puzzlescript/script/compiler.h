#pragma once

#include "game/compilation.h"
#include "puzzlescript/script/script.h"

namespace pw {

struct ScriptCompilation : Compilation {
    ScriptPtr script; ///< The same as `game`.
};

ScriptCompilation compile(const QString& source, const CompileOptions& options = {});

/// The game, or a Refusal that names the first error if it cannot run.
ScriptPtr compileOrRefuse(const QString& source);

} // namespace pw
