#pragma once

#include "puzzlescript/script/script.h"

namespace pw::next {

/// Sets one of the options that rules can change too; without a value, to what it is in a game that lacks it. Returns
/// false, having changed nothing, for a value that it cannot take.
bool set(Prelude& settings, const QString& option, const std::optional<QString>& value, const Palette& palette);

/// The settings after a rule's command, whose value may also be "wipe" or "default".
Prelude changed(Prelude settings, const Effect& effect, const Script& game);

} // namespace pw::next
