#include "core/testing.h"
#include "judge/insight.h"
#include "judge/levelscore.h"
#include "puzzlescript/solve/scriptsolver.h"

#include <cmath>

namespace pw {
namespace {

ObjectRole roleOf(const ScriptPtr& game, const QString& name) {
    return game->analyseRules()[objectsNamed(*game, name).first()];
}

ObjectRole crateUnder(const QString& rules) {
    return roleOf(TinyGame{.rules = rules}.compiled(), "Crate");
}

QString classOf(const QString& game, const QString& object) {
    const ObjectRole role = roleOf(example(game), object);
    return (role.typeNames() << role.subtypeName() << role.behaviourNames()).join(' ').simplified();
}

TEST(Analyzer, FindsTheBehavioursOfTheThesisExamples) {
    EXPECT_EQ(crateUnder(TinyGame::push).behaviourNames(), QStringList{"move"});
    EXPECT_EQ(crateUnder("[ > Player | Crate ] -> [ Crate | Player ]").behaviourNames(), QStringList{"teleport"});
    EXPECT_EQ(crateUnder("[ > Player | ] -> [ Crate | Player ]").behaviourNames(), QStringList{"create"});
    EXPECT_EQ(crateUnder("[ Crate | Crate | Crate ] -> [ | | ]").behaviourNames(), QStringList{"destroy"});
}

TEST(Analyzer, FindsTheMinimumNumbersOfTheThesisExamples) {
    const QString chain = "\n[ > Crate | Crate ] -> [ > Crate | > Crate ]\n";
    EXPECT_EQ(crateUnder(TinyGame::push + chain).minimumNumber, 2);
    EXPECT_EQ(crateUnder(TinyGame::push + chain).priority, 6);
    EXPECT_EQ(crateUnder("[ > Player | ] -> [ Crate | Player ]" + chain +
                         "[ Gem | Crate | Gem ] -> [ Crate | Crate | Crate ]")
                  .minimumNumber,
              0);
}

TEST(Analyzer, FindsTheRelationsOfTheThesisExample) {
    const ScriptPtr game = example("lavagame");
    EXPECT_EQ(roleOf(game, "Boulder").relations, objectsNamed(*game, "Player") | objectsNamed(*game, "Lava"));
    EXPECT_EQ(roleOf(game, "Lava").relations, objectsNamed(*game, "Boulder"));
    EXPECT_EQ(roleOf(game, "Player").relations, objectsNamed(*game, "Boulder"));
}

TEST(Analyzer, ClassesTheObjectsOfTheFiveMechanics) {
    EXPECT_EQ(classOf("sokoban", "Crate"), "winning rule normal move");
    EXPECT_EQ(classOf("sokoban", "Target"), "winning");
    EXPECT_EQ(classOf("sokoban", "Wall"), "solid");
    EXPECT_EQ(classOf("lavagame", "Player"), "player winning rule normal");
    EXPECT_EQ(classOf("lavagame", "Lava"), "rule normal destroy");
    EXPECT_EQ(classOf("lavagame", "Boulder"), "rule normal move destroy");
    EXPECT_EQ(classOf("blockfaker", "Stopper"), "rule normal");
    EXPECT_EQ(classOf("blockfaker", "Block"), "rule normal move destroy");
    EXPECT_EQ(classOf("gemgame", "Gem"), "winning rule normal create");
    EXPECT_EQ(classOf("gemgame", "Ore"), "rule critical move destroy");
    EXPECT_EQ(classOf("destroygame", "Crystal"), "winning rule normal destroy");
    EXPECT_EQ(classOf("destroygame", "Keg"), "rule critical move destroy");
}

TEST(Analyzer, FindsHarmfulAndCollectibleObjects) {
    const ScriptPtr game = example("dungeon");
    EXPECT_TRUE(roleOf(game, "Bat").isHarmful);
    EXPECT_TRUE(roleOf(game, "Key").isCollectible);
    EXPECT_FALSE(roleOf(game, "Key").isHarmful);
}

TEST(Score, PartsFollowTheThesis) {
    EXPECT_DOUBLE_EQ((LevelScore{1, 1, 1, 1, 1, 1}.total()), 1);
    EXPECT_DOUBLE_EQ(boxLineScore(movesFromLetters("RRDDLL")), 2.0 / 6);
    EXPECT_LT(appliedRuleScore(4, 5, 10), appliedRuleScore(4, 0, 10));
    const ScriptPtr game = TinyGame{"######/#P*.O#/######"}.compiled();
    const RuleAnalysis analysis = game->analyseRules();
    EXPECT_EQ(levelArea(firstBoard(game), analysis), 4);
    Solver solver;
    const ScoredPlay scored = scoreLevel(solver, *game, analysis, firstBoard(game), {});
    EXPECT_EQ(toLetters(scored.play.moves), "RR");
    EXPECT_DOUBLE_EQ(scored.score.exploration, 0.75 + 0.25 * static_cast<double>(scored.play.expanded) / 5000);
}

Assessment assess(const ScriptPtr& game, int level = 0) {
    Solver solver;
    return assessLevel(solver, *game, game->levels[level].board, {});
}

TEST(Difficulty, ACorridorIsEasierThanAKnotAndBothAreExplained) {
    const Difficulty corridor =
        assess(TinyGame{"P*" + QString(40, '.') + 'O'}.compiled()).difficulty.value_or(Difficulty());
    const Difficulty knot = assess(example("sokoban"), 3).difficulty.value_or(Difficulty());
    EXPECT_LT(corridor.rating + 2, knot.rating);
    EXPECT_FALSE(corridor.isEstimate);
    EXPECT_TRUE(mentions(corridor.explanation, "41 moves"));
    EXPECT_EQ(corridor.facts.earlyFatal, 0);
    EXPECT_GT(knot.facts.earlyFatal, 0);
}

TEST(Difficulty, MovingOneThingOnIsOneDecisionAndTurningItIsAnother) {
    const auto decisionsIn = [](const QString& level) {
        return assess(TinyGame{level}.compiled()).difficulty.value_or(Difficulty()).facts.choices;
    };
    EXPECT_EQ(decisionsIn("P*....O"), 1);
    EXPECT_EQ(decisionsIn("...../P*.../...../...O./....."), 2);
}

TEST(Difficulty, ACursorIsNoStep) {
    // The player is on the Mark's layer, and a key press on a crate moves it to the right.
    const auto ratedFrom = [](const QString& level) {
        QString source = TinyGame{level, "right [ action Player Crate | no Crate ] -> [ Player | Crate ]"}.source();
        source.replace("Player, Wall", "Wall").replace("\nMark\n\n", "\nMark, Player\n\n");
        return assess(compileOrRefuse(source)).difficulty.value_or(Difficulty());
    };
    const Difficulty near = ratedFrom("P*..O/...../...../.....");
    const Difficulty far = ratedFrom(".*..O/...../...../....P");
    EXPECT_EQ(far.facts.choices, 1);
    EXPECT_GT(far.facts.moves, near.facts.moves);
    EXPECT_DOUBLE_EQ(far.rating, near.rating);
}

TEST(Difficulty, AnUnsolvableLevelHasNone) {
    const Assessment assessment = assess(TinyGame{"*PO"}.compiled());
    EXPECT_EQ(assessment.solution.verdict, Verdict::Unsolvable);
    EXPECT_FALSE(assessment.difficulty);
}

TEST(Insight, TellsHowEachRuleIsUsed) {
    const ScriptPtr game =
        TinyGame{"GP*..O/.M....", QString(TinyGame::push) + "\n[ > Player | Gem ] -> [ > Player | ]\n"
                                                            "[ Wall ] -> [ Gem ]"}
            .compiled();
    Solver solver;
    EXPECT_EQ(game->ruleUse(solver, firstBoard(game), assess(game).solution, {}),
              (std::vector{RuleUse::Needed, RuleUse::Fires, RuleUse::NeverFires}));
    const ScriptPtr detour =
        TinyGame{"PGO/...", "[ > Player | Gem ] -> [ > Player | ]", "some Player on Target"}.compiled();
    EXPECT_EQ(detour->ruleUse(solver, firstBoard(detour), assess(detour).solution, {}),
              std::vector{RuleUse::InSolution});
}

TEST(Insight, TellsWhatChangingEachCellDoes) {
    const ScriptPtr game =
        TinyGame{"#####/#P#O#/#...#/#..G#/#####", "[ > Player | Gem ] -> [ > Player | > Gem ]", "some Player on Target"}
            .compiled();
    const Grid<CellEffect> effects = findCellEffects(*game, firstBoard(game), assess(game).solution, {});
    using Kind = CellEffect::Kind;
    EXPECT_EQ(effects[QPoint(2, 1)].kind, Kind::Shorter);
    EXPECT_EQ(effects[QPoint(2, 1)].length, 2);
    EXPECT_EQ(effects[QPoint(1, 2)].kind, Kind::Unsolvable);
    EXPECT_EQ(effects[QPoint(1, 3)].kind, Kind::Same);
    EXPECT_TRUE(effects[QPoint(3, 3)].isIdle);
    EXPECT_FALSE(effects[QPoint(3, 1)].isIdle);
}

TEST(Insight, GivesThePathAHintAndALostPosition) {
    const ScriptPtr game = TinyGame{"P*O./.... .$.*/...."}.compiled();
    EXPECT_EQ(pathOf(*game, firstBoard(game), movesFromLetters("DR")), (std::vector<QPoint>{{0, 0}, {0, 1}, {1, 1}}));
    Solver solver;
    EXPECT_EQ(toLetters(game->solveFromPosition(solver, firstBoard(game), {}).moves), "R");
    EXPECT_EQ(game->solveFromPosition(solver, game->levels[1].board, {}).verdict, Verdict::Unsolvable);
}

} // namespace
} // namespace pw
