#include "longrun/resultfile.h"
#include "ui/driver.h"

namespace pw {

class ProgressionTest : public QObject {
    Q_OBJECT

    static TinyGame twoMechanics() {
        return {"########/#P..G..#/#####G##/#O..*..#/#...#..#/######## #######/#P.*.O#/#.....#/#######",
                QString(TinyGame::push) + "\n[ > Player | Gem ] -> [ > Player | ]"};
    }

    static QAbstractItemModel& charted(Driver& driver) {
        driver.trigger(Act::ShowProgression);
        Driver::waitFor([&] { return driver.find<ProgressionPanel>().isCurrent(); });
        return *driver.find<QTableView>("Levels against mechanics").model();
    }

    static bool waitForTheRun(Driver& driver) {
        return Driver::waitFor([&] { return !driver.window().suggester().isRunning(); });
    }

private slots:
    static void theTableFollowsTheGameAndItsFlagsLeadToTheirLevels() {
        Driver driver(twoMechanics());
        const QAbstractItemModel& table = charted(driver);
        QCOMPARE(table.columnCount(), 2);
        QCOMPARE(table.headerData(3, Qt::Vertical).toString(), "Player + Crate  with  Player + Gem");
        QVERIFY(table.index(2, 0).data(Qt::ToolTipRole).toString().contains("could not be won"));
        driver.document().setLevel(1);
        QCOMPARE(driver.find<QTableView>("Levels against mechanics").currentIndex().column(), 1);
        driver.clickRow("Flags", 0);
        QCOMPARE(driver.document().level(), 0);

        driver.trigger(Act::LevelDown);
        QVERIFY(charted(driver).index(2, 0).data(Qt::ToolTipRole).toString().contains("not in this level"));
        driver.trigger(Act::NoSpoilers);
        QCOMPARE(table.rowCount(), 1);
        driver.trigger(Act::NoSpoilers);
    }

    static void aLessonIsAcceptedIntoItsPlaceAndUndone() {
        Driver driver(twoMechanics());
        const QString before = driver.document().text();
        driver.find<QTableView>("Levels against mechanics").setCurrentIndex(charted(driver).index(1, 1));
        driver.trigger(Act::FillChosenGap);
        QVERIFY(waitForTheRun(driver));
        QVERIFY(driver.cards().rowCount() > 1);
        QVERIFY(driver.cards().at(1)->sequence.value_or(Card::SequenceInfo()).title.startsWith("or "));
        const Board lesson = driver.cards().at(0)->suggestion.board;
        driver.clickRow("Cards", 0);
        Driver::press("A");
        QCOMPARE(driver.document().game()->levels.size(), 3U);
        QCOMPARE(driver.document().game()->levels[0].board, lesson);
        driver.trigger(Act::Undo);
        QCOMPARE(driver.document().text(), before);
    }

    static void draftedLevelsKeepTheirOrderHoweverTheyAreAccepted() {
        Driver driver(twoMechanics());
        driver.find<QSpinBox>("Number of levels").setValue(3);
        driver.find<QSpinBox>("Seconds to fill").setValue(40);
        driver.trigger(Act::DraftGame);
        QVERIFY(Driver::waitFor([&] { return driver.cards().rowCount() == 3; }));
        driver.trigger(Act::Stop);
        QVERIFY(waitForTheRun(driver));
        for (const int row : {2, 0}) {
            driver.clickRow("Cards", row);
            Driver::press("A");
        }
        const std::vector<Level>& levels = driver.document().game()->levels;
        QCOMPARE(levels.size(), 4U);
        QCOMPARE(levels[2].board, driver.cards().at(0)->suggestion.board);
        QCOMPARE(levels[3].board, driver.cards().at(2)->suggestion.board);
    }

    static void aLongRunsCardsAreThereAfterARestartAndOutsideTheGame() {
        Driver driver(twoMechanics());
        driver.fillIn([](QDialog&) {});
        driver.trigger(Act::LongRun);
        QVERIFY(Driver::waitFor([&] { return driver.cards().rowCount() > 0; }));
        driver.trigger(Act::Stop);
        QVERIFY(Driver::waitFor([&] { return !driver.window().longRunner().isRunning(); }));
        QVERIFY(driver.document().isAsSaved());
        const std::vector<Suggestion> kept =
            ResultFile::read(driver.path("game.txt.results"), *driver.document().game(), 0);
        driver.restart();
        QVERIFY(Driver::waitFor([&] { return driver.cards().rowCount() == sizeOf(kept); }));
        QCOMPARE(driver.cards().at(0)->suggestion.board, kept.at(0).board);
    }

    static void aCardThatStaysTakesWhatWasFoundOutSince() {
        Document document;
        CardModel cards(document);
        Card blank;
        blank.run = 1;
        Suggestion found;
        found.difficulty = 6;
        const CardPtr first = cards.cardFor(blank, found);
        cards.replaceRun(blank.run, {first});
        found.difficulty = 3;
        QCOMPARE(cards.cardFor(blank, found), first);
        QCOMPARE(first->suggestion.difficulty, 3.0);
    }

    static void aLongRunAsksForAGameWithAFile() {
        Driver driver;
        driver.answer("OK");
        driver.trigger(Act::LongRun);
        QVERIFY(driver.lastMessage().contains("Save the game first"));
    }
};

const bool isProgressionTestAdded = addTestClass<ProgressionTest>();

} // namespace pw

#include "progressiontest.moc"
