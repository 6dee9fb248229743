#include "core/testing.h"
#include "game/offers/agents.h"
#include "game/offers/inventing.h"
#include "generate/construction/builder.h"
#include "generate/generator.h"
#include "generate/pipeline/pipeline.h"
#include "judge/insight.h"
#include "longrun/longrun.h"
#include "longrun/resultfile.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/searchspace.h"
#include "support/vgdlgames.h"

#include <QTemporaryDir>

namespace pw {
namespace {

const StopToken passedDeadline{nullptr, Clock::time_point()};

/// A level of each kind of game, which two moves to the right begin to win.
std::vector<GamePtr> oneGameOfEachKind() {
    return {TinyGame{"P*.O"}.compiled(), TinyVgdl{"A.g"}.compiled(), anyGame(goldrunnerSource({"H../HRN"}))};
}

/// An open room of this side, with a short win in its corner.
QString squareRoom(int side) {
    QString rows = QString("P*.O").leftJustified(side, '.');
    for (int row = 1; row < side; ++row)
        rows += '/' + QString(side, '.');
    return rows;
}

TEST(Stopping, AReplayPlaysNoMoveAndClaimsNoWin) {
    for (const GamePtr& game : oneGameOfEachKind()) {
        const Moves moves = Solver().solve(*game, firstBoard(game), {}).moves;
        ASSERT_TRUE(winsExactly(*game, firstBoard(game), moves));
        const Replay stopped = replay(*game, firstBoard(game), moves, {"0", passedDeadline});
        EXPECT_EQ(stopped.movesPlayed, 0);
        EXPECT_FALSE(stopped.isFaithful);
        EXPECT_EQ(boardsAlong(*game, firstBoard(game), moves, {"0", passedDeadline}).size(), 1U);
    }
}

TEST(Stopping, ASessionPlaysNoTurnAfterTheStop) {
    const ScriptPtr game = TinyGame{"P*.O"}.compiled();
    std::atomic<bool> flag = false;
    const std::unique_ptr<Session> session = game->start(firstBoard(game), {"0", {&flag}});
    EXPECT_TRUE(session->press(Move::Right));
    flag = true;
    EXPECT_FALSE(session->press(Move::Right));
    EXPECT_FALSE(session->isFaithful());
}

TEST(Stopping, ASearchExpandsNothingAndARatingIsNotMeasured) {
    for (const GamePtr& game : oneGameOfEachKind()) {
        Solver solver;
        const Solution stopped = solver.solve(*game, firstBoard(game), {Algorithm::Auto, {}, {.stop = passedDeadline}});
        EXPECT_EQ(stopped.cutoff, Cutoff::Time);
        EXPECT_EQ(stopped.turns, 0);
        const Solution solution = solver.solve(*game, firstBoard(game), {});
        EXPECT_TRUE(rateDifficulty(solver, *game, firstBoard(game), solution, {}).isMeasured);
        EXPECT_FALSE(rateDifficulty(solver, *game, firstBoard(game), solution, {.stop = passedDeadline}).isMeasured);
    }
}

TEST(Stopping, AVgdlPlayerDoesNotPlayOn) {
    const GamePtr game = TinyVgdl{"A.g"}.compiled();
    Solver solver;
    const Solution known = solver.solve(*game, firstBoard(game), {});
    EXPECT_EQ(solver.shorten(*game, firstBoard(game), {Algorithm::Auto, {}, {.stop = passedDeadline}}, known).work, 0);
    EXPECT_TRUE(game->offers()
                    .agents->playEpisode(solver, firstBoard(game), Agent::Olets, {.stop = passedDeadline})
                    .moves.empty());
}

TEST(Stopping, EachMethodEndsWithWhatItHasWhenStoppedWhileMakingBoards) {
    for (const MethodInfo& info : methodInfos()) {
        SCOPED_TRACE(info.name.toStdString());
        Request request;
        request.game = TinyGame{squareRoom(40), TinyGame::push, "all Player on Target"}.compiled();
        request.draft = firstBoard(request.game);
        request.method = info.method;
        request.settings.transform = "choose 1 [ Crate ] -> [ ]";
        request.seconds = 3600;
        std::atomic<bool> flag = false;
        const Report report = generate(request, {&flag}, {{}, [&](const Progress&) { flag = true; }, {}});
        EXPECT_EQ(report.progress.winnable, 0);
        EXPECT_TRUE(mentions(generate(request, passedDeadline).advice, "No candidate was tried"));
    }
}

TEST(Stopping, EachInventorEndsWhenStoppedWithAGenerationUnjudged) {
    for (const GamePtr& game : {GamePtr(TinyGame{"P*.O/..../...."}.compiled()), TinyVgdl{"A.xg/.ck."}.compiled()}) {
        for (int method = 0; method < sizeOf(inventMethodInfos()); ++method) {
            const InventRequest request{game, firstBoard(game), static_cast<InventMethod>(method), {}};
            std::atomic<bool> flag = false;
            const InventReport report = invent(request, {&flag}, {{}, [&](const InventProgress&) { flag = true; }});
            EXPECT_EQ(report.progress.playable, 0) << method;
        }
    }
}

TEST(Stopping, ABoardIsGivenUpHalfMade) {
    Request request;
    request.game = TinyGame{squareRoom(60)}.compiled();
    request.draft = firstBoard(request.game);
    std::atomic<bool> flag = false;
    const Draft draft(request, {&flag});
    const Builder builder(draft);
    Random random(1);
    EXPECT_GT(draft.countPieces(builder.build(random)), 100);
    flag = true;
    EXPECT_THROW(builder.build(random), Interrupted);
    EXPECT_THROW(draft.parts().frames.stretched(draft.board(), {70, 70}, nullptr, draft.stop()), Interrupted);
}

TEST(Stopping, ARunFinishesWithinAFifthBeyondItsTime) {
    Request request;
    request.game = TinyGame{"P*.O"}.compiled();
    request.draft = firstBoard(request.game);
    request.seconds = 3;
    const Listener listener;
    const Pipeline pipeline(request, {}, listener);
    EXPECT_LT(pipeline.finishStop().deadline, StopToken().within(1.1 * request.seconds).deadline);
}

TEST(Stopping, KeptResultsAreNotReplayedAfterTheStopAndNoneIsLost) {
    const ScriptPtr game = TinyGame{"P*O"}.compiled();
    const QTemporaryDir folder;
    const QString path = folder.filePath("results");
    // Only a replay could tell that these moves do not win.
    Suggestion kept;
    kept.board = game->boardFromRows({"P*.O"});
    kept.solution = {Move::Left};
    ResultFile(path, *game).add(0, kept);
    EXPECT_TRUE(ResultFile::read(path, *game, 0).empty());
    EXPECT_EQ(runLong({game, {0}, path, 3600}, passedDeadline).kept, 1);
    EXPECT_EQ(ResultFile::read(path, *game, 0, passedDeadline).size(), 1U);
    EXPECT_TRUE(ResultFile::read(path, *TinyGame{"P*O", ""}.compiled(), 0, passedDeadline).empty());
}

TEST(Stopping, ATurnOfFewTriesAndManyMatchesIsCalledOff) {
    const QString toAndFro = "right [ Gem | no Gem ] -> [ | Gem ]\n+ left [ Gem | no Gem ] -> [ | Gem ]\n";
    const QString rows = "P.#" + QString(57, '#') + ('/' + QString("G.").repeated(30)).repeated(60);
    // Its 160,000 tries are far below the limit on those.
    const ScriptPtr game = TinyGame{rows, "startloop\n" + toAndFro.repeated(2) + "endloop"}.compiled();
    const Replay played = replay(*game, firstBoard(game), {Move::Right});
    EXPECT_FALSE(played.isFaithful);
    EXPECT_TRUE(mentions(played.events.trouble.value_or(""), "the turn was called off"));
}

TEST(Stopping, WalkingInAHugeRoomCountsAsWork) {
    const ScriptPtr game = TinyGame{squareRoom(200)}.compiled();
    const Solution solution = Solver().solve(*game, firstBoard(game), {Algorithm::BreadthFirst, {}, {}});
    EXPECT_TRUE(solution.isShortest);
    EXPECT_GT(solution.work, 400 * solution.expanded) << "Each flood has some 400 steps.";
}

TEST(Stopping, AHugeRoomIsRatedFromFewPositions) {
    const ScriptPtr game = TinyGame{squareRoom(200)}.compiled();
    Solver solver;
    const Solution solution = solver.solve(*game, firstBoard(game), {});
    EXPECT_TRUE(rateDifficulty(solver, *game, firstBoard(game), solution, {}).isMeasured);
    EXPECT_LT(spaceOf(solver).tally().turns, 2'000);
}

} // namespace
} // namespace pw
