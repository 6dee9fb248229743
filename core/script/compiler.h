#pragma once

#include "script/diagnostics.h"
#include "script/token.h"

namespace pw {

struct Compilation {
    /// Null if nothing could be saved. A game with a few errors is still there, as in the official engine.
    GamePtr game;
    std::vector<Diagnostic> diagnostics;
    std::vector<Token> tokens; ///< In text order; only if asked for.
    /// What the rules alone gave rise to, kept for CompileOptions::previous.
    std::vector<Diagnostic> ruleDiagnostics;

    bool isPlayable() const { return game != nullptr && !game->levels.empty(); }
    const Diagnostic* firstError() const;
    bool isOk() const { return firstError() == nullptr; }
};

struct CompileOptions {
    bool wantsTokens = false;
    /// An earlier result, whose expanded rules are used again if the rules and their names have not changed.
    const Compilation* previous = nullptr;
};

Compilation compile(const QString& source, const CompileOptions& options = {});

/// The game, or a Refusal that names the first error if it cannot run.
GamePtr compileOrRefuse(const QString& source);

} // namespace pw
