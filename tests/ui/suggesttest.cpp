#include "kinds/examples.h"
#include "puzzlescript/compile/compiler.h"
#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QImageReader>

namespace pw {

class SuggestTest : public QObject {
    Q_OBJECT

private slots:
    static void theMainJob() {
        Driver driver;
        driver.clickRow("Level list", 4);
        driver.chooseTile("Wall");
        driver.click({2, 4});
        QVERIFY(driver.document().text().contains("#.#....#"));
        QVERIFY(driver.suggest(2));

        driver.clickRow("Cards", 0);
        const Suggestion chosen = driver.find<GalleryPanel>().selectedCards().front()->suggestion;
        QCOMPARE(chosen.board[QPoint(2, 4)], chosen.board[0]);
        Driver::press("F5");
        Driver::pressMoves(chosen.solution);
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Won);
        Driver::press("Esc");
        Driver::press("R");
        QCOMPARE(*driver.document().board(), chosen.board);

        driver.answer("export.txt");
        driver.trigger(Act::ExportGame);
        driver.answer("Discard");
        QVERIFY(driver.window().files().open(driver.path("export.txt")));
        QCOMPARE(driver.document().game()->levels.size(), 1U);
        QCOMPARE(*driver.document().board(), chosen.board);
    }

    static void cardsAreAddedCrossedAndExported() {
        Driver driver;
        QVERIFY(driver.suggest(2));
        driver.clickRow("Cards", 0);
        driver.clickRow("Cards", 1, Qt::ControlModifier);
        Driver::press("A");
        QCOMPARE(driver.document().game()->levels.size(), 7U);
        driver.trigger(Act::ExportCardsClipboard);
        QVERIFY(QApplication::clipboard()->text().contains(
            drawn(driver.cards().at(1)->suggestion.board, *driver.document().game()).replace('/', '\n')));
        Driver::press("C");
        QVERIFY(Driver::waitFor([&] { return driver.cards().all().back()->run == 2; }));
    }

    static void cardsHoldStillUnderTheFocus() {
        Driver driver;
        QVERIFY(driver.suggest(2));
        driver.clickRow("Cards", 0);
        const std::vector<CardPtr> before = driver.cards().shown();
        const auto best = std::make_shared<Card>(*before.front());
        best->suggestion.score = 2;
        driver.cards().add(best);
        QVERIFY(std::equal(before.begin(), before.end(), driver.cards().shown().begin()));
        QEvent leave(QEvent::Leave);
        driver.canvas().setFocus();
        QApplication::sendEvent(&driver.find<CardView>("Cards"), &leave);
        QCOMPARE(driver.cards().at(0), best);
    }

    static void cardsGoStaleWhenTheRulesChange() {
        Driver driver;
        QVERIFY(driver.suggest(1));
        driver.document().edit("Rule", QString(driver.document().text()).replace("all Target", "some Target"), 0);
        QVERIFY(driver.cards().isStale(*driver.cards().at(0)));
        Driver::press("Ctrl+Z");
        QVERIFY(!driver.cards().isStale(*driver.cards().at(0)));
    }

    static void locksPinsAndWishesFollowTheirLevelThroughARestart() {
        Driver driver(TinyGame{"#######/#P*..O#/#.....#/#.....#/####### P*O"});
        Driver::press("K");
        driver.click({2, 1});
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        const Board pinned = driver.cards().at(0)->suggestion.board;
        Driver::press("P");
        driver.find<QComboBox>("Method").setCurrentText("genetic");
        driver.trigger(Act::LevelDown);
        Driver::press("Ctrl+S");
        driver.restart();
        QVERIFY(driver.document().notes().isEmpty());
        driver.clickRow("Level list", 1);
        QCOMPARE(driver.canvas().state().locks[QPoint(2, 1)], 1);
        QCOMPARE(driver.cards().at(0)->suggestion.board, pinned);
        QTRY_COMPARE(driver.find<QComboBox>("Method").currentText(), "genetic");
    }

    static void aDraftThatCannotBeFilledGetsTheReason() {
        Driver driver(TinyGame{"###/###/###"});
        QVERIFY(!driver.suggest(1));
        QVERIFY(driver.find<CardView>("Cards").emptyText().contains("cell"));
    }

    static void anInventionIsAppliedAsOneStep() {
        Driver driver((exampleSource("sokoban") + "\nmessage The end\n").toUtf8());
        const QString before = driver.document().text();
        driver.find<QSpinBox>("Seconds to invent").setValue(600);
        Driver::press("F7");
        QVERIFY(Driver::waitFor([&] { return driver.find<CardView>("Inventions").model()->rowCount() > 0; }));
        Driver::press("Shift+F6");
        driver.clickRow("Inventions", 0);
        driver.trigger(Act::ApplyInvention);
        QVERIFY(driver.document().game()->levels.size() > 5);
        QCOMPARE(driver.document().game()->screens.back().message, "The end");
        Driver::press("Ctrl+Z");
        QCOMPARE(driver.document().text(), before);
    }

    static void picturesAreExported() {
        Driver driver(TinyGame{});
        driver.answer("level");
        driver.trigger(Act::ExportPng);
        QVERIFY(!QFile::exists(driver.path("level.png"))); // It is made in the background.
        QTRY_VERIFY(QFile::exists(driver.path("level.png")));
        QTest::qWait(30);
        const QSize size = QImage(driver.path("level.png")).size();
        QVERIFY(size.height() > 0 && size.width() == 4 * size.height());
        driver.answer("way");
        driver.trigger(Act::ExportGif);
        QTRY_COMPARE(QImageReader(driver.path("way.gif")).imageCount(), 3);
    }
};

const bool isSuggestTestAdded = addTestClass<SuggestTest>();

} // namespace pw

#include "suggesttest.moc"
