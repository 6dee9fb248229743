#pragma once

#include "game/boardpattern.h"

namespace pw {

/// Tests of a board that are written in the game's own language.
class Patterns {
public:
    static constexpr const char* whyMissing =
        "A pattern is written as a PuzzleScript rule, so this game can have none.";

    virtual ~Patterns() = default;

    /// From the left side of a rule. Throws Refusal if it is none.
    virtual PatternPtr pattern(const QString& text) const = 0;
};

} // namespace pw
