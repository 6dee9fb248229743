#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QScreen>

namespace pw {

class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    // NOLINTNEXTLINE(readability-identifier-naming): Qt Test's name
    static void aGestureIsOneStep_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QPoint>("from");
        QTest::addColumn<QPoint>("to");
        QTest::addColumn<QString>("result");
        QTest::newRow("brush") << "B" << QPoint(0, 2) << QPoint(2, 2) << "P.@./..../###.";
        QTest::newRow("brush on a crate") << "B" << QPoint(2, 0) << QPoint(2, 0) << "P.!./..../....";
        QTest::newRow("eraser") << "E" << QPoint(0, 0) << QPoint(3, 0) << "..O./..../....";
        QTest::newRow("line") << "L" << QPoint(1, 0) << QPoint(3, 2) << "P#@./..#./...#";
        QTest::newRow("rectangle") << "P" << QPoint(1, 1) << QPoint(3, 2) << "P.@./.###/.###";
        QTest::newRow("fill") << "F" << QPoint(1, 1) << QPoint(1, 1) << "P#@#/####/####";
    }

    static void aClickLocksOrSelectsAWholeElement() {
        Driver driver(TinyGame{"#######/#.***.#/#.....#/#POOO.#/#######"});
        driver.trigger(Act::Elements);
        QTRY_VERIFY(driver.canvas().overlays().elements);
        driver.trigger(Act::Select);
        driver.click({3, 1});
        QCOMPARE(driver.canvas().state().selection, QRect(2, 1, 3, 1));
        driver.trigger(Act::Lock);
        driver.click({2, 3});
        const CellMask& locks = driver.canvas().state().locks;
        QCOMPARE(std::count(locks.begin(), locks.end(), 1), 3);
        QVERIFY(locks[QPoint(4, 3)] != 0);
    }

    static void aGestureIsOneStep() {
        QFETCH(const QString, key);
        QFETCH(const QPoint, from);
        QFETCH(const QPoint, to);
        QFETCH(QString, result);
        Driver driver(TinyGame{"P.@./..../...."});
        const QString before = driver.document().text();
        Driver::press(key);
        driver.drag(from, to);
        // A wall on a target is new, and gets the next free glyph.
        result.replace('!', driver.document().game()->glyphs.back().character);
        QCOMPARE(driver.level(), result);
        QVERIFY(driver.source().text().contains(result.replace('/', '\n')));
        Driver::press("Ctrl+Z");
        QCOMPARE(driver.source().text(), before);
    }

    static void theEyedropperAndTheKeyboardPaint() {
        Driver driver(TinyGame{"@P../...."});
        driver.drag({0, 0}, {0, 0}, Qt::RightButton);
        Driver::press("Down");
        Driver::press("Space");
        QCOMPARE(driver.level(), "@P../@...");
        QVERIFY(driver.label("Hover text").contains("Crate, Target"));
    }

    static void aSelectionIsMovedCutAndPastedAsText() {
        Driver driver(TinyGame{"P*../O..."});
        Driver::press("R");
        driver.drag({0, 0}, {1, 0});
        driver.drag({0, 0}, {2, 1});
        QCOMPARE(driver.level(), "..../O.P*");
        Driver::press("Ctrl+X");
        QCOMPARE(QApplication::clipboard()->text(), "P*\n");
        QApplication::clipboard()->setText("#G\nG#");
        Driver::press("Ctrl+V");
        QCOMPARE(driver.level(), "..#G/O.G#");
    }

    static void aLevelIsFlippedTurnedShiftedAndResized() {
        Driver driver(TinyGame{"P*./O.."});
        for (const auto& [keys, result] : {std::pair("X", ".*P/..O"), std::pair("Y", "..O/.*P"),
                                           std::pair("Z", "../*./PO"), std::pair("Ctrl+Up", "*./PO/..")}) {
            Driver::press(keys);
            QCOMPARE(driver.level(), result);
        }
        const QRectF corner = driver.canvas().view().rectOf(QPoint(0, 0));
        const QPoint grip = QPointF(corner.left() - 4, corner.center().y()).toPoint();
        QTest::mousePress(&driver.canvas(), Qt::LeftButton, {}, grip);
        QTest::mouseRelease(&driver.canvas(), Qt::LeftButton, {}, grip - QPoint(qRound(corner.width()), 0));
        QCOMPARE(driver.level(), ".*./.PO/...");
    }

    static void levelsAreAddedMovedDeletedAndImported() {
        Driver driver(TinyGame{"P*O P.*O"});
        Driver::press("Ctrl+D");
        Driver::press("Alt+Down");
        QVERIFY(driver.document().text().endsWith("P*O\n\nP.*O\n\nP*O\n"));
        driver.clickRow("Level list", 0);
        Driver::press("Del");
        QCOMPARE(driver.level(), "P.*O");
        driver.clickRow("Level list", 1);
        QAbstractItemModel& list = *driver.find<QListView>("Level list").model();
        const std::unique_ptr<QMimeData> dragged(list.mimeData({list.index(1, 0)}));
        list.dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {});
        QTRY_VERIFY(driver.document().text().endsWith("LEVELS\n\nP*O\n\nP.*O\n"));
        writeFile(driver.path("more.xsb"), "#####\n#@$.#\n#####\n");
        driver.answer("more.xsb");
        driver.trigger(Act::Import);
        QCOMPARE(driver.level(), "#####/#P*O#/#####");
    }

    static void aLongLevelListStaysInItsDock() {
        Driver driver(TinyGame{QString("P*O ").repeated(1000)});
        const QRect gallery(driver.find<GalleryPanel>().mapTo(&driver.window(), QPoint()), QSize(150, 150));
        const auto onScreen = [&] {
            QTest::qWait(30);
            return driver.window().screen()->grabWindow(driver.window().winId()).copy(gallery).toImage();
        };
        const QImage before = onScreen();
        QVERIFY(!before.isNull());
        for (const char* keys : {"Ctrl+1", "Ctrl+End"})
            Driver::press(keys);
        for (int page = 0; page < 10; ++page) {
            Driver::press("PgUp");
            QCOMPARE(onScreen(), before);
        }
    }
};

const bool isCanvasTestAdded = addTestClass<CanvasTest>();

} // namespace pw

#include "canvastest.moc"
