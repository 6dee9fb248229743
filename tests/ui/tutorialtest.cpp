#include "base/basics.h"
#include "kinds/kinds.h"
#include "ui/driver.h"

#include <QPushButton>

namespace pw {

class TutorialTest : public QObject {
    Q_OBJECT

private slots:
    static void theTutorialWorksAsWritten() {
        const QString tutorial = readTextFile(projectPath("docs/tutorial.md")).text;
        // Every key and name that is used below has to be in the step that it is used for.
        const auto from = [&](int step, const QString& words) {
            const QString text =
                tutorial.section(QString("\n%1. ").arg(step), 1).section(QString("\n%1. ").arg(step + 1), 0, 0);
            if (!text.simplified().contains(words))
                QTest::qFail(qPrintable(QString("Step %1 does not say: ").arg(step) + words), __FILE__, __LINE__);
            return words;
        };
        Driver driver;
        Driver::press(from(1, "Ctrl+N"));
        driver.drag({3, 1}, {3, 2});
        driver.click({5, 4});
        Driver::press(from(2, "Ctrl+Z"));

        from(3, "F6");
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        const Suggestion first = driver.cards().at(0)->suggestion;
        Driver::press(from(4, "Enter"));
        Driver::pressMoves(first.solution);
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Won);
        Driver::press(from(4, "Esc"));
        Driver::press(from(5, "R"));
        QCOMPARE(*driver.document().board(), first.board);

        Driver::press(from(6, "K"));
        driver.drag({1, 1}, {1, 2});
        driver.find<QSpinBox>("Seconds to run").setValue(600); // For a slow machine; each run is stopped early.
        driver.find<QSpinBox>("Fewest moves").setValue(from(6, "20").toInt());
        driver.find<QSpinBox>("Most moves").setValue(from(6, "30").toInt());
        QVERIFY(driver.suggest(1));
        const Suggestion steered = driver.cards().at(0)->suggestion;
        QVERIFY(steered.cost >= 20 && steered.cost <= 30 && steered.board[QPoint(1, 2)] == first.board[QPoint(1, 2)]);

        driver.source().goToLine(driver.document().game()->rules[0].line + 1);
        driver.source().insert(from(7, "[ < Player | Crate ] -> [ < Player | < Crate ]") + '\n');
        QCOMPARE(driver.document().currentGame()->rules.size(), 2U);
        QVERIFY(driver.cards().isStale(*driver.cards().at(0)));

        from(8, "Reset Wishes");
        driver.find<QPushButton>("Reset wishes").click();
        driver.find<QSpinBox>("Seconds to run").setValue(600);
        from(8, "F6");
        QVERIFY(driver.suggest(4));
        driver.find<QComboBox>("Sort by").setCurrentText(from(8, "Difficulty"));
        from(8, "Lowest First");
        driver.trigger(Act::Ascending);
        for (int card = 0; card < 4; ++card) {
            driver.clickRow("Cards", card);
            QVERIFY(!driver.cards().isStale(*driver.cards().at(card)));
            Driver::press(from(8, "A"));
        }
        QCOMPARE(driver.document().game()->levels.size(), 5U);
        for (int card = 0; card < 4; ++card)
            QCOMPARE(driver.document().game()->levels[card + 1].board, driver.cards().at(card)->suggestion.board);

        Driver::press(from(9, "Ctrl+F5"));
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Title);
        driver.answer("tut");
        Driver::press(from(9, "Ctrl+S"));
        QVERIFY(compileGame(readTextFile(driver.path("tut.txt")).text).isOk());
    }
};

const bool isTutorialTestAdded = addTestClass<TutorialTest>();

} // namespace pw

#include "tutorialtest.moc"
