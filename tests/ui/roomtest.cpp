#include "base/textfile.h"
#include "ui/driver.h"

#include <QApplication>
#include <QDialog>
#include <QMimeData>

namespace pw {

class RoomTest : public QObject {
    Q_OBJECT

private slots:
    static void thePaletteIsGroupedAndHoldsStillWhilePainting() {
        Driver driver(TinyGame{"#####/#P*O#/#...#/#####"});
        auto& palette = driver.find<TilePalette>();
        const auto rows = [&] {
            QStringList names;
            for (int row = 0; row < palette.count(); ++row)
                names << (palette.isRowHidden(row) ? QStringList() : QStringList{palette.item(row)->text()});
            return names.join('/');
        };
        const QString groups = "Floors/Background/Walls and terrain/Wall/Gem/Players/Player/Pieces/Target/Crate/";
        QTRY_COMPARE(rows().left(groups.size()), groups);
        const QString before = rows();
        const QRect place = palette.geometry();
        driver.chooseTile("Gem");
        driver.drag({2, 2}, {3, 1});
        QVERIFY(Driver::waitFor([&] { return driver.window().parts().learned().game == driver.document().game(); }));
        QCOMPARE(rows(), before + "/Target, Gem");
        QCOMPARE(palette.geometry(), place);
        Driver::press("Ctrl+T");
        Driver::type("wal");
        QCOMPARE(rows(), "Walls and terrain/Wall/Gem");
    }

    static void aHiddenLayerIsNeitherSeenNorErased() {
        Driver driver(TinyGame{"P@../...."});
        const auto seen = [&] {
            return driver.canvas().grab().toImage().pixel(
                driver.canvas().view().rectOf(QPoint(1, 0)).center().toPoint());
        };
        const QRgb crate = seen();
        auto& menu = driver.find<QMenu>("Layers to show");
        emit menu.aboutToShow();
        QVERIFY(menu.actions()[3]->text().contains("Crate"));
        menu.actions()[3]->trigger();
        QVERIFY(seen() != crate);
        Driver::press("E");
        driver.click({1, 0});
        QCOMPARE(driver.level(), "P*../....");
        driver.chooseTile("Crate");
        QCOMPARE(seen(), crate);
    }

    static void theSourceStaysAtTheLevelWhenTheLegendGrows() {
        QStringList levels;
        for (int level = 0; level < 30; ++level)
            levels << "P*O../...../" +
                          QString::number(level, 2).rightJustified(5, '0').replace('0', '.').replace('1', '#');
        Driver driver(TinyGame{levels.join(' ')});
        driver.clickRow("Level list", 15);
        const auto topLine = [&] {
            return driver.document().game()->levels[15].firstLine - driver.source().firstVisibleLine();
        };
        const int before = topLine();
        QVERIFY(before > 0 && before < 10);
        driver.click({2, 0});
        QVERIFY(driver.document().text().contains("Target and Wall"));
        QCOMPARE(topLine(), before);
        for (const char* keys : {"Ctrl+1", "Ctrl+Z"})
            Driver::press(keys);
        QCOMPARE(topLine(), before);
        QTest::qWait(30);
        Driver::press("F10");
        driver.document().setLevel(25);
        Driver::press("F9");
        QTRY_VERIFY(driver.source().firstVisibleLine() > driver.document().game()->levels[20].firstLine);
    }

    static void aLargeLevelIsScrolledAndMapped() {
        Driver driver(TinyGame{.levels = QString("P*O").leftJustified(90, '.') + ('/' + QString(90, '.')).repeated(59),
                               .prelude = "flickscreen 10x6"});
        auto& bar = driver.find<QScrollBar>("Scroll the level across");
        auto& minimap = driver.find<Minimap>();
        QVERIFY(!bar.isVisible() && !minimap.isVisible());
        const QModelIndex row = driver.find<QListView>("Level list").model()->index(0, 0);
        QCOMPARE(row.data(LevelModel::PictureRole).value<QImage>().size(), QSize(50, 30));
        for (int notch = 0; notch < 6; ++notch)
            Driver::press("+");
        const auto middle = [&] { return driver.canvas().view().cellAt(driver.canvas().rect().center()); };
        bar.setValue(bar.maximum());
        QVERIFY(middle().x() > 75);
        QTest::mouseClick(&minimap, Qt::LeftButton, {}, {minimap.width() / 9, minimap.height() / 2});
        QVERIFY((middle() - QPoint(10, 30)).manhattanLength() <= 2 && bar.value() < bar.maximum() / 4);
        const QImage seen = driver.canvas().grab().toImage();
        const auto isMarked = [&](int column) {
            const QRect cell = driver.canvas().view().rectOf(QPoint(column, 32)).toRect();
            for (int y = cell.top(); y <= cell.bottom(); ++y) {
                if (seen.pixelColor(cell.left(), y) != Qt::black)
                    return true;
            }
            return false;
        };
        QVERIFY(isMarked(10) && !isMarked(9));
    }

    static void growingARoomMovesItsWall() {
        Driver driver(TinyGame{"#####/#P*O#/#...#/#####"});
        const auto dragRightEdge = [&](int cells, Qt::KeyboardModifiers modifiers) {
            const QRectF corner = driver.canvas().view().rectOf(QPoint(driver.document().board()->width() - 1, 1));
            const QPoint grip = QPointF(corner.right() + 4, corner.center().y()).toPoint();
            QTest::mousePress(&driver.canvas(), Qt::LeftButton, modifiers, grip);
            QTest::mouseRelease(&driver.canvas(), Qt::LeftButton, modifiers,
                                grip + QPoint(qRound(cells * corner.width()), 0));
            return driver.level();
        };
        QCOMPARE(dragRightEdge(2, {}), "#######/#P*O..#/#.....#/#######");
        QCOMPARE(dragRightEdge(-2, {}), "#####/#P*O#/#...#/#####");
        QCOMPARE(dragRightEdge(1, Qt::ControlModifier), "#####./#P*O#./#...#./#####.");
        driver.fillIn([](QDialog& dialog) { dialog.findChild<QSpinBox*>("Top")->setValue(1); });
        driver.trigger(Act::Resize);
        QCOMPARE(driver.level(), "#####./#...#./#P*O#./#...#./#####.");
    }

    static void namesAndMessagesAreShownAndEdited() {
        Driver driver(TinyGame{"P*O"}.source().append("\nmessage <b>Next\n\n(Mirror)\nO*P\n").toUtf8());
        const QString before = driver.document().text();
        QAbstractItemModel& list = *driver.find<QListView>("Level list").model();
        QCOMPARE(list.index(1, 0).data().toString(), "<b>Next");
        QCOMPARE(list.index(2, 0).data().toString(), "2. Mirror");
        const auto retype = [&](int row, const QString& keys, const QString& words) {
            driver.clickRow("Level list", row);
            Driver::press(keys);
            Driver::type(words);
            emit driver.window().insight().changed();
            Driver::press("Return");
            QTest::qWait(30);
        };
        retype(0, "F2", "First (easy)");
        retype(1, "F2", "Go on");
        retype(2, "Ctrl+M", "Last");
        QVERIFY(driver.document().text().endsWith(
            "(First (easy))\nP*O\n\nmessage Go on\n\nmessage Last\n\n(Mirror)\nO*P\n"));
        retype(3, "F2", "Odd :)");
        QVERIFY(driver.lastMessage().contains("pairs"));
        driver.clickRow("Level list", 1);
        Driver::press("Del");
        QVERIFY(driver.document().text().endsWith("P*O\n\nmessage Last\n\n(Mirror)\nO*P\n"));
        const std::unique_ptr<QMimeData> dragged(list.mimeData({}));
        list.dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {});
        QTRY_COMPARE(list.index(1, 0).data().toString(), "1. Mirror");
        QCOMPARE(list.index(0, 0).data().toString(), "Last");
        driver.document().history().setIndex(0);
        QCOMPARE(driver.document().text(), before);
    }

    static void aNameBeingTypedStaysWithItsLevel() {
        Driver driver(TinyGame{"P*O"});
        driver.clickRow("Level list", 0);
        Driver::press("F2");
        Driver::type("First");
        driver.trigger(Act::AddMessage);
        QTest::qWait(30);
        QVERIFY(driver.document().text().endsWith("message ...\n\n(First)\nP*O\n"));
    }

    static void aShortcutShowsTheOldLength() {
        Driver driver(TinyGame{"P*...O"});
        driver.replaceText("RULES\n", "RULES\nlate [ Crate | | Target ] -> [ | | Crate Target ]\n");
        const QModelIndex row = driver.find<QListView>("Level list").model()->index(0, 0);
        QTRY_COMPARE(row.data(LevelModel::VerdictRole).toString(), "4 → 2 moves");
        QCOMPARE(row.data(LevelModel::FlagRole).toString(), "Shortcut");
    }

    static void thePathKeepsToCentresAndTheHeatMapHasAKey() {
        Driver driver(TinyGame{"P..*O/....."});
        const auto middleOf = [&](int x) {
            return driver.canvas().grab().toImage().pixel(
                driver.canvas().view().rectOf(QPoint(x, 0)).center().toPoint());
        };
        const QRgb floor = middleOf(1);
        driver.trigger(Act::Path);
        QTRY_VERIFY(middleOf(1) != floor && middleOf(2) != floor);
        const QRgb path = middleOf(1);
        const QRect foot(0, driver.canvas().height() - 16, driver.canvas().width(), 16);
        const QImage bare = driver.canvas().grab(foot).toImage();
        driver.trigger(Act::Heat);
        QTRY_VERIFY(!driver.canvas().overlays().effects.empty());
        QCOMPARE(middleOf(1), path);
        QVERIFY(driver.canvas().grab(foot).toImage() != bare);
    }

    static void wishesShowWholeRulesThatMatter() {
        const QString longRule =
            "[ > Player | Crate | Crate | Crate | no Wall ] -> [ > Player | > Crate | > Crate | > Crate | ]";
        Driver driver(TinyGame{"P*.O", TinyGame::push + ('\n' + longRule) + "\nlate [ Player ] -> [ Player Mark ]"});
        auto& list = driver.find<QListView>("Rules to use");
        QTRY_COMPARE(list.model()->rowCount(), 1);
        driver.find<QLineEdit>("Find a mechanic or a rule").setText("> crate");
        QCOMPARE(list.model()->rowCount(), 3);
        QVERIFY(driver.label("Key to the wishes").contains("Not listed: 1 rule "));
        QTRY_VERIFY(list.visualRect(list.model()->index(2, 0)).height() >
                    list.visualRect(list.model()->index(1, 0)).height());
        const QRect row = list.visualRect(list.model()->index(1, 0));
        const QImage seen = list.viewport()->grab(row).toImage();
        const auto* pixels = reinterpret_cast<const QRgb*>(seen.constBits());
        const Game& game = *driver.document().game();
        QVERIFY(std::count(pixels, pixels + qsizetype{seen.width()} * seen.height(),
                           game.objects[objectsNamed(game, "crate").first()].sprite[0]) >= 2 * 15 * 15);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, row.bottomRight() - QPoint(20, 10));
        const auto wish = [&] {
            return driver.find<WishPanel>().settings()["rules"].toObject().toVariantMap().values().value(0).toString();
        };
        QCOMPARE(wish(), "count");
        list.setFocus();
        Driver::press("Space");
        Driver::press("Space");
        QCOMPARE(wish(), "require");
    }

    static void versionsAreSolvedRestoredAndBranched() {
        Driver driver(TinyGame{"P*O/... P..*O/....."});
        driver.clickRow("Level list", 1);
        driver.click({1, 0});
        driver.click({1, 1});
        driver.trigger(Act::LevelUp);
        Driver::press("Alt+3");
        const QAbstractItemModel& cards = *driver.find<CardView>("Versions of the level").model();
        const auto verdicts = [&] {
            QStringList all;
            for (int row = 0; row < cards.rowCount(); ++row)
                all << cards.index(row, 0).data().toString();
            return all.join('/');
        };
        QTRY_COMPARE(verdicts(), "Unsolvable/5 moves/3 moves");
        driver.clickRow("Versions of the level", 2);
        Driver::press("R");
        QCOMPARE(driver.level(), "P..*O/.....");
        driver.clickRow("Versions of the level", 1);
        Driver::press("B");
        QCOMPARE(driver.document().level(), 1);
        QCOMPARE(driver.level(), "P#.*O/.....");
        QTRY_COMPARE(verdicts(), "5 moves/3 moves");
        driver.trigger(Act::DeleteLevel);
        driver.trigger(Act::Undo);
        QCOMPARE(verdicts(), "5 moves/3 moves");
    }

    static void aCommandWaitsForALargeGameToCompile() {
        Driver driver;
        writeFile(driver.path("large.txt"), slowToCompile(TinyGame().source()));
        QVERIFY(driver.window().files().open(driver.path("large.txt")));
        QVERIFY(!driver.document().game());
        Driver::press("Ctrl+D");
        QTRY_VERIFY(driver.document().game() && driver.document().game()->levels.size() == 2);
        driver.click({2, 0});
        QCOMPARE(driver.level(), "P*#O");
        QVERIFY(driver.lastMessage().isEmpty());
    }
};

const bool isRoomTestAdded = addTestClass<RoomTest>();

} // namespace pw

#include "roomtest.moc"
