#include "base/basics.h"
#include "vgdl/solve/exhaustion.h"
#include "vgdl/solve/planner.h"
#include "vgdl/solve/players.h"
#include "vgdl/solve/trimming.h"
#include "vgdl/vgdlgame.h"

namespace pw::vgdl {
namespace {

/// Budgets are set with turn-based games in mind. Here any edit changes what chance brings, so little can be reused.
constexpr std::int64_t leastWork = 300'000;

/// Nothing if it is stopped before it can tell.
std::optional<bool> drawsChance(const Stage& stage, const World& start, const Moves& moves, const StopToken& stop) {
    const World end = playedOn(stage, start, moves, stop);
    const bool hasDrawn = end.chance.state() != start.chance.state();
    return hasDrawn || end.fault != Fault::Stopped ? std::optional(hasDrawn) : std::nullopt;
}

/// Keeps the solution as it was, if there is no time to see whether the shorter one depends on the seed.
void trimAndCheckChance(const Stage& stage, const World& start, Solution& solution, SearchLimits limits) {
    const StopToken stop = limits.stop;
    limits.stop = stop.withShareOfTime(0.8);
    Solution shorter = solution;
    trim(stage, start, shorter, limits);
    if (const std::optional<bool> draws = drawsChance(stage, start, shorter.moves, stop)) {
        solution = std::move(shorter);
        solution.dependsOnSeed = *draws;
    }
}

} // namespace

Solution VgdlGame::solve(Solver& /*solver*/, const Board& board, const SolveOptions& options) const {
    const std::int64_t seed = seedOf(options.puzzle.seed);
    Solution solution;
    if (options.limits.stop.isRequested()) {
        solution.cutoff = Cutoff::Time;
        return solution;
    }
    const Stage stage = stageOf(board);
    const World start = stage.startWith(seed);
    if (!start.hasAvatar() || !hasWinningEnding()) {
        solution.verdict = Verdict::Unsolvable;
        solution.proof = start.hasAvatar() ? "no termination is a win" : "there is no avatar";
        return solution;
    }
    SearchLimits limits = options.limits;
    limits.work = std::max(limits.work, leastWork);
    solution =
        Planner(stage, *interactionTable).search(start, limits, options.plan != nullptr ? *options.plan : Plan());
    if (solution.cutoff == Cutoff::NoMoreIdeas) {
        const std::int64_t spent = solution.work;
        solution = exhaust(stage, start, limits);
        solution.work += spent;
    }
    solution.dependsOnSeed =
        solution.isSolved() && drawsChance(stage, start, solution.moves, limits.stop).value_or(true);
    if (solution.isSolved() && options.algorithm == Algorithm::Auto) {
        limits.work = 2 * solution.work + 10 * leastWork;
        trimAndCheckChance(stage, start, solution, limits);
    }
    return solution;
}

Solution VgdlGame::shorten(Solver& /*solver*/, const Board& board, const SolveOptions& options,
                           const Solution& known) const {
    const Stage stage = stageOf(board);
    Solution shorter = known;
    shorter.work = shorter.turns = 0;
    const World start = stage.startWith(seedOf(options.puzzle.seed));
    trimAndCheckChance(stage, start, shorter, options.limits);
    return shorter;
}

/// No plays by people were at hand to fit this to, so it only puts levels in a likely order.
Difficulty VgdlGame::rate(Solver& /*solver*/, const Board& board, const Moves& moves,
                          const SearchLimits& limits) const {
    const Stage stage = stageOf(board);
    Ticker ticker(stage, limits.stop);
    const Heuristic heuristic(stage, *interactionTable);
    World world = stage.startWith(0);
    World other;
    DifficultyFacts facts;
    facts.moves = sizeOf(moves);
    int perils = 0;
    for (auto move = moves.begin(); move != moves.end() && world.avatar >= 0 && !limits.stop.isRequested(); ++move) {
        const Moves& open = heuristic.movesIn(world);
        perils += std::any_of(open.begin(), open.end(),
                              [&](Move each) {
                                  ticker.tick(other = world, each);
                                  return !other.isRunning() && !other.hasWon();
                              })
                      ? 1
                      : 0;
        const std::uint64_t before = heuristic.situationOf(world);
        ticker.tick(world, *move);
        facts.choices += world.avatar < 0 || heuristic.situationOf(world) != before ? 1 : 0;
    }
    if (limits.stop.isRequested())
        throw TurnAbandoned{};
    const double strain = facts.moves / 1500.0 + std::sqrt(facts.choices) / 20 + std::sqrt(perils) / 10;
    QString explanation = counted(facts.moves, "tick") + ", for " + counted(world.score, "point");
    if (perils > 0)
        explanation += "; in " + QString::number(perils) + ", a wrong key loses at once";
    return {10 * (1 - std::exp(-strain)), true, explanation + '.', facts};
}

/// The player knows the solution, and falls back on its own wits where that fails. Long levels get fewer seeds.
std::optional<Reliability> VgdlGame::reliabilityOf(Solver& /*solver*/, const Board& board, const Solution& solution,
                                                   const StopToken& stop) const {
    constexpr int fewestSeeds = 2;
    constexpr int mostSeeds = 8;
    constexpr std::int64_t workForAll = 4'000'000;
    const Stage stage = stageOf(board);
    if (!drawsChance(stage, stage.startWith(0), solution.moves, stop).value_or(true))
        return std::nullopt;
    EpisodeOptions options;
    options.mostMoves = 3 * sizeOf(solution.moves) + 100;
    options.thoughtsPerMove = 30;
    options.work = SearchLimits::none;
    options.stop = stop;
    int seeds = 0;
    int won = 0;
    for (std::int64_t work = 0;
         seeds < fewestSeeds || (seeds < mostSeeds && work < workForAll && !stop.isRequested());) {
        const World start = stage.startWith(++seeds);
        options.agentSeed = seeds;
        won += playedOn(stage, start, solution.moves, stop).hasWon() ||
                       vgdl::playEpisode(stage, *interactionTable, start, Agent::Olets, options, &work).won
                   ? 1
                   : 0;
    }
    return Reliability{
        static_cast<double>(won) / seeds,
        QString("Its solution wins seed 0. A strong player won %1 of %2 other seeds.").arg(won).arg(seeds)};
}

AgentPace VgdlGame::agentPace() const {
    // A move is one frame, so play is ten times as long as in a puzzle, and each move matters less.
    return {.episodeMoves = 2000, .thoughtsPerMove = 25, .work = 8'000'000, .isHumanPaced = true};
}

Episode VgdlGame::playEpisode(Solver& /*solver*/, const Board& board, Agent agent,
                              const EpisodeOptions& options) const {
    const Stage stage = stageOf(board);
    return vgdl::playEpisode(stage, *interactionTable, stage.startWith(seedOf(options.chanceSeed)), agent, options);
}

} // namespace pw::vgdl
