#include "core/testing.h"
#include "kinds/gamefiles.h"
#include "kinds/kinds.h"
#include "support/vgdlgames.h"

#include <QDir>
#include <QTemporaryDir>

#include <thread>

namespace pw {
namespace {

class Saving : public testing::Test {
protected:
    void SetUp() override {
        changeFiles({{path("games.dat"), "002 T abc Ours\n"},
                     {path("levels/abc001.grl"), goldrunnerLayout("HR") + "\nOne\n"},
                     {path("levels/abc002.grl"), goldrunnerLayout("H.R") + "\nZwei \xFC\n"}});
    }

    QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    QMap<QString, QByteArray> files() const { return filesUnder(path()); }
    StoredGame opened() const { return readGame(path("games.dat")); }
    SavedGame save(const QString& text, const LoadedFiles& loaded) const {
        return writeGame(path("games.dat"), {text, {}}, loaded);
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(Saving, ALineLikeAHeadingStaysInItsFile) {
    for (const QByteArray name : {"==> EXIT <==", "==> levels/abc002.grl <==", "\\==> EXIT <== now",
                                  "(puzzlewright-project 2", "\\ is no heading"}) {
        writeFile(path("levels/abc001.grl"), goldrunnerLayout("HR") + '\n' + name + "\nA hint\n");
        const QMap<QString, QByteArray> before = files();
        const StoredGame stored = opened();
        const GamePtr game = anyGame(stored.file.text);
        ASSERT_EQ(game->levels.size(), 2U);
        EXPECT_EQ(game->levels[0].name, QString(name));
        save(QString(game->source).replace("A hint", "Up"), stored.loaded);
        EXPECT_EQ(files()["levels/abc001.grl"], goldrunnerLayout("HR") + '\n' + name + "\nUp\n");
        EXPECT_EQ(files().keys(), before.keys());
    }
}

TEST_F(Saving, SoDoesSuchARowOfAVgdlLevel) {
    changeFiles({{path("own.txt"), TinyVgdl().description().toUtf8()}, {path("own_lvl0.txt"), "==> A <==\n"}});
    const StoredGame stored = readGame(path("own.txt"));
    const GamePtr game = anyGame(stored.file.text);
    EXPECT_EQ(firstBoard(game).width(), 9);
    writeGame(path("own.txt"), {game->withLevelDuplicated(0), {}}, stored.loaded);
    EXPECT_EQ(files()["own_lvl1.txt"], "==> A <==\n");
}

TEST_F(Saving, AHeadingThatWouldLoseTextIsRefused) {
    const QMap<QString, QByteArray> before = files();
    const StoredGame stored = opened();
    const auto refusalAfter = [&](const QString& from, const QString& to) {
        return refusalOf([&] { save(QString(stored.file.text).replace(from, to), stored.loaded); });
    };
    EXPECT_TRUE(mentions(refusalAfter("abc002.grl", "abc002.gr"), "no level's file is named so"));
    EXPECT_TRUE(mentions(refusalAfter("<==\n002", "<==002"), "would be in no file"));
    EXPECT_TRUE(mentions(refusalAfter("One", "==> EXIT <=="), "no level's file is named so"));
    EXPECT_TRUE(mentions(refusalAfter("==> games.dat <==\n002 T abc Ours\n\n", ""), "where games.dat belongs"));
    EXPECT_EQ(files(), before);
}

TEST_F(Saving, ANameThatOnlyChangesItsCaseLosesNoLevel) {
    const StoredGame stored = opened();
    save(QString(stored.file.text).replace("levels/abc002.grl", "levels/ABC002.grl"), stored.loaded);
    EXPECT_EQ(contentsOf(path("levels/ABC002.grl")), goldrunnerLayout("H.R") + "\nZwei \xFC\n");
}

TEST_F(Saving, AFileThatIsBeingReadIsReplacedOnceItIsClosed) {
    QFile reader(path("games.dat"));
    ASSERT_TRUE(reader.open(QIODevice::ReadOnly));
    const std::jthread closer([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        reader.close();
    });
    writeFile(path("games.dat"), "new");
    EXPECT_EQ(contentsOf(path("games.dat")), "new");
}

TEST_F(Saving, APathMayHaveAnyLetters) {
    const QString elsewhere = path("Mes énigmes/箱 ü.txt");
    writeGame(elsewhere, {TinyGame().source(), {}}, {});
    EXPECT_EQ(readGame(elsewhere).file.text, TinyGame().source());
}

TEST_F(Saving, ALevelThatMovesKeepsItsBytes) {
    const QMap<QString, QByteArray> before = files();
    save(anyGame(opened().file.text)->withLevelsReordered({1, 0}), opened().loaded);
    EXPECT_EQ(files()["levels/abc001.grl"], before["levels/abc002.grl"]);
}

TEST_F(Saving, WhatChangedSinceItWasLoadedIsKeptAsABackup) {
    const StoredGame stored = opened();
    writeFile(path("levels/abc002.grl"), "newer");
    EXPECT_EQ(stored.loaded.changedOnDisk(), QStringList{path("levels/abc002.grl")});
    const SavedGame saved = save(anyGame(stored.file.text)->withoutLevels({1}), stored.loaded);
    EXPECT_EQ(saved.backups, QStringList{path("levels/abc002.grl.bak")});
    EXPECT_EQ(files().keys(), (QStringList{"games.dat", "levels/abc001.grl", "levels/abc002.grl.bak"}));
    EXPECT_EQ(files()["levels/abc002.grl.bak"], "newer");
}

TEST_F(Saving, AFileInThePlaceOfTheNotesIsNotTakenForThem) {
    writeFile(path("games.dat.puzzlewright"), "a shopping list\n");
    const QMap<QString, QByteArray> before = files();
    EXPECT_FALSE(opened().file.text.contains("shopping"));
    save(opened().file.text, opened().loaded);
    EXPECT_EQ(files(), before);
}

TEST_F(Saving, AChosenEncodingIsWrittenToo) {
    writeFile(path("levels/abc002.grl"), goldrunnerLayout("H.R") + "\n\xC4\xE2\xE0\n");
    StoredGame stored = readGame(path("games.dat"), "Windows-1251");
    stored.file.text.replace("Два", "Два!");
    writeGame(path("games.dat"), stored.file, stored.loaded);
    EXPECT_EQ(files()["levels/abc002.grl"], goldrunnerLayout("H.R") + "\n\xC4\xE2\xE0!\n");
}

TEST_F(Saving, BackupsNeverReplaceEachOtherOrHideAGame) {
    EXPECT_EQ(keepBackup(path("game_abc.txt"), "one"), path("pw-game_abc.txt.bak"));
    EXPECT_EQ(keepBackup(path("game_abc.txt"), "two"), path("pw-game_abc.txt.2.bak"));
    EXPECT_EQ(keepBackup(path("game_abc.txt"), "one"), path("pw-game_abc.txt.bak"));
    EXPECT_EQ(files()["pw-game_abc.txt.bak"], "one");
}

} // namespace
} // namespace pw
