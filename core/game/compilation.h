#pragma once

#include "game/diagnostics.h"
#include "game/game.h"
#include "game/token.h"

namespace pw {

struct Compilation {
    /// Null if nothing could be saved. A game with a few errors is still there, as in PuzzleScript's own engine.
    GamePtr game;
    std::vector<Diagnostic> diagnostics;
    std::vector<Token> tokens; ///< In text order; only if asked for.
    bool reusedRules = false;
    std::optional<Dialect> dialect = {}; ///< That PuzzleScript was read in.

    bool isPlayable() const { return game != nullptr && !game->levels.empty(); }
    const Diagnostic* firstError() const {
        const auto found = std::find_if(diagnostics.begin(), diagnostics.end(), std::mem_fn(&Diagnostic::isError));
        return found == diagnostics.end() ? nullptr : &*found;
    }
    bool isOk() const { return firstError() == nullptr; }
};

/// Gives a picture that a game names, as a square of that side. Empty if there is none. It is called on any thread.
using ImageFinder = std::function<Sprite(const QString& name, int side)>;

struct CompileOptions {
    bool wantsTokens = false;
    /// An earlier result, whose rules are neither read nor expanded again if they and their names have not changed.
    const Compilation* previous = nullptr;
    ImageFinder findImage = {};
    /// Gives neither a game nor diagnostics, rather than read rules that `previous` cannot supply.
    bool onlyIfQuick = false;
    std::optional<Dialect> dialect = {}; ///< In place of what the source says.
};

} // namespace pw
