#pragma once

#include "game/compilation.h"
#include "puzzlescript/script/script.h"

namespace pw {

struct ScriptCompilation : Compilation {
    ScriptPtr script; ///< The same as `game`.
};

/// Unless the options or the source name a dialect, a game is plain if it compiles as such, and else of Next if it has
/// words that only Next has.
ScriptCompilation compile(const QString& source, const CompileOptions& options = {});
/// A text that was made from this game's, in the same dialect.
ScriptCompilation compileFrom(const Script& game, const QString& source);

/// The game, or a Refusal that names the first error if it cannot run.
ScriptPtr compileOrRefuse(const QString& source, std::optional<Dialect> dialect = {});

} // namespace pw
