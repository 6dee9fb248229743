#include "kinds/examples.h"
#include "ui/driver.h"

#include <QDockWidget>

namespace pw {

class StalenessTest : public QObject {
    Q_OBJECT

private slots:
    static void aLostPositionIsForgottenWithItsLevel() {
        Driver driver(TinyGame{"P*./.../.O. P*.O"});
        for (const char* keys : {"F5", "Right"})
            Driver::press(keys);
        QTRY_VERIFY(driver.label("Play notice").contains("no longer"));
        for (const char* keys : {"Ctrl+PgDown", "F5"})
            Driver::press(keys);
        QVERIFY(driver.label("Play notice").startsWith("Arrows"));

        // Nor does a search that was still running speak up.
        for (const char* keys : {"Ctrl+PgUp", "F5", "Right", "Ctrl+PgDown", "F5"})
            Driver::press(keys);
        QTest::qWait(200);
        QVERIFY(driver.label("Play notice").startsWith("Arrows"));
    }

    static void cardsOnTheMapFade() {
        Driver driver;
        QVERIFY(driver.suggest(1));
        driver.trigger(Act::Map);
        const QAbstractItemModel& map = *driver.find<QTableWidget>("Map of cards").model();
        const auto cellsThatAre = [&](bool isStale) {
            int count = 0;
            for (int column = 0; column < map.columnCount(); ++column) {
                for (int row = 0; row < map.rowCount(); ++row)
                    count += map.index(row, column).data(staleCardRole) == QVariant(isStale) ? 1 : 0;
            }
            return count;
        };
        const int shown = cellsThatAre(false);
        QVERIFY(shown > 0);
        driver.replaceText("all Target", "some Target");
        QCOMPARE(cellsThatAre(true), shown);
    }

    static void levelsAreComparedWithTheSavedRulesHoweverTheyWereOpened() {
        const auto allBroke = [](Driver& driver) {
            const InsightService& insight = driver.window().insight();
            return insight.changeOf(0) == InsightService::Change::Broke &&
                   insight.changeOf(1) == InsightService::Change::Broke;
        };
        Driver driver(TinyGame{"P*O P.*O"});
        QTRY_VERIFY(driver.window().insight().of(1) != nullptr);
        QVERIFY(driver.window().files().open(driver.path()));
        driver.replaceText(TinyGame::push, "");
        QTRY_VERIFY(allBroke(driver));

        // Also where the rule is broken before any level has been solved.
        driver.restart();
        driver.replaceText(TinyGame::push, "");
        QTRY_VERIFY(allBroke(driver));
        Driver::press("Ctrl+S");
        QCOMPARE(driver.window().insight().changeOf(0), InsightService::Change::None);
    }

    static void everyLevelGetsAShortTryBeforeAnyGetsALongOne() {
        // The first needs nine crates in a row and has eight, which only a search of every position shows.
        Driver driver(TinyGame{"P........./.*.*.*.*../........../.*.*.*.*../........#M P*O P*.O",
                               TinyGame::push + ("\n[ " + QString("Crate | ").repeated(8) + "Crate ] -> win"),
                               "some Crate on Target\nno Mark"});
        InsightService& insight = driver.window().insight();
        std::optional<bool> wasHardOneOpen;
        const QObject whileTesting;
        connect(&insight, &InsightService::changed, &whileTesting, [&] {
            if (!wasHardOneOpen && insight.of(2) != nullptr)
                wasHardOneOpen = insight.of(0) == nullptr;
        });
        QVERIFY(Driver::waitFor([&] { return wasHardOneOpen.has_value(); }));
        QVERIFY(wasHardOneOpen == true);
    }
};

const bool isStalenessTestAdded = addTestClass<StalenessTest>();

} // namespace pw

#include "stalenesstest.moc"
