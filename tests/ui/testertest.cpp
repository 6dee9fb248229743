#include "base/textfile.h"
#include "document/levelediting.h"
#include "intent/storedintent.h"
#include "kinds/examples.h"
#include "playtest/recordfile.h"
#include "support/testerfiles.h"
#include "ui/driver.h"

#include <QApplication>

namespace pw {

class TesterTest : public QObject {
    Q_OBJECT

    using Outcome = LevelVisit::Outcome;

    static QByteArray source() {
        return (TinyGame{"...../P*.O./..... P.*O"}.source() + "\nmessage Left\n\nO*P\n").toUtf8();
    }

    static TestScreen& beginTest(Driver& driver, Act::Id command) {
        driver.fillIn([](QDialog& dialog) { dialog.findChild<QLineEdit*>()->setText("Ann"); });
        driver.trigger(command);
        Driver::waitFor([] { return qobject_cast<PlayView*>(QApplication::focusWidget()) != nullptr; });
        return driver.find<TestScreen>();
    }

    static void pressAll(const QString& keys) {
        for (const QString& key : keys.split(' '))
            Driver::press(key);
    }

    static bool hasReport(Driver& driver) {
        return Driver::waitFor(
            [&] { return driver.window().playtests().report() && driver.window().playtests().isIdle(); });
    }

    /// Without the time, which depends on the machine.
    static QString figuresOf(Driver& driver, int row) {
        const QAbstractItemModel& table = *driver.find<QTableView>("Testers' figures").model();
        QStringList cells;
        for (int column = 0; column < ResultTable::ColumnCount; ++column)
            cells << table.index(row, column).data().toString();
        cells.removeAt(ResultTable::Time);
        return cells.join('|');
    }

    static void send(Driver& driver, const QString& name, const std::vector<Played>& plays) {
        writeFile(driver.path(name + ".playtest"), testerFile(*driver.compiled(), name, plays));
    }

private slots:
    static void aTesterPlaysInTheWindowAndReachesNothingOfTheEditor() {
        Driver driver(source());
        const TestScreen& screen = beginTest(driver, Act::TestHere);
        driver.window().resize(1100, 700);
        QTRY_COMPARE(screen.geometry(), driver.window().rect());
        pressAll("X Up Right Down Z R Ctrl+D Shift+F5 H Esc Alt+F Right Right Z X");
        QCOMPARE(driver.document().text(), source());
        QVERIFY(screen.isVisible() && QApplication::activePopupWidget() == nullptr);
        // The second level has begun, but stars and remarks are still for the first.
        driver.find<QToolButton>("I liked it: 4 of 5").click();
        driver.find<QLineEdit>("A remark on this level").setFocus();
        Driver::type("<b>wasd</b>");
        pressAll("Return Right");
        QTRY_VERIFY(QFile::exists(driver.path("game.txt.playtests")));
        driver.find<QPushButton>("Skip this level").click();
        driver.find<QPushButton>("End the test").click();

        driver.restart();
        QVERIFY(hasReport(driver));
        QCOMPARE(figuresOf(driver, 0), "1|1/1|5|1|1|4.0 ★|1 remark");
        QCOMPARE(figuresOf(driver, 1), "2|0/1|1|0|0||1 skipped");
        QCOMPARE(figuresOf(driver, 2), "3||||||");
        const VisitList& plays = driver.find<VisitList>();
        QTRY_VERIFY(plays.item(0)->text().contains("no longer be won after move 3 (down)."));
        QVERIFY(plays.item(0)->text().startsWith("Ann: won") && plays.item(0)->text().endsWith("“<b>wasd</b>”"));
        QCOMPARE(driver.find<StuckMap>().stuck()[QPoint(1, 1)], 1);
    }

    static void cardsAreTestedAndTheirRecordsGoWithThemIntoTheGame() {
        Driver driver(exampleSource("sokoban").toUtf8());
        QVERIFY(driver.suggest(2));
        driver.clickRow("Cards", 0);
        driver.clickRow("Cards", 1, Qt::ControlModifier);
        const CardPtr first = driver.find<GalleryPanel>().selectedCards().front();
        TestScreen& screen = beginTest(driver, Act::TestCards);
        Driver::pressMoves(first->suggestion.solution);
        Driver::press("X");
        driver.find<QPushButton>("Skip this level").click();
        QCOMPARE(screen.playthrough().phase(), Playthrough::Phase::End);
        screen.finish();
        QVERIFY(hasReport(driver));
        const int levels = sizeOf(driver.compiled()->levels);
        QVERIFY(figuresOf(driver, levels).startsWith("Card|1/1") &&
                figuresOf(driver, levels + 1).startsWith("Card|0/1"));
        levelediting::insert(driver.document(), "Add", 0, {first->suggestion.board}, true);
        QVERIFY(hasReport(driver));
        QVERIFY(figuresOf(driver, 1).startsWith("2|1/1"));
    }

    static void aGameThatRunsInFramesIsRecordedAndWatched() {
        Driver driver(exampleSource("kgoldrunner").toUtf8());
        TestScreen& screen = beginTest(driver, Act::TestHere);
        pressAll("X R");
        const std::optional<QPoint> start = screen.playthrough().session()->playerCell();
        QTest::keyPress(QApplication::focusWidget(), Qt::Key_Right);
        QTRY_VERIFY(screen.playthrough().session()->playerCell() != start);
        const std::optional<QPoint> end = screen.playthrough().session()->playerCell();
        screen.finish();
        QVERIFY(hasReport(driver));
        QCOMPARE(figuresOf(driver, 0), "1|0/1|1|0|1||");
        driver.clickRow("Testers' plays", 1);
        Driver::press("Return");
        QTRY_VERIFY(driver.play().isPaused());
        QCOMPARE(driver.play().session()->playerCell(), end);
    }

    static void aPressThatAMessageCutsShortStillReadsBack() {
        Driver driver(TinyGame{
            .levels = "P*.O", .rules = "[ Mark ] -> [ ] message Ouch", .prelude = "mouse_left Mark\nmouse_drag Mark"}
                          .nextSource()
                          .toUtf8());
        TestScreen& screen = beginTest(driver, Act::TestHere);
        PlayView& view = *screen.findChild<PlayView*>();
        for (int click = 0; click < 2; ++click) {
            Driver::press("X");
            view.repaint();
            QTest::mouseClick(&view, Qt::LeftButton, {}, view.centreOf({2, 0}).toPoint());
            QCOMPARE(screen.playthrough().phase(), Playthrough::Phase::Message);
        }
        screen.finish();
        QCOMPARE(toLetters(readKeptPlaytests(driver.path()).testers.at(0).visits.at(0).moves), "(2,0)(2,0");
    }

    static void droppedFilesAreChartedAndABadOneSpoilsNoOther() {
        Driver driver(source());
        send(driver, "a",
             {{1, "RR", Outcome::Won, 200}, {2, "RR", Outcome::Won, 20}, {3, "L", Outcome::Won, 5, "=1+1"}});
        send(driver, "b", {{1, "URD", Outcome::Skipped, 100}});
        writeFile(driver.path("cut.playtest"), driver.bytesOf("a.playtest").chopped(9));
        driver.drop({"cut.playtest", "a.playtest", "b.playtest", "a.playtest"});
        QTRY_VERIFY(driver.lastMessage().contains("cut.playtest: It is damaged"));
        QVERIFY(driver.lastMessage().contains("2 testers") &&
                driver.lastMessage().contains("a.playtest: Its plays have"));
        QVERIFY(hasReport(driver));
        QVERIFY(!driver.find<TesterPanel>().visibleRegion().isEmpty());
        QCOMPARE(driver.find<QListView>("Level list").model()->index(0, 0).data(LevelModel::TestersRole),
                 "1/2 won, 2:30");
        driver.trigger(Act::ShowProgression);
        const QAbstractItemModel& chart = *driver.find<QTableView>("Levels against mechanics").model();
        QTRY_COMPARE(chart.index(1, 0).data(), "1/2");
        QCOMPARE(chart.index(2, 1).data(), "0:20");

        driver.answer("table");
        driver.trigger(Act::ExportTestTable);
        QVERIFY(driver.bytesOf("table.csv").contains("\"'=1+1\""));
        driver.answer("Put Them in This Order");
        driver.trigger(Act::OrderByTesters);
        QVERIFY(driver.document().text().endsWith("message Left\n\nO*P\n\nP.*O\n\n.....\nP*.O.\n.....\n"));
        QVERIFY(hasReport(driver));
        QVERIFY(figuresOf(driver, 2).startsWith("3|1/2"));
    }

    static void aBypassIsFlaggedAndAnOlderPlayIsMarkedAndWatchedAsItWas() {
        Driver driver(TinyGame{.levels = "P.O/.../.../...", .win = "some Player on Target"});
        const GamePtr game = driver.compiled();
        Intent intent = intentOf(*game, game->levels[0].board, {movesFromLetters("DDDRRUUU")});
        levelediting::setNotes(driver.document(), "Keep", 0, {{}, {}, {}, storedForm(intent, *game)});
        send(driver, "a", {{1, "RR"}});
        driver.drop({"a.playtest"});
        QVERIFY(hasReport(driver));
        QVERIFY(figuresOf(driver, 0).endsWith("1 bypassed"));
        QVERIFY(driver.find<VisitList>().item(0)->text().contains("The win skips: The long way"));

        driver.replaceText("P.O", "P#O");
        QVERIFY(hasReport(driver));
        QCOMPARE(figuresOf(driver, 0), "1||||||1 of an older version");
        driver.clickRow("Testers' plays", 0);
        driver.trigger(Act::WatchTester);
        QTRY_COMPARE(driver.play().phase(), Playthrough::Phase::Won);

        driver.answer("Forget");
        driver.trigger(Act::ForgetTester);
        QVERIFY(!driver.window().playtests().hasRecords() && QFile::exists(driver.path("game.txt.playtests.bak")));
    }

    static void recordsNeedASavedGameAndFollowItToANewName() {
        Driver driver;
        send(driver, "a", {{1, "R", Outcome::Left}});
        for (const char* reply : {"Save…", "first.txt", "second.txt"})
            driver.answer(reply);
        driver.drop({"a.playtest"});
        QVERIFY(hasReport(driver));
        driver.trigger(Act::SaveAs);
        QCOMPARE(readKeptPlaytests(driver.path("second.txt")).testers.size(), 1U);
        QVERIFY(driver.window().files().openText("other", TinyGame().source()));
        QVERIFY(!driver.window().playtests().hasRecords() && !driver.action(Act::OrderByTesters).isEnabled());
    }

    static void aTestThatCannotBeKeptIsOfferedAsAFile() {
        Driver driver(source());
        TestScreen& screen = beginTest(driver, Act::TestHere);
        writeFile(driver.path("game.txt.playtests"), "my notes");
        pressAll("X Right Right");
        driver.answer("Save…");
        driver.answer("ann");
        screen.finish();
        QCOMPARE(driver.bytesOf("game.txt.playtests"), "my notes");
        QCOMPARE(playtestsFrom(driver.bytesOf("ann.playtest")).testers.at(0).visits.at(0).outcome, Outcome::Won);
    }
};

const bool isTesterTestAdded = addTestClass<TesterTest>();

} // namespace pw

#include "testertest.moc"
