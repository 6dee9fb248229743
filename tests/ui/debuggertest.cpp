#include "ui/driver.h"

namespace pw {

class DebuggerTest : public QObject {
    Q_OBJECT

    static QString shown(Driver& driver) {
        const StepPicture* step = driver.find<PlayView>().step();
        return step == nullptr
                   ? QString()
                   : drawn(step->snapshot.board, *step->game) +
                         QString(", %1 arrow, %2 matched").arg(step->snapshot.arrows.size()).arg(step->matched.size());
    }

private slots:
    static void aMoveIsSteppedBothWays() {
        Driver driver(TinyGame{"P*..O"});
        for (const char* keys : {"F5", "Right", "F4"})
            Driver::press(keys);
        QTRY_COMPARE(shown(driver), "P*..O, 1 arrow, 0 matched");
        for (const auto& [keys, result] :
             {std::pair("Alt+Right", "P*..O, 2 arrow, 2 matched"), std::pair("Alt+Right", ".P*.O, 0 arrow, 0 matched"),
              std::pair("Alt+Left", "P*..O, 2 arrow, 2 matched")}) {
            Driver::press(keys);
            QCOMPARE(shown(driver), result);
        }
        const auto& expansions = driver.find<QListView>("Expansions of the rule");
        QTRY_COMPARE(expansions.model()->rowCount(), 4);
        QCOMPARE(expansions.currentIndex().data().toString(),
                 "right [ right Player | Crate ] -> [ right Player | right Crate ]");
        Driver::press("Right");
        QCOMPARE(shown(driver), "");
        QCOMPARE(driver.play().moveCount(), 2);
    }

    static void aBreakpointStopsAtItsRuleAndMovesWithIt() {
        Driver driver(TinyGame{.levels = "P.*..O", .prelude = "realtime_interval 0.02"});
        SourceEditor& source = driver.source();
        const int line = driver.document().game()->rules[0].line;
        source.goToLine(line);
        const long y = source.SendScintilla(QsciScintilla::SCI_POINTYFROMPOSITION, 0UL,
                                            static_cast<long>(source.positionFromLineIndex(line - 1, 0)));
        QTest::mouseClick(source.viewport(), Qt::LeftButton, {}, {8, static_cast<int>(y) + 4});
        driver.typeLine(line - 1, "[ Gem ] -> [ ]");
        QCOMPARE(source.breakpoints(), QSet{line + 1});
        for (const char* keys : {"F5", "Right"})
            Driver::press(keys);
        QVERIFY(!driver.play().isPaused());
        Driver::press("Right");
        QTRY_COMPARE(shown(driver), ".P*..O, 2 arrow, 2 matched");
        QVERIFY(driver.play().isPaused());
        Driver::press("Shift+F4");
        QCOMPARE(shown(driver), "");
    }

    static void whyNotNamesTheConditionAndFollowsTheRule() {
        Driver driver(TinyGame{"PG.*O"});
        for (const char* keys : {"F5", "Right", "F4"})
            Driver::press(keys);
        QTRY_VERIFY(!shown(driver).isEmpty());
        driver.clickInPlay({0, 0});
        QTRY_VERIFY(driver.label("Debugger's answer")
                        .contains("going right. It needs Crate at 1,0, which has only Background, Gem."));
        const std::vector<RuleVerdict::Condition> conditions = driver.find<PlayView>().step()->conditions;
        QVERIFY(conditions.size() == 2 && conditions[0].holds && !conditions[1].holds &&
                conditions[1].cell == QPoint(1, 0));
        driver.replaceText(TinyGame::push, "[ > Player | Thing ] -> [ > Player | > Thing ]");
        QTRY_COMPARE(driver.label("Debugger's answer"), "It did fire here, in this step.");
    }

    static void anEditedRuleTakesEffectWithTheMovesReplayed() {
        // The second is long enough to be replayed in the background.
        for (const int pacing : {0, 4000}) {
            Driver driver(TinyGame{"P*....O/......."});
            Driver::press("F5");
            for (int step = 0; step < pacing; ++step)
                driver.play().press(step % 2 == 0 ? Move::Down : Move::Up);
            Driver::pressMoves({Move::Right, Move::Right, Move::Left});
            const auto board = [&] { return drawn(driver.play().board(), *driver.play().game()).left(7); };
            QCOMPARE(board(), ".P.*..O");
            driver.replaceText("RULES\n", "RULES\n[ < Player | Crate ] -> [ < Player | < Crate ]\n");
            QCOMPARE(driver.play().phase(), pacing == 0 ? Playthrough::Phase::Level : Playthrough::Phase::Loading);
            Driver::press("Left");
            QTRY_COMPARE(board(), "P*....O");
            QCOMPARE(driver.play().moveCount(), pacing + 4);
        }
    }

    static void movesBeyondAnEarlyWinComeBackWithTheOldRules() {
        Driver driver(TinyGame{"P*....O"});
        for (const char* keys : {"F5", "Right", "Right", "Right"})
            Driver::press(keys);
        driver.replaceText("RULES\n", "RULES\n[ > Player ] -> win\n");
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Won);
        QCOMPARE(driver.play().moveCount(), 1);
        driver.trigger(Act::Undo);
        QTRY_COMPARE(driver.play().moveCount(), 3);
    }
};

const bool isDebuggerTestAdded = addTestClass<DebuggerTest>();

} // namespace pw

#include "debuggertest.moc"
