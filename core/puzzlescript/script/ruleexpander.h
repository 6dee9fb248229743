#pragma once

#include "game/diagnostics.h"
#include "puzzlescript/script/script.h"

#include <span>

namespace pw {

/// The cases of a rule, in the order in which the official engine tries them. Each has single movements, and only such
/// properties as stay in their cell and on one layer.
/// More than `room` of them is a fatal error.
std::vector<RuleCase> expandRule(const SourceRule& rule, const Script& game, int room, DiagnosticLog& log);

/// Its variants, or else the rule itself in each of its directions.
std::vector<RuleCase> variantsOf(const SourceRule& rule);
/// The error for a rule that takes the game past the limit.
QString tooManyRules();

/// The single movements that a word like `horizontal` stands for; none for other words.
std::span<const Modifier> movementsOf(Modifier modifier);
/// What a relative word like `>` means in a rule that runs `forward`. Other words stay as they are.
Modifier absolute(Modifier modifier, Direction forward);

} // namespace pw
