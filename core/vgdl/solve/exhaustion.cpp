#include "vgdl/solve/exhaustion.h"

#include "base/basics.h"
#include "vgdl/engine/ticker.h"

#include <unordered_set>

namespace pw::vgdl {
namespace {

/// The tick is left out where it can only lose the game, since breadth-first search meets each position at its
/// earliest. Sprites are named by their order, since their numbers tell only when they were made.
std::string keyOf(const World& world, const Stage& stage) {
    std::string key;
    const auto put = [&](const auto&... values) {
        (key.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
    };
    const auto orderOf = [&](int id) {
        return std::find_if(world.actors.begin(), world.actors.end(),
                            [&](const Actor& actor) { return actor.id == id; }) -
               world.actors.begin();
    };
    const auto goesByScore = [](const Ending& ending) { return ending.goesByScore; };
    const bool readsScore = std::any_of(stage.rules.endings.begin(), stage.rules.endings.end(), goesByScore);
    put(stage.readsClock ? world.ticks : 0, readsScore ? world.score : 0, world.avatar, world.mayEnd, world.warnings,
        world.actors.size(), world.holdings.size(), world.timers.size());
    for (const Actor& actor : world.actors) {
        const bool isPlayed = world.avatar >= 0 && &actor == &world.actors[world.avatar] && !actor.isDisabled;
        const bool takesTurns = isPlayed || contains(stage.acting, actor.type);
        const int restThatCounts = stage.rules.types[actor.type].cooldown - (takesTurns ? 1 : 0);
        put(actor.place, takesTurns ? QPoint() : actor.lastPlace, actor.heading, actor.speed,
            std::min(actor.ticksAtRest, restThatCounts), actor.health, actor.timeToLive, actor.counter, actor.memory,
            actor.type, actor.product, actor.isFresh, actor.isOriented, actor.isDisabled);
    }
    for (const std::uint64_t word : world.tiles)
        put(word);
    for (const Holding& holding : world.holdings)
        put(orderOf(holding.owner), holding.key, holding.amount);
    for (const Timer& timer : world.timers)
        put(timer.due - world.ticks, timer.effect, timer.type);
    for (const Pursuit& pursuit : world.pursuits)
        put(orderOf(pursuit.chaser), orderOf(pursuit.target), pursuit.place, pursuit.lastKnown.has_value(),
            pursuit.lastKnown.value_or(QPoint()));
    return key;
}

} // namespace

Solution exhaust(const Stage& stage, const World& start, const SearchLimits& limits) {
    Solution solution;
    Ticker ticker(stage, limits.stop);
    std::unordered_set<std::string> seen{keyOf(start, stage)};
    std::deque<std::pair<World, Moves>> open{{start, {}}};
    const auto finish = [&](Verdict verdict, Cutoff cutoff) {
        solution.verdict = verdict;
        solution.cutoff = cutoff;
        solution.cost = sizeOf(solution.moves);
        solution.work = 3 * ticker.work();
        return solution;
    };
    for (; !open.empty(); open.pop_front(), ++solution.expanded) {
        if (limits.stop.isRequested() || solution.bytes > limits.memoryBytes)
            return finish(Verdict::Unknown, solution.bytes > limits.memoryBytes ? Cutoff::Memory : Cutoff::Time);
        if (solution.expanded >= limits.states || 3 * ticker.work() >= limits.work)
            return finish(Verdict::Unknown, Cutoff::States);
        for (const Move move : {Move::Up, Move::Down, Move::Left, Move::Right, Move::Action, Move::Tick}) {
            auto [world, moves] = open.front();
            ticker.tick(world, moves.emplace_back(move));
            if (world.hasWon()) {
                solution.moves = moves;
                return finish(Verdict::Solved, Cutoff::None);
            }
            if (world.fault == Fault::Stopped)
                return finish(Verdict::Unknown, Cutoff::Time);
            if (world.chance.state() != start.chance.state() || world.outcome == Outcome::Broken)
                return finish(Verdict::Unknown,
                              world.outcome == Outcome::Broken ? Cutoff::NoMoreIdeas : Cutoff::Chance);
            if (const auto [key, isNew] =
                    world.isRunning() ? seen.insert(keyOf(world, stage)) : std::pair(seen.end(), false);
                isNew) {
                solution.bytes += 2 * key->size() + sizeof(World) + moves.size();
                open.emplace_back(std::move(world), std::move(moves));
            }
        }
    }
    solution.proof = seen.size() == 1 ? "no move changes anything without losing"
                                      : QString("all %1 positions were tried").arg(seen.size());
    return finish(Verdict::Unsolvable, Cutoff::None);
}

} // namespace pw::vgdl
