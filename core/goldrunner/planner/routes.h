#pragma once

#include "base/interrupt.h"
#include "game/offers/routes.h"
#include "goldrunner/rules/setup.h"

namespace pw::goldrunner {

/// Goldspinner's evaluation from its flood fill on: reachability, group graphs, and then so many random plans.
RouteReport tryRoutes(const Setup& setup, int plans, std::uint64_t seed, const StopToken& stop = {});

} // namespace pw::goldrunner
