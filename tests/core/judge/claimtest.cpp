#include "base/textfile.h"
#include "cli/commandline.h"
#include "core/testing.h"
#include "generate/generator.h"
#include "judge/insight.h"
#include "kinds/examples.h"
#include "progression/flags.h"
#include "support/vgdlgames.h"

#include <QTemporaryDir>

namespace pw {
namespace {

Solution checkedSolution(const GamePtr& game) {
    SolveOptions options;
    options.checksSolution = true;
    return Solver().solve(*game, firstBoard(game), options);
}

/// What `solve` prints as warnings.
QString warningsOfSolving(const QString& source) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("game.txt"), source.toUtf8());
    QString printed;
    QString warned;
    QTextStream out(&printed);
    QTextStream err(&warned);
    EXPECT_EQ(cli::run({"solve", folder.filePath("game.txt")}, {out, err}), 0);
    return warned;
}

ChartedLevel chartedWith(double rating, const std::vector<Need>& needs) {
    ChartedLevel level;
    level.solution.verdict = Verdict::Solved;
    level.difficulty = {rating, false, {}, {}};
    level.needs = needs;
    for (int mechanic = 0; mechanic < sizeOf(needs); ++mechanic) {
        if (matters(needs[mechanic]))
            level.needed.add(mechanic);
    }
    return level;
}

QStringList kindsOfFlags(const std::vector<ChartedLevel>& levels) {
    QStringList kinds;
    for (const Flag& flag : flagsOf({std::vector<Mechanic>(3), levels}))
        kinds << nameOf(flag.kind);
    return kinds;
}

Request requestForLevel(const GamePtr& game, int level) {
    Request request;
    request.game = gameOfLevel(game, level);
    request.draft = game->levels[level].board;
    request.count = 4;
    request.settings.population = 300;
    return request;
}

TEST(Claims, AutoIsNotFarBehindAStarWhereNoveltyLeadsAstray) {
    const ScriptPtr game =
        TinyGame{".......*...*.../.P.........O.../*............../...P.*.......O./..P.G.......O../.............../"
                 "..P.........O.*",
                 QString(TinyGame::push) + "\n[ > Crate | Thing ] -> [ > Crate | > Thing ]", "all Player on Target"}
            .compiled();
    ASSERT_LT(Solver().solve(*game, firstBoard(game), {Algorithm::AStar, {}, {}}).expanded, 100);
    SolveOptions options;
    options.limits.states = 60'000;
    const Solution alone = Solver().solve(*game, firstBoard(game), options);
    EXPECT_TRUE(winsExactly(*game, firstBoard(game), alone.moves));
    options.limits.threads = 3;
    const Solution together = Solver().solve(*game, firstBoard(game), options);
    EXPECT_EQ(together.moves, alone.moves);
    EXPECT_EQ(together.expanded, alone.expanded);
}

TEST(Claims, ASolutionThatRunsALoopToItsLimitGivesWayToOneThatDoesNotOrHasAWarning) {
    const QString loop = "startloop\n[ > Player Mark ] -> [ > Player Mark Target ]\n"
                         "[ > Player Mark Target ] -> [ > Player Mark ]\nendloop";
    const QString group =
        "[ > Player Mark ] -> [ > Player Mark Target ]\n+ [ > Player Mark Target ] -> [ > Player Mark ]";
    for (const QString& rules : {loop, group}) {
        TinyGame tiny{"PMO/...", rules, "all Player on Target"};
        const Solution around = checkedSolution(tiny.compiled());
        EXPECT_EQ(toLetters(around.moves), "DRRU");
        EXPECT_FALSE(around.isShortest);
        EXPECT_EQ(around.warning, "");

        tiny.levels = "PMO";
        const ScriptPtr game = tiny.compiled();
        Solver solver;
        const Assessment through = assessLevel(solver, *game, firstBoard(game), {});
        EXPECT_EQ(toLetters(through.solution.moves), "RR");
        EXPECT_TRUE(mentions(reasonOf(through.solution, *game), "keeps firing"));
        EXPECT_TRUE(mentions(through.difficulty.value_or(Difficulty()).explanation, "keeps firing"));
        EXPECT_TRUE(mentions(warningsOfSolving(tiny.source()), "keeps firing"));
    }
}

TEST(Claims, ARuleOnWhichNextDeletesAnotherIsWarnedOf) {
    TinyGame tiny{"P*O", QString(TinyGame::push) + "\n[ Gem no Gem | Wall no Thing no Wall ] -> [ | ]"};
    const auto isOnDeleting = [](const Diagnostic& each) { return each.message.contains("deletes the rule before"); };
    const std::vector<Diagnostic> diagnostics = compile(tiny.nextSource()).diagnostics;
    EXPECT_EQ(std::count_if(diagnostics.begin(), diagnostics.end(), isOnDeleting), 1);
    EXPECT_TRUE(mentions(warningsOfSolving(tiny.nextSource()), "Next deletes a rule"));
    tiny.rules = QString(TinyGame::push) + "\n[ Gem no Gem | Wall ] -> [ | ]";
    EXPECT_EQ(warningsOfSolving(tiny.nextSource()), "");
}

TEST(Claims, EachRuleWithAFaultyLegendEntryCountsTowardsTheErrorsThatStopAGame) {
    const auto compiledWith = [](int rules, const QString& levels) {
        const TinyGame tiny{levels, QString("[ > Player | Thing ] -> [ > Player | > Thing ]\n").repeated(rules)};
        return compile(tiny.source().replace("Crate or Gem", "Crate or Jewel"));
    };
    EXPECT_EQ(compiledWith(4, "P*O").diagnostics.size(), 5U);
    EXPECT_NE(compiledWith(4, "P*O").game, nullptr);
    EXPECT_EQ(compiledWith(5, "P*O").game, nullptr);
    EXPECT_NE(compiledWith(2, "P*O?").game, nullptr);
    EXPECT_EQ(compiledWith(3, "P*O?").game, nullptr);
}

TEST(Claims, TheHashOfVgdlRulesFollowsTheirNesting) {
    const QString source = TinyVgdl().source();
    const auto hashWith = [&](const QString& before, const QString& after) {
        EXPECT_TRUE(source.contains(before));
        return anyGame(QString(source).replace(before, after))->behaviourHash();
    };
    const QString keyAndCrate = "key > Resource limit=2\n    crate > Passive";
    const QString group = "things > Passive\n      key > Resource limit=2\n";
    const std::size_t nested = hashWith(keyAndCrate, group + "      crate > Passive");
    EXPECT_NE(hashWith(keyAndCrate, group + "    crate > Passive"), nested);
    EXPECT_EQ(hashWith(keyAndCrate, group + "      crate  >  Passive # It can be pushed."), nested);
    EXPECT_EQ(hashWith("w > wall", "w > wall\n    z > wall"), anyGame(source)->behaviourHash());
}

TEST(Claims, NoFlagIsRaisedThatAnUnknownLevelMightAnswer) {
    using enum Need;
    const ChartedLevel both = chartedWith(5, {Needed, Needed, Absent});
    const ChartedLevel lesson = chartedWith(1, {Needed, Absent, Absent});
    const ChartedLevel easy = chartedWith(1, {Absent, Absent, Absent});
    EXPECT_EQ(kindsOfFlags({easy, both, lesson}), (QStringList{"untaught", "jump", "unneeded"}));

    ChartedLevel unsolved;
    unsolved.solution.cutoff = Cutoff::Time;
    unsolved.needs = {Unknown, Unknown, Unknown};
    EXPECT_EQ(kindsOfFlags({unsolved, easy, both, lesson}), QStringList());
    EXPECT_EQ(kindsOfFlags({chartedWith(4, unsolved.needs), both, lesson}), QStringList());
    unsolved.needs = {Absent, Absent, Absent};
    EXPECT_EQ(kindsOfFlags({unsolved, easy, both, lesson}), (QStringList{"untaught", "unneeded"}));
}

TEST(Claims, AnInterruptedSearchShowsNoNeed) {
    const ScriptPtr game = TinyGame{"P*.O/....", QString(TinyGame::push) + "\n[ Player Mark ] -> win"}.compiled();
    Solver solver;
    const Solution solution = solver.solve(*game, firstBoard(game), {});
    const NeedFinder finder(*game);
    const StopToken passed{nullptr, Clock::time_point()};
    EXPECT_EQ(finder.needOf(0, solver, firstBoard(game), solution, {}), Need::Needed);
    EXPECT_EQ(finder.needOf(0, solver, firstBoard(game), solution, {.stop = passed}), Need::Unknown);

    const ScriptPtr open =
        TinyGame{"P*.O/....", QString(TinyGame::push) + "\n[ action Player | Crate | no Wall ] -> [ Player | | Crate ]"}
            .compiled();
    const Solution pushed = solver.solve(*open, firstBoard(open), {});
    EXPECT_EQ(NeedFinder(*open).needOf(0, solver, firstBoard(open), pushed, {.memoryBytes = 1, .stop = {}}),
              Need::Unknown);
}

TEST(Claims, APieceThatHoldsASwitchDownIsNotIdle) {
    const ScriptPtr game =
        TinyGame{"#####/#P.O#/#####/#%#*#/#####", "[ Mark no Crate ] [ Player ] -> cancel", "some Player on Target"}
            .compiled();
    const Grid<CellEffect> effects = findCellEffects(*game, firstBoard(game), checkedSolution(game), {});
    EXPECT_EQ(effects[QPoint(1, 3)].kind, CellEffect::Kind::Same);
    EXPECT_FALSE(effects[QPoint(1, 3)].isIdle);
    EXPECT_TRUE(effects[QPoint(3, 3)].isIdle);
}

TEST(Claims, ABareKGoldrunnerLevelGetsCardsWithOneHeroThatAPersonCanWin) {
    const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    for (const Mode mode : {Mode::Default, Mode::Fill}) {
        Request request = requestForLevel(game, 4);
        request.wishes.mode = mode;
        const Report report = generate(request);
        ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
        for (const Suggestion& card : report.suggestions) {
            EXPECT_EQ(countOf(card.board, game->player.objects), 1);
            EXPECT_GE(card.reliability.value_or(Reliability()).shareWon, 0.25);
        }
    }
}

TEST(Claims, AdviceNamesOnlyWhatCanBeDone) {
    Request request = requestForLevel(anyGame(exampleSource("kgoldrunner")), 4);
    request.wishes.mode = Mode::Repair;
    const QString onRepairs = generate(request).advice;
    EXPECT_TRUE(mentions(onRepairs, "Choose the mode fill or vary"));
    EXPECT_FALSE(onRepairs.contains("unlock", Qt::CaseInsensitive));

    request = requestForLevel(TinyGame{"P*.O......./.........../.........../.........../..........."}.compiled(), 0);
    request.method = Method::Transform;
    request.settings.transform = "[ Gem ] -> [ ]";
    EXPECT_TRUE(mentions(generate(request).advice, "few ways to change this draft. Choose another method."));
}

} // namespace
} // namespace pw
