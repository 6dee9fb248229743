#include "kinds/examples.h"
#include "suggest/carddelegate.h"
#include "ui/driver.h"

namespace pw {

class GalleryTest : public QObject {
    Q_OBJECT

    static TinyGame twoRooms() { return {"#######/#P*..O#/#.....#/#.....#/####### P*O"}; }

    static void addABetterCard(Driver& driver) {
        const auto best = std::make_shared<Card>(*driver.cards().at(0));
        best->suggestion.score += 1;
        driver.cards().add(best);
    }

private slots:
    static void cardsAreInOrderThoughTheGalleryHasTheFocus() {
        Driver driver;
        Driver::press("F11");
        QVERIFY(driver.find<CardView>("Cards").hasFocus());
        QVERIFY(driver.suggest(2));
        addABetterCard(driver);
        QVERIFY(driver.cards().isSorted() && !driver.find<QToolButton>("Sort now").isVisible());
    }

    static void cardsThatAreHeldOutOfOrderSaySo() {
        Driver driver;
        QVERIFY(driver.suggest(2));
        driver.clickRow("Cards", 0);
        const CardPtr chosen = driver.cards().at(0);
        addABetterCard(driver);
        auto& sort = driver.find<QToolButton>("Sort now");
        QVERIFY(sort.isVisible());
        sort.click();
        QVERIFY(driver.cards().isSorted() && !sort.isVisible());
        QCOMPARE(driver.find<GalleryPanel>().selectedCards(), std::vector{chosen});
    }

    static void aNewLevelSaysWhatItIsAboutAndIsMarkedOnceItIsAdded() {
        Driver driver(twoRooms());
        driver.trigger(Act::SuggestNew);
        QVERIFY(Driver::waitFor([&] { return driver.cards().rowCount() > 0; }));
        driver.trigger(Act::Stop);
        QVERIFY(Driver::waitFor([&] { return !driver.window().suggester().isRunning(); }));
        QCOMPARE(driver.find<QComboBox>("Run to show").currentText(), "Level 1, new");
        const CardPtr card = driver.cards().at(0);
        QVERIFY(driver.cards().index(0).data(Qt::ToolTipRole).toString().contains("It cannot be won without"));
        QCOMPARE(driver.cards().levelMadeOf(*card), -1);
        driver.clickRow("Cards", 0);
        Driver::press("A");
        QTRY_COMPARE(driver.cards().levelMadeOf(*card), 1);
        driver.trigger(Act::Undo);
        QTRY_COMPARE(driver.cards().levelMadeOf(*card), -1);
    }

    static void aRunFollowsItsLevel() {
        Driver driver(twoRooms());
        QVERIFY(driver.suggest(1));
        const Board card = driver.cards().at(0)->suggestion.board;
        const Board other = driver.document().game()->levels[1].board;
        const auto& runs = driver.find<QComboBox>("Run to show");
        driver.trigger(Act::LevelDown);
        QCOMPARE(runs.currentText(), "Level 2");
        driver.trigger(Act::DeleteLevel);
        QCOMPARE(runs.currentText(), "A deleted level");
        driver.clickRow("Cards", 0);
        Driver::press("R");
        QVERIFY(driver.lastMessage().contains("has been deleted"));
        driver.trigger(Act::Undo);
        QCOMPARE(runs.currentText(), "Level 2");

        driver.document().setLevel(0);
        driver.trigger(Act::ReplaceDraft);
        QCOMPARE(driver.document().game()->levels[0].board, other);
        QCOMPARE(driver.document().game()->levels[1].board, card);
    }

    static void theStatusLineIsWholeInEachLayout() {
        Driver driver;
        driver.window().resize(1440, 900);
        QVERIFY(driver.suggest(1));
        for (const Act::Id layout : {Act::LayoutEverything, Act::LayoutChoose}) {
            driver.trigger(layout);
            QTest::qWait(50);
            for (const char* name : {"Meter", "Key to the cards"}) {
                const auto& label = driver.find<QLabel>(name);
                QVERIFY(label.isVisible() && !label.text().isEmpty());
                QVERIFY(label.fontMetrics().horizontalAdvance(label.text()) <= label.width());
            }
        }
    }

    static void aCardsFiguresNeverCollide() {
        Driver driver;
        QVERIFY(driver.suggest(1));
        Suggestion& suggestion = driver.cards().at(0)->suggestion;
        suggestion.cost = 1234;
        suggestion.isShortest = false;
        suggestion.isDifficultyEstimate = true;
        const CardDelegate delegate(driver.cards(), nullptr);
        const QFontMetrics metrics = driver.window().fontMetrics();
        const auto captionAt = [&](int width, double shareWon) {
            suggestion.reliability = Reliability{shareWon, {}};
            return delegate.captionOf(driver.cards().index(0), metrics, width);
        };
        for (int width = 130; width < 300; width += 10) {
            const CardDelegate::Caption caption = captionAt(width, 1);
            QVERIFY(metrics.horizontalAdvance(caption.length + caption.score) <= width);
            QVERIFY(metrics.horizontalAdvance(caption.rating + caption.reliability) <= width);
        }
        QCOMPARE(captionAt(300, 1).reliability, "100% won");
        QCOMPARE(captionAt(300, 0).reliability, QString());
    }

    static void outlinesDoNotBuryAPicture() {
        const GamePtr game =
            TinyGame{QString("P*O").leftJustified(28, '.') + ('/' + QString(28, '.')).repeated(19)}.compiled();
        const Board& draft = game->levels[0].board;
        const auto outlinedPixels = [&](int changes, int cellSide) {
            Card card{{}, game, std::make_shared<Board>(draft)};
            card.suggestion.board = draft;
            for (int change = 0; change < changes; ++change)
                card.suggestion.board[30 + 5 * change] = draft[1];
            QImage picture(draft.size() * cellSide, QImage::Format_Grayscale8);
            picture.fill(0);
            QPainter painter(&picture);
            outlineChanges(painter, picture.rect(), card);
            return picture.sizeInBytes() - std::count(picture.bits(), picture.bits() + picture.sizeInBytes(), 0);
        };
        QVERIFY(outlinedPixels(3, 16) > 0);
        QCOMPARE(outlinedPixels(3, 5), 0);
        QCOMPARE(outlinedPixels(90, 16), 0);
    }

    static void theSourceOpensWideEnoughToRead() {
        Driver driver(twoRooms());
        Driver::press("F11");
        driver.trigger(Act::ShowProgression);
        QVERIFY(Driver::waitFor([&] { return driver.find<ProgressionPanel>().isCurrent(); }));
        auto& table = driver.find<QTableView>("Levels against mechanics");
        emit table.activated(table.model()->index(1, 0));
        QTest::qWait(50);
        QVERIFY(driver.source().isVisible());
        QVERIFY(driver.source().width() > 50 * driver.window().fontMetrics().averageCharWidth());
    }
};

const bool isGalleryTestAdded = addTestClass<GalleryTest>();

} // namespace pw

#include "gallerytest.moc"
