#include "core/testing.h"
#include "game/offers/symmetries.h"
#include "judge/insight.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "support/randomgames.h"

#include <deque>
#include <set>

namespace pw {
namespace {

constexpr const char* falling = "[ up Player ] -> cancel\ndown [ stationary Player | no Wall ] -> [ down Player | ]\n"
                                "late down [ Player | no Wall ] -> again\n";

Solution solveBriefly(const ScriptPtr& game, Algorithm algorithm = Algorithm::Auto, bool usesShortcuts = true) {
    SolveOptions options{algorithm, {}, {}};
    options.puzzle.usesShortcuts = usesShortcuts;
    options.limits.states = 20'000;
    options.limits.work = 300'000;
    return Solver().solve(*game, firstBoard(game), options);
}

/// The fewest keys that win, restart among them, by trying every sequence of up to `most` in play; or -1.
int fewestKeysInPlay(const ScriptPtr& game, int most) {
    std::deque<Moves> waiting{{}};
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (; !waiting.empty(); waiting.pop_front()) {
        Moves moves = waiting.front();
        const Replay reached = replay(*game, firstBoard(game), moves);
        if (reached.won && reached.isFaithful)
            return sizeOf(moves);
        // Positions are told apart by the board and by what a restart brings back.
        moves.push_back(Move::Restart);
        if (!reached.isFaithful || sizeOf(moves) > most ||
            !seen.emplace(hashOf(reached.board), hashOf(replay(*game, firstBoard(game), moves).board)).second)
            continue;
        for (const Move move : {Move::Up, Move::Down, Move::Left, Move::Right, Move::Action, Move::Restart}) {
            moves.back() = move;
            waiting.push_back(moves);
        }
    }
    return -1;
}

TEST(Proofs, ShortcutsAgreeWithUnprunedSearchOnGeneratedGames) {
    Random random(4);
    std::map<Verdict, int> seen;
    for (int round = 0; round < 3000; ++round) {
        const TinyGame tiny = round % 5 == 0   ? randomTangledGame(random)
                              : round % 2 == 0 ? randomGame(random)
                                               : randomRestartingGame(random);
        SCOPED_TRACE((tiny.prelude + '\n' + tiny.rules + tiny.win + '\n' + tiny.levels).toStdString());
        const ScriptPtr game = tiny.compiled();
        const Solution plain = solveBriefly(game, Algorithm::BreadthFirst, false);
        ++seen[plain.verdict];
        for (const Algorithm algorithm :
             {Algorithm::BreadthFirst, Algorithm::AStar, Algorithm::Explore, Algorithm::Auto}) {
            const Solution quick = solveBriefly(game, algorithm);
            ASSERT_TRUE(quick.verdict == plain.verdict || std::max(quick.verdict, plain.verdict) == Verdict::Unknown);
            ASSERT_TRUE(!quick.isShortest || !plain.isSolved() || quick.cost == plain.cost);
            ASSERT_TRUE(!quick.isSolved() || winsExactly(*game, firstBoard(game), quick.moves));
        }
    }
    EXPECT_GT(seen[Verdict::Solved], 600);
    EXPECT_GT(seen[Verdict::Unsolvable], 600);
}

TEST(Proofs, NoSequenceOfKeysInPlayBeatsAClaim) {
    constexpr int mostKeys = 5;
    Random random(9);
    int wonInPlay = 0;
    for (int round = 0; round < 500; ++round) {
        const TinyGame tiny = randomRestartingGame(random);
        SCOPED_TRACE((tiny.prelude + '\n' + tiny.rules + tiny.win + '\n' + tiny.levels).toStdString());
        const ScriptPtr game = tiny.compiled();
        const Solution claim = solveBriefly(game, Algorithm::BreadthFirst);
        if (const int keys = claim.verdict == Verdict::Unknown ? -1 : fewestKeysInPlay(game, mostKeys); keys >= 0) {
            ++wonInPlay;
            ASSERT_TRUE(claim.isSolved());
            ASSERT_TRUE(!claim.isShortest || claim.cost == keys);
        }
    }
    EXPECT_GT(wonInPlay, 50);
}

TEST(Proofs, TheConditionsAreCheckedAfterARestartRule) {
    const TinyGame tiny{"OP.M", "[ Target no Gem no Player ] -> [ Target Gem ]\nlate [ Player Mark ] -> restart",
                        "no Gem"};
    EXPECT_EQ(toLetters(solveBriefly(tiny.compiled()).moves), "RR");
}

TEST(Proofs, TheRestartKeyIsTriedWhereACheckpointIsSavedInAFall) {
    const auto withLevel = [](const QString& level, const QString& prelude = "noaction") {
        return TinyGame{level, falling + QString("late [ Player Mark ] -> checkpoint"), "all Player on Target", prelude}
            .compiled();
    };
    const ScriptPtr game = withLevel("P.#/#MO/#.#/###");
    EXPECT_EQ(toLetters(solveBriefly(game).moves), "RXR");
    EXPECT_EQ(solveBriefly(withLevel("P.#/#MO/#.#/###", "norestart")).verdict, Verdict::Unsolvable);
    Solver solver;
    EXPECT_EQ(game->solveFromPosition(solver, firstBoard(game), {}).verdict, Verdict::Unknown);
}

TEST(Proofs, AnUndoIntoAFallIsTriedBeforeALevelIsCalledUnsolvable) {
    TinyGame tiny{"P.#/#.O/#M#/###", falling + QString("late [ Player Mark ] -> restart"), "all Player on Target"};
    const Solution solution = solveBriefly(tiny.compiled());
    EXPECT_EQ(toLetters(solution.moves), "RZR");
    EXPECT_FALSE(solution.isShortest);
    tiny.prelude = "noundo";
    EXPECT_EQ(solveBriefly(tiny.compiled()).verdict, Verdict::Unsolvable);
}

TEST(Proofs, AMessageDropsAWinOfTheSameTurnButNotTheConditions) {
    for (const QString rules : {"late [ Player Target ] -> win message Done",
                                "late [ Player Target ] -> win\nlate [ Player Target ] -> message Done"}) {
        TinyGame tiny{"PO#", rules, ""};
        const ScriptCompilation compiled = compile(tiny.source());
        ASSERT_EQ(compiled.diagnostics.size(), 1U);
        EXPECT_TRUE(mentions(compiled.diagnostics[0].toString(), "warning: A \"win\" is dropped"));
        const Replay played = replay(*compiled.script, firstBoard(compiled.script), {Move::Right});
        EXPECT_FALSE(played.won);
        EXPECT_TRUE(mentions(played.events.trouble.value_or(""), "dropped"));
        EXPECT_EQ(solveBriefly(compiled.script).cutoff, Cutoff::DroppedWin);
        EXPECT_TRUE(
            replay(*compiled.script, firstBoard(compiled.script), {Move::Right}, {.stop = {}, .showsMessages = false})
                .won);
        tiny.win = "all Player on Target";
        EXPECT_EQ(toLetters(solveBriefly(tiny.compiled()).moves), "R");
    }
}

TEST(Proofs, OnlyTheSymmetriesOfTheRulesMakeRepeats) {
    const auto symmetriesWith = [](const QString& rules) {
        return TinyGame{"P*O", rules}.compiled()->symmetries().size();
    };
    EXPECT_EQ(symmetriesWith(TinyGame::push), 8U);
    EXPECT_EQ(symmetriesWith("[ left Player ] -> cancel"), 2U);
    EXPECT_EQ(symmetriesWith("horizontal [ > Player | Crate ] -> [ > Player | > Crate ]"), 4U);
    EXPECT_EQ(symmetriesWith("[ > Player | Crate ] -> [ > Player | ^ Crate ]"), 4U);
    EXPECT_EQ(symmetriesWith("left [ Player | Gem ] -> [ Player | ]\n+ right [ Player | Gem ] -> [ Player | ]"), 4U);
    EXPECT_EQ(symmetriesWith(falling + QString("[ left Crate ] -> cancel")), 1U);
}

} // namespace
} // namespace pw
