#include "publish/keptpages.h"
#include "support/vgdlgames.h"
#include "ui/driver.h"
#include "webpage/webpage.h"

#include <QDir>
#include <QStatusBar>

namespace pw {

class FolderTest : public QObject {
    Q_OBJECT

    static void change(Driver& driver, const QString& from, const QString& to) {
        driver.document().edit("Change", QString(driver.document().text()).replace(from, to));
    }

    static bool openUsersFolder(Driver& driver) {
        changeFiles({{driver.path("games.dat"), "002 T abc Ours\n"},
                     {driver.path("levels/abc001.grl"), goldrunnerLayout("HR") + "\n==> EXIT <==\n"},
                     {driver.path("levels/abc002.grl"), goldrunnerLayout("H.R") + '\n'},
                     {driver.path("levels/ann001.grl"), goldrunnerLayout("H..R") + "\nAnn's own\n"}});
        return driver.window().files().open(driver.path("games.dat"));
    }

    static QByteArray exportPage(Driver& driver, const QStringList& replies) {
        for (const QString& reply : replies)
            driver.answer(reply);
        driver.trigger(Act::ExportPage);
        return driver.bytesOf(replies.back());
    }

private slots:
    static void aLevelThatComesToBeListedIsLoadedAndOnlyDeletingRemovesIt() {
        Driver driver;
        QVERIFY(openUsersFolder(driver));
        const QByteArray unlisted = driver.bytesOf("levels/ann001.grl");
        change(driver, "Ours\n", "Ours\n001 T ann Ann\n");
        for (int save = 0; save < 2; ++save) {
            driver.trigger(Act::Save);
            QCOMPARE(driver.bytesOf("levels/ann001.grl"), unlisted);
            QCOMPARE(driver.document().game()->levels.back().name, "Ann's own");
            QVERIFY(!driver.window().isWindowModified());
        }
        driver.document().history().setIndex(0);
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf("games.dat"), "002 T abc Ours\n");
        QCOMPARE(driver.bytesOf("levels/ann001.grl"), unlisted);

        change(driver, "Ours\n", "Ours\n001 T ann Ann\n");
        driver.trigger(Act::Save);
        driver.document().edit("Delete", driver.document().game()->withoutLevels({2}));
        driver.trigger(Act::Save);
        QCOMPARE(filesUnder(driver.path("levels")).keys(), (QStringList{"abc001.grl", "abc002.grl"}));
    }

    static void aLevelsFileBesideANewNameIsNeverRemoved() {
        Driver driver;
        writeFile(driver.path("mine_lvl4.txt"), "A.p\n");
        QVERIFY(driver.window().files().open("example:ferry"));
        driver.answer("mine.txt");
        driver.trigger(Act::SaveAs);
        QVERIFY(driver.document().text().contains("\nA.p\n"));
        driver.trigger(Act::Save);
        driver.trigger(Act::Undo);
        driver.trigger(Act::Save);
        QCOMPARE(filesUnder(driver.path("")).keys(),
                 (QStringList{"mine.txt", "mine_lvl0.txt", "mine_lvl1.txt", "mine_lvl4.txt"}));
        QCOMPARE(driver.bytesOf("mine_lvl4.txt"), "A.p\n");
    }

    static void aSlipInTheIndexIsSavedAndUndone() {
        Driver driver;
        QVERIFY(openUsersFolder(driver));
        const QMap<QString, QByteArray> before = filesUnder(driver.path(""));
        QCOMPARE(driver.document().game()->levels.front().name, "==> EXIT <==");
        change(driver, "002 T", "002T");
        QVERIFY(driver.window().files().save());
        QCOMPARE(driver.bytesOf("games.dat"), "002T abc Ours\n");
        driver.trigger(Act::Undo);
        QVERIFY(driver.window().files().save());
        QCOMPARE(filesUnder(driver.path("")), before);
    }

    static void aChangeToALevelsFileIsNoticedAndOutlivesUndo() {
        Driver driver;
        QVERIFY(openUsersFolder(driver));
        const QByteArray newer = goldrunnerLayout("H.R") + "\nNewer\n";
        writeFile(driver.path("levels/abc002.grl"), newer);
        QVERIFY(Driver::waitFor([&] { return driver.document().text().contains("Newer"); }));
        driver.trigger(Act::Undo);
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf("levels/abc002.grl.bak"), newer);
        QVERIFY(driver.window().statusBar()->currentMessage().contains("abc002.grl.bak"));
    }

    static void aLoadedLevelThatHasMovedOutlivesUndoToo() {
        Driver driver;
        QVERIFY(openUsersFolder(driver));
        FileManager& files = driver.window().files();
        const QByteArray newer = goldrunnerLayout("H.R") + "\nNewer\n";
        writeFile(driver.path("levels/abc002.grl"), newer);
        files.checkDisk();
        driver.document().edit("Move", driver.document().game()->withLevelsReordered({1, 0}));
        QVERIFY(files.save());
        driver.document().history().setIndex(0);
        writeFile(driver.path("games.dat"), "002 T abc Renamed\n");
        driver.answer("Reload");
        files.checkDisk();
        QVERIFY(files.save());
        driver.trigger(Act::Undo);
        QVERIFY(files.save());
        QCOMPARE(driver.bytesOf("levels/abc001.grl.bak"), newer);
    }

    static void aLevelThatAReloadDroppedOutlivesUndoToo() {
        Driver driver;
        QVERIFY(openUsersFolder(driver));
        FileManager& files = driver.window().files();
        change(driver, "Ours\n", "Ours\n001 T ann Ann\n");
        QVERIFY(files.save());
        driver.document().history().setIndex(0);
        writeFile(driver.path("games.dat"), "002 T abc Renamed\n");
        driver.answer("Reload");
        files.checkDisk();
        QVERIFY(files.save());
        driver.trigger(Act::Undo);
        QVERIFY(files.save());
        QVERIFY(driver.bytesOf("levels/ann001.grl").endsWith("Ann's own\n"));
    }

    static void saveAsGivesAKGoldrunnerGameThePrefixOfItsName() {
        Driver driver(goldrunnerSource({"HR"}).toUtf8());
        driver.answer("game_new.txt");
        driver.trigger(Act::SaveAs);
        QVERIFY(driver.bytesOf("game_new.txt").startsWith("// G001 T new N\n"));
        QCOMPARE(driver.document().text().toUtf8(), driver.bytesOf("game_new.txt"));
        QCOMPARE(driver.find<ProblemList>().count(), 0);
        driver.answer("game_two words.txt");
        driver.trigger(Act::SaveAs);
        QVERIFY(driver.lastMessage().contains("game_abc.txt"));
        QVERIFY(!QFile::exists(driver.path("game_two words.txt")));

        change(driver, " new N", " old N");
        driver.trigger(Act::Save);
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("game_old.txt"));
    }

    static void exportsBesideAKGoldrunnerGameDoNotHideIt() {
        Driver driver;
        writeFile(driver.path("game_own.txt"), goldrunnerSource({"HR"}).toUtf8());
        QVERIFY(driver.window().files().open(driver.path("game_own.txt")));
        driver.fillIn([](QDialog& /*dialog*/) {});
        driver.trigger(Act::ExportPng);
        QVERIFY(Driver::waitFor([&] { return QFile::exists(driver.path("pw-game_own.png")); }));
        driver.answer("game_own.png");
        driver.trigger(Act::ExportPng);
        QVERIFY(driver.lastMessage().contains("KGoldrunner would take game_own.png"));
        driver.answer("game_few.txt");
        driver.trigger(Act::ExportSection);
        QVERIFY(driver.bytesOf("game_few.txt").startsWith("// G001 T few N\n"));
    }

    static void anExportKeepsTheEncodingAndAnyOtherFile() {
        Driver driver(TinyGame{.prelude = "title Café"}.source().toLatin1());
        writeFile(driver.path("other.txt"), "my own work");
        driver.answer("other.txt");
        driver.trigger(Act::ExportGame);
        QVERIFY(driver.bytesOf("other.txt").contains("Caf\xE9"));
        QCOMPARE(driver.bytesOf("other.txt.bak"), "my own work");
        QVERIFY(driver.window().statusBar()->currentMessage().contains("other.txt.bak"));
    }

    static void eachDialectHasItsOwnPageAndTheOldOneServesItsEngine() {
        using webpage::Engine;
        changeFiles(
            {{keptpages::folder().filePath("page.html"), exportedPage().replace("return", "sprite_size = 5; return")}});
        Driver driver(TinyGame{.prelude = "level_select"});
        writeFile(driver.path("plain.html"), exportedPage());
        writeFile(driver.path("next.html"), exportedPage().replace("return", "sprite_size = mappings; return"));
        QCOMPARE(webpage::engineOf(exportPage(driver, {"1.html"})), Engine::Plus);

        QVERIFY(driver.window().files().openText("tags", TinyGame().nextSource()));
        QCOMPARE(webpage::engineOf(exportPage(driver, {"Choose a Page…", "next.html", "2.html"})), Engine::Next);
        QVERIFY(driver.window().files().openText("plain", TinyGame().source()));
        QCOMPARE(webpage::engineOf(exportPage(driver, {"Choose a Page…", "plain.html", "3.html"})), Engine::Plain);
        QVERIFY(driver.window().files().openText("tags", TinyGame().nextSource()));
        QCOMPARE(webpage::engineOf(exportPage(driver, {"4.html"})), Engine::Next);
    }

    static void anImportKeepsTitlesAndLeavesOutOnlyABadLevel() {
        Driver driver(TinyGame{});
        writeFile(driver.path("set.sok"), "#####\n# $.#\n#####\nTitle: Nobody\n\n#####\n#@$.#\n#####\nTitle: Push\n");
        driver.answer("set.sok");
        driver.trigger(Act::Import);
        QVERIFY(driver.lastMessage().contains(R"("Nobody": The level at line 1 has 0 players)"));
        QCOMPARE(driver.document().game()->levels.size(), 2U);
        QCOMPARE(driver.document().game()->levels[1].name, "Push");
        QCOMPARE(driver.document().history().count(), 1);
    }
};

const bool isFolderTestAdded = addTestClass<FolderTest>();

} // namespace pw

#include "foldertest.moc"
