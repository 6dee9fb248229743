#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QPointingDevice>
#include <QScrollBar>

namespace pw {

class CommandTest : public QObject {
    Q_OBJECT

    static void closeMenus() {
        while (QApplication::activePopupWidget() != nullptr)
            Driver::press("Esc");
        Driver::press("Esc");
    }

    static void compose(Driver& driver, const QString& unfinished, const QString& finished) {
        QInputMethodEvent event(unfinished, {});
        event.setCommitString(finished);
        QApplication::sendEvent(&driver.source(), &event);
    }

private slots:
    static void aMenusLettersGoToTheMenu() {
        Driver driver;
        QVERIFY(driver.suggest(1));
        const QString before = driver.document().text();
        driver.source().setFocus();
        Driver::press("Alt+F");
        Driver::press("X");
        QCOMPARE(qobject_cast<QMenu*>(QApplication::activePopupWidget())->title(), "E&xport Chosen Levels");
        closeMenus();
        driver.clickRow("Cards", 0);
        driver.answer("copy.txt");
        Driver::press("Alt+F");
        Driver::press("A");
        QCOMPARE(driver.document().text(), before);
        QCOMPARE(driver.bytesOf("copy.txt"), before.toUtf8());
    }

    static void aLetterInTheGallerysBoxesChoosesAnEntry() {
        Driver driver;
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        driver.find<QComboBox>("Difficulty to show").setFocus();
        Driver::press("E");
        QCOMPARE(driver.find<QComboBox>("Difficulty to show").currentText(), "Easy");
        QVERIFY(driver.document().history().isClean());
    }

    static void onlyTheActivePartEditsAndOnlyASelection() {
        Driver driver(TinyGame{});
        const auto cutAndPaste = [] {
            QApplication::clipboard()->setText("##");
            for (const char* keys : {"Ctrl+X", "Ctrl+V"})
                Driver::press(keys);
        };
        for (const char* keys : {"Ctrl+X", "Del", "Ctrl+A", "F5", "Del"})
            Driver::press(keys);
        cutAndPaste();
        QVERIFY(!driver.action(Act::FlipAcross).isEnabled());
        for (const char* panel : {"Ctrl+3", "Ctrl+5", "Ctrl+8"}) {
            Driver::press(panel);
            cutAndPaste();
        }
        Driver::press("Ctrl+F");
        Driver::type("crate");
        for (const char* keys : {"Ctrl+A", "Alt+E", "T"})
            Driver::press(keys);
        QCOMPARE(QApplication::clipboard()->text(), "crate");
        QCOMPARE(driver.find<QLineEdit>("Find").text(), "");
        QCOMPARE(driver.document().history().count(), 0);
    }

    static void undoInPlayTakesBackAMove() {
        Driver driver(TinyGame{"P*..O/....."});
        driver.click({0, 1});
        for (const char* keys : {"F5", "Right", "Ctrl+Z"})
            Driver::press(keys);
        QCOMPARE(driver.play().moveCount(), 0);
        QCOMPARE(driver.level(), "P*..O/#....");
    }

    static void composedTextIsOneStep() {
        Driver driver(TinyGame{.prelude = "title "});
        const QString before = driver.document().text();
        driver.source().goToLine(1);
        Driver::press("End");
        for (const QString unfinished : {"k", "か", "かn", "かな"})
            compose(driver, unfinished, {});
        QCOMPARE(driver.document().text(), before);
        compose(driver, {}, "かな");
        QCOMPARE(driver.source().text(0), "title かな\n");
        QCOMPARE(driver.document().text(), driver.source().text());
        QCOMPARE(driver.document().history().count(), 1);

        // Another edit, or an end without a result, leaves nothing of it behind.
        compose(driver, "´", {});
        compose(driver, {}, {});
        compose(driver, "´", {});
        driver.trigger(Act::Undo);
        QCOMPARE(driver.source().text(), before);
    }

    static void theWheelScrollsWishesUnlessABoxHasTheFocus() {
        Driver driver;
        driver.window().resize(1280, 400);
        QScrollBar& bar = *driver.find<WishPanel>().verticalScrollBar();
        QTRY_VERIFY(bar.maximum() > 0);
        auto& seconds = driver.find<QSpinBox>("Seconds to run");
        Driver::turnWheel(driver.find<QComboBox>("Method"), -1);
        Driver::turnWheel(seconds, -1);
        QVERIFY(bar.value() > 0);
        QCOMPARE(driver.find<WishPanel>().settings(), QJsonObject());
        seconds.setFocus();
        Driver::turnWheel(seconds, -1);
        QCOMPARE(seconds.value(), 9);
    }

    static void aWheelZoomsAndATouchpadPans() {
        Driver driver;
        const qreal size = driver.canvas().view().cellSize();
        const QPointF corner = driver.canvas().view().rectOf(QPoint()).topLeft();
        const QPointingDevice touchpad("pad", 77, QInputDevice::DeviceType::TouchPad,
                                       QPointingDevice::PointerType::Finger, QInputDevice::Capability::Scroll, 1, 0);
        Driver::turnWheel(driver.canvas(), -1, &touchpad);
        QCOMPARE(driver.canvas().view().rectOf(QPoint()).topLeft(), corner - QPointF(0, 15));
        Driver::turnWheel(driver.canvas(), -1);
        QVERIFY(driver.canvas().view().cellSize() < size);
    }
};

const bool isCommandTestAdded = addTestClass<CommandTest>();

} // namespace pw

#include "commandtest.moc"
