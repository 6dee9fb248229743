#include "base/textfile.h"
#include "kinds/examples.h"
#include "play/playview.h"
#include "support/goldrunnerlevels.h"
#include "ui/driver.h"

#include <QDir>
#include <QStatusBar>

namespace pw {

class GoldrunnerTest : public QObject {
    Q_OBJECT

private slots:
    static void aStrokeChangesOneCharacterAndTheHeroMoves() {
        const QString source = goldrunnerSource({"Z../ZRN"});
        Driver driver(source.toUtf8());
        driver.chooseTile("Bar");
        driver.click({1, 0});
        QCOMPARE(driver.document().text(), QString(source).replace("Z  X", "ZT X"));
        driver.chooseTile("Hero");
        driver.click({2, 0});
        QCOMPARE(driver.document().text(), goldrunnerSource({"ZTR/Z.N"}));
    }

    static void itIsPlayedInRealTimeWithHeldKeys() {
        Driver driver(goldrunnerSource({"Z../ZRN"}).toUtf8());
        Driver::press("F5");
        auto& view = driver.find<PlayView>();
        const auto ticks = [&] { return driver.play().session()->report()["ticks"].toInt(); };
        QTest::qWait(100);
        QCOMPARE(ticks(), 0);
        QTest::keyPress(&view, Qt::Key_Right);
        QTRY_VERIFY(driver.label("Move counter").contains("0 gold left"));
        QTest::keyRelease(&view, Qt::Key_Right);
        Driver::press("K");
        const int paused = ticks();
        QTest::qWait(100);
        QCOMPARE(ticks(), paused);
        QTest::keyPress(&view, Qt::Key_Left);
        QTest::keyPress(&view, Qt::Key_Up);
        QTRY_COMPARE(driver.play().phase(), Playthrough::Phase::Won);
    }

    static void aSolutionIsWatchedExportedAndWatchedAsARecording() {
        Driver driver(goldrunnerSource({"Z..../ZXR../ZXMMM/Z...N"}).toUtf8());
        Driver::press("Shift+F5");
        QVERIFY(Driver::waitFor([&] { return driver.play().phase() == Playthrough::Phase::Won; }));
        Driver::press("Esc");
        QDir().mkpath(driver.path("data"));
        driver.answer("data");
        driver.trigger(Act::ExportGame);
        QTRY_VERIFY(driver.window().statusBar()->currentMessage().contains("1 solution"));
        driver.answer("data/sol_pwa.txt");
        driver.trigger(Act::Recording);
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Level);
        QVERIFY(Driver::waitFor([&] { return driver.play().phase() == Playthrough::Phase::Won; }));
    }

    static void aCardJoinsAUsersFolder() {
        Driver driver;
        const GamePtr example = anyGame(exampleSource("kgoldrunner"));
        example->exportLevels(driver.path("data"), {{example->levels[0].board, std::nullopt, 0}});
        QVERIFY(driver.window().files().open(driver.path("data/games.dat")));
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        driver.trigger(Act::AddCard);
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf("data/levels/pwa002.grl").left(goldrunner::layoutSize),
                 goldrunner::layoutOf(driver.document().game()->levels[1].board));

        writeFile(driver.path("data/levels/pwa002.grl"), goldrunnerLayout("HR"));
        driver.trigger(Act::DuplicateLevel);
        driver.answer("Cancel");
        driver.trigger(Act::Save);
        QVERIFY(driver.lastMessage().contains("Another program changed"));
        QCOMPARE(driver.bytesOf("data/levels/pwa002.grl"), goldrunnerLayout("HR"));
    }
};

const bool isRunnerTestAdded = addTestClass<GoldrunnerTest>();

} // namespace pw

#include "goldrunnertest.moc"
