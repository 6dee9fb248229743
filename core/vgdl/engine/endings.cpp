#include "vgdl/engine/tables.h"
#include "vgdl/engine/world.h"

namespace pw::vgdl {
namespace {

using Goal = EndingKind::Goal;

constexpr std::array endingTable = std::to_array<EndingKind>({
    {"SpriteCounter", "stype", Goal::AtMost,
     [](World& world, const RuleSet&, const Ending& ending, int count) {
         return world.mayEnd && count <= ending.limit;
     }},
    {"SpriteCounterMore", "stype", Goal::AtLeast,
     [](World& world, const RuleSet&, const Ending& ending, int count) {
         return world.mayEnd && count >= ending.limit;
     }},
    {"MultiSpriteCounter", "stype1 stype2 stype3", Goal::Exactly,
     [](World& world, const RuleSet&, const Ending& ending, int count) {
         return world.mayEnd && (count == ending.limit || (ending.isMinimum && count > ending.limit));
     }},
    {"MultiSpriteCounterSubTypes", "stype1", Goal::Exactly,
     [](World& world, const RuleSet& rules, const Ending& ending, int count) {
         return world.mayEnd && count == ending.limit && !ending.counted.empty() &&
                kindsOf(world, rules, ending.counted.front()) == ending.kinds;
     }},
    // Ticks are numbered from 0.
    {"Timeout", "", Goal::Time,
     [](World& world, const RuleSet&, const Ending& ending, int) { return world.ticks > ending.limit; }},
    {"StopCounter", "stype1 stype2 stype3", Goal::None,
     [](World& world, const RuleSet&, const Ending& ending, int count) {
         world.mayEnd = ending.isMinimum ? count <= ending.limit : count != ending.limit;
         return false;
     }},
});

} // namespace

std::span<const EndingKind> endingKinds() {
    return endingTable;
}

} // namespace pw::vgdl
