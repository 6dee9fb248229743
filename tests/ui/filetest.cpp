#include "ui/driver.h"

#include <QApplication>
#include <QProcess>
#include <QScreen>
#include <QSettings>

namespace pw {

class FileTest : public QObject {
    Q_OBJECT

private slots:
    static void savingKeepsTheEncodingAndLineEndsUntilACharacterDoesNotFit() {
        const QByteArray original = TinyGame{.prelude = "title Café"}.source().replace('\n', "\r\n").toLatin1();
        Driver driver(original);
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), original);
        driver.click({2, 0});
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), QByteArray(original).replace("P*.O", "P*#O"));
        driver.source().insertAt("(箱)", 1, 0);
        driver.answer("Save as UTF-8");
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), driver.document().text().toUtf8());
    }

    static void aPageIsNeverOverwritten() {
        const QByteArray page =
            "<html><script>var sourceCode=\"" + TinyGame().source().replace('\n', "\\n").toUtf8() + "\";</script>";
        Driver driver(page);
        QCOMPARE(driver.level(), "P*.O");
        driver.answer("game.txt");
        Driver::press("Ctrl+S");
        QVERIFY(driver.lastMessage().contains("web page"));
        QCOMPARE(driver.bytesOf(), page);
    }

    static void aFailedSaveOrOpenKeepsTheWork() {
        Driver driver(TinyGame{});
        driver.click({2, 0});
        QVERIFY(QFile::remove(driver.path()) && QDir().mkdir(driver.path()));
        QVERIFY(!driver.window().files().save());
        QVERIFY(driver.lastMessage().contains("Cannot write"));
        driver.answer("Discard");
        QVERIFY(!driver.window().files().open(driver.path("gone.txt")));
        QVERIFY(driver.lastMessage().contains("gone.txt"));
        QCOMPARE(driver.level(), "P*#O");
        QVERIFY(driver.window().isWindowModified());
    }

    static void aNameWithoutAnExtensionGetsOne() {
        Driver driver;
        driver.answer("tut");
        driver.trigger(Act::SaveAs);
        QCOMPARE(driver.bytesOf("tut.txt"), driver.document().text().toUtf8());
    }

    static void aPageWithNulInItsGameGetsAMessage() {
        Driver driver(R"(<html><script>var sourceCode="title \u0000";</script>)");
        QVERIFY(driver.lastMessage().contains("damaged"));
        QVERIFY(driver.document().game());
    }

    static void aFileIsReopenedAndSavedInAnotherEncoding() {
        const QString text = TinyGame().source().replace("Crate", "箱子").replace('*', QString("箱"));
        const TextFormat gbk{Encoding::Chosen, false, false, false, "GBK"};
        Driver driver(encodeText(text, gbk).value_or(""));
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("Reopen with Encoding"));
        driver.find<QMenu>("Encodings").actions().at(legacyEncodings().indexOf("GBK") + 1)->trigger();
        QCOMPARE(driver.find<ProblemList>().count(), 0);
        driver.click({2, 0});
        Driver::press("Ctrl+S");
        QCOMPARE(decodeText(driver.bytesOf(), "GBK").text, QString(text).replace("P箱.O", "P箱#O"));
    }

    static void aStrayByteIsListedAndSurvivesTyping() {
        const QByteArray original = TinyGame{.prelude = "title Crème brûlée?"}.source().toUtf8().replace('?', '\xEB');
        Driver driver(original);
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("0xEB"));
        driver.source().goToLine(1);
        Driver::type(" ");
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), ' ' + original);
    }

    static void theFirstWindowFitsTheScreenWithItsFrame() {
        QSettings().clear();
        const MainWindow window;
        QVERIFY(window.height() + 40 <= window.screen()->availableSize().height());
    }

    static void theDesktopEntryNamesTheFilesThatItOpens() {
        const QSettings entry(projectPath("packaging/puzzlewright.desktop"), QSettings::IniFormat);
        QVERIFY(entry.value("Desktop Entry/MimeType").toString().startsWith("text/plain"));
    }

    static void closingAsksAboutUnsavedWork() {
        Driver driver(TinyGame{});
        driver.click({2, 0});
        driver.answer("Cancel");
        QVERIFY(!driver.window().close());
        driver.answer("Save");
        QVERIFY(driver.window().close());
        QVERIFY(driver.bytesOf().contains("P*#O"));
        QCOMPARE(FileManager::recentFiles(), QStringList{driver.path()});
    }

    static void aChangeOnDiskReloadsOrAsks() {
        Driver driver(TinyGame{});
        writeFile(driver.path(), TinyGame{"P*..O"}.source().toUtf8());
        QTRY_COMPARE(driver.level(), "P*..O");
        driver.click({2, 0});
        driver.answer("Keep Mine");
        writeFile(driver.path(), TinyGame{"P*O"}.source().toUtf8());
        QTRY_VERIFY(driver.lastMessage().contains("Another program"));
        QCOMPARE(driver.level(), "P*#.O");
    }

    static void workIsRecoveredAfterAKill() {
        Driver driver;
        QProcess editor;
        editor.start(QApplication::applicationFilePath(), {"paint-and-wait"});
        const QDir copies = Recovery::folder();
        QVERIFY(Driver::waitFor([&] { return !QDir(copies.path()).entryList({"*.json"}).empty(); }));
        QVERIFY(Recovery::leftBehind().empty());
        editor.kill();
        QVERIFY(editor.waitForFinished());
        driver.answer("Recover It");
        driver.restart();
        QCOMPARE(driver.level(), "P*.O/#...");
        QVERIFY(driver.window().isWindowModified());
    }

    static void savedFilesOfEachVersionAreRead() {
        const Recovery::Copy copy = Recovery::read(dataPath("recovery-1.json")).value_or(Recovery::Copy());
        QCOMPARE(copy.file.text, "title Café\r\n");
        QCOMPARE(copy.file.format.encoding, Encoding::Windows1252);
        const Recovery::Copy second = Recovery::read(dataPath("recovery-2.json")).value_or(Recovery::Copy());
        QCOMPARE(encodeText(second.file.text, second.file.format).value_or(""), "title \xCF\xE4\n");
        QCOMPARE(second.base.toHex(), "0a1b");

        Driver driver;
        const QSettings saved(dataPath("settings-1.conf"), QSettings::IniFormat);
        for (const QString& key : saved.allKeys())
            QSettings().setValue(key, saved.value(key));
        driver.restart();
        QVERIFY(!driver.action(Act::Dark).isChecked());
        QVERIFY(!driver.find<WishPanel>().isVisible());
        QCOMPARE(FileManager::recentFiles().size(), 1);
    }

    static void aNewerProjectCommentIsReportedAndKept() {
        const QByteArray comment = "\n(puzzlewright-project 99\nanything\n)\n";
        Driver driver(TinyGame().source().toUtf8() + comment);
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("newer"));
        driver.click({2, 0});
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), TinyGame{"P*#O"}.source().toUtf8() + comment);
    }
};

const bool isFileTestAdded = addTestClass<FileTest>();

} // namespace pw

#include "filetest.moc"
