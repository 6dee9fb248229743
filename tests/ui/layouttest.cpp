#include "ui/driver.h"
#include "window/shortcutdialog.h"

#include <QApplication>
#include <QSettings>

namespace pw {

class LayoutTest : public QObject {
    Q_OBJECT

    static void restartWith(Driver& driver, const QString& settings) {
        const QSettings saved(dataPath(settings), QSettings::IniFormat);
        for (const QString& key : saved.allKeys())
            QSettings().setValue(key, saved.value(key));
        driver.restart();
    }

private slots:
    static void eachKindOfWorkGetsItsRoom() {
        Driver driver;
        const auto shareOf = [&](const QWidget& part) {
            QTest::qWait(30);
            return part.isVisible()
                       ? 1.0 * part.width() * part.height() / driver.window().width() / driver.window().height()
                       : 0;
        };
        QVERIFY(driver.suggest(2));
        Driver::press("F9");
        QVERIFY(shareOf(driver.source()) > 0.25 && driver.source().hasFocus());
        Driver::press("F10");
        QVERIFY(shareOf(driver.canvas()) > 0.35 && shareOf(driver.source()) == 0 &&
                shareOf(driver.find<PixelGrid>()) > 0);
        Driver::press("F11");
        QVERIFY(shareOf(driver.find<CardView>("Cards")) > 0.3 && shareOf(driver.canvas()) > 0.05);
        driver.clickRow("Cards", 1);
        QVERIFY(shareOf(driver.find<CardPreview>()) > 0.1);
        QCOMPARE(driver.find<CardPreview>().card(), driver.cards().at(1));
        QVERIFY(driver.cards().index(1).data(Qt::ToolTipRole).toString().contains("Score, from 0 to 1"));
        QVERIFY(driver.label("Key to the cards").contains('~') && driver.find<QLabel>("Key to the cards").isVisible());
    }

    static void aLayoutIsRememberedAsItWasLeft() {
        Driver driver;
        Driver::press("F10");
        driver.find<QDockWidget>("Levels").close();
        Driver::press("F8");
        QVERIFY(driver.find<LevelPanel>().isVisible());
        Driver::press("F10");
        driver.window().close();
        driver.restart();
        QVERIFY(driver.action(Act::LayoutDraw).isChecked() && !driver.find<LevelPanel>().isVisible());
        driver.trigger(Act::ResetLayout);
        QVERIFY(driver.find<LevelPanel>().isVisible());
    }

    static void theFirstReleasesLayoutGetsTheNewPanelsAsTabs() {
        Driver driver;
        restartWith(driver, "settings-1.conf");
        QCOMPARE(driver.window().tabifiedDockWidgets(&driver.find<QDockWidget>("Gallery")).size(), 9);
        QCOMPARE(driver.find<QDockWidget>("Levels").width(), 176);
        QVERIFY(!driver.find<PixelGrid>().isVisible());
        Driver::press("Alt+1");
        QVERIFY(driver.find<PixelGrid>().isVisible());
    }

    static void settingsOfVersionTwoAreRead() {
        Driver driver;
        restartWith(driver, "settings-2.conf");
        QVERIFY(driver.action(Act::LayoutDraw).isChecked() && !driver.find<LevelPanel>().isVisible());
        QCOMPARE(driver.action(Act::Grid).shortcut(), QKeySequence("Ctrl+J"));
    }

    static void thePaletteFindsAndRunsAnyCommand() {
        Driver driver(TinyGame{"P*O"});
        Driver::press("Ctrl+K");
        const QTreeWidget& list = driver.find<QTreeWidget>("Commands");
        QVERIFY(list.topLevelItemCount() >= QMetaEnum::fromType<Act::Id>().keyCount() - 1);
        QTest::keyClicks(&driver.find<QLineEdit>("Command to find"), "horiz level");
        QCOMPARE(list.currentItem()->text(0), "Flip Horizontally");
        QTest::keyClick(&driver.find<QLineEdit>("Command to find"), Qt::Key_Return);
        QCOMPARE(driver.level(), "O*P");
    }

    static void aShortcutIsChangedTakenOverAndKept() {
        Driver driver(TinyGame{"P*O"});
        driver.trigger(Act::Shortcuts);
        const auto bind = [&](const QString& command, const QKeySequence& keys) {
            driver.find<QLineEdit>("Find a command").setText(command);
            QTest::keySequence(&driver.find<QKeySequenceEdit>(), keys);
        };
        bind("Duplicate Level", Qt::Key_J);
        QVERIFY(driver.label("Shortcut notice").contains("needs Ctrl"));
        bind("Duplicate Level", Qt::CTRL | Qt::Key_G);
        QVERIFY(driver.label("Shortcut notice").contains("Taken from Grid"));
        driver.restart();
        for (const char* keys : {"Ctrl+G", "Ctrl+D"})
            Driver::press(keys);
        QCOMPARE(driver.document().game()->levels.size(), 2U);
        QVERIFY(!driver.action(Act::Grid).isChecked() &&
                driver.action(Act::DuplicateLevel).toolTip().contains("Ctrl+G"));
    }

    static void noTwoCommandsShareTheirUsualKeys() {
        Driver driver;
        auto& actions = driver.window().commands();
        for (const Act::Id id : actions.ids())
            QCOMPARE(actions.setShortcut(id, actions.usualShortcutOf(id)), ActionIds());
    }

    static void everyControlHasAName() {
        Driver driver;
        for (const Act::Id shown : {Act::ShowSounds, Act::Shortcuts, Act::Find})
            driver.trigger(shown);
        for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool isPartOfABox =
                widget->window()->inherits("QComboBoxPrivateContainer") || widget->inherits("QTabBar");
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr && !isPartOfABox)
                QVERIFY2(!widget->accessibleName().isEmpty() || (button != nullptr && !button->text().isEmpty()),
                         qPrintable(widget->metaObject()->className() + (" in " + widget->parent()->objectName())));
        }
    }
};

const bool isLayoutTestAdded = addTestClass<LayoutTest>();

} // namespace pw

#include "layouttest.moc"
