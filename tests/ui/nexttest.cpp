#include "game/offers/completions.h"
#include "puzzlescript/compile/compiler.h"
#include "ui/driver.h"
#include "window/dialectbutton.h"

#include <QMenu>

namespace pw {

class NextTest : public QObject {
    Q_OBJECT
    using Phase = Playthrough::Phase;

    static QString inPlay(Driver& driver) { return drawn(driver.play().board(), *driver.document().game()); }

private slots:
    static void theDialectIsShownAndSet() {
        Driver driver(TinyGame{});
        auto& button = driver.find<DialectButton>();
        QCOMPARE(button.text(), "PuzzleScript");
        button.menu()->actions().back()->trigger();
        QTRY_COMPARE(button.text(), "PuzzleScript Next");
        driver.trigger(Act::Undo);
        QTRY_COMPARE(button.text(), "PuzzleScript");
    }

    static void aTallSpriteCoversTheCellAbove() {
        const GamePtr game =
            compileOrRefuse(TinyGame{.levels = "#/G/P", .prelude = "sprite_size 2"}.nextSource().replace(
                "Gem\ngreen\n", "Gem\n#00ff00\n00\n00\n00\n"));
        const QImage image = imageOf(game, game->levels[0].board);
        QCOMPARE(image.pixelColor(0, image.height() / 6), QColor(Qt::green));
        QVERIFY(image.pixelColor(0, 0) != Qt::green);
    }

    static void aLargeSpriteIsPainted() {
        Driver driver(TinyGame{.prelude = "sprite_size 8x3"}.nextSource().toUtf8());
        driver.chooseTile("Crate");
        driver.find<PixelGrid>().setInk(Drawing::clear);
        driver.clickPixel({7, 1});
        QVERIFY(driver.document().text().contains("Crate\norange\n00000000\n0000000.\n00000000\n\n"));
    }

    static void clicksAndDragsAreMoves() {
        Driver driver(TinyGame{"P****", "[ Mark Crate ] -> [ Gem ] status <b>Cut</b>\n[ Mark ] -> [ ]", "no Crate",
                               "mouse_left Mark\nmouse_drag Mark\nstatus_line"}
                          .nextSource()
                          .toUtf8());
        Driver::press("F5");
        driver.clickInPlay({1, 0});
        QCOMPARE(inPlay(driver), "PG***");
        auto& view = driver.find<PlayView>();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.centreOf({2, 0}).toPoint());
        QTest::mouseMove(&view, view.centreOf({3, 0}).toPoint());
        QCOMPARE(driver.play().session()->scene().status, "<b>Cut</b>");
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.centreOf({3, 0}).toPoint());
        QCOMPARE(inPlay(driver), "PGGG*");
        QCOMPARE(toLetters(driver.play().inputs()), "(1,0)(2,0;3,0)");
    }

    static void aSectionIsChosenAndARuleGoesToAnother() {
        Driver driver(TinyGame{"P*O", "[ action Player ] -> goto First", "some Gem", "level_select"}
                          .nextSource()
                          .append("section Second\n.P\n")
                          .toUtf8());
        Driver::press("Ctrl+F5");
        Driver::press("X");
        QCOMPARE(driver.play().phase(), Phase::Select);
        Driver::press("Down");
        Driver::press("X");
        QTRY_COMPARE(inPlay(driver), ".P");
        Driver::press("X");
        QTRY_COMPARE(inPlay(driver), "P*O");
    }

    static void aLinkLeadsToASectionAndAWinLeadsBack() {
        Driver driver(TinyGame{"P.O", "[ action Player ] -> link", "some Player on Mark"}
                          .nextSource()
                          .replace("P.O\n", "link Target Room\nP.O\n")
                          .append("section Room\nPM\n")
                          .toUtf8());
        for (const char* key : {"F5", "Right", "Right", "X"})
            Driver::press(key);
        QTRY_COMPARE(inPlay(driver), "PM");
        Driver::press("Right");
        Driver::press("X");
        QTRY_COMPARE(inPlay(driver), "..$");
    }

    static void tagsAreCompletedAndSuggested() {
        Driver driver(TinyGame{"#######/#P....#/#..1..#/#.....#/#..O..#/#######",
                               "[ > Player | Lamp:Hue ] -> [ > Player | > Lamp:Hue ]", "all Target on Lamp:Hue"}
                          .nextSource()
                          .toUtf8());
        const GamePtr game = driver.document().game();
        QVERIFY(game->offers().completions->completions(game->rules[0].line, "[ ").contains("Lamp:Hue"));
        QVERIFY(game->offers().completions->completions(game->rules[0].line, "").contains("once"));
        QVERIFY(driver.suggest(1));
    }
};

const bool isNextTestAdded = addTestClass<NextTest>();

} // namespace pw

#include "nexttest.moc"
