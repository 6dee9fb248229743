#include "core/testing.h"
#include "kinds/gamefiles.h"
#include "kinds/kinds.h"
#include "project/project.h"
#include "support/vgdlgames.h"

#include <QDir>
#include <QTemporaryDir>

namespace pw {
namespace {

class VgdlFolder : public testing::Test {
protected:
    void SetUp() override {
        changeFiles({{path("game.txt"), TinyVgdl().description().replace("\n", "\r\n").toUtf8()},
                     {path("game_lvl0.txt"), "A..g\r\nww\r\n"},
                     {path("game_lvl1.txt"), "g?.A"},
                     {path("game_other_lvl2.txt"), "another game's"}});
    }

    QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    GamePtr opened(const QString& name = "game.txt") const { return anyGame(readGame(path(name)).file.text); }
    void save(const QString& text) const { writeGame(path("game.txt"), {text, {}}, readGame(path("game.txt")).loaded); }
    QMap<QString, QByteArray> files() const { return filesUnder(path()); }

private:
    QTemporaryDir m_folder;
};

TEST_F(VgdlFolder, AnEditChangesOneCharacterOfOneFile) {
    QMap<QString, QByteArray> expected = files();
    const GamePtr game = opened();
    ASSERT_EQ(game->levels.size(), 2U);
    Board board = game->levels[1].written();
    board[2] = game->boardFromRows({"k"})[0];
    save(game->withLevelReplaced(1, board, {}, Backgrounds::Exact));
    expected["game_lvl1.txt"] = "g?kA";
    EXPECT_EQ(files(), expected);
}

TEST_F(VgdlFolder, ANewMixOfSpritesGetsAMapping) {
    const GamePtr game = opened();
    Board board = firstBoard(game);
    board[1] |= objectsNamed(*game, "key") | objectsNamed(*game, "crate");
    save(game->withLevelReplaced(0, board, {}, Backgrounds::Exact));
    EXPECT_EQ(files()["game_lvl0.txt"], "Aa.g\r\nww\r\n");
    EXPECT_TRUE(mentions(files()["game.txt"], "x > floor thing\r\n    a > floor key crate\r\n"));
}

TEST_F(VgdlFolder, LevelsComeGoAndMoveAsFiles) {
    const QMap<QString, QByteArray> before = files();
    save(opened()->withLevelDuplicated(0));
    EXPECT_EQ(files()["game_lvl2.txt"], before["game_lvl1.txt"]);
    save(opened()->withLevelsReordered({2, 1, 0}));
    save(opened()->withoutLevels({1}));
    save(opened()->withLevelsReordered({1, 0}));
    EXPECT_EQ(files(), before);
}

TEST_F(VgdlFolder, TheLevelsAndNotesFollowTheGameToAnotherName) {
    Project project = Project::read(*opened());
    project.levels[1].settings["seconds"] = 3;
    writeGame(path("copy.txt"), {project.written(*opened()), {}}, {});
    EXPECT_EQ(files()["copy.txt"], files()["game.txt"]);
    EXPECT_EQ(files()["copy_lvl1.txt"], "g?.A");
    EXPECT_EQ(Project::read(*opened("copy.txt")).levels[1].settings["seconds"], 3);
}

TEST_F(VgdlFolder, AFailedSaveLeavesEveryFileAsItWas) {
    QDir().mkdir(path("game_lvl2.txt"));
    const QMap<QString, QByteArray> before = files();
    EXPECT_TRUE(mentions(refusalOf([&] { save(opened()->withLevelDuplicated(0)); }), "game_lvl2.txt"));
    EXPECT_TRUE(mentions(refusalOf([&] {
                             writeGame(path("game.txt"), {TinyVgdl().source(), {}}, {});
                         }),
                         "would be lost"));
    EXPECT_EQ(files(), before);
}

TEST_F(VgdlFolder, ADescriptionInUtf16HasItsLevels) {
    writeFile(path("game.txt"), encodeText(TinyVgdl().description(), {Encoding::Utf16LittleEndian, true}).value_or(""));
    save(opened()->withLevelDuplicated(0));
    EXPECT_EQ(opened()->levels.size(), 3U);
}

TEST(VgdlFiles, OnlyGlyphsThatGvgaiCanLoadAreWritten) {
    const GamePtr game =
        anyGame(TinyVgdl().source().replace("    . > floor\n", "    ! > floor nosuch\n    . > floor\n"));
    EXPECT_EQ(drawn(firstBoard(game), *game), "A..g");
}

TEST(VgdlFiles, AWallThatIsTakenAwayLeavesFloor) {
    const GamePtr game = TinyVgdl{"Awg"}.compiled();
    Board board = firstBoard(game);
    board[1] -= objectsNamed(*game, "wall");
    EXPECT_EQ(drawn(board, *game), "A.g");
}

TEST_F(VgdlFolder, ADescriptionAloneIsSavedUnlessLevelsWouldBeLost) {
    const TextFile alone{TinyVgdl().description(), {}};
    const SavedGame first = writeGame(path("new.txt"), alone, {});
    EXPECT_TRUE(writeGame(path("new.txt"), alone, first.loaded).backups.empty());
    EXPECT_EQ(files()["new.txt"], alone.text.toUtf8());
    EXPECT_TRUE(mentions(refusalOf([&] { save(alone.text); }), "one file of several"));
}

TEST_F(VgdlFolder, ALevelsFileNamesItsGame) {
    EXPECT_TRUE(mentions(refusalOf([&] { opened("game_lvl0.txt"); }), "Open game.txt"));
}

TEST_F(VgdlFolder, AnExportOverwritesNothing) {
    const QMap<QString, QByteArray> before = files();
    const GamePtr game = opened();
    const ExportedPlace place = game->exportLevels(path(), {{firstBoard(game), movesFromLetters("RRR")}}).front();
    EXPECT_EQ(place.file, path("game-2.txt"));
    EXPECT_EQ(firstBoard(opened("game-2.txt")), firstBoard(game));
    for (const auto [name, bytes] : before.asKeyValueRange())
        EXPECT_EQ(files()[name], bytes);
}

} // namespace
} // namespace pw
