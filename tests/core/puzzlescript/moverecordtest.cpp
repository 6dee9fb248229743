#include "base/random.h"
#include "core/testing.h"
#include "game/offers/debugging.h"
#include "puzzlescript/debug/nearestmatch.h"
#include "support/randomgames.h"

namespace pw {
namespace {

using Kind = MoveStep::Kind;

QString stepsOf(const TinyGame& tiny, const QString& moves) {
    const ScriptPtr game = tiny.compiled();
    const auto record = game->recordLastMove(firstBoard(game), movesFromLetters(moves), {});
    QStringList words;
    for (const MoveStep& step : record->steps()) {
        words << (step.kind == Kind::Rule
                      ? QString::number(step.rule)
                      : QStringList{"input", {}, "move", "blocked", "end"}[static_cast<int>(step.kind)]);
        words << step.outcomes;
    }
    return words.join(' ');
}

QString whyNot(const TinyGame& tiny, const QString& moves, int rule, QPoint cell) {
    const ScriptPtr game = tiny.compiled();
    return game->recordLastMove(firstBoard(game), movesFromLetters(moves), {})->whyNot(rule, cell, 0).explanation;
}

TEST(MoveRecords, ListEachTurnOfTheLastMove) {
    EXPECT_EQ(stepsOf({"P.*O"}, "RR"), "input 0 move end win");
    EXPECT_EQ(stepsOf({"P*.#O", "[ Crate | no Wall ] -> [ | Crate ] again"}, "Z"), "");
    EXPECT_EQ(stepsOf({"P*..O", "right [ stationary Crate | no Target ] -> [ > Crate | ] again"}, "A"),
              "input 0 move end again input 0 move end");
    EXPECT_EQ(stepsOf({"P*#O", "rigid " + QString(TinyGame::push)}, "R"), "input 0 blocked input move end");
    EXPECT_EQ(stepsOf({"P*O", "[ > Player ] -> cancel"}, "R"), "input 0 move end cancel");
    EXPECT_EQ(stepsOf({"PG*O", "late [ Gem ] -> [ ]", "no Target", "run_rules_on_level_start"}, ""),
              "input move 0 end");
}

TEST(MoveRecords, SayWhichConditionFailed) {
    EXPECT_TRUE(mentions(whyNot({"P*O/..."}, "D", 0, {1, 0}),
                         R"(going right. It needs "right Player" at 0,0, but that is "down".)"));
    EXPECT_TRUE(mentions(whyNot({"P*#O", "[ > Player | Crate | no Wall ] -> [ | Player | Crate ]"}, "R", 0, {1, 0}),
                         "It needs no Wall at 2,0, but Wall is there."));
    EXPECT_TRUE(
        mentions(whyNot({"P..*O", "[ > Player | ... | Crate ] [ Gem ] -> [ | ... | Player ] [ ]"}, "R", 0, {3, 0}),
                 "going right. It needs Gem at"));
    EXPECT_TRUE(
        mentions(whyNot({"PG*O", "[ Gem ] -> [ Wall ]\n[ Gem ] -> [ ]"}, "A", 1, {1, 0}), "has only Background, Wall"));
    EXPECT_TRUE(mentions(whyNot({"P*O", "[ Crate ] -> [ Crate ]"}, "A", 0, {1, 0}), "nothing to change"));
    EXPECT_TRUE(mentions(whyNot({"P*O", "down [ Player | ] -> [ | Player ]"}, "A", 0, {0, 0}), "more cells than fit"));
}

/// The matcher that explains is written apart from the engine, so each checks the other.
TEST(MoveRecords, AgreeWithPlayOnGeneratedGames) {
    Random random(21);
    int firings = 0;
    for (int round = 0; round < 400; ++round) {
        const ScriptPtr game =
            compile((round % 2 == 0 ? randomGame(random) : randomTangledGame(random)).source()).script;
        if (!game)
            continue;
        Moves moves;
        for (int move = 0; move < 4; ++move)
            moves.push_back(static_cast<Move>(random.below(5)));
        const Replay played = replay(*game, firstBoard(game), moves);
        const auto record = game->recordLastMove(firstBoard(game), moves, {});
        if (played.won || !played.isFaithful || !record->isWhole())
            continue;
        ASSERT_EQ(record->after(sizeOf(record->steps()) - 1).board, played.board) << game->source.toStdString();
        for (int index = 0; index < std::min(30, sizeOf(record->steps())); ++index) {
            const MoveStep& step = record->steps()[index];
            if (step.kind != Kind::Rule)
                continue;
            ++firings;
            const auto match =
                nearestMatch(*game, game->sourceRules[step.rule], record->after(index - 1), step.matched.front());
            ASSERT_TRUE(match && match->failures.empty()) << game->source.toStdString() << step.rule;
            ASSERT_LT(step.expansion, record->expansionsOf(step.rule).size());
        }
    }
    EXPECT_GT(firings, 100);
}

} // namespace
} // namespace pw
