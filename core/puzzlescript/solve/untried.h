#pragma once

#include "puzzlescript/program/program.h"

namespace pw {

/// A search makes no drags, and presses no keys that rules switch on.
inline bool hasUntriedInputs(const Script& game) {
    return game.switchesKeys || game.traits.takes(Move::Drag) || game.traits.takes(Move::RightDrag);
}

/// Whether play can go on in ways that a search does not follow: those inputs, an `undo`, or a link that comes back.
inline bool hasUntriedWays(const Program& program) {
    return hasUntriedInputs(*program.game) || (program.commands & (command::Undo | command::Link)) != 0;
}

} // namespace pw
