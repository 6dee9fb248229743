#include "app/commandfixture.h"
#include "base/limits.h"
#include "intent/storedintent.h"
#include "playtest/recordfile.h"
#include "playtest/report.h"
#include "support/testerfiles.h"

#include <QJsonDocument>

namespace pw {
namespace {

using Ending = LevelVisit::Outcome;

/// In the first level, a crate that is pushed down is lost.
TinyGame testedGame() {
    return {.levels = "...../P*.O./..... P.*O O*P", .prelude = "title Tested"};
}

PlaytestReport reportFor(const GamePtr& game, const std::vector<Playtests>& files, const Project* project = nullptr) {
    auto all = std::make_shared<Playtests>();
    for (const Playtests& each : files)
        all->add(each);
    return reportOn(game, project != nullptr ? *project : Project::read(*game), all);
}

TEST(Testers, FiguresAreMediansOfEachTestersVisitsUpToTheFirstWin) {
    const ScriptPtr game = testedGame().compiled();
    const PlaytestReport report = reportFor(game, {recordsOf(*game, "a",
                                                             {{1, "URD", Ending::Left, 30},
                                                              {1, "RZRXRR", Ending::Won, 20, "Nice", 4},
                                                              {1, "RR", Ending::Won, 5}}),
                                                   recordsOf(*game, "b", {{1, "RR", Ending::Won, 4, {}, 5}}),
                                                   recordsOf(*game, "c", {{1, "URDZZXX", Ending::Skipped, 100}})});
    const LevelResults& results = report.levels[0];
    EXPECT_EQ(results.attempts.size(), 3U);
    EXPECT_EQ(results.countOf(&Attempt::isWon), 2);
    EXPECT_EQ(results.countOf(&Attempt::isSkipped), 1);
    EXPECT_EQ(results.medianSeconds(), 50);
    EXPECT_EQ(results.medianOf(&Presses::moves), 3);
    EXPECT_EQ(results.medianOf(&Presses::undos), 1);
    EXPECT_EQ(results.medianOf(&Presses::restarts), 1);
    EXPECT_EQ(results.meanRating(), 4.5);
    EXPECT_EQ(results.stuck[QPoint(1, 1)], 2); // Each tester counts once for a cell.
    EXPECT_EQ(results.stuck[QPoint(0, 1)], 1);
    EXPECT_EQ(std::accumulate(results.stuck.begin(), results.stuck.end(), 0), 3);
    EXPECT_TRUE(report.levels[1].attempts.empty());
}

TEST(Testers, TheLosingMoveIsTheFirstThatIsProvedSo) {
    const ScriptPtr game = testedGame().compiled();
    LosingMoveFinder finder(*game, firstBoard(game), {});
    const auto losingIn = [&](const QString& letters) {
        return finder.firstIn({movesFromLetters(letters)}).value_or(LosingMove());
    };
    EXPECT_EQ(losingIn("RZUDR").number, 0);
    EXPECT_EQ(losingIn("URDRRL").number, 3);
    EXPECT_EQ(losingIn("URDRRL").cell, QPoint(1, 0));
    EXPECT_TRUE(losingIn("URDRRL").isFirst);
    EXPECT_EQ(losingIn("RXURDZZZRR").number, 5);

    LosingMoveFinder hasty(*game, firstBoard(game), {.states = 1, .stop = {}});
    const std::optional<LosingMove> unproved = hasty.firstIn({movesFromLetters("UURRRRRDLLLL")});
    EXPECT_TRUE(!unproved || !unproved->isFirst);
}

TEST(Testers, AWinIsABypassOnlyByTheMovesThatWereNotTakenBack) {
    const ScriptPtr game =
        TinyGame{.levels = "GP.O", .rules = "[ > Player | Gem ] -> [ > Player | ]", .win = "some Player on Target"}
            .compiled();
    Project project = Project::read(*game);
    project.levels[0].ideas = storedForm(std::vector<WrittenIdea>{{"[ Player | | | Target ]", true}});
    project.levels[0].intent = storedForm(intentOf(*game, firstBoard(game), {movesFromLetters("LRRR")}), *game);
    for (const auto& [moves, isBypass] : {std::pair("LRRR", false),
                                          {"RR", true},
                                          {"LZRR", true},
                                          {"LXRR", true},
                                          {"RZLRRR", false},
                                          {"LXZRRR", false}}) {
        const PlaytestReport report = reportFor(game, {recordsOf(*game, "a", {{1, moves}})}, &project);
        EXPECT_EQ(report.levels[0].countOf(&Attempt::isBypass), isBypass ? 1 : 0) << moves;
    }
}

TEST(Testers, ALoopThatWasTakenBackDoesNotMakeAShortcutLong) {
    const ScriptPtr game = TinyGame{.levels = "P.O/.../.../...", .win = "some Player on Target"}.compiled();
    Project project = Project::read(*game);
    project.levels[0].intent = storedForm(intentOf(*game, firstBoard(game), {movesFromLetters("DDDRRUUU")}), *game);
    for (const QString moves : {"DDDUUUXRR", "DDDUUUZZZZZZRR"})
        EXPECT_EQ(
            reportFor(game, {recordsOf(*game, "a", {{1, moves}})}, &project).levels[0].countOf(&Attempt::isBypass), 1);
}

TEST(Testers, RecordsFollowTheirLevelsAndOlderOnesAreKeptApart) {
    const Playtests records = recordsOf(*testedGame().compiled(), "a", {{1, "RR"}, {2, "RR"}, {3, "L"}});
    const PlaytestReport changed = reportFor(TinyGame{"O*P P..*O ...../P*.O./....."}.compiled(), {records});
    EXPECT_EQ(toLetters(changed.levels[0].visits.at(0).visit->moves), "L");
    EXPECT_TRUE(changed.levels[1].attempts.empty());
    EXPECT_EQ(changed.levels[1].olderAttempts.size(), 1U);
    EXPECT_EQ(drawn(*changed.levels[1].visits.at(0).board, *changed.game), "P.*O");
    EXPECT_EQ(changed.levels[2].attempts.size(), 1U);

    const PlaytestReport shorter = reportFor(TinyGame{"P.*O O*P"}.compiled(), {records});
    EXPECT_EQ(shorter.levels.size(), 3U);
    EXPECT_EQ(shorter.levels[2].level, -1);

    TinyGame rightOnly = testedGame();
    rightOnly.rules.prepend("right ");
    const PlaytestReport underOtherRules = reportFor(
        rightOnly.compiled(),
        {records, recordsOf(*testedGame().compiled(), "b", {{2, "R", Ending::Left}, {3, "R", Ending::Left}})});
    EXPECT_EQ(underOtherRules.levels[1].attempts.size(), 2U);
    EXPECT_FALSE(underOtherRules.levels[1].visits.at(1).canBeSearched());
    EXPECT_EQ(underOtherRules.levels[2].olderAttempts.size(), 2U);
}

TEST(Testers, TheOrderAllowsForWhoReachedEachLevel) {
    const ScriptPtr game = TinyGame{"P*O P.*O P..*O P...*O"}.compiled();
    // Only the quick tester has reached level 4, and found it the hardest, though its median time is the lowest.
    const PlaytestReport report = reportFor(
        game,
        {recordsOf(*game, "quick", {{1, "R", Ending::Won, 8}, {2, "RR", Ending::Won, 4}, {4, "RRRR", Ending::Won, 20}}),
         recordsOf(*game, "slow", {{1, "R", Ending::Won, 200}, {2, "RR", Ending::Won, 100}})});
    EXPECT_EQ(orderByTesters(report), (std::vector{1, 0, 2, 3}));
}

TEST(Testers, ATableKeepsRemarksAsText) {
    const ScriptPtr game = testedGame().compiled();
    const QByteArray table =
        tableOf(reportFor(game, {recordsOf(*game, "@me", {{3, "L", Ending::Won, 3, " =SUM(A1), \"é\"\n", 2}})}));
    EXPECT_TRUE(table.endsWith("\r\n3,\"'@me\",current,won,3,1,0,0,2,\"' =SUM(A1), \"\"é\"\"\n\"\r\n"))
        << table.toStdString();
}

TEST(Testers, AFileOfVersion1OpensWhole) {
    const QByteArray bytes = readFile(dataPath("playtest-1.json"));
    const PlaytestReport report = reportFor(example("sokoban"), {playtestsFrom(bytes)});
    const Attempt& attempt = report.levels[0].attempts.at(0);
    EXPECT_EQ(attempt.tester->name, "Zoë");
    EXPECT_TRUE(attempt.isWon);
    EXPECT_EQ(attempt.rating, 4);
    EXPECT_EQ(attempt.presses.undos, 2);
    EXPECT_EQ(attempt.remarks.size(), 1);
    EXPECT_TRUE(report.levels[1].attempts.at(0).isSkipped);
}

class TestersFiles : public CommandsInAFolder {
protected:
    void SetUp() override {
        put("game.txt", game().source.toUtf8());
        put("a.playtest", testerFile(game(), "a", {{1, "URDZRR", Ending::Left, 12, "\x1b[2J<b>"}}));
        put("b.playtest", testerFile(game(), "b", {{1, "RR"}, {2, "RR"}}));
    }
    const Game& game() const { return *m_game; }
    QJsonObject line(int level) const {
        return QJsonDocument::fromJson(out().section('\n', level - 1, level - 1).toUtf8()).object();
    }

private:
    GamePtr m_game = testedGame().compiled();
};

TEST_F(TestersFiles, EachLevelHasALine) {
    EXPECT_EQ(run("playtests ./game.txt ./a.playtest ./b.playtest --json"), 0);
    EXPECT_EQ(out().count('\n'), 3);
    EXPECT_EQ(line(1)["testers"], 2);
    EXPECT_EQ(line(1)["won"], 1);
    EXPECT_EQ(line(1)["seconds"], 11);
    EXPECT_EQ(line(1)["undos"], 0.5);
    EXPECT_EQ(line(1)["lost"].toArray().first().toObject()["move"], 3);
    EXPECT_EQ(line(1)["remarks"].toArray().first(), "\x1b[2J<b>");
    EXPECT_EQ(line(3)["testers"], 0);
    EXPECT_EQ(run("playtests ./game.txt ./a.playtest"), 0);
    EXPECT_TRUE(mentions(out(), "a:  [2J<b>"));
    EXPECT_EQ(files().size(), 3);
}

TEST_F(TestersFiles, ABadFileIsNamedAndSpoilsNoOther) {
    const QByteArray good = files()["a.playtest"];
    const std::vector<std::pair<QByteArray, QString>> cases{
        {good.chopped(20), "damaged or cut off"},
        {QByteArray(good).replace("URDZ", "URD?"), "\"?\" is not a move"},
        {QByteArray(good).replace(R"("seconds":12)", R"("seconds":-1)"), "\"seconds\""},
        {QByteArray(good).replace(R"("level":1)", R"("level":9)"), "\"level\""},
        {QByteArray(good).replace(R"("version":1)", R"("version":2)"), "later release"},
        {good + QByteArray(limits::sourceBytes, ' '), "larger than the limit"},
        {"{}", "no record of a play-test"},
        {QByteArray(100'000, '['), "no record of a play-test"},
        {testerFile(*example("lavagame"), "c", {{1, "R"}}), "another game"}};
    for (const auto& [bytes, words] : cases) {
        put("bad.playtest", bytes);
        EXPECT_EQ(run("playtests ./game.txt ./bad.playtest ./b.playtest --json"), 1);
        EXPECT_TRUE(mentions(err(), "bad.playtest") && mentions(err(), words)) << err().toStdString();
        EXPECT_EQ(line(1)["testers"], 1);
    }
}

TEST_F(TestersFiles, ALaterFileOfATesterReplacesTheEarlierAndARepeatAddsNothing) {
    put("later.playtest", testerFile(game(), "a", {{1, "URDZRR", Ending::Left, 12}, {1, "RR"}}));
    EXPECT_EQ(run("playtests ./game.txt ./a.playtest --save"), 0);
    EXPECT_EQ(run("playtests ./game.txt ./later.playtest ./a.playtest --save"), 0);
    EXPECT_TRUE(mentions(err(), "a.playtest: Its plays have been taken in already."));
    EXPECT_EQ(run("playtests ./game.txt --json --output ./table.csv"), 0);
    EXPECT_EQ(line(1)["testers"], 1);
    EXPECT_EQ(line(1)["seconds"], 22);
    EXPECT_TRUE(files()["table.csv"].contains("1,\"a\",current,won,22,"));
}

TEST_F(TestersFiles, KeptRecordsThatCannotBeReadAreNeverRewritten) {
    put("game.txt.playtests", files()["b.playtest"].replace(R"("version":1)", R"("version":2)"));
    const QMap<QString, QByteArray> before = files();
    EXPECT_EQ(run("playtests ./game.txt ./a.playtest --save"), 1);
    EXPECT_TRUE(mentions(err(), "game.txt.playtests: It is from a later release"));
    EXPECT_EQ(run("playtests ./game.txt ./a.playtest --output ./a.playtest"), 1);
    EXPECT_EQ(files(), before);
}

} // namespace
} // namespace pw
