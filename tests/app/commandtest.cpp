#include "app/commandfixture.h"
#include "base/textfile.h"
#include "cli/commandline.h"
#include "support/goldrunnerlevels.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace pw {
namespace {

class CommandLine : public CommandsInAFolder {
protected:
    /// GAME stands for a file with `source` in it, and OUT for another path beside it.
    int runOnGame(QString line, const QString& source = TinyGame{"P*.O *PO"}.source()) {
        put("game.txt", source.toUtf8());
        return run(line.replace("GAME", "./game.txt").replace("OUT", "./out"));
    }

    QJsonObject json(int line = 0) const {
        return QJsonDocument::fromJson(out().section('\n', line, line).toUtf8()).object();
    }
};

TEST_F(CommandLine, AMirrorImageIsANewLevelWhereTheRulesAreNotSymmetric) {
    ASSERT_EQ(
        runOnGame(
            "generate GAME --level 1 --json",
            TinyGame{"OP", "[ left Player ] -> cancel\n[ Player Target ] -> cancel", "all Player on Target"}.source()),
        0);
    EXPECT_EQ(json()["rows"].toArray(), QJsonArray{"PO"});
}

TEST_F(CommandLine, AdviceAccountsForEveryCandidate) {
    ASSERT_EQ(runOnGame("generate GAME --level 1 --population 200 --symmetry up-down",
                        TinyGame{"OP", "[ Player Target ] -> cancel", "all Player on Target"}.source()),
              1);
    const QStringList words = err().section("Of ", 1).split(' ');
    int sum = 0;
    for (const QString& word : words.mid(1))
        sum += word.toInt();
    EXPECT_EQ(sum, words.front().toInt());
    EXPECT_TRUE(mentions(err(), "could be won"));
}

TEST_F(CommandLine, AnEncodingCanBeNamed) {
    const QString source = TinyGame{.prelude = "title é"}.source();
    EXPECT_EQ(runOnGame("check GAME --encoding windows-1251", source), 0);
    EXPECT_EQ(runOnGame("solve GAME --encoding nonsense", source), 1);
    EXPECT_TRUE(mentions(err(), "no encoding called"));
}

TEST_F(CommandLine, OutputThatCannotBeWrittenIsAFailure) {
    class FullDisk final : public QIODevice {
        qint64 readData(char* /*data*/, qint64 /*most*/) override { return -1; }
        qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }
    } full;
    ASSERT_TRUE(full.open(QIODevice::WriteOnly));
    for (const QStringList& words :
         {QStringList{"solve", "example:sokoban"}, {"check", "example:sokoban", "--json"}, {"--help"}}) {
        QTextStream results(&full);
        QString complaint;
        QTextStream complaints(&complaint);
        EXPECT_EQ(cli::run(words, {results, complaints}), 1);
        EXPECT_TRUE(mentions(complaint, "Cannot write to standard output"));
    }
}

TEST_F(CommandLine, CheckReportsErrorsByLine) {
    EXPECT_EQ(runOnGame("check GAME --json"), 0);
    EXPECT_EQ(json()["levels"], 2);
    EXPECT_EQ(runOnGame("check GAME --json", TinyGame{.win = "no Gme"}.source()), 1);
    EXPECT_EQ(json()["playable"], true);
    EXPECT_GT(json()["diagnostics"].toArray().first().toObject()["line"].toInt(), 0);
}

TEST_F(CommandLine, ReplayStopsAtTheWin) {
    EXPECT_EQ(runOnGame("replay GAME --level 1 --moves rrl --json"), 0);
    EXPECT_EQ(json()["won"], true);
    EXPECT_EQ(json()["moves"], 2);
    EXPECT_EQ(json()["board"].toArray().first().toArray().last().toString(), "background crate target");
}

TEST_F(CommandLine, SolveGivesALineForEachLevel) {
    EXPECT_EQ(runOnGame("solve GAME --json"), 0);
    EXPECT_EQ(json(0)["solution"], "RR");
    EXPECT_EQ(json(1)["status"], "unsolvable");
    EXPECT_TRUE(mentions(json(1)["reason"].toString(), "Crate"));
    EXPECT_FALSE(json(0).contains("reason"));
    EXPECT_EQ(runOnGame("solve GAME --require-solved"), 1);
    EXPECT_EQ(runOnGame("solve GAME --level 1 --require-solved"), 0);
}

TEST_F(CommandLine, KGoldrunnerIsSolvedExportedAndReplayed) {
    const QString source = goldrunnerSource({"Z../ZRN", "R"});
    EXPECT_EQ(runOnGame("solve GAME --level 1 --output OUT --json", source), 0);
    const QJsonObject solved = json();
    EXPECT_EQ(solved["solution"], "RLLUT");
    EXPECT_EQ(runOnGame("replay GAME --level 1 --moves RLLUT --json", source), 0);
    const QJsonValue ticks = json()["ticks"];
    const QString watch = "replay " + solved["file"].toString() + " --json --recording ";
    EXPECT_EQ(runOnGame(watch + solved["recording"].toString()), 0);
    EXPECT_EQ(json(), (QJsonObject{{"outcome", "won"},
                                   {"ticks", ticks},
                                   {"score", 250},
                                   {"hero", QJsonArray{4, 4}},
                                   {"enemies", QJsonArray{}}}));
    EXPECT_EQ(runOnGame(watch + solved["recording"].toString() + " --ticks 9"), 0);
    EXPECT_EQ(json()["hero"], (QJsonArray{12, 8}));
    EXPECT_EQ(runOnGame(watch + "other"), 1);
    EXPECT_EQ(runOnGame("check OUT/games.dat"), 0);
    EXPECT_EQ(runOnGame("solve GAME --algorithm bfs", source), 1);
    EXPECT_EQ(runOnGame("replay GAME --level 1 --moves A", source), 2);
    EXPECT_EQ(runOnGame("replay GAME --level 1 --moves Q"), 2);
}

TEST_F(CommandLine, EvaluateAndAnalyze) {
    EXPECT_EQ(runOnGame("evaluate GAME --json"), 0);
    EXPECT_EQ(json(0)["parts"].toObject().size(), 6);
    EXPECT_TRUE(json(0).contains("difficulty"));
    EXPECT_FALSE(json(1).contains("difficulty"));
    EXPECT_EQ(runOnGame("analyze GAME --json"), 0);
    EXPECT_EQ(out().count('\n'), 7);
}

TEST_F(CommandLine, GenerateWritesAGameThatItsSolutionsWin) {
    ASSERT_EQ(runOnGame("generate example:sokoban --level 5 --method constructive --count 2 --output OUT --json"), 0);
    EXPECT_EQ(runOnGame("replay OUT --level 2 --json --moves " + json(1)["solution"].toString()), 0);
    EXPECT_EQ(json()["won"], true);
}

TEST_F(CommandLine, GenerateNeverOverwritesItsGame) {
    EXPECT_EQ(runOnGame("generate GAME --level 1 --output GAME"), 1);
    EXPECT_TRUE(mentions(err(), "the game itself"));
}

TEST_F(CommandLine, InventWritesAFileForEachGame) {
    ASSERT_EQ(runOnGame("invent example:sokoban --level 5 --count 1 --output OUT --json"), 0);
    EXPECT_EQ(
        runOnGame("replay " + json()["file"].toString() + " --level 1 --json --moves " + json()["solution"].toString()),
        0);
    EXPECT_EQ(json()["won"], true);
}

TEST_F(CommandLine, ExitCodesTellUsageFromBadInput) {
    for (const char* line :
         {"frobnicate", "solve", "solve GAME --algorithm best", "solve GAME --time soon", "replay GAME"})
        EXPECT_EQ(runOnGame(line), 2) << line;
    EXPECT_EQ(runOnGame("solve OUT --json"), 1);
    EXPECT_TRUE(mentions(err(), "Cannot open"));
    EXPECT_EQ(out(), "");
    EXPECT_EQ(runOnGame("solve GAME --level 9"), 1);
}

TEST_F(CommandLine, ProgressionGivesMechanicsLevelsAndFlags) {
    ASSERT_EQ(runOnGame("progression GAME --json", TinyGame{"P*O O*P"}.source()), 0);
    EXPECT_EQ(json(0)["name"], "Player + Crate");
    EXPECT_EQ(json(0)["first_needed"], 1);
    EXPECT_EQ(json(2)["uses"].toArray(), QJsonArray{"needed"});
    EXPECT_EQ(json(3)["flag"], "repeat");
    EXPECT_EQ(json(3)["at"], 2);
}

TEST_F(CommandLine, FillPutsALessonInItsPlaceAndChecksWhatItIsAskedFor) {
    const QString source = TinyGame{"########/#P.....#/#..*..O#/#......#/########"}.source();
    ASSERT_EQ(runOnGame("fill GAME --teach 1 --json --output OUT", source), 0);
    EXPECT_EQ(json()["before"], 1);
    ASSERT_EQ(runOnGame("replay OUT --json --level 1 --moves " + json()["solution"].toString(), source), 0);
    EXPECT_EQ(json()["won"], true);
    EXPECT_EQ(runOnGame("fill GAME --teach 2"), 1);
    EXPECT_TRUE(mentions(err(), "the game has 1 mechanic"));
    EXPECT_EQ(runOnGame("fill GAME --combine 1,1"), 2);
    EXPECT_EQ(runOnGame("fill GAME --levels 3 --step 2"), 2);
}

TEST_F(CommandLine, ALongRunListsWhatIsKeptWithoutSearching) {
    const QString source = TinyGame{"P*O O*.P"}.source();
    ASSERT_EQ(runOnGame("long-run GAME --json --results " + dataPath("results-1.jsonl"), source), 0);
    EXPECT_EQ(json()["level"], 2);
    EXPECT_EQ(json()["solution"], "RR");
    EXPECT_EQ(runOnGame("long-run GAME", source), 1);
    EXPECT_TRUE(mentions(err(), "Search with --time"));
    EXPECT_EQ(runOnGame("long-run GAME --levels 2-1", source), 2);
    EXPECT_EQ(runOnGame("long-run GAME --time 1 --results GAME", source), 1);
    EXPECT_TRUE(mentions(err(), "left as it is"));
}

TEST_F(CommandLine, EachHasHelpWithExamples) {
    for (const QString command : {"check", "replay", "solve", "analyze", "evaluate", "generate", "progression", "fill",
                                  "long-run", "intent", "solutions", "invent", "export", "playtests", "examples"}) {
        EXPECT_EQ(runOnGame(command + " --help"), 0);
        EXPECT_TRUE(mentions(out(), "Examples:\n  puzzlewright-cli " + command));
    }
    EXPECT_EQ(runOnGame("--version"), 0);
    EXPECT_TRUE(mentions(out(), PW_VERSION));
}

} // namespace
} // namespace pw
