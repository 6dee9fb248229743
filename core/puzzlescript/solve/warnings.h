#pragma once

#include "puzzlescript/script/script.h"

namespace pw {

/// Why the game's own engine may disagree with any verdict, as a clause; or nothing.
QString warningOnRules(const Script& game);
/// The same for a solution, from the events of its replay.
QString warningOnPlay(const Script& game, const PlayEvents& events);

} // namespace pw
