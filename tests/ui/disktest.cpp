#include "document/recovery.h"
#include "ui/driver.h"

#include <filesystem>

namespace pw {

class DiskTest : public QObject {
    Q_OBJECT

private slots:
    static void aSaveComparesWithTheDiskWhateverTheWatcherSaid() {
        Driver driver(TinyGame{});
        driver.click({2, 0});
        const QByteArray newer = TinyGame{"P*...O"}.source().toUtf8();
        writeFile(driver.path(), newer);
        driver.answer("Cancel");
        QVERIFY(!driver.window().files().save());
        QVERIFY(driver.lastMessage().contains("Another program changed"));
        QCOMPARE(driver.bytesOf(), newer);

        driver.answer("Save As…");
        driver.answer("mine.txt");
        QVERIFY(driver.window().files().save());
        QCOMPARE(driver.bytesOf(), newer);
        QVERIFY(driver.bytesOf("mine.txt").contains("P*#O"));

        writeFile(driver.path("mine.txt"), newer);
        driver.answer("Overwrite");
        QVERIFY(driver.window().files().save());
        QVERIFY(driver.bytesOf("mine.txt").contains("P*#O"));
    }

    static void aFileWithAHardLinkIsFollowedThroughEveryChange() {
        Driver driver(TinyGame{});
        std::filesystem::create_hard_link(driver.path().toStdString(), driver.path("link.txt").toStdString());
        for (const char* level : {"P*..O", "P*...O"}) {
            writeFile(driver.path(), TinyGame{level}.source().toUtf8());
            QTRY_COMPARE(driver.level(), level);
        }
    }

    static void aFileInAReplacedFolderIsNotOverwritten() {
        Driver driver;
        const QDir home(driver.path(""));
        QVERIFY(home.mkdir("games"));
        writeFile(driver.path("games/a.txt"), TinyGame().source().toUtf8());
        QVERIFY(driver.window().files().open(driver.path("games/a.txt")));
        driver.click({2, 0});
        QVERIFY(QDir().rename(driver.path("games"), driver.path("old")) && home.mkdir("games"));
        QTest::qWait(400);
        writeFile(driver.path("games/a.txt"), "newer");
        QVERIFY(!driver.window().files().save());
        QCOMPARE(driver.bytesOf("games/a.txt"), "newer");
    }

    static void recoveredWorkIsAnEditToTheFileAsItIsNow() {
        Driver driver(TinyGame{});
        driver.click({2, 0});
        const QDir copies = Recovery::folder();
        QVERIFY(Driver::waitFor([&] { return !QDir(copies.path()).entryList({"*.json"}).empty(); }));
        QVERIFY(QFile::copy(copies.entryInfoList({"*.json"}).front().filePath(), copies.filePath("crashed.json")));
        const QByteArray newer = TinyGame{"P*...O"}.source().toUtf8();
        writeFile(driver.path(), newer);
        driver.answer("Recover It");
        driver.restart();
        QVERIFY(driver.lastMessage().contains("That work is from") &&
                driver.lastMessage().contains("The file is from"));
        QCOMPARE(driver.level(), "P*#O");
        QVERIFY(!driver.window().files().save());
        QCOMPARE(driver.bytesOf(), newer);
        driver.trigger(Act::Undo);
        QCOMPARE(driver.document().text().toUtf8(), newer);
    }

    static void thePaneFollowsTheLineEndsOfAReloadedFile() {
        Driver driver(TinyGame{});
        writeFile(driver.path(), TinyGame().source().replace('\n', "\r\n").toUtf8());
        QTRY_COMPARE(driver.source().eolMode(), QsciScintilla::EolWindows);
        driver.trigger(Act::Undo);
        QCOMPARE(driver.source().eolMode(), QsciScintilla::EolUnix);
    }
};

const bool isDiskTestAdded = addTestClass<DiskTest>();

} // namespace pw

#include "disktest.moc"
