#include "base/basics.h"
#include "base/random.h"
#include "game/session.h"
#include "kinds/examples.h"
#include "puzzlescript/script/compiler.h"
#include "ui/driver.h"

#include <QApplication>

namespace pw {

class StressTest : public QObject {
    Q_OBJECT

    static void editAtRandom(Driver& driver, Random& random) {
        const Game& game = *driver.document().currentGame();
        const Level& level = game.levels[driver.document().level()];
        const auto anyCell = [&] { return level.board.pointOf(random.below(level.board.cellCount())); };
        driver.canvas().setFocus();
        switch (random.below(6)) {
        case 0: return driver.clickRow("Tiles", random.below(driver.find<TilePalette>().count()));
        case 1:
            return Driver::press(
                random.pick(QStringList{"X", "Y", "Z", "Ctrl+Left", "Ctrl+D", "Ctrl+PgUp", "Ctrl+PgDown", "Esc"}));
        case 2:
            driver.source().goToLine(random.between(level.firstLine, level.lastLine));
            Driver::press("Del");
            return Driver::type(random.pick(QStringList{"#", ".", "*", "g"}));
        default:
            Driver::press(random.pick(QStringList{"B", "E", "L", "P", "F", "R", "K"}));
            const QPoint from = anyCell();
            driver.drag(from, anyCell());
        }
    }

private slots:
    static void randomEditsKeepBothPanesAlikeAndUndoToTheSameBytes() {
        const QByteArray original =
            TinyGame{.levels = "P*..O/..#../.....", .prelude = "title Ünï 箱"}.source().replace('\n', "\r\n").toUtf8();
        Driver driver(original);
        Random random(5);
        for (int edit = 0; edit < 500; ++edit) {
            editAtRandom(driver, random);
            driver.document().currentGame();
            QApplication::processEvents();
            QCOMPARE(driver.source().text(), driver.document().text());
            QCOMPARE(compileOrRefuse(driver.source().text())->levels[driver.document().level()].written(),
                     driver.canvas().sheet().board);
        }
        QVERIFY(driver.document().history().count() > 200);
        while (driver.document().history().canUndo())
            Driver::press("Ctrl+Z");
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), original);
        QCOMPARE(driver.source().text().toUtf8(), original);
    }

    static void nothingStaleIsShownWhileWorkersRun() {
        Driver driver(exampleSource("sokoban").toUtf8());
        Random random(6);
        int checked = 0;
        for (int step = 0; step < 150; ++step) {
            QString text = driver.document().text();
            if (random.chance(0.15))
                driver.document().edit("Rule", text.contains("all Target") ? text.replace("all Target", "some Target")
                                                                           : text.replace("some Target", "all Target"));
            Driver::press(
                random.pick(QStringList{"F6", "F6", "F7", "Shift+F6", "Ctrl+PgUp", "Ctrl+PgDown", "Shift+F5", "Esc"}));
            QTest::qWait(random.below(60));
            const GamePtr game = driver.document().currentGame();
            for (const CardPtr& card : driver.cards().shown())
                QVERIFY(driver.cards().isStale(*card) ||
                        winsExactly(*game, card->suggestion.board, card->suggestion.solution));
            for (int level = 0; level < sizeOf(game->levels); ++level) {
                if (const auto* findings = driver.window().insight().of(level);
                    findings != nullptr && !findings->assessment.solution.moves.empty()) {
                    QVERIFY(winsExactly(*game, game->levels[level].board, findings->assessment.solution.moves));
                    ++checked;
                }
            }
            checked += driver.cards().rowCount();
            if (step % 50 == 49)
                driver.restart();
        }
        QVERIFY(checked > 0);
    }
};

const bool isStressTestAdded = addTestClass<StressTest>();

} // namespace pw

#include "stresstest.moc"
