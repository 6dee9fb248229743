#pragma once

#include "search/packing/floorplan.h"

namespace pw::packing {

/// The player's steps through a row of positions, each of which is one macro move from the last. Of a position's
/// player only the region counts, except in the first.
std::vector<Direction> stepsThrough(const FloorPlan& floor, std::span<const Position> path);

} // namespace pw::packing
