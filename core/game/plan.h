#pragma once

#include "game/moves.h"

#include <QPoint>

namespace pw {

/// One move of a solution, in a form that can be recognised in a similar level.
struct PlanStep {
    QPoint from{-1, -1}; ///< Where the player stood, if there was one.
    Move move = Move::Up;
    bool isDeed = false; ///< It did more than walk.
};
using Plan = std::vector<PlanStep>;

} // namespace pw
