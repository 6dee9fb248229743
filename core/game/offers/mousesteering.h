#pragma once

#include "game/moves.h"

namespace pw {

/// For a kind whose player can follow the mouse pointer in live play.
class MouseSteering {
public:
    virtual ~MouseSteering() = default;

    virtual Move moveOfButton(bool isRightButton) const = 0;
};

} // namespace pw
