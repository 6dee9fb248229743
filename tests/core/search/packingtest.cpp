#include "base/random.h"
#include "core/testing.h"
#include "game/session.h"
#include "game/solver.h"
#include "puzzlescript/solve/pushmodel.h"
#include "puzzlescript/solve/searchspace.h"
#include "search/packing/packer.h"

namespace pw {
namespace {

/// Twelve crates have to go through one door, to the far end of a store first.
constexpr const char* warehouse = "......#########/.*.*..#########/..*.*.#....OOOO/.*.*.......OOOO/..*.*.#....OOOO/"
                                  ".*.*..#########/..*.*.#########/P.....#########";

std::optional<packing::PushLevel> modelOf(const ScriptPtr& game) {
    SearchSpace space;
    space.open(*game, firstBoard(game), {}, {});
    return pushModelOf(space.puzzle(), space.simulator());
}

QString randomRoom(Random& random) {
    constexpr int width = 6;
    constexpr int height = 5;
    const int crates = random.between(2, 4);
    QString cells = "P" + QString(crates, '*') + QString(crates, 'O') + QString(random.below(7), '#') +
                    QString(random.below(2), '@');
    cells = cells.leftJustified(qsizetype{width} * height, '.');
    // Most crates on an edge could never leave it, so the order is drawn again until none is there.
    const auto cratesOnEdge = [&] {
        int count = 0;
        for (int cell = 0; cell < cells.size(); ++cell) {
            const bool isOnEdge = cell < width || cell >= cells.size() - width || (cell + 1) % width < 2;
            count += cells[cell] == '*' && isOnEdge ? 1 : 0;
        }
        return count;
    };
    do {
        random.shuffle(cells);
    } while (cratesOnEdge() > 0);
    for (int row = height - 1; row > 0; --row)
        cells.insert(qsizetype{row} * width, '/');
    return cells;
}

TEST(Packing, ItsDeadlocksLoseNoLevelThatAPlainSearchWins) {
    Random random(3);
    std::map<Verdict, int> seen;
    for (int round = 0; round < 400; ++round) {
        const TinyGame tiny{randomRoom(random), TinyGame::push, "all Target on Crate", "noaction"};
        SCOPED_TRACE(tiny.levels.toStdString());
        const ScriptPtr game = tiny.compiled();
        const std::optional<packing::PushLevel> model = modelOf(game);
        SolveOptions options{Algorithm::BreadthFirst, {}, {}};
        options.puzzle.usesShortcuts = false;
        const Solution plain = Solver().solve(*game, firstBoard(game), options);
        if (!model || plain.verdict == Verdict::Unknown)
            continue;
        packing::Packer packer(*model, round % 4, SIZE_MAX, {});
        while (!packer.isDone())
            packer.step();
        const std::optional<std::vector<Direction>>& steps = packer.solution();
        ASSERT_EQ(steps.has_value(), plain.isSolved());
        ASSERT_TRUE(!steps || replay(*game, firstBoard(game), movesOf(*steps)).won);
        ++seen[plain.verdict];
    }
    EXPECT_GT(seen[Verdict::Solved], 80);
    EXPECT_GT(seen[Verdict::Unsolvable], 80);
}

TEST(Packing, OnlyRulesThatAreSeenToPushGiveAModel) {
    const auto hasModel = [](const QString& rules, const QString& win = "all Target on Crate") {
        return modelOf(TinyGame{warehouse, rules, win}.compiled()).has_value();
    };
    EXPECT_TRUE(hasModel(TinyGame::push));
    EXPECT_TRUE(hasModel(TinyGame::push, "all Crate on Target"));
    EXPECT_TRUE(hasModel("[ > Player | Crate | no Wall no Crate ] -> [ > Player | | Crate ]"));
    EXPECT_FALSE(hasModel("[ < Player | Crate ] -> [ < Player | < Crate ]"));
    EXPECT_FALSE(hasModel("[ > Player | Crate ] -> [ Crate | Player ]"));
    EXPECT_FALSE(hasModel(TinyGame::push, "some Crate on Target"));
}

TEST(Threads, AStoreIsFilledInFewPositionsAndAlikeOnAnyNumberOfThreads) {
    const ScriptPtr game = TinyGame{warehouse}.compiled();
    SolveOptions options;
    const Solution alone = Solver().solve(*game, firstBoard(game), options);
    ASSERT_TRUE(winsExactly(*game, firstBoard(game), alone.moves));
    EXPECT_FALSE(alone.isShortest);
    EXPECT_LT(alone.expanded, 100'000);
    options.limits.threads = 3;
    const Solution shared = Solver().solve(*game, firstBoard(game), options);
    EXPECT_EQ(shared.moves, alone.moves);
    EXPECT_EQ(shared.expanded, alone.expanded);
}

TEST(Packing, AWayThroughAMoveThatMayNotBePlayedDoesNotWin) {
    const ScriptPtr game =
        TinyGame{"P*.O/M...", TinyGame::push + QString("\nlate [ Player Mark ] -> restart")}.compiled();
    PuzzleOptions options;
    options.watch = Watch::Forbid;
    options.watchedRules = {1};
    SearchSpace space;
    space.open(*game, firstBoard(game), options, {});
    EXPECT_TRUE(winningPartOf(movesFromLetters("RR"), space.puzzle(), space.simulator()).has_value());
    EXPECT_FALSE(winningPartOf(movesFromLetters("DRR"), space.puzzle(), space.simulator()).has_value());
}

TEST(Packing, ASolutionOfTheModelThatDoesNotWinIsDropped) {
    const ScriptPtr game = TinyGame{warehouse, TinyGame::push, "all Target on Crate\nall Player on Target"}.compiled();
    ASSERT_TRUE(modelOf(game).has_value());
    SolveOptions options;
    options.limits.states = 60'000;
    EXPECT_EQ(Solver().solve(*game, firstBoard(game), options).verdict, Verdict::Unknown);
}

} // namespace
} // namespace pw
