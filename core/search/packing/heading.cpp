#include "search/packing/heading.h"

namespace pw::packing {
namespace {

std::vector<Position> startsOf(const PushLevel& level, Motion motion) {
    if (motion == Motion::Push)
        return {level.start};
    std::vector<Position> starts;
    Region scratch;
    for (const Cell player : regionsAround(level.floor, level.goals, scratch))
        starts.push_back({level.goals, player});
    return starts;
}

} // namespace

Heading::Heading(const PushLevel& level, Motion direction, const StopToken& stop)
    : floor(level.floor), motion(direction), starts(startsOf(level, motion)),
      goals(motion == Motion::Push ? level.goals : level.start.pieces),
      lastPlayer(motion == Motion::Push ? wall : level.start.player), deadlocks(floor, motion, goals),
      obstruction(floor, motion, goals, deadlocks.reach(), stop) {}

} // namespace pw::packing
