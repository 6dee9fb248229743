#pragma once

#include "base/interrupt.h"
#include "goldrunner/rules/world.h"

namespace pw::goldrunner {

/// Of the changes of key, the share that a person makes too late for their cell. The hero then stands there for the
/// time of a move.
constexpr double shareOfKeysLate = 1.0 / 12;

/// The share of plays that the same moves still win, with late keys and other draws. It is the same on each call.
/// Like the next, it means nothing if it was stopped.
double shareWonByPlan(const Setup& setup, const Moves& moves, const StopToken& stop = {});

/// The changes of key at which being late is fatal: a short search then finds no way to get on along the route.
int closeCallsOf(const Setup& setup, const Moves& moves, const StopToken& stop = {});

} // namespace pw::goldrunner
