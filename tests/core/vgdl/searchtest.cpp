#include "core/testing.h"
#include "game/offers/agents.h"
#include "game/offers/inventing.h"
#include "game/solver.h"
#include "generate/generator.h"
#include "kinds/examples.h"
#include "kinds/kinds.h"
#include "support/vgdlgames.h"
#include "vgdl/invent/playtest.h"

namespace pw {
namespace {

Solution solveVgdl(const GamePtr& game, int level = 0) {
    SolveOptions options;
    options.limits.states = 500'000;
    Solution solution = Solver().solve(*game, game->levels[level].board, options);
    EXPECT_TRUE(!solution.isSolved() || winsExactly(*game, game->levels[level].board, solution.moves));
    EXPECT_FALSE(solution.isShortest);
    return solution;
}

Request requestFor(Method method) {
    Request request;
    request.game = anyGame(exampleSource("nightwatch"));
    request.draft = firstBoard(request.game);
    request.method = method;
    request.count = 2;
    request.threads = 2;
    request.settings.constraints = Constraints::usualFor(request.game->traits);
    return request;
}

TEST(VgdlSearch, TheExamplesAreCleanAndWon) {
    for (const char* name : {"nightwatch", "ferry"}) {
        const Compilation example = compileGame(exampleSource(name));
        EXPECT_TRUE(example.diagnostics.empty()) << name;
        for (int level = 0; level < sizeOf(example.game->levels); ++level)
            EXPECT_TRUE(solveVgdl(example.game, level).isSolved()) << name << level;
    }
}

TEST(VgdlSearch, OnlyAProofMakesALevelUnsolvable) {
    const Solution walledOff = solveVgdl(TinyVgdl{"A.wg"}.compiled());
    EXPECT_EQ(walledOff.verdict, Verdict::Unsolvable);
    EXPECT_TRUE(mentions(walledOff.proof, "positions were tried"));
    // Another seed might differ.
    EXPECT_EQ(solveVgdl(TinyVgdl{"A.wgx", "thing wall EOS > stepBack", "RandomNPC"}.compiled()).verdict,
              Verdict::Unknown);
    // The way opens only after a wait in which nothing moves.
    EXPECT_TRUE(solveVgdl(TinyVgdl{"Axg", "avatar thing > stepBack", "Flicker limit=50"}.compiled()).isSolved());
}

TEST(VgdlSearch, TheStrongPlayerWinsAtAPersonsPaceToo) {
    const GamePtr game = TinyVgdl{"A.x../..x../..x.g/.....", "avatar thing > killSprite"}.compiled();
    Solver solver;
    EpisodeOptions options;
    options.mostMoves = 400;
    EXPECT_FALSE(game->offers().agents->playEpisode(solver, firstBoard(game), Agent::DoNothing, options).won);
    const Episode quick = game->offers().agents->playEpisode(solver, firstBoard(game), Agent::Olets, options);
    options.isHumanPaced = true;
    const Episode paced = game->offers().agents->playEpisode(solver, firstBoard(game), Agent::Olets, options);
    EXPECT_TRUE(quick.won && winsExactly(*game, firstBoard(game), paced.moves));
    EXPECT_GT(paced.moves.size(), quick.moves.size());
}

TEST(VgdlSearch, EachMethodsLevelsAreWonAndSayHowOtherSeedsGo) {
    for (const Method method : {Method::Auto, Method::Constructive, Method::Random}) {
        Request request = requestFor(method);
        request.settings.population = 100;
        const Report report = generate(request);
        ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
        for (const Suggestion& each : report.suggestions) {
            EXPECT_TRUE(winsExactly(*request.game, each.board, each.solution));
            EXPECT_EQ(each.reliability.has_value(), each.dependsOnSeed);
        }
    }
}

TEST(VgdlSearch, AutoKeepsLocksAndWishes) {
    Request request = requestFor(Method::Auto);
    request.settings.population = 200;
    const QRect locked(0, 0, request.draft.width(), request.draft.height() / 2);
    request.wishes.locks = CellMask(request.draft.size());
    std::fill_n(request.wishes.locks.begin(), locked.width() * locked.height(), 1);
    request.wishes.mostChanges = 8;
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    for (const Suggestion& each : report.suggestions) {
        EXPECT_EQ(each.board.cropped(locked), request.draft.cropped(locked));
        EXPECT_LE(cellsApart(each.board, request.draft), request.wishes.mostChanges);
    }
}

TEST(VgdlSearch, Fi2PopMeetsThePapersConstraints) {
    Request request = requestFor(Method::Fi2Pop);
    request.settings.generations = 3;
    const Report report = generate(request);
    ASSERT_FALSE(report.suggestions.empty()) << report.advice.toStdString();
    for (const Suggestion& each : report.suggestions) {
        EXPECT_GE(each.solution.size(), 200U);
        EXPECT_TRUE(winsExactly(*request.game, each.board, each.solution));
        EXPECT_EQ(replay(*request.game, each.board, Moves(40, Move::Tick)).report["outcome"].toString(), "running");
    }
}

TEST(VgdlSearch, WishesThatNeedAProofAreRefused) {
    Request request = requestFor(Method::Auto);
    request.wishes.requiredRules = {0};
    EXPECT_TRUE(mentions(refusalOf([&] { generate(request); }), "no rule can be proved unavoidable"));
}

TEST(VgdlDescribing, AGroupOfASpriteThatARuleMakesIsNoSpriteItself) {
    TinyVgdl tiny{"A.c.g", "crate avatar > transformTo stype=bat/avatar bat > killSprite"};
    tiny.thing = "Immovable/pest >/  bat > RandomNPC";
    const GamePtr game = tiny.compiled();
    EXPECT_EQ(vgdl::describeGame(dynamic_cast<const vgdl::VgdlGame&>(*game)), "Reach goal. Avoid bat.");
}

class VgdlInvention : public testing::TestWithParam<InventMethod> {};

TEST_P(VgdlInvention, ItsGamesAreUnlikeAndWonButNotByWaiting) {
    InventRequest request;
    request.game = TinyVgdl{"wwwwwwww/wA..k.xw/w.c....w/w.k..x.w/w.....gw/wwwwwwww", "thing wall > stepBack",
                            "RandomNPC cooldown=4", "ShootAvatar stype=shot"}
                       .compiled();
    request.outline = firstBoard(request.game);
    request.method = GetParam();
    request.threads = 2;
    request.seconds = 600; // So that it goes on until it has two, whatever its first draws.
    std::atomic<bool> hasEnough = false;
    int found = 0;
    const InventReport report =
        invent(request, {&hasEnough}, {[&](const Invention&) { hasEnough = ++found >= 2; }, {}});
    ASSERT_GE(report.inventions.size(), 2U) << report.advice.toStdString();
    EXPECT_NE(report.inventions[0].rules, report.inventions[1].rules);
    for (const Invention& each : report.inventions) {
        const Compilation applied = compileGame(request.game->offers().inventing->withInvention(each));
        EXPECT_TRUE(applied.isOk());
        EXPECT_TRUE(winsExactly(*applied.game, firstBoard(applied.game), each.solution));
        EXPECT_FALSE(replay(*applied.game, firstBoard(applied.game), Moves(2001, Move::Tick)).won);
        EXPECT_NE(each.description, "");
    }
}

INSTANTIATE_TEST_SUITE_P(Each, VgdlInvention,
                         testing::Values(InventMethod::Constructive, InventMethod::Genetic, InventMethod::Random,
                                         InventMethod::Fi2Pop, InventMethod::Variation));

} // namespace
} // namespace pw
