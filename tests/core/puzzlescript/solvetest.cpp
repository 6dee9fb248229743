#include "core/testing.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/searchspace.h"

namespace pw {
namespace {

Solution solve(const ScriptPtr& game, Algorithm algorithm, const PuzzleOptions& puzzle = {},
               const SearchLimits& limits = {}) {
    return Solver().solve(*game, firstBoard(game), {algorithm, puzzle, limits});
}

PuzzleOptions unpruned() {
    PuzzleOptions options;
    options.usesShortcuts = false;
    return options;
}

ScriptPtr hardLevel() {
    return TinyGame{"P......./.*.*.*../......../.*.*..../......../OOOOO..G", TinyGame::push, "no Gem"}.compiled();
}

/// Too many positions for a short search, and no way to win: the player cannot share a target with a crate.
ScriptPtr endlessLevel() {
    return TinyGame{"P......./.*.*.*../......../.*.*.*../......../.O.O.O.O/O.....O.", TinyGame::push,
                    "all Target on Crate\nall Player on Target"}
        .compiled();
}

TEST(Solve, EveryAlgorithmWinsAndOnlyProofIsCalledShortest) {
    const ScriptPtr game = TinyGame{"P.../.*#./..../...O"}.compiled();
    for (const Algorithm algorithm : {Algorithm::Auto, Algorithm::BreadthFirst, Algorithm::AStar, Algorithm::BestFirst,
                                      Algorithm::Lim, Algorithm::Explore}) {
        const Solution solution = solve(game, algorithm);
        EXPECT_TRUE(winsExactly(*game, firstBoard(game), solution.moves));
        EXPECT_EQ(solution.isShortest, algorithm <= Algorithm::AStar);
        EXPECT_TRUE(!solution.isShortest || solution.cost == 7);
    }
}

TEST(Solve, CountsOfReachableStatesArePinned) {
    const auto states = [](const QString& level, const QString& rules) {
        return solve(TinyGame{level, rules, "some Gem"}.compiled(), Algorithm::BreadthFirst, unpruned()).stored;
    };
    EXPECT_EQ(states("P../.#./...", ""), 8);
    // The crate has four places, with the player anywhere behind it.
    EXPECT_EQ(states("P*...", TinyGame::push), 1 + 2 + 3 + 4);
    // The crate can reach every cell, and the player every other one.
    EXPECT_EQ(states("P.../.*../..../....", TinyGame::push), 16 * 15);
    EXPECT_EQ(states("P**/*../...", "[ > Player | Crate ] -> [ Crate | Player ]"), 9 * 56);
}

TEST(Solve, EachLimitEndsInUnknown) {
    const ScriptPtr game = hardLevel();
    const std::atomic<bool> isStopped = true;
    std::array<SearchLimits, 3> limits;
    limits[0].states = 100;
    limits[1].memoryBytes = 100'000;
    limits[2].stop = {&isStopped};
    const std::array cutoffs{Cutoff::States, Cutoff::Memory, Cutoff::Time};
    for (std::size_t index = 0; index < limits.size(); ++index) {
        const Solution solution = solve(game, Algorithm::BreadthFirst, unpruned(), limits[index]);
        EXPECT_EQ(solution.verdict, Verdict::Unknown);
        EXPECT_EQ(solution.cutoff, cutoffs[index]);
    }
}

TEST(Solve, AnObjectThatNothingRemovesIsProvedHopelessWithoutSearch) {
    const Solution solution = solve(hardLevel(), Algorithm::Auto);
    EXPECT_EQ(solution.verdict, Verdict::Unsolvable);
    EXPECT_EQ(solution.expanded, 0);
}

TEST(Solve, AGameWithChanceIsNeverCalledUnsolvable) {
    const Solution solution = solve(TinyGame{"P#*.#O", "[ Crate ] -> [ randomdir Crate ]"}.compiled(), Algorithm::Auto);
    EXPECT_EQ(solution.verdict, Verdict::Unknown);
    EXPECT_TRUE(solution.dependsOnSeed);
}

TEST(Solve, RealTimeIsSearchedWithTicks) {
    const ScriptPtr game = TinyGame{"P#*.O", "[ moving Player ] -> cancel\n[ Crate ] -> [ right Crate ]",
                                    "all Target on Crate", "realtime_interval 1"}
                               .compiled();
    EXPECT_EQ(toLetters(solve(game, Algorithm::BreadthFirst).moves), "TT");
}

TEST(Solve, LengthCountsWhatIsChosen) {
    const ScriptPtr game = TinyGame{"P..../....*/...../....O", TinyGame::push}.compiled();
    for (const auto& [cost, length] :
         {std::pair(Cost::Inputs, 6), std::pair(Cost::Runs, 2), std::pair(Cost::Firings, 2)}) {
        PuzzleOptions options;
        options.cost = cost;
        EXPECT_EQ(solve(game, Algorithm::BreadthFirst, options).cost, length);
    }
}

TEST(Threads, OneSearchGivesTheSameOnAnyNumber) {
    const ScriptPtr game = example("sokoban");
    for (const Algorithm algorithm : {Algorithm::BreadthFirst, Algorithm::AStar, Algorithm::Explore}) {
        SolveOptions options{algorithm, unpruned(), {}};
        const Solution alone = Solver().solve(*game, game->levels[3].board, options);
        options.limits.threads = 3;
        const Solution shared = Solver().solve(*game, game->levels[3].board, options);
        ASSERT_TRUE(alone.isSolved());
        EXPECT_EQ(shared.moves, alone.moves);
        EXPECT_EQ(shared.expanded, alone.expanded);
    }
}

TEST(Threads, ALongSearchStoresTheSameStatesOnAnyNumber) {
    const ScriptPtr game = endlessLevel();
    for (const Algorithm algorithm : {Algorithm::Auto, Algorithm::BreadthFirst, Algorithm::AStar}) {
        SolveOptions options{algorithm, {}, {}};
        options.limits.states = 25'000;
        const Solution alone = Solver().solve(*game, firstBoard(game), options);
        options.limits.threads = 3;
        const Solution shared = Solver().solve(*game, firstBoard(game), options);
        ASSERT_EQ(alone.cutoff, Cutoff::States);
        EXPECT_EQ(shared.stored, alone.stored);
        EXPECT_EQ(shared.turns, alone.turns);
    }
}

TEST(Solve, WithAnotherLimitASearchForgetsAndGoesOnWhenItsMemoryIsFull) {
    SearchLimits limits;
    limits.memoryBytes = std::size_t{6} << 20U;
    const Solution stopped = solve(endlessLevel(), Algorithm::Auto, {}, limits);
    EXPECT_EQ(stopped.cutoff, Cutoff::Memory);
    limits.states = 4 * stopped.expanded;
    const Solution longer = solve(endlessLevel(), Algorithm::Auto, {}, limits);
    EXPECT_EQ(longer.cutoff, Cutoff::States);
    EXPECT_GE(longer.expanded, limits.states);
    EXPECT_LT(longer.bytes, 2 * limits.memoryBytes);
}

TEST(Solve, TheBoundAddsUpDistancesOnlyWherePiecesMoveOneAtATime) {
    const auto boundWith = [](const QString& rules) {
        const ScriptPtr game = TinyGame{"P*..O/...../.*..O", rules}.compiled();
        SearchSpace space;
        space.open(*game, firstBoard(game), {}, {});
        return space.estimator().lowerBound(space.puzzle().start());
    };
    EXPECT_EQ(boundWith(TinyGame::push), 6);
    for (const QString more :
         {"[ > Crate | Crate ] -> [ > Crate | > Crate ]", "[ > Player | | Crate ] -> [ > Player | | > Crate ]",
          "[ > Player ] [ Crate ] -> [ > Player ] [ > Crate ]", "[ > Player | Crate ] -> [ ^ Player | Crate ]"})
        EXPECT_EQ(boundWith(TinyGame::push + ('\n' + more)), 3) << more.toStdString();
}

TEST(Agents, StrongOnesWinWhereWeakOnesDoNot) {
    const ScriptPtr game = TinyGame{"P#O/.#./...", "", "some Player on Target"}.compiled();
    Solver solver;
    EpisodeOptions options;
    options.mostMoves = 20;
    EXPECT_FALSE(game->playEpisode(solver, firstBoard(game), Agent::DoNothing, options).won);
    for (const Agent agent : {Agent::Mcts, Agent::Olets})
        EXPECT_TRUE(
            winsExactly(*game, firstBoard(game), game->playEpisode(solver, firstBoard(game), agent, options).moves));
    const ScriptPtr straight = TinyGame{"P..O", "", "some Player on Target"}.compiled();
    EXPECT_EQ(toLetters(straight->playEpisode(solver, firstBoard(straight), Agent::OneStep, options).moves), "RRR");
}

} // namespace
} // namespace pw
