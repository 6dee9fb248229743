#pragma once

#include "game/game.h"

namespace pw {

/// For a kind whose rules can change the game's colours during play.
class Recolouring {
public:
    virtual ~Recolouring() = default;

    /// The game as it looks under the settings that play has come to. Null if it looks as it did.
    virtual GamePtr recolouredBy(const Prelude& settings) const = 0;
};

} // namespace pw
