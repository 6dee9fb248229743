#include "core/testing.h"
#include "progression/arrangement.h"
#include "progression/flags.h"
#include "progression/gamegenerator.h"
#include "progression/gaps.h"

#include <QRegularExpression>

namespace pw {
namespace {

const QString takeGem = "[ > Player | Gem ] -> [ > Player | ]";
const QString markStops = "[ > Player | Mark ] -> [ Player | Mark ]";
constexpr int pushing = 0;
constexpr int taking = 1;
constexpr int stopping = 2;

ScriptPtr threeMechanics(const QString& levels) {
    return TinyGame{levels, QStringList{TinyGame::push, takeGem, markStops}.join('\n')}.compiled();
}

Chart chartFor(const ScriptPtr& game) {
    return chartOf(*game, usualChartLimits());
}

QStringList namesIn(const ScriptPtr& game) {
    QStringList names;
    for (const Mechanic& mechanic : game->mechanics())
        names << mechanic.name;
    return names;
}

/// Like "jump 3", in order.
QStringList flagsFor(const Chart& chart) {
    QStringList flags;
    for (const Flag& flag : flagsOf(chart))
        flags << nameOf(flag.kind) + ' ' + QString::number(flag.level + 1);
    return flags;
}

MadeLevel madeUp(double rating, const MechanicSet& needed) {
    MadeLevel level;
    level.board = Board(1 + static_cast<int>(10 * rating), 1);
    level.solution.cost = 10;
    level.difficulty = {rating, false, {}, {}};
    level.needed = needed;
    level.idea = level.board.width();
    return level;
}

TEST(Mechanics, AreRulesThatDoOneThingToTheSameTiles) {
    EXPECT_EQ(namesIn(threeMechanics("P*O")), (QStringList{"Player + Crate", "Player + Gem", "Player + Mark"}));
    const ScriptPtr game = TinyGame{"P*O", QString(TinyGame::push) + "\n[ > Crate | Crate ] -> [ > Crate | > Crate ]\n"
                                                                     "[ Crate | Crate | Crate ] -> [ | | ]\n"
                                                                     "[ Crate | | Crate ] -> [ | | Crate ]"}
                               .compiled();
    EXPECT_EQ(namesIn(game), (QStringList{"Player + Crate", "Crate (movement)", "Crate (change)"}));
    EXPECT_EQ(game->mechanics().back().rules, (std::vector{2, 3}));
}

TEST(Mechanics, TheSameRuleForAnotherTileIsNoNewOneAndDecorationIsNone) {
    const ScriptPtr game = TinyGame{"P*O", QString(TinyGame::push) + "\n[ > Player | Gem ] -> [ > Player | > Gem ]\n"
                                                                     "late [ Player ] -> [ Player Mark ]"}
                               .compiled();
    EXPECT_EQ(namesIn(game), QStringList{"Player + Crate etc."});
}

TEST(Mechanics, ARuleOnAHelperGoesWithTheTileThatMakesIt) {
    QString source = TinyGame{"PG.O", "[ action Player | Gem ] -> [ Player | Mark ]\n[ Player | Mark ] -> [ | Player ]",
                              "some Player on Target"}
                         .source();
    source.remove(QRegularExpression("^\\S = .*Mark.*$", QRegularExpression::MultilineOption));
    const std::vector<Mechanic> mechanics = compileOrRefuse(source)->mechanics();
    ASSERT_EQ(mechanics.size(), 1U);
    EXPECT_EQ(mechanics.front().rules, (std::vector{0, 1}));
}

TEST(Mechanics, AGameWithoutARuleKeepsItsLoops) {
    const ScriptPtr game = TinyGame{"P*G.O", "startloop\n[ > Crate | Gem ] -> [ > Crate | > Gem ]\n" +
                                                 QString(TinyGame::push) + "\n" + markStops + "\nendloop"}
                               .compiled();
    const auto afterAPush = [&](const std::vector<int>& left) {
        return drawn(replay(*game->withoutRules(left), firstBoard(game), {Move::Right}).board, *game);
    };
    EXPECT_EQ(afterAPush({2}), ".P*GO");
    EXPECT_EQ(afterAPush({0}), "P*G.O");
    EXPECT_EQ(afterAPush({0, 1, 2}), "P*G.O");
}

TEST(Chart, TellsWhatEachLevelWouldBeWithoutEachMechanic) {
    const Chart chart = chartFor(threeMechanics("GP*O PG*O PM.*O/...## *PGO"));
    using enum Need;
    EXPECT_EQ(chart.levels[0].needs, (std::vector{Needed, Spare, Absent}));
    EXPECT_EQ(chart.levels[1].needs, (std::vector{Needed, Needed, Absent}));
    EXPECT_EQ(chart.levels[2].needs, (std::vector{Needed, Absent, InTheWay}));
    EXPECT_EQ(chart.levels[3].needs, (std::vector{Unknown, Unknown, Absent}));
    EXPECT_EQ(chart.firstNeeding({pushing, stopping}), 2);
    EXPECT_EQ(chart.firstNeeding({taking, stopping}), -1);
    EXPECT_EQ(chart.firstsAt(1), (std::vector<MechanicSet>{{taking}, {pushing, taking}}));
}

TEST(Chart, AShortcutIsNotNeeded) {
    EXPECT_EQ(chartFor(threeMechanics("PG.*O/...##")).levels[0].needs[taking], Need::Spare);
}

TEST(Chart, TakesOverTheLevelsThatItKnows) {
    Chart earlier = chartFor(threeMechanics("P*O"));
    earlier.levels[0].idea = 7;
    const Chart chart = chartOf(*threeMechanics("PG*O P*O"), usualChartLimits(), {}, earlier);
    EXPECT_EQ(chart.levels[1].idea, 7U);
    EXPECT_TRUE(chart.levels[0].needed.has(taking));
}

TEST(Flags, NameAMechanicBeforeItsLessonARepeatAndAnIdleMechanic) {
    const Chart chart = chartFor(threeMechanics("PG*O P*O O*P"));
    EXPECT_EQ(flagsFor(chart), (QStringList{"untaught 1", "repeat 3", "unneeded 0"}));
    const std::vector<Flag> flags = flagsOf(chart);
    EXPECT_EQ(flags[0].text,
              "Level 1 needs \"Player + Crate\" among other things, before level 2 shows it more simply.");
    EXPECT_EQ(flags[2].text, "No level has \"Player + Mark\".");
    EXPECT_TRUE(flagsOf(chartFor(threeMechanics("P*O PG*O PM.*O/...##"))).empty());
}

TEST(Flags, DoNotSayThatNoLevelNeedsWhatAnUnsolvedOneHas) {
    EXPECT_TRUE(mentions(flagsOf(chartFor(threeMechanics("PG*O *PMO"))).back().text, "It may matter in 1 other."));
}

TEST(Flags, AJumpIsMeasuredFromTheHardestLevelSoFar) {
    Chart chart;
    for (const double rating : {1.0, 2.5, 1.2, 4.0, 6.5})
        chart.levels.push_back(madeUp(rating, {}));
    EXPECT_EQ(flagsFor(chart), QStringList{"jump 5"});
}

TEST(Flags, MechanicsThatOnlyWorkTogetherAreOneLesson) {
    EXPECT_TRUE(untaughtIn({0, 1}, {}, {{0, 1}, {0, 1, 2}}).empty());
    EXPECT_EQ(untaughtIn({0, 1}, {}, {{1}}), MechanicSet{1});
    EXPECT_EQ(untaughtIn({0, 1}, {2}, {{0, 2}, {1, 2}}), (MechanicSet{0, 1}));
}

TEST(Arrangement, RisesAndTeachesBeforeItCombines) {
    const std::vector pool{madeUp(3, {0, 1}), madeUp(1.5, {0, 1}), madeUp(2, {1}), madeUp(1, {0}), madeUp(4, {0, 1})};
    EXPECT_EQ(arranged(pool, {}, 4), (std::vector{3, 2, 0, 4}));
    // The one at 1.5 fits nowhere, so there is no fifth.
    EXPECT_EQ(arranged(pool, {}, 5).size(), 4U);
}

TEST(Gaps, ALessonIsSmallNeedsLessAndGoesBeforeTheLevelThatItPrepares) {
    const ScriptPtr game = threeMechanics("########/#P..G..#/#####G##/#O..*..#/#...#..#/########");
    const LevelSequence sequence = fillGaps({game}, {{Gap::Kind::Lesson, {pushing}}});
    ASSERT_EQ(sequence.proposals.size(), 1U);
    const MadeLevel& lesson = sequence.proposals[0].level;
    EXPECT_EQ(lesson.needed, MechanicSet{pushing});
    EXPECT_LE(lesson.board.cellCount(), 30);
    EXPECT_LE(lesson.solution.cost, 7);
    EXPECT_EQ(countOf(lesson.board, objectsNamed(*game, "Crate")), 1);

    EXPECT_EQ(sequence.proposals[0].before, 0);
    EXPECT_TRUE(winsExactly(*game, lesson.board, lesson.solution.moves));
    const GamePtr longer = withLevelBefore(*game, 0, lesson.board);
    EXPECT_EQ(longer->levels[0].board, lesson.board);
    EXPECT_EQ(longer->levels[1].board, firstBoard(game));
}

TEST(Gaps, ALessonComesWithOthersToChooseFrom) {
    const ScriptPtr game = example("sokoban");
    const LevelSequence sequence = fillGaps({game}, {{Gap::Kind::Lesson, {0}}});
    ASSERT_EQ(sequence.proposals.size(), 1U);
    const Proposal& lesson = sequence.proposals[0];
    EXPECT_FALSE(lesson.alternatives.empty());
    for (const Suggestion& other : lesson.alternatives) {
        EXPECT_NE(other.solution, lesson.level.solution.moves);
        EXPECT_TRUE(winsExactly(*game, other.board, other.solution));
    }
}

TEST(Gaps, AMechanicThatNoLevelHasGetsALessonAndTwoGetALevelTogether) {
    const ScriptPtr game = threeMechanics("#######/#P....#/#G###.#/#..*O##/#.....#/#######");
    const LevelSequence sequence =
        fillGaps({game, 0, 2}, {{Gap::Kind::Lesson, {stopping}}, {Gap::Kind::Combination, {taking, stopping}}});
    ASSERT_EQ(sequence.proposals.size(), 2U) << sequence.remarks.join(' ').toStdString();
    const ScriptPtr proposed =
        compileOrRefuse(game->withOnlyLevels({sequence.proposals[0].level.board, sequence.proposals[1].level.board}));
    const Chart chart = chartFor(proposed);
    EXPECT_EQ(chart.firstNeeding({stopping}), 0);
    EXPECT_GE(chart.firstNeeding({taking, stopping}), 0);
}

TEST(Gaps, AStepLiesBetweenItsNeighbours) {
    const ScriptPtr sokoban = example("sokoban");
    const ScriptPtr game =
        compileOrRefuse(sokoban->withOnlyLevels({sokoban->levels[0].board, sokoban->levels[3].board}));
    const Chart chart = chartFor(game);
    const LevelSequence sequence = fillGaps({game, 0, 2}, {{Gap::Kind::Step, {}, 1}}, chart);
    ASSERT_EQ(sequence.proposals.size(), 1U);
    EXPECT_GT(sequence.proposals[0].level.rating(), chart.levels[0].rating());
    EXPECT_LT(sequence.proposals[0].level.rating(), chart.levels[1].rating());
    EXPECT_EQ(sequence.proposals[0].before, 1);
    EXPECT_TRUE(mentions(refusalOf([&] { fillGaps({game}, {{Gap::Kind::Step, {}, 0}}, chart); }), "needs a solution"));
}

TEST(Drafting, FromOneLevelAGameRisesAndHasNoFlag) {
    const ScriptPtr lava = example("lavagame");
    const ScriptPtr game = compileOrRefuse(lava->withOnlyLevels({firstBoard(lava)}));
    const LevelSequence sequence = generateGame({game, 1, 2}, 4);
    ASSERT_EQ(sequence.proposals.size(), 4U);
    std::vector<Board> boards;
    double rating = 0;
    for (const Proposal& proposal : sequence.proposals) {
        EXPECT_TRUE(winsExactly(*game, proposal.level.board, proposal.level.solution.moves));
        EXPECT_LT(std::exchange(rating, proposal.level.rating()), proposal.level.rating());
        boards.push_back(proposal.level.board);
    }
    EXPECT_EQ(flagsFor(chartFor(compileOrRefuse(game->withOnlyLevels(boards)))), QStringList());
}

TEST(Drafting, AnAuditStraightensARoundaboutSolutionAndItsRating) {
    const ScriptPtr game = threeMechanics("P*.O/....");
    MadeLevel level = madeUp(9, {});
    level.board = firstBoard(game);
    level.suggestion.cost = 6;
    LevelMaker(game).audit(level, {});
    EXPECT_TRUE(level.isAudited && level.suggestion.isShortest);
    EXPECT_EQ(toLetters(level.suggestion.solution), "RR");
    EXPECT_DOUBLE_EQ(level.rating(), chartFor(game).levels[0].rating());
    EXPECT_EQ(level.needed, MechanicSet{pushing});
}

TEST(Drafting, ASeedGivesOneResultOnAnyNumberOfThreads) {
    const auto lessonOn = [](int threads) {
        return fillGaps({example("blockfaker"), 3, threads}, {{Gap::Kind::Lesson, {pushing}}})
            .proposals.at(0)
            .level.board;
    };
    EXPECT_EQ(lessonOn(1), lessonOn(3));
}

TEST(Drafting, IsRefusedWithoutAWayToWin) {
    EXPECT_TRUE(mentions(refusalOf([] {
                             generateGame({TinyGame{"P*O", TinyGame::push, ""}.compiled()}, 3);
                         }),
                         "no win condition"));
}

} // namespace
} // namespace pw
