#pragma once

#include "puzzlescript/script/ruleparser.h"

namespace pw {

/// Expands the game's source rules and arranges them in groups and loops.
std::shared_ptr<const RuleSet> compileRules(const Script& game, std::vector<LoopMark> loopMarks, DiagnosticLog& log);

} // namespace pw
