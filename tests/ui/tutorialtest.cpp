#include "base/basics.h"
#include "kinds/kinds.h"
#include "support/templateserver.h"
#include "ui/driver.h"
#include "webpage/gametext.h"

#include <QApplication>
#include <QDialog>
#include <QSignalSpy>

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

        Driver::press(from(2, "F10"));
        driver.fillIn([&](QDialog& dialog) {
            dialog.findChild<QLineEdit*>()->setText(from(2, "Gem"));
            dialog.findChild<QComboBox*>()->setCurrentText(from(2, "With Target"));
        });
        driver.trigger(Act::NewObject);
        QVERIFY(Driver::waitFor([&] { return driver.window().isActiveWindow(); }));
        const QString drawn = driver.document().text();
        driver.clickPixel({0, 0});
        QVERIFY(driver.document().text() != drawn);
        Driver::press(from(2, "Ctrl+Z"));
        QCOMPARE(driver.document().text(), drawn);

        driver.click({2, 1});
        for (const auto& [tile, cell] :
             {std::pair(from(3, "player"), QPoint(1, 1)), std::pair(from(3, "crate"), QPoint(3, 3)),
              std::pair(from(3, "target"), QPoint(5, 3))}) {
            Driver::press(from(3, "Ctrl+T"));
            Driver::type(tile);
            Driver::press(from(3, "Enter"));
            driver.click(cell);
        }
        QVERIFY(driver.level().contains("#PG....#/#......#/#..*.O.#"));

        Driver::press(from(4, "F9"));
        driver.typeLine(driver.document().game()->rules[0].line + 1, from(4, "late [ Player Gem ] -> [ Player ]"));
        driver.typeLine(driver.document().game()->winConditions[0].line + 1, from(4, "no Gem"));

        Driver::press(from(5, "Alt+2"));
        driver.find<QPushButton>(from(5, "Coin")).click();
        driver.find<QComboBox>("When it sounds").setEditText(from(5, "Gem destroy"));
        driver.find<QPushButton>("Use the new sound").click();

        const QSignalSpy sounds(&driver.window().soundPlayer(), &SoundPlayer::played);
        for (const QString& keys : {from(6, "F5"), QString("Right"), from(6, "F4")})
            Driver::press(keys);
        QCOMPARE(sounds.size(), 1);
        QTRY_VERIFY(driver.find<PlayView>().step() != nullptr);
        Driver::press(from(6, "Alt+Right"));
        driver.source().goToLine(driver.document().game()->rules[0].line);
        QApplication::processEvents();
        driver.clickInPlay({1, 1});
        QTRY_VERIFY(driver.label("Debugger's answer").contains("needs Crate at 2,1"));
        Driver::press(from(6, "Esc"));

        Driver::press(from(7, "F11"));
        driver.find<QSpinBox>("Seconds to run").setValue(600); // For a slow machine; each run is stopped early.
        from(7, "F6");
        QVERIFY(driver.suggest(4));
        driver.clickRow("Cards", 0);
        const Moves solution = driver.cards().at(0)->suggestion.solution; // Cards move once the focus leaves.
        Driver::press(from(7, "Enter"));
        Driver::pressMoves(solution);
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Won);
        driver.clickRow("Cards", 0);
        Driver::press(from(7, "Esc"));
        QVERIFY(driver.canvas().isVisible());
        for (int card = 0; card < 4; ++card) {
            driver.clickRow("Cards", card);
            Driver::press(from(7, "A"));
        }
        QCOMPARE(driver.document().game()->levels.size(), 5U);

        driver.canvas().setFocus();
        Driver::press(from(8, "K"));
        driver.drag({1, 1}, {2, 1});
        const Board draft = *driver.document().board();
        driver.find<QSpinBox>("Fewest moves").setValue(from(8, "20").toInt());
        driver.find<QSpinBox>("Most moves").setValue(from(8, "30").toInt());
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        const Suggestion steered = driver.cards().at(0)->suggestion;
        QVERIFY(steered.cost >= 20 && steered.cost <= 30 && steered.board[QPoint(2, 1)] == draft[QPoint(2, 1)]);
        Driver::press(from(8, "R"));
        QCOMPARE(*driver.document().board(), steered.board);

        Driver::press(from(9, "F8"));
        for (const QString& keys : {from(9, "F2"), from(9, "Ctrl+M")}) {
            driver.clickRow("Level list", 0);
            Driver::press(keys);
            Driver::type("Shiny");
            Driver::press("Return");
            QTRY_VERIFY(driver.document().text().count("Shiny") == (keys == "F2" ? 1 : 2));
        }

        Driver::press(from(10, "Ctrl+L"));
        QVERIFY(Driver::waitFor([&] { return driver.document().game()->levels.size() == 6; }));
        const int rows = driver.document().board()->height() - 2;
        driver.canvas().setFocus();
        Driver::press("B");
        driver.chooseTile("Wall");
        driver.drag({3, 1}, {3, rows - 1});
        for (const auto& [tile, cell] : {std::pair("Player", QPoint(2, 1)), std::pair("Gem", QPoint(4, 1))}) {
            driver.chooseTile(tile);
            driver.click(cell);
        }
        Driver::press("F5");
        Driver::pressMoves(movesFromLetters(QString(rows - 1, 'D') + "RR" + QString(rows - 1, 'U')));
        Driver::press(from(10, "I"));
        const auto intentIs = [&](const QString& status) {
            return Driver::waitFor([&] { return driver.label("Intent status").contains(status); });
        };
        QVERIFY(intentIs("holds"));

        const QString whole = driver.level();
        Driver::press(from(11, "Esc"));
        driver.canvas().setFocus();
        Driver::press("E");
        driver.click({3, 1});
        QVERIFY(intentIs(from(11, "Bypassed").toLower()));
        driver.clickRow("Bypasses", 0);
        QVERIFY(driver.find<ComparePage>().isVisible());
        from(11, "Seal");
        driver.trigger(Act::Seal);
        QVERIFY(Driver::waitFor([&] { return !driver.window().suggester().isRunning(); }));
        driver.clickRow("Cards", 0);
        Driver::press(from(11, "R"));
        QVERIFY(intentIs("holds"));
        QCOMPARE(driver.level(), whole);

        Driver::press(from(12, "Ctrl+F5"));
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Title);
        const TemplateServer server({{"/plain.txt", TemplateServer::replyWith(engineTemplate())}});
        for (const QString& reply : QStringList{"tut", from(12, "Download"), "tut.html"})
            driver.answer(reply);
        Driver::press(from(12, "Ctrl+S"));
        Driver::press(from(12, "Ctrl+E"));
        QTRY_VERIFY(QFile::exists(driver.path("tut.html")));
        for (const char* name : {"tut.txt", "tut.html"}) {
            const Compilation published = compileGame(decodeGameText(driver.bytesOf(name)).text);
            QVERIFY(published.diagnostics.empty());
            QCOMPARE(published.game->screens.size(), 7U);
        }

        from(13, "Test with Someone Here");
        driver.fillIn([](QDialog& /*dialog*/) {});
        driver.trigger(Act::TestHere);
        Playthrough& tested = driver.find<TestScreen>().playthrough();
        while (tested.session() == nullptr)
            Driver::press("X");
        const int level = tested.level();
        Driver::pressMoves(movesFromLetters("RDLU"));
        const Board reached = tested.board();
        from(13, "End the Test");
        driver.find<QPushButton>("End the test").click();
        QTRY_VERIFY(driver.window().playtests().report());
        driver.clickRow("Testers' figures", level);
        driver.clickRow("Testers' plays", 0);
        from(14, "Watch");
        driver.trigger(Act::WatchTester);
        QTRY_COMPARE(driver.label("Move counter"), "Step 4 of 4");
        QVERIFY(driver.find<PlayPage>().isVisible() && driver.play().board() == reached);
    }
};

const bool isTutorialTestAdded = addTestClass<TutorialTest>();

} // namespace pw

#include "tutorialtest.moc"
