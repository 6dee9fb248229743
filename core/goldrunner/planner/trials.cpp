#include "goldrunner/planner/trials.h"

#include "base/basics.h"
#include "base/random.h"
#include "goldrunner/planner/planner.h"
#include "search/hashcounts.h"

#include <deque>
#include <queue>

namespace pw::goldrunner {
namespace {

constexpr int plays = 20;
constexpr int movesAhead = 10;
constexpr int expansionsToRecover = 150;

bool canBeLate(const World& world, const Moves& moves, int step) {
    return moves[step] != Move::Tick && (step == 0 || moves[step] != moves[step - 1]) &&
           world.terrain().supports(world.hero().destination());
}

bool keepsToRoute(World world, const Plan& plan, int step, int last) {
    for (; step < last && world.isRunning() && plan[step].from == pointOf(world.hero().destination()); ++step)
        world.play(plan[step].move);
    return world.hasWon() || (world.isRunning() && step == last);
}

/// Whether the hero can get to `goal`, though not at once, since it may be where he stands.
bool findsDetour(const World& start, QPoint goal) {
    std::deque<World> worlds{start};
    using Entry = std::array<int, 3>; ///< A rank, the moves so far, and a world.
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    open.push({0, 0, 0});
    HashCounts seen;
    for (int expanded = 0; expanded < expansionsToRecover && !open.empty(); ++expanded) {
        const auto [rank, depth, index] = open.top();
        open.pop();
        for (const Move move :
             {Move::Up, Move::Down, Move::Left, Move::Right, Move::Tick, Move::DigLeft, Move::DigRight}) {
            World world = worlds[index];
            world.play(move);
            const Cell cell = world.hero().destination();
            if (world.hasWon() || (world.isRunning() && pointOf(cell) == goal && depth >= movesAhead / 2))
                return true;
            if (!world.isRunning() ||
                seen.add(mixed(mixed(cell, world.holes().size() << 16U), world.milliseconds() / 100)) > 0)
                continue;
            open.push({2 * (pointOf(cell) - goal).manhattanLength() + depth, depth + 1, sizeOf(worlds)});
            worlds.push_back(std::move(world));
        }
    }
    return false;
}

} // namespace

double shareWonByPlan(const Setup& setup, const Moves& moves, const StopToken& stop) {
    int wins = 0;
    for (int play = 0; play < plays && !stop.isRequested(); ++play) {
        Random random(play);
        World world(setup, {.seed = random.bits()});
        for (int step = 0; step < sizeOf(moves) && world.isRunning(); ++step) {
            if (canBeLate(world, moves, step) && random.chance(shareOfKeysLate))
                world.play(Move::Tick);
            world.play(moves[step]);
        }
        wins += world.hasWon() ? 1 : 0;
    }
    return static_cast<double>(wins) / plays;
}

int closeCallsOf(const Setup& setup, const Moves& moves, const StopToken& stop) {
    World world(setup);
    const Plan plan = planOf(world, moves);
    int closeCalls = 0;
    for (int step = 0; step < sizeOf(moves) && !stop.isRequested(); world.play(moves[step++])) {
        if (!canBeLate(world, moves, step))
            continue;
        World late = world;
        late.play(Move::Tick);
        const int last = std::min(sizeOf(plan), step + movesAhead);
        closeCalls += keepsToRoute(late, plan, step, last) || findsDetour(late, plan[last - 1].from) ? 0 : 1;
    }
    return closeCalls;
}

} // namespace pw::goldrunner
