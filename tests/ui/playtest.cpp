#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>

namespace pw {

class PlayTest : public QObject {
    Q_OBJECT
    using Phase = Playthrough::Phase;

private slots:
    static void scanlinesAreDrawn() {
        const auto greenRows = [](const QString& prelude) {
            Driver driver(TinyGame{.levels = "P#*O", .prelude = "background_color #00FF00\n" + prelude});
            Driver::press("F5");
            auto& view = driver.find<PlayView>();
            const QImage picture = view.grab().toImage();
            const int x = qRound(view.centreOf({1, 0}).x());
            int stripes = 0;
            for (int y = 1; y < picture.height(); ++y)
                stripes += picture.pixel(x, y) == 0xFF00FF00 && picture.pixel(x, y - 1) != 0xFF00FF00 ? 1 : 0;
            return stripes;
        };
        QCOMPARE(greenRows({}), 1);
        QCOMPARE(greenRows("scanline"), 5);
    }

    static void chanceIsDrawnAfreshForEachPlayButNotForASolution() {
        Driver driver(TinyGame{"P*O/...", TinyGame::push + QString("\n[ action Player ] -> [ randomdir Player ]")});
        QSet<QString> seeds;
        for (int play = 0; play < 3; ++play) {
            Driver::press("F5");
            seeds << driver.play().log().seed;
        }
        QCOMPARE(seeds.size(), 3);
        for (const char* keys : {"Right", "Z"})
            Driver::press(keys);
        QVERIFY(seeds.contains(driver.play().log().seed));
        Driver::press("Shift+F5");
        QVERIFY(Driver::waitFor([&] { return driver.play().phase() == Playthrough::Phase::Won; }));
        QCOMPARE(driver.play().log().seed, "0");
    }

    static void aHeldKeyRepeatsOnTheGamesOwnTimerAndRestartDoesNot() {
        Driver driver(TinyGame{.levels = "P......../*O.......", .prelude = "key_repeat_interval 0.02"});
        Driver::press("F5");
        auto& view = driver.find<PlayView>();
        QTest::keyPress(&view, Qt::Key_R);
        QKeyEvent systemRepeat(QEvent::KeyPress, Qt::Key_R, {}, "r", true);
        QApplication::sendEvent(&view, &systemRepeat);
        QTest::keyPress(&view, Qt::Key_Right);
        QVERIFY(Driver::waitFor([&] { return driver.play().moveCount() >= 5; }));
        QTest::keyRelease(&view, Qt::Key_Right);
        const Moves inputs = driver.play().inputs();
        QCOMPARE(std::count(inputs.begin(), inputs.end(), Move::Restart), 1);
        QTest::qWait(80);
        QVERIFY(driver.play().inputs() == inputs);
    }

    static void aWholeGameIsPlayedFromItsTitle() {
        Driver driver(TinyGame{"P*O"}.source().append("\nmessage <i>Next</i>\n\nO*P\n").toUtf8());
        Driver::press("Ctrl+F5");
        for (const auto& [key, phase] :
             {std::pair("X", Phase::Level), std::pair("D", Phase::Won), std::pair("X", Phase::Message),
              std::pair("X", Phase::Level), std::pair("Left", Phase::Won), std::pair("X", Phase::End)}) {
            Driver::press(key);
            QCOMPARE(driver.play().phase(), phase);
        }
    }

    static void movesAreCountedTracedCopiedAndKept() {
        Driver driver(TinyGame{"P*..O"});
        for (const char* key : {"F5", "Right", "Right", "Z", "R", "Right"})
            Driver::press(key);
        QCOMPARE(driver.label("Move counter"), "Level 1, 1 move");
        QVERIFY(driver.find<QListWidget>("Rules fired").item(0)->text().contains(TinyGame::push));
        driver.trigger(Act::CopyMoves);
        QCOMPARE(QApplication::clipboard()->text(), "RRZXR");
        driver.trigger(Act::TakePosition);
        QCOMPARE(driver.level(), ".P*.O");
        QCOMPARE(driver.document().game()->levels.size(), 2U);
    }

    static void againAndRealTimeGoOnByThemselves() {
        for (const auto& [command, prelude] :
             {std::pair(" again", "again_interval 0.01"), std::pair("", "realtime_interval 0.01")}) {
            Driver driver(
                TinyGame{"P*...O", "[ Crate ] -> [ right Crate ]" + QString(command), "all Target on Crate", prelude});
            Driver::press("F5");
            Driver::press("X");
            QTRY_COMPARE(driver.play().phase(), Phase::Won);
        }
    }

    static void theCameraFollowsThePlayer() {
        const auto cameraWith = [](const QString& prelude) {
            const GamePtr game = TinyGame{.levels = ".....P...", .prelude = prelude}.compiled();
            return cameraOf(*game, game->levels[0].board, {});
        };
        QCOMPARE(cameraWith("flickscreen 3x1"), QRect(3, 0, 3, 1));
        QCOMPARE(cameraWith("zoomscreen 3x1"), QRect(4, 0, 3, 1));
    }

    static void aHintAndALostPositionAreTold() {
        Driver driver(TinyGame{"P*./.../.O."});
        Driver::press("F5");
        QTRY_VERIFY(driver.window().insight().of(0) != nullptr);
        Driver::press("Right");
        QTRY_VERIFY(driver.label("Play notice").contains("no longer"));
        Driver other(TinyGame{"P*O"});
        Driver::press("F5");
        Driver::press("H");
        QTRY_COMPARE(other.label("Play notice").toLower(), "try right.");
    }

    static void anUnsolvableLevelIsGivenItsReason() {
        Driver driver(TinyGame{"P.O"});
        QTRY_VERIFY(driver.label("Level summary").contains("Unsolvable, because there is no Crate"));
        Driver::press("Shift+F5");
        QTRY_VERIFY(driver.label("Play notice").contains("cannot be won: there is no Crate"));
    }

    static void aSolutionIsSteppedBothWays() {
        Driver driver(TinyGame{"P*" + QString(30, '.') + 'O'});
        Driver::press("Shift+F5");
        QTRY_VERIFY(driver.label("Move counter").startsWith("Step"));
        Driver::press(".");
        const Board stepped = driver.play().board();
        Driver::press(".");
        QVERIFY(driver.play().board() != stepped);
        Driver::press(",");
        QCOMPARE(driver.play().board(), stepped);
    }

    static void noSpoilersHidesLengthsAndHints() {
        Driver driver(TinyGame{});
        const QAbstractItemModel& levels = *driver.find<QListView>("Level list").model();
        QTRY_COMPARE(levels.index(0, 0).data(LevelModel::VerdictRole).toString(), "2 moves");
        driver.trigger(Act::Path);
        QCOMPARE(driver.canvas().overlays().path.size(), 3U);
        driver.trigger(Act::NoSpoilers);
        QVERIFY(!levels.index(0, 0).data(LevelModel::VerdictRole).toString().contains('2'));
        QVERIFY(driver.canvas().overlays().path.empty());
        Driver::press("F5");
        QVERIFY(!driver.action(Act::Hint).isEnabled() && !driver.action(Act::Solution).isEnabled());
    }
};

const bool isPlayTestAdded = addTestClass<PlayTest>();

} // namespace pw

#include "playtest.moc"
