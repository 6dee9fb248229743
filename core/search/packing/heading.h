#pragma once

#include "search/packing/deadlocks.h"
#include "search/packing/obstruction.h"

namespace pw::packing {

/// A level as it is searched in one direction, with what all such searches learn together. Backward, the pieces are
/// pulled from the goals to where they start.
struct Heading {
    /// The level must outlive it.
    Heading(const PushLevel& level, Motion direction, const StopToken& stop);

    const FloorPlan& floor;
    Motion motion;
    std::vector<Position> starts; ///< They differ only in the player's region.
    CellSet goals;
    Cell lastPlayer; ///< It has to be within reach in the end, unless it is the wall.
    Deadlocks deadlocks;
    Obstruction obstruction;
};

} // namespace pw::packing
