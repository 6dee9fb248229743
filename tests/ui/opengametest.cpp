#include "base/basics.h"
#include "base/textfile.h"
#include "kinds/examples.h"
#include "ui/driver.h"

#include <QStatusBar>

namespace pw {

/// What is made for a game, or asked of it, belongs to that game alone.
class OpenGameTest : public QObject {
    Q_OBJECT

    static QByteArray slowGame() {
        return slowToCompile(TinyGame{"#######/#P*..O#/#.....#/#.....#/####### P*O P.*O"}.source());
    }

    /// It leaves the text waiting to be compiled.
    static void changeARule(Driver& driver) {
        driver.compiled();
        driver.document().edit("Rule", QString(driver.document().text()).replace("> Crate ]", "> Crate ] again"));
    }

    static void invent(Driver& driver) {
        driver.find<QSpinBox>("Seconds to invent").setValue(600);
        Driver::press("F7");
        QVERIFY(Driver::waitFor([&] { return driver.find<CardView>("Inventions").model()->rowCount() > 0; }));
        driver.clickRow("Inventions", 0);
    }

    static void letCommandsRun(Driver& driver) {
        driver.compiled();
        QVERIFY(Driver::waitFor([&] { return driver.document().commands().isEmpty(); }));
    }

private slots:
    static void aCommandWaitsForTheCompileAndRunsOnce() {
        Driver driver(slowGame());
        changeARule(driver);
        driver.trigger(Act::DuplicateLevel);
        driver.trigger(Act::LevelDown);
        QVERIFY(driver.window().statusBar()->currentMessage().contains("as soon as the game is compiled"));
        QCOMPARE(driver.document().game()->levels.size(), 3U);
        letCommandsRun(driver);
        QCOMPARE(driver.document().game()->levels.size(), 4U);
        QCOMPARE(driver.document().level(), 2);
        QCOMPARE(driver.document().history().count(), 3);
    }

    static void aWaitingCommandDoesNotReachTheNextGame() {
        Driver driver(slowGame());
        const QByteArray other = TinyGame{"P*O P.*O"}.source().toUtf8();
        writeFile(driver.path("other.txt"), other);
        changeARule(driver);
        driver.trigger(Act::DeleteLevel);
        QVERIFY(!driver.document().commands().isEmpty());
        driver.document().history().setClean();
        QVERIFY(driver.window().files().open(driver.path("other.txt")));
        letCommandsRun(driver);
        QTest::qWait(50);
        QCOMPARE(driver.document().text().toUtf8(), other);
    }

    static void aWaitingCommandDoesNotReachAnotherLevel() {
        Driver driver(slowGame());
        changeARule(driver);
        driver.trigger(Act::DeleteLevel);
        driver.trigger(Act::NextLevel);
        QVERIFY(driver.window().statusBar()->currentMessage().startsWith("Delete Level was called off"));
        letCommandsRun(driver);
        QCOMPARE(driver.document().game()->levels.size(), 3U);
    }

    static void aCommandThatIsNoLongerEnabledDoesNotRun() {
        Driver driver(slowGame());
        QVERIFY(driver.compiled() && driver.suggest(1));
        driver.clickRow("Cards", 0);
        changeARule(driver);
        const QString text = driver.document().text();
        Driver::press("R");
        QVERIFY(!driver.document().commands().isEmpty());
        driver.find<CardView>("Cards").clearSelection();
        letCommandsRun(driver);
        QCOMPARE(driver.document().text(), text);
    }

    static void aCardsCommandGoesWithItsGame() {
        Driver driver(slowGame());
        QVERIFY(driver.compiled() && driver.suggest(1));
        const std::weak_ptr<Card> card = driver.cards().at(0);
        changeARule(driver);
        driver.clickRow("Cards", 0);
        Driver::press("R");
        QVERIFY(!driver.document().commands().isEmpty());
        driver.document().history().setClean();
        driver.trigger(Act::New);
        letCommandsRun(driver);
        QCOMPARE(driver.document().text(), templateSource());
        QTRY_VERIFY(card.expired());
        QCOMPARE(driver.find<QComboBox>("Run to show").findText("Level 1"), -1);
    }

    static void inventionsGoWithTheirGame() {
        Driver driver(exampleSource("ferry").toUtf8());
        invent(driver);
        QVERIFY(driver.action(Act::ApplyInvention).isEnabled());
        driver.trigger(Act::New);
        QCOMPARE(driver.find<CardView>("Inventions").model()->rowCount(), 0);
        QVERIFY(!driver.action(Act::ApplyInvention).isEnabled() && !driver.action(Act::Stop).isEnabled());
    }

    static void anInventionIsRefusedByATextOfAnotherKind() {
        Driver driver(exampleSource("ferry").toUtf8());
        invent(driver);
        driver.document().edit("Paste", templateSource());
        driver.trigger(Act::ApplyInvention);
        QVERIFY(driver.lastMessage().contains("objects"));
        QCOMPARE(driver.document().text(), templateSource());
    }

    static void anInventionIsAppliedOnceToAGameThatCompilesSlowly() {
        Driver driver(slowToCompile(exampleSource("sokoban")));
        const int levels = sizeOf(driver.compiled()->levels);
        const QString before = driver.document().text();
        invent(driver);
        const auto& inventions = *qobject_cast<InventionModel*>(driver.find<CardView>("Inventions").model());
        const int added = sizeOf(inventions.at(0).game->levels);
        driver.trigger(Act::ApplyInvention);
        letCommandsRun(driver);
        QCOMPARE(sizeOf(driver.compiled()->levels), levels + added);
        QCOMPARE(driver.document().level(), levels);
        driver.trigger(Act::Undo);
        QCOMPARE(driver.document().text(), before);
    }

    static void theStatusBarForgetsTheLastGame() {
        Driver driver(TinyGame{});
        driver.click({0, 0});
        Driver::press("Right");
        Driver::press("Ctrl+S");
        QVERIFY(driver.label("Hover text").contains("Crate"));
        QVERIFY(!driver.window().statusBar()->currentMessage().isEmpty());
        driver.trigger(Act::New);
        QCOMPARE(driver.label("Hover text") + driver.window().statusBar()->currentMessage(), QString());
    }
};

const bool isOpenGameTestAdded = addTestClass<OpenGameTest>();

} // namespace pw

#include "opengametest.moc"
