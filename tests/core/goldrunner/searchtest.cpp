#include "core/testing.h"
#include "game/offers/routes.h"
#include "game/solver.h"
#include "generate/generator.h"
#include "goldrunner/planner/guide.h"
#include "goldrunner/planner/trials.h"
#include "kinds/examples.h"
#include "support/goldrunnerlevels.h"

#include <set>

namespace pw {
namespace {

Solution solvePicture(const QString& picture) {
    const GamePtr game = anyGame(goldrunnerSource({picture}));
    SolveOptions options;
    options.limits.states = 200'000;
    Solution solution = Solver().solve(*game, firstBoard(game), options);
    EXPECT_TRUE(!solution.isSolved() || winsExactly(*game, firstBoard(game), solution.moves));
    EXPECT_FALSE(solution.isShortest);
    return solution;
}

RouteReport routesOf(const QString& picture) {
    const GamePtr game = anyGame(goldrunnerSource({picture}));
    Solver solver;
    RouteReport report =
        game->offers().routes->tryRoutes(solver, firstBoard(game), game->offers().routes->routeGoals(), 20, {});
    EXPECT_TRUE(report.wins == 0 || winsExactly(*game, firstBoard(game), report.shortestWin));
    return report;
}

Request requestFor(int level, Method method) {
    Request request;
    request.game = anyGame(exampleSource("kgoldrunner"));
    request.draft = request.game->levels[level].board;
    request.method = method;
    request.count = 3;
    return request;
}

const QString fourLayers = "Z......./Z..R..../ZMMMMMMM/ZMMMMMMM/ZMMMMMMM/ZMMMMMMM/Z......N";

TEST(GoldrunnerSearch, ItDigsDeepAndWalksOnAnEnemy) {
    const Moves stairway = solvePicture(QString(fourLayers).replace("ZM", "ZX").replace("Z..R", "ZX.R")).moves;
    EXPECT_GE(std::count_if(stairway.begin(), stairway.end(), goldrunner::isDig), 7);
    EXPECT_TRUE(solvePicture("Z/ZR.....E.N/MMMMMMMMMM").isSolved());
    EXPECT_TRUE(solvePicture("Z/ZR..N/XXXEX").isSolved());
}

TEST(GoldrunnerSearch, UnsolvableIsSaidOnlyWithAProof) {
    EXPECT_EQ(solvePicture("H.N").proof, "there is no hero");
    EXPECT_EQ(solvePicture(".../R.N").proof, "no ladder can take the hero to the top row");
    EXPECT_EQ(solvePicture("H..N/H..X/HR..").proof, "the hero can never reach the gold at 3,0");
    EXPECT_EQ(solvePicture("H/HR..XN.E").verdict, Verdict::Unknown);
}

TEST(GoldrunnerSearch, OtherGoldIsAnotherSubgoal) {
    constexpr int places = 20;
    std::set<std::uint64_t> subgoals;
    for (int gap = 0; gap < places; ++gap) {
        const goldrunner::Setup setup(goldrunnerLayout("H/HR" + QString(gap, '.') + 'N'), {});
        subgoals.insert(goldrunner::Guide(setup).outlookOf(goldrunner::World(setup)).subgoal);
    }
    EXPECT_EQ(subgoals.size(), places);
}

TEST(GoldrunnerSearch, TheExamplesAreWon) {
    const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    for (int level = 0; level < 4; ++level) {
        const Solution solution = Solver().solve(*game, game->levels[level].board, {});
        EXPECT_TRUE(winsExactly(*game, game->levels[level].board, solution.moves)) << level;
    }
}

TEST(GoldrunnerSearch, LateKeysSpoilOnlyATightPlan) {
    const auto shareOf = [](const QString& picture) {
        return goldrunner::shareWonByPlan({goldrunnerLayout(picture), {}}, solvePicture(picture).moves);
    };
    EXPECT_EQ(shareOf("H...../HR...N"), 1);
    const GamePtr game = anyGame(exampleSource("kgoldrunner"));
    const Board& guarded = game->levels[2].board;
    EXPECT_LT(goldrunner::shareWonByPlan({goldrunner::layoutOf(guarded), {}}, Solver().solve(*game, guarded, {}).moves),
              0.9);
}

TEST(GoldrunnerSearch, ACloseCallIsAKeyThatMustNotBeLate) {
    const auto closeCalls = [](const QString& picture, const QString& letters) {
        const GamePtr game = anyGame(goldrunnerSource({picture}));
        EXPECT_TRUE(winsExactly(*game, firstBoard(game), movesFromLetters(letters)));
        return goldrunner::closeCallsOf({goldrunnerLayout(picture), {}}, movesFromLetters(letters));
    };
    EXPECT_EQ(closeCalls("..H/R.H....E", "RRUT"), 0);
    EXPECT_GT(closeCalls("...H/R..H..E", "RRRUT"), 0);
}

TEST(Goldspinner, ItsStagesTellLevelsApart) {
    EXPECT_TRUE(routesOf("H/HRXN").isWalledOff);
    EXPECT_FALSE(routesOf("H.../HR.N/H.../H...").allLeadOn);
    EXPECT_EQ(routesOf("Z..../ZXR../ZXMMM/Z...N").wins, 20) << "One layer can be dug.";
    const RouteReport deep = routesOf("Z..../ZXR../ZXMMM/ZXMMM/Z...N");
    EXPECT_TRUE(deep.looksSolvable());
    EXPECT_EQ(deep.wins, 0);
    EXPECT_GT(routesOf("Z/ZR.N....E/MMMMMMMMM").wins, 0);
}

TEST(Goldspinner, AnEmptyBaseBecomesLevelsThatAPersonCouldWin) {
    Request request = requestFor(4, Method::Features);
    request.settings.generations = 1500;
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    for (const Suggestion& each : report.suggestions) {
        EXPECT_TRUE(winsExactly(*request.game, each.board, each.solution));
        EXPECT_TRUE(each.reliability && each.reliability->isHumane);
    }
}

TEST(Goldspinner, AutoKeepsLocksAndWishes) {
    Request request = requestFor(0, Method::Auto);
    request.settings.population = 200;
    request.wishes.locks = CellMask(request.draft.size());
    std::fill_n(request.wishes.locks.begin(), 5 * goldrunner::columns, 1);
    request.wishes.counts = {{{goldrunner::Gold}, 5, 12}};
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    const QRect locked(0, 0, goldrunner::columns, 5);
    for (const Suggestion& each : report.suggestions) {
        EXPECT_TRUE(winsExactly(*request.game, each.board, each.solution));
        EXPECT_EQ(each.board.cropped(locked), request.draft.cropped(locked));
        EXPECT_LE(countOf(each.board, {goldrunner::Gold}), 12);
    }
}

TEST(Goldspinner, WhatTheGameCannotOfferIsRefused) {
    EXPECT_TRUE(mentions(refusalOf([] { generate(requestFor(0, Method::Transform)); }), "no language"));
    EXPECT_TRUE(mentions(refusalOf([] { generate(requestFor(0, Method::Fi2Pop)); }), "has none"));
    Request small = requestFor(0, Method::Auto);
    small.wishes.mode = Mode::Room;
    small.wishes.roomSize = {9, 9};
    EXPECT_TRUE(mentions(refusalOf([&] { generate(small); }), "28×20"));
}

} // namespace
} // namespace pw
