#include "core/testing.h"
#include "game/offers/recordings.h"
#include "kinds/gamefiles.h"
#include "kinds/kinds.h"
#include "project/project.h"
#include "support/goldrunnerlevels.h"

#include <QDir>
#include <QTemporaryDir>

namespace pw {
namespace {

const QStringList pictures{"Z../ZRN", "H.N/HR.", "H../HRN"};

class GoldrunnerFolder : public testing::Test {
protected:
    void SetUp() override {
        changeFiles({{path("games.dat"), "002 T abc First game\nAbout it\n001 K xyz Zweites Spiel\n.dwf false"},
                     {path("levels/abc001.grl"), goldrunnerLayout(pictures[0]) + "\nOne\nA hint\nin two lines\n"},
                     {path("levels/abc002.grl"), ".dwf false\n" + goldrunnerLayout(pictures[1]) + "\nZwei \xFC"},
                     {path("levels/xyz001.grl"), goldrunnerLayout(pictures[2])}});
    }

    QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    GamePtr opened(const QString& name = "games.dat") const { return anyGame(readGame(path(name)).file.text); }
    void save(const QString& text) const {
        writeGame(path("games.dat"), {text, {}}, readGame(path("games.dat")).loaded);
    }

    QMap<QString, QByteArray> files() const { return filesUnder(path()); }

private:
    QTemporaryDir m_folder;
};

TEST(GoldrunnerFiles, AShippedGameHasNamesHintsAndRules) {
    const Compilation read = compileGame(goldrunnerSource(pictures, "K"));
    EXPECT_TRUE(read.diagnostics.empty());
    EXPECT_EQ(read.game->prelude.title, "Ours");
    EXPECT_EQ(read.game->levels[1].name, "Name 2");
    EXPECT_EQ(read.game->levels[1].hint, "Go \"up\".\nThen on.");
    EXPECT_NE(read.game->behaviourHash(), anyGame(goldrunnerSource(pictures))->behaviourHash());
}

TEST(GoldrunnerFiles, EditsLeaveAllElseAsItWas) {
    for (const QString& source :
         {goldrunnerSource(pictures), goldrunnerSource(pictures).replace('\n', "\r\n").trimmed(),
          goldrunnerSource({"Za./ZRb", "HR", "H.R"})}) {
        const GamePtr game = anyGame(source);
        Board board = game->levels[0].board;
        board[2] = {goldrunner::Space, goldrunner::Bar};
        const TextEdit edit = differenceOf(source, game->withLevelReplaced(0, board, {}, Backgrounds::Exact));
        EXPECT_EQ(std::pair(edit.span.length, edit.text), std::pair(1, QString("T")));

        const GamePtr moved = anyGame(game->withLevelsReordered({2, 0, 1}));
        EXPECT_EQ(moved->levels[0].name, "Name 3");
        EXPECT_EQ(moved->withLevelsReordered({1, 2, 0}), source);
        const Compilation longer = compileGame(game->withLevelsInserted(2, {board}));
        EXPECT_TRUE(longer.diagnostics.empty());
        EXPECT_EQ(longer.game->levels[3].board, board);
        EXPECT_EQ(longer.game->withoutLevels({3}), source);
        EXPECT_TRUE(mentions(refusalOf([&] { game->withLevelsInserted(0, {Board(3, 3)}); }), "28×20"));
    }
}

TEST(GoldrunnerFiles, DamageIsNamedByLine) {
    const QString source = goldrunnerSource(pictures);
    const QString recording = "[a001]\nLayout=" + goldrunnerLayout("R") + "\nContent=129,5,255\n";
    const std::vector<std::tuple<QString, int, QString>> cases{
        {QString(source).replace("H NX", "H?NX"), 9, R"("?" at 1,0 is no tile)"},
        {QString(source).replace("H NX", "H N"), 9, "559 cells"},
        {QString(source).replace(" T own", " S own"), 1, "T for Traditional"},
        {QString(source).replace("G003", "G004"), 1, "says 4 levels"},
        {source + "// L004\n", 18, "no line with its cells"},
        {QString(recording).replace("129", "200"), 3, "is 200"},
        {QString(recording).replace(",5,255", ""), 3, "in the middle"},
        {QString(recording).replace(",5,", ",five,"), 3, R"(not "five")"},
        {recording + "Speed=0\n", 4, "Speed cannot be"}};
    for (const auto& [text, line, words] : cases) {
        const std::vector<Diagnostic> found = compileGame(text).diagnostics;
        const auto named = std::find_if(found.begin(), found.end(), [&wanted = words](const Diagnostic& each) {
            return each.message.contains(wanted);
        });
        ASSERT_NE(named, found.end()) << words.toStdString();
        EXPECT_EQ(named->line, line) << words.toStdString();
    }
}

TEST_F(GoldrunnerFolder, EachLevelHasTheRulesOfItsGame) {
    const GamePtr game = opened();
    ASSERT_EQ(game->levels.size(), 3U);
    EXPECT_EQ(game->levels[0].hint, "A hint\nin two lines");
    EXPECT_EQ(game->levels[1].name, "Zwei ü");
    const QSet<std::size_t> behaviours{game->forLevel(0).behaviourHash(), game->forLevel(1).behaviourHash(),
                                       game->forLevel(2).behaviourHash()};
    EXPECT_EQ(behaviours.size(), 3);
    EXPECT_EQ(opened("levels/xyz001.grl")->behaviourHash(), game->forLevel(2).behaviourHash());
}

TEST_F(GoldrunnerFolder, LevelsComeAndGoAsFiles) {
    const QMap<QString, QByteArray> before = files();
    save(opened()->source);
    EXPECT_EQ(files(), before);
    save(opened()->withLevelDuplicated(2));
    EXPECT_EQ(files()["levels/xyz002.grl"], before["levels/xyz001.grl"]);
    EXPECT_TRUE(files()["games.dat"].contains("002 K xyz"));
    save(opened()->withoutLevels({3}));
    EXPECT_EQ(files(), before);
}

TEST_F(GoldrunnerFolder, TheProjectCommentIsKeptBesideTheGame) {
    QMap<QString, QByteArray> before = files();
    Project project = Project::read(*opened());
    project.levels[2].settings["seconds"] = 3;
    const QString text = project.written(*opened());
    save(text);
    EXPECT_EQ(opened()->source, text);
    EXPECT_EQ(opened()->levels[2].name, "");
    before["games.dat.puzzlewright"] = readFile(path("games.dat.puzzlewright"));
    EXPECT_EQ(files(), before);
}

TEST_F(GoldrunnerFolder, AFailedSaveLeavesEveryFileAsItWas) {
    writeFile(path("levels/abc003.grl"), "not listed");
    const QMap<QString, QByteArray> before = files();
    EXPECT_TRUE(mentions(refusalOf([&] { save(opened()->withLevelDuplicated(0)); }), "abc003.grl is there already"));
    EXPECT_TRUE(mentions(refusalOf([&] { save(opened()->source + "==> ../out <==\n"); }), "within the game's folder"));
    EXPECT_TRUE(mentions(refusalOf([&] {
                             writeGame(path("games.dat"), {opened()->source, {}}, {});
                         }),
                         "would be lost"));
    EXPECT_NE(refusalOf([&] {
                  changeFiles({{path("games.dat"), "new"}, {path("new"), "new"}, {path("games.dat/under a file"), ""}},
                              {{path("games.dat"), before["games.dat"]}});
              }),
              "");
    EXPECT_EQ(files(), before);
}

TEST_F(GoldrunnerFolder, AnExportAddsAGameWhoseSolutionsPlay) {
    const QMap<QString, QByteArray> before = files();
    const GamePtr game = opened();
    const std::vector<ExportedLevel> levels{{game->levels[0].board, movesFromLetters("RLLUT"), 0},
                                            {game->levels[2].board, movesFromLetters("RLLUT"), 2}};
    game->exportLevels(path(), levels);
    for (const ExportedPlace& place : game->exportLevels(path(), levels)) {
        const GamePtr solutions = anyGame(readGame(place.file).file.text);
        EXPECT_EQ(recordingNamesOf(*solutions), QStringList{place.recording});
        const std::unique_ptr<Session> watched = solutions->offers().recordings->watch(0);
        watched->finishAgain();
        EXPECT_TRUE(watched->hasWon());
    }
    for (const auto [name, bytes] : before.asKeyValueRange())
        EXPECT_TRUE(files()[name].startsWith(bytes));
    const Compilation after = compileGame(readGame(path("games.dat")).file.text);
    EXPECT_TRUE(after.diagnostics.empty());
    ASSERT_EQ(after.game->levels.size(), 7U);
    EXPECT_EQ(after.game->levels[3].hint, game->levels[0].hint);
    EXPECT_EQ(after.game->forLevel(4).behaviourHash(), game->forLevel(2).behaviourHash());

    writeFile(path("game_own.txt"), "");
    EXPECT_TRUE(mentions(refusalOf([&] { game->exportLevels(path(), levels); }), "game_own.txt"));
}

} // namespace
} // namespace pw
