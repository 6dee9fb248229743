#include "base/basics.h"
#include "goldrunner/goldrunnergame.h"
#include "goldrunner/planner/planner.h"
#include "goldrunner/planner/proofs.h"
#include "goldrunner/planner/routes.h"
#include "goldrunner/planner/trials.h"
#include "goldrunner/planner/trimming.h"

#include <cmath>

namespace pw::goldrunner {
namespace {

/// Budgets are set with turn-based games in mind. Under this, a search would end before its map was made.
constexpr std::int64_t leastWork = 400'000;
/// With less for each move of a plan, that is only played as it is.
constexpr std::int64_t workOfAGlanceAtAMove = 200;
constexpr double reliableShare = 0.25;

/// What a solution does, by the move.
struct Tale {
    int digs = 0;
    int traps = 0;
    int rides = 0;
    int gold = 0;
    int milliseconds = 0;
};

Tale taleOf(World world, const Moves& moves) {
    Tale tale;
    for (const Move move : moves) {
        world.play(move);
        const auto count = [deeds = world.takeDeeds()](Deed deed) {
            return static_cast<int>(deeds >> static_cast<unsigned>(deed) & 1U);
        };
        tale.digs += count(Deed::Dig);
        tale.traps += count(Deed::Trap);
        tale.rides += count(Deed::Ride);
        tale.gold += count(Deed::Collect);
    }
    tale.milliseconds = world.milliseconds();
    return tale;
}

} // namespace

Solution GoldrunnerGame::solve(Solver& /*solver*/, const Board& board, const SolveOptions& options) const {
    Solution solution;
    if (std::any_of(board.begin(), board.end(), std::mem_fn(&ObjectSet::empty))) {
        solution.cutoff = Cutoff::Damage;
        return solution;
    }
    const Setup setup = setupOf(board);
    solution.proof = whyUnwinnable(setup);
    if (!solution.proof.isEmpty()) {
        solution.verdict = Verdict::Unsolvable;
        return solution;
    }
    const World start(setup, {.seed = seedOf(options.puzzle.seed)});
    SearchLimits limits = options.limits;
    const bool isGlance = options.plan != nullptr && limits.work < workOfAGlanceAtAMove * std::ssize(*options.plan);
    limits.work = isGlance ? 0 : std::max(limits.work, leastWork);
    solution = Planner(setup).search(start, limits, options.plan != nullptr ? *options.plan : Plan());
    if (solution.isSolved() && options.algorithm == Algorithm::Auto) {
        limits.work = 2 * solution.work + 5 * leastWork;
        trim(start, solution, limits);
    }
    solution.dependsOnSeed = solution.isSolved() && !setup.enemies.empty();
    solution.bestCloseness = solution.isSolved() ? 1 : 0;
    return solution;
}

Solution GoldrunnerGame::shorten(Solver& /*solver*/, const Board& board, const SolveOptions& options,
                                 const Solution& known) const {
    const Setup setup = setupOf(board);
    Solution shorter = known;
    shorter.work = shorter.turns = 0;
    trim(World(setup, {.seed = seedOf(options.puzzle.seed)}), shorter, options.limits);
    return shorter;
}

/// No plays by people were at hand to fit this to, so it only puts levels in a likely order.
Difficulty GoldrunnerGame::rate(Solver& /*solver*/, const Board& board, const Moves& moves,
                                const SearchLimits& limits) const {
    const Setup setup = setupOf(board);
    const double shareWon = shareWonByPlan(setup, moves, limits.stop);
    if (limits.stop.isRequested())
        throw TurnAbandoned{};
    const Tale tale = taleOf(World(setup), moves);
    const double strain = sizeOf(moves) / 900.0 + tale.digs / 40.0 + tale.rides / 30.0 +
                          std::min(sizeOf(setup.enemies), 8) / 20.0 + 0.3 * (1 - shareWon);
    QString explanation = counted(sizeOf(moves), "move") +
                          QString(" in %1 s, with ").arg(qRound(tale.milliseconds / 1000.0)) +
                          counted(tale.digs, "dig");
    if (tale.traps > 0)
        explanation += "; an enemy is trapped " + counted(tale.traps, "time");
    if (tale.rides > 0)
        explanation += "; the hero stands on an enemy";
    DifficultyFacts facts;
    facts.moves = sizeOf(moves);
    facts.choices = tale.digs + tale.gold;
    return {10 * (1 - std::exp(-strain)), true, explanation + '.', facts};
}

std::optional<Reliability> GoldrunnerGame::reliabilityOf(Solver& /*solver*/, const Board& board,
                                                         const Solution& solution, const StopToken& stop) const {
    const Setup setup = setupOf(board);
    // Among enemies the same keys seldom win twice, however fair the level is, so a player who adapts is the measure.
    const double blindShare = shareWonByPlan(setup, solution.moves, stop);
    const int closeCalls = blindShare < 1 ? closeCallsOf(setup, solution.moves, stop) : 0;
    const double share = std::max(blindShare, std::pow(1 - shareOfKeysLate, closeCalls));
    QString remark =
        QString("A player who knows the route and adapts would win about %1% of plays").arg(qRound(100 * share));
    if (closeCalls > 0)
        remark += ": a late key is fatal at " + counted(closeCalls, "point");
    return Reliability{share, remark + '.', share >= reliableShare};
}

/// With the paper's rates for its walls.
RouteGoals GoldrunnerGame::routeGoals() const {
    return {.goals = {Gold},
            .exits = {},
            .enemies = {Enemy},
            .solid = {Concrete},
            .runs = {{{Ladder}, 0, 0.25}, {{Bar}, 0.25, 0}, {{Brick}, 0.375, 0.375}, {{Concrete}, 0.375, 0.375}}};
}

RouteReport GoldrunnerGame::tryRoutes(Solver& /*solver*/, const Board& board, const RouteGoals& /*routeGoals*/,
                                      int plans, const SearchLimits& limits) const {
    return goldrunner::tryRoutes(setupOf(board), plans, hashOf(board), limits.stop);
}

} // namespace pw::goldrunner
