#include "app/commandfixture.h"
#include "intent/storedintent.h"
#include "project/project.h"
#include "support/vgdlgames.h"

#include <QJsonDocument>

namespace pw {
namespace {

/// The way round by the bottom is meant, and the wall has a hole in its second row.
const TinyGame holedMaze{"#######/#P.#.O#/#.....#/#..#..#/#..#..#/#..#..#/#.....#/#######", "",
                         "some Player on Target"};
constexpr const char* wayRound = "DDDDDRRRRUUUUU";

class IntentCommandLine : public CommandsInAFolder {
protected:
    void open(const QString& source) const { put("game.txt", source.toUtf8()); }
    QString text(const QString& name = "game.txt") const { return readTextFile(path(name)).text; }
    QJsonObject json(int line = 0) const {
        return QJsonDocument::fromJson(out().section('\n', line, line).toUtf8()).object();
    }
};

TEST_F(IntentCommandLine, AnIntentIsSavedHiddenAndHeldThroughAChangeOfRules) {
    open(TinyGame{"P*O P..*..O"}.source());
    ASSERT_EQ(run("intent ./game.txt --level 2 --moves RRRRR --save --json"), 0);
    EXPECT_EQ(json()["status"], "holds");
    EXPECT_TRUE(mentions(text(), "(puzzlewright-project 3"));
    EXPECT_FALSE(text().contains("RRRRR"));
    open(text().replace("P*O\n\nP..*..O", "P..*..O\n\nP*O"));
    ASSERT_EQ(run("intent ./game.txt --require-kept --json"), 0);
    EXPECT_EQ(json()["level"], 1);
    open(text().replace(TinyGame::push, ""));
    EXPECT_EQ(run("intent ./game.txt --require-kept --json"), 1);
    EXPECT_EQ(json()["status"], "broken");
    EXPECT_EQ(json()["at"], 3);
}

TEST_F(IntentCommandLine, BadMovesStoreNothing) {
    open(TinyGame().source());
    const QMap<QString, QByteArray> before = files();
    EXPECT_EQ(run("intent ./game.txt --level 1 --moves RUL --save"), 1);
    EXPECT_TRUE(mentions(err(), "move 2 (up)"));
    EXPECT_EQ(run("intent ./game.txt --level 1 --moves R? --save"), 2);
    EXPECT_EQ(run("intent ./game.txt --level 1 --moves RR --require-pattern [Nothing] --save"), 1);
    EXPECT_EQ(run("intent ./game.txt --moves RR"), 2);
    EXPECT_EQ(run("intent example:sokoban --level 2 --moves RDDDRRUULRDDLLLUUURDD --save"), 1);
    EXPECT_EQ(files(), before);
}

TEST_F(IntentCommandLine, AHoleIsFoundAndSealedWhereTheWallWas) {
    open(holedMaze.source());
    put("way.sok", "Solution\n5d4r5u\n");
    ASSERT_EQ(run("intent ./game.txt --level 1 --moves-file ./way.sok --save --json"), 0);
    EXPECT_EQ(json()["status"], "bypassed");
    EXPECT_EQ(json()["bypasses"][0]["solution"].toString().size(), 6);
    ASSERT_EQ(run("generate ./game.txt --level 1 --mode seal --count 1 --output ./sealed.txt --json"), 0);
    EXPECT_EQ(json()["changes"], 1);
    EXPECT_EQ(json()["rows"][2], "#..#..#");
    EXPECT_TRUE(mentions(json()["about"].toString(), "proved"));
    EXPECT_FALSE(text("sealed.txt").contains("puzzlewright-project"));
    EXPECT_EQ(run("generate ./sealed.txt --level 1 --mode seal --intended " + QString(wayRound)), 1);
    EXPECT_TRUE(mentions(err(), "nothing to seal"));
}

TEST_F(IntentCommandLine, SealKeepsLocksAndAnIgnoredDeedNeedsNone) {
    open(holedMaze.source());
    ASSERT_EQ(run("generate ./game.txt --level 1 --mode seal --lock 3,2,1,1 --count 1 --json --intended " +
                  QString(wayRound)),
              0);
    EXPECT_EQ(json()["rows"][2].toString().at(3), '.');
    ASSERT_EQ(run("intent ./game.txt --level 1 --ignore 1 --save --json --moves " + QString(wayRound)), 0);
    ASSERT_EQ(run("intent ./game.txt --json"), 0);
    EXPECT_EQ(json()["status"], "holds");
}

TEST_F(IntentCommandLine, APatternIsAWishThatEverySolutionKeeps) {
    const QString source = TinyGame{"#######/#P....#/#.*.M.#/#...O.#/#.....#/#######", TinyGame::push}.source();
    for (const QString wish : {" --require-pattern [Crate|Wall]", " --avoid-pattern [Crate|Wall]"}) {
        open(source);
        ASSERT_EQ(run("generate ./game.txt --level 1 --count 1 --population 1500 --output ./new.txt --json" + wish), 0)
            << err().toStdString();
        EXPECT_FALSE(text("new.txt").contains("Crate|Wall"));
        ASSERT_EQ(run("intent ./new.txt --level 1 --json --moves " + json()["solution"].toString() + wish), 0);
        EXPECT_TRUE(mentions(out(), "occurs\",\"matters\":true"));
        EXPECT_FALSE(QString(QJsonDocument(json()["bypasses"].toArray()).toJson()).contains("occurs"));
    }
}

TEST_F(IntentCommandLine, SolutionsHasALineForEachFamily) {
    open(TinyGame{"O*P.*O *PO", TinyGame::push, "some Crate on Target"}.source());
    ASSERT_EQ(run("solutions ./game.txt --level 1 --json"), 0);
    EXPECT_EQ(json(0), (QJsonObject{{"family", 1},
                                    {"solution", "L"},
                                    {"shortest", true},
                                    {"complete", true},
                                    {"deeds", QJsonArray{"Crate from 1,0 to 0,0"}}}));
    EXPECT_EQ(json(1)["shortest"], false);
    ASSERT_EQ(run("solutions ./game.txt --level 1 --count 1 --json"), 0);
    EXPECT_EQ(json()["complete"], false);
    EXPECT_EQ(run("solutions ./game.txt --level 2"), 1);
}

TEST_F(IntentCommandLine, OtherKindsOfGameKeepAndReplayThem) {
    put("own.txt", TinyVgdl().description().toUtf8());
    put("own_lvl0.txt", "A..g");
    ASSERT_EQ(run("intent ./own.txt --level 1 --moves RRR --seed 5 --save --json"), 0);
    EXPECT_EQ(json()["status"], "unknown");
    put("own_lvl0.txt", "A.wg");
    ASSERT_EQ(run("intent ./own.txt --json"), 0);
    EXPECT_EQ(json()["at"], 2);
    EXPECT_EQ(json()["seed"], "5");
    open(goldrunnerSource({"Z../ZRN"}));
    ASSERT_EQ(run("intent ./game.txt --level 1 --moves RLLUT --save"), 0);
    ASSERT_EQ(run("intent ./game.txt --json"), 0);
    EXPECT_EQ(json()["solution"], "RLLUT");
}

TEST_F(IntentCommandLine, AnOlderCommentKeepsItsNotesAndVersionThreeOpensWhole) {
    open(readTextFile(dataPath("project-2.txt")).text);
    ASSERT_EQ(run("intent ./game.txt --level 1 --moves R --save"), 0);
    const Project migrated = Project::read(*compileOrRefuse(text()));
    EXPECT_EQ(migrated.levels[1].pins.size(), 1U);
    EXPECT_EQ(migrated.levels[1].settings["method"], "genetic");

    open(readTextFile(dataPath("project-3.txt")).text);
    ASSERT_EQ(run("intent ./game.txt --json"), 0);
    EXPECT_EQ(json()["solution"], "RR");
    EXPECT_EQ(json()["deeds"], (QJsonArray{QJsonObject{{"deed", "Crate from 2,0 to 3,0"}, {"matters", false}},
                                           QJsonObject{{"deed", "[ Player | Crate ] occurs"}, {"matters", true}}}));
    ASSERT_EQ(run("progression ./game.txt --json"), 0);
    EXPECT_EQ(json()["name"], "Shove");
    const ScriptPtr game = compileOrRefuse(text());
    EXPECT_EQ(drawn(intentFrom(Project::read(*game).levels[1].intent, *game).saved.boardAfter(1), *game), ".P*O");
}

} // namespace
} // namespace pw
