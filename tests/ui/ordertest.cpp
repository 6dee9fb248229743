#include "base/textfile.h"
#include "document/levelediting.h"
#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace pw {

class OrderTest : public QObject {
    Q_OBJECT

    static QByteArray story() {
        return (TinyGame{""}.source().trimmed() +
                "\n\nmessage Push\n\nP*O\n\nP.*O\n\nmessage Left\n\nO*P\n\nmessage Bye\n")
            .toUtf8();
    }

    /// The chosen ones are in brackets.
    static QString rowsOf(Driver& driver) {
        const Game& game = *driver.document().game();
        const QItemSelectionModel& selection = *driver.find<QListView>("Level list").selectionModel();
        QStringList rows;
        for (const Screen& screen : game.screens) {
            const QString text = screen.level < 0 ? screen.message : drawn(game.levels[screen.level].board, game);
            rows << (selection.isRowSelected(sizeOf(rows)) ? '[' + text + ']' : text);
        }
        return rows.join(' ');
    }

    static void dropBefore(Driver& driver, int row) {
        QAbstractItemModel& list = *driver.find<QListView>("Level list").model();
        const std::unique_ptr<QMimeData> dragged(list.mimeData({}));
        list.dropMimeData(dragged.get(), Qt::MoveAction, row, 0, {});
        QApplication::processEvents();
    }

private slots:
    static void aLevelTakesItsMessageAlongAndPartsNoOtherFromIts() {
        Driver driver(story());
        driver.clickRow("Level list", 4);
        dropBefore(driver, 1);
        QCOMPARE(rowsOf(driver), "Left [O*P] Push P*O P.*O Bye");
        QCOMPARE(driver.level(), "O*P");
        for (int press = 0; press < 3; ++press)
            Driver::press("Alt+Down");
        QCOMPARE(driver.document().text(), story());
        driver.trigger(Act::MessagesFollow);
        Driver::press("Alt+Up");
        QCOMPARE(rowsOf(driver), "Push P*O P.*O [O*P] Left Bye");
    }

    static void severalRowsAreMovedDuplicatedAndDeletedInOneStepEach() {
        Driver driver(story());
        levelediting::setNotes(driver.document(), "Wish", 1, {{}, {{"seconds", 20}}, {}});
        const QString before = driver.document().text();
        driver.clickRow("Level list", 2);
        driver.clickRow("Level list", 5, Qt::ControlModifier);
        Driver::press("Alt+Up");
        QCOMPARE(rowsOf(driver), "[P.*O] [Bye] Push P*O Left O*P");
        Driver::press("Ctrl+D");
        QCOMPARE(rowsOf(driver), "P.*O Bye [P.*O] [Bye] Push P*O Left O*P");
        QCOMPARE(driver.document().notes().settings["seconds"], 20);
        driver.clickRow("Level list", 0, Qt::ControlModifier);
        Driver::press("Del");
        QCOMPARE(rowsOf(driver), "Bye Push [P*O] Left O*P");
        for (int step = 0; step < 3; ++step)
            driver.trigger(Act::Undo);
        QCOMPARE(driver.document().text(), before);
    }

    static void aMessageIsMovedByItself() {
        Driver driver(story());
        driver.clickRow("Level list", 0);
        dropBefore(driver, 2);
        QCOMPARE(rowsOf(driver), "P*O [Push] P.*O Left O*P Bye");
    }

    static void chosenMessagesAreExportedWithTheLevels() {
        Driver driver(story());
        driver.clickRow("Level list", 3);
        driver.clickRow("Level list", 5, Qt::ShiftModifier);
        const QByteArray chosen = "message Left\n\nO*P\n\nmessage Bye\n";
        driver.trigger(Act::ExportClipboard);
        QCOMPARE(QApplication::clipboard()->text(), chosen);
        for (const auto& [action, name] :
             {std::pair(Act::ExportGame, "part.txt"), {Act::ExportSection, "levels.txt"}}) {
            driver.answer(name);
            driver.trigger(action);
            QVERIFY(driver.bytesOf(name).endsWith("\n\n" + chosen) && !driver.bytesOf(name).contains("Push"));
        }
    }
};

const bool isOrderTestAdded = addTestClass<OrderTest>();

} // namespace pw

#include "ordertest.moc"
