#pragma once

#include "game/moves.h"

namespace pw {

class Solver;

/// For a kind whose solver estimates the distance to a win.
class Setbacks {
public:
    virtual ~Setbacks() = default;

    /// How often the solution that `solver` has just found seems to lead away from the goal.
    virtual int setbacksAlong(Solver& solver, const Moves& moves) const = 0;
};

} // namespace pw
