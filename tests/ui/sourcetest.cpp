#include "kinds/examples.h"
#include "ui/driver.h"

namespace pw {

class SourceTest : public QObject {
    Q_OBJECT

private slots:
    static void aCommentIsOfTheGamesOwnKindAndTakesNoOtherLine() {
        Driver driver(TinyGame{"P*O"}.source().append("\nmessage oh no :(\n\n(a) P*O (b)\n").toUtf8());
        const auto toggledAt = [&](const QString& words) {
            const QString before = driver.document().text();
            const int line = static_cast<int>(before.left(before.lastIndexOf(words)).count('\n'));
            driver.window().activateWindow();
            driver.source().goToLine(line + 1);
            driver.trigger(Act::Comment);
            return driver.document().text().section('\n', line, line).trimmed();
        };
        QCOMPARE(toggledAt("oh no"), "message oh no :(");
        QVERIFY(driver.lastMessage().contains("without its partner"));
        QCOMPARE(toggledAt("(a)"), "((a) P*O (b))");
        QCOMPARE(toggledAt("(a)"), "(a) P*O (b)");

        driver.document().load("// First\n" + TinyGame{}.nextSource());
        QCOMPARE(toggledAt("all Target"), "// all Target on Crate");
        driver.document().load(exampleSource("ferry"));
        QCOMPARE(toggledAt("rock > Immovable"), "# rock > Immovable");
        QCOMPARE(toggledAt("rock > Immovable"), "rock > Immovable");
        QCOMPARE(driver.document().text(), exampleSource("ferry"));
        const QString row = driver.document().text().trimmed().section('\n', -1);
        QCOMPARE(toggledAt(row), row);
        QVERIFY(driver.lastMessage().contains("can have no comment"));
    }

    static void typingChangesTheCanvasAndTheCaretChoosesTheLevel() {
        Driver driver(TinyGame{"P*O P*.O"});
        driver.source().goToLine(driver.document().game()->levels[1].firstLine);
        QTRY_COMPARE(driver.document().level(), 1);
        Driver::type("#B");
        Driver::press("Backspace");
        QTRY_COMPARE(driver.level(), "#P*.O");
    }

    static void foldedLinesComeBackWhenTheirHeadingGoes() {
        Driver driver(TinyGame{});
        driver.trigger(Act::Fold);
        const QString text = driver.document().text();
        QCOMPARE(driver.source().SendScintilla(QsciScintilla::SCI_GETALLLINESVISIBLE), 0);
        driver.document().edit("Cut", text.mid(text.indexOf("P*.O")), 0);
        QCOMPARE(driver.source().SendScintilla(QsciScintilla::SCI_GETALLLINESVISIBLE), 1);
        driver.source().repaint();
    }

    static void anErrorIsListedAndTheLastGoodLevelStays() {
        Driver driver(TinyGame{});
        const int line = driver.document().game()->rules[0].line;
        driver.source().goToLine(line);
        Driver::type("[ Crat ] -> [ ]");
        Driver::press("Return");
        QTRY_COMPARE(driver.find<ProblemList>().count(), 1);
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("Did you mean"));
        QTRY_VERIFY(driver.source().markersAtLine(line - 1) != 0);
        const QString typed = driver.document().text();
        driver.click({2, 0});
        QCOMPARE(driver.level(), "P*.O");
        QCOMPARE(driver.document().text(), typed);
    }

    static void namesAreCompletedAndLookedUp() {
        Driver driver(TinyGame{});
        driver.source().goToLine(driver.document().game()->winConditions[0].line + 1);
        Driver::type("no Thi");
        QTRY_VERIFY(driver.source().isListActive());
        QTest::keyClick(&driver.source(), Qt::Key_Tab);
        QVERIFY(driver.document().text().contains("no Thing"));
        driver.trigger(Act::Definition);
        int line = 0;
        int index = 0;
        driver.source().getCursorPosition(&line, &index);
        QCOMPARE(driver.source().text(line), "Thing = Crate or Gem\n");
    }

    static void commentsAreToggledAndWordsReplaced() {
        Driver driver(TinyGame{});
        driver.source().goToLine(driver.document().game()->rules[0].line);
        Driver::press("Ctrl+/");
        QTRY_VERIFY(driver.document().game()->rules.empty());
        Driver::press("Ctrl+Z");
        Driver::press("Ctrl+H");
        Driver::type("crate");
        driver.find<QLineEdit>("Replace with").setText("Box\\1");
        QTest::mouseClick(&driver.find<QAbstractButton>("Replace All"), Qt::LeftButton);
        QCOMPARE(driver.document().text(), TinyGame().source().replace("Crate", "Box\\1"));
    }

    static void aRuleChangeFlagsLevelsThatBreakOrGainAShortcut() {
        Driver driver(TinyGame{"P*O P.*O/....", TinyGame::push, "all Target on Crate"});
        InsightService& insight = driver.window().insight();
        QVERIFY(Driver::waitFor([&] { return insight.of(1) != nullptr; }));
        driver.document().edit(
            "Rule",
            QString(driver.document().text())
                .replace("Player | Crate ] -> [ > Player | >", "Player | | Crate ] -> [ > Player | | >"),
            0);
        QCOMPARE(insight.of(0), nullptr);
        QVERIFY(Driver::waitFor([&] { return insight.of(0) != nullptr && insight.of(1) != nullptr; }));
        QCOMPARE(insight.changeOf(0), InsightService::Change::Broke);
        QCOMPARE(insight.changeOf(1), InsightService::Change::Shortcut);
    }
};

const bool isSourceTestAdded = addTestClass<SourceTest>();

} // namespace pw

#include "sourcetest.moc"
