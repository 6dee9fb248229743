#pragma once

#include "puzzlescript/script/script.h"

/// Changes to a game's rules and win conditions.
namespace pw::ruleedits {

/// What stands between a section's heading and the end of its last statement.
QString bodyOf(const Script& game, Section section);

/// Replaces the bodies of RULES and WINCONDITIONS. Throws Refusal if either section is missing.
QString withRules(const Script& game, const QString& rules, const QString& winConditions);

/// The game's objects with these rules in place of its own, one to a line, as its own compiler reads them. `refuse`
/// gets the first fault and the index of its rule, and has to throw. Null if they cannot be compiled at all.
ScriptPtr compileWithRules(const Script& game, const QStringList& rules,
                           const std::function<void(int rule, const QString& fault)>& refuse);

} // namespace pw::ruleedits
