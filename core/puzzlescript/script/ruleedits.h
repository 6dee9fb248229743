#pragma once

#include "puzzlescript/script/script.h"

/// Changes to a game's rules and win conditions, each giving the new source.
namespace pw::ruleedits {

/// What stands between a section's heading and the end of its last statement.
QString bodyOf(const Script& game, Section section);

/// Replaces the bodies of RULES and WINCONDITIONS. Throws Refusal if either section is missing.
QString withRules(const Script& game, const QString& rules, const QString& winConditions);

} // namespace pw::ruleedits
