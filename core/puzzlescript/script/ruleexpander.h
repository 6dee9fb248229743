#pragma once

#include "game/diagnostics.h"
#include "puzzlescript/script/script.h"

#include <span>

namespace pw {

/// One case of a source rule: a single direction, single movements, and only such properties as stay in their cell
/// and on one layer.
struct RuleCase {
    Direction direction = Direction::Down;
    std::vector<Term> terms;
};

/// The cases of a rule, in the order in which the official engine tries them.
/// More than `room` of them is a fatal error.
std::vector<RuleCase> expandRule(const SourceRule& rule, const Script& game, int room, DiagnosticLog& log);

/// The single movements that a word like `horizontal` stands for; none for other words.
std::span<const Modifier> movementsOf(Modifier modifier);
/// What a relative word like `>` means in a rule that runs `forward`. Other words stay as they are.
Modifier absolute(Modifier modifier, Direction forward);

} // namespace pw
