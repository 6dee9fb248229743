#include "base/textfile.h"
#include "game/offers/pages.h"
#include "intent/intentbutton.h"
#include "support/vgdlgames.h"
#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>

namespace pw {

class IntentTest : public QObject {
    Q_OBJECT

    /// The crate is a door that the gem opens, but there is a way round it.
    static TinyGame leaky() {
        return {"G.P*O/##.#./##...", "(The Gem opens the way)\nlate [ Player | Gem ] [ Crate ] -> [ Player | ] [ ]",
                "some Player on Target"};
    }

    static bool says(Driver& driver, const QString& words) {
        return Driver::waitFor([&] { return driver.label("Intent status").contains(words); });
    }

    static void paste(Driver& driver, const QString& moves) {
        QApplication::clipboard()->setText(moves);
        driver.trigger(Act::PasteIntent);
    }

    static QVariant listed(Driver& driver, int level, int role) {
        return driver.find<QListView>("Level list").model()->index(level, 0).data(role);
    }

    static void showTab(Driver& driver, const QString& list) {
        driver.trigger(Act::ShowIntent);
        driver.find<QTabWidget>("More about the intent").setCurrentWidget(&driver.find<QListWidget>(list));
        QApplication::processEvents();
    }

private slots:
    static void aWinByHandIsKnownAtOnceAndShortened() {
        // Ten crates have to form one shape, and nothing leads a search towards it.
        const QString row = QString("Crate | ").repeated(9) + "Crate";
        Driver driver(TinyGame{"P.........../.**********./............/............/............/G...........",
                               TinyGame::push + ("\nlate right [ Gem | " + row + " ] -> win"), "some Mark"});
        driver.window().insight().setEffort(Effort::ShortTry);
        QVERIFY(Driver::waitFor([&] { return listed(driver, 0, LevelModel::VerdictRole) == "Undecided"; }));
        Driver::press("F5");
        Driver::pressMoves(movesFromLetters("DUDU" + QString("RDDDDUUUU").repeated(9) + "RDDDD"));
        QVERIFY(Driver::waitFor([&] { return driver.window().insight().solutionOf(0).has_value(); }));
        QVERIFY(driver.window().insight().solutionOf(0).value_or(Moves()).size() <= 86);
        QVERIFY(driver.label("Play notice").startsWith("I keeps"));
    }

    static void aWinIsKeptItsBypassWatchedAndTheHoleSealed() {
        Driver driver(leaky());
        Driver::press("F5");
        Driver::pressMoves(movesFromLetters("LRRR"));
        Driver::press("I");
        QVERIFY(says(driver, "bypassed"));
        QCOMPARE(listed(driver, 0, LevelModel::FlagRole), "Bypassed");
        QCOMPARE(driver.find<DeedStrip>().item(0)->text(), "The Gem opens the way: Gem at 0,0 goes");
        driver.clickRow("Bypasses", 0);
        auto& page = driver.find<ComparePage>();
        QVERIFY(Driver::waitFor([&] { return page.isVisible() && !page.isPlaying(); }));
        QCOMPARE(page.shownMove(), 6);
        QCOMPARE(page.comparison().sides.at(1).marks.at(0).cell, QPoint(0, 0));
        Driver::press("Esc");
        QVERIFY(driver.canvas().isVisible());

        const QString intent = driver.document().notes().intent;
        driver.trigger(Act::Seal);
        QVERIFY(
            Driver::waitFor([&] { return !driver.window().suggester().isRunning() && driver.cards().rowCount() > 0; }));
        driver.clickRow("Cards", 0);
        QCOMPARE(driver.cards().at(0)->suggestion.changes, 1);
        Driver::press("R");
        QVERIFY(says(driver, "holds"));
        QCOMPARE(driver.document().notes().intent, intent);
    }

    static void aDeedThatIsUntickedNeedNotBeDone() {
        Driver driver(leaky());
        paste(driver, "lrrr");
        QVERIFY(says(driver, "bypassed"));
        driver.clickRow("Deeds", 0);
        QVERIFY(says(driver, "holds"));
        driver.trigger(Act::Save);
        driver.restart();
        QVERIFY(says(driver, "holds"));
        QCOMPARE(driver.find<DeedStrip>().item(0)->checkState(), Qt::Unchecked);
        driver.trigger(Act::NoSpoilers);
        QCOMPARE(driver.find<DeedStrip>().count(), 0);
        driver.trigger(Act::NoSpoilers);
    }

    static void badMovesAreNamedAndNothingIsStored() {
        Driver driver(leaky());
        writeFile(driver.path("moves.lurd"), "lUrrr\n");
        driver.answer("OK");
        paste(driver, "RR");
        QVERIFY(driver.lastMessage().contains("move 1 (right)"));
        QVERIFY(driver.document().history().isClean());
        driver.answer("moves.lurd");
        driver.trigger(Act::ReadIntent);
        QVERIFY(says(driver, "bypassed"));
        driver.trigger(Act::ForgetIntent);
        QVERIFY(driver.document().isAsSaved());
    }

    static void aChangeOfRulesListsWhatBrokeAndWhatGotShorter() {
        Driver driver(
            TinyGame{"P..*O PG*O/.... P*M.O", TinyGame::push + QString("\n[ > Player | Gem ] -> [ > Player | ]")});
        for (const auto& [level, moves] : {std::pair(0, "RRR"), std::pair(1, "RR"), std::pair(2, "RRR")}) {
            driver.document().setLevel(level);
            paste(driver, moves);
        }
        driver.replaceText("[ > Player | Gem ] -> [ > Player | ]", "late [ Crate Mark ] -> win");
        auto& summary = driver.find<IntentButton>();
        QVERIFY(Driver::waitFor([&] { return summary.isVisible(); }));
        QCOMPARE(summary.text(), "1 intent broke, 1 intent got shorter");
        summary.click();
        QApplication::processEvents();
        QCOMPARE(driver.find<QListWidget>("Intents of all levels").item(0)->text(), "Level 2: broken at move 1");
        driver.clickRow("Intents of all levels", 0);
        auto& page = driver.find<ComparePage>();
        QVERIFY(Driver::waitFor([&] { return page.isVisible() && !page.isPlaying(); }));
        const Comparison& shown = page.comparison();
        QCOMPARE(drawn(shown.sides.at(0).record.boardAfter(page.shownMove()), *shown.game), ".P*O/....");
        QCOMPARE(drawn(shown.sides.at(1).record.boardAfter(page.shownMove()), *shown.game), "PG*O/....");
        driver.trigger(Act::Undo);
        QVERIFY(Driver::waitFor([&] { return driver.window().intents().isIdle(); }));
        QVERIFY(!summary.isVisible() && !page.isVisible());
    }

    static void anIntentFollowsItsLevelAndCardsComeWithTheirs() {
        Driver driver(TinyGame{"#######/#P*..O#/#.....#/#.....#/#######"});
        paste(driver, "RRR");
        driver.canvas().setFocus();
        driver.trigger(Act::FlipAcross);
        driver.trigger(Act::DuplicateLevel);
        QVERIFY(Driver::waitFor([&] { return driver.window().intents().of(1) != nullptr; }));
        QCOMPARE(toLetters(driver.window().intents().of(1)->intent->play.moves), "LLL");
        driver.trigger(Act::ShowGallery);
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        const Moves solution = driver.cards().at(0)->suggestion.solution;
        Driver::press("A");
        QVERIFY(Driver::waitFor([&] { return driver.window().intents().of(2) != nullptr; }));
        QCOMPARE(driver.window().intents().of(2)->intent->play.moves, solution);
        QVERIFY(!driver.document().game()->offers().pages->inPage(exportedPage()).contains("intent"));
    }

    static void anIdeaIsAPartOfTheIntentAndLeavesTheRulesAlone() {
        Driver driver(TinyGame{"PMO/...", "", "some Player on Target"});
        const std::size_t rules = driver.document().behaviour();
        paste(driver, "RR");
        auto* ideas = driver.find<IntentPanel>().findChild<IdeaList*>();
        auto* field = ideas->findChild<QLineEdit*>();
        for (const char* text : {"[ Player Merk ]", "[ Player Mark ]"}) {
            field->setText(text);
            QTest::keyClick(field, Qt::Key_Return);
            QCOMPARE(ideas->findChild<QLabel*>()->text().contains("cannot be used"), !field->text().isEmpty());
        }
        QVERIFY(says(driver, "bypassed"));
        QCOMPARE(driver.find<WishPanel>().findChild<QListWidget*>("Ideas")->item(0)->text(),
                 "[ Player Mark ] must occur");
        QCOMPARE(driver.document().behaviour(), rules);
        QVERIFY(!driver.document().text().contains("[ Player Mark ]"));
    }

    static void familiesAndSpareMechanicsPlayTheirSolutions() {
        Driver driver(TinyGame{"O*P.G*O", TinyGame::push + QString("\n[ > Player | Gem ] -> [ > Player | ]"),
                               "some Crate on Target"});
        const auto playsUntilWon = [&](const QString& moves) {
            return Driver::waitFor([&] { return driver.play().phase() == Playthrough::Phase::Won; }) &&
                   toLetters(driver.play().inputs()) == moves;
        };
        driver.trigger(Act::ListSolutions);
        QVERIFY(Driver::waitFor([&] { return driver.find<FamilyList>().count() == 3; }));
        showTab(driver, "Families of solutions");
        driver.clickRow("Families of solutions", 1);
        QVERIFY(playsUntilWon("RRR"));
        driver.trigger(Act::Leave);
        driver.trigger(Act::ShowProgression);
        QVERIFY(Driver::waitFor([&] { return driver.find<ProgressionPanel>().isCurrent(); }));
        auto& table = driver.find<QTableView>("Levels against mechanics");
        table.setCurrentIndex(table.model()->index(2, 0));
        QTest::keyClick(&table, Qt::Key_Return);
        QVERIFY(playsUntilWon("L"));
    }

    static void mechanicsAreSplitNamedMergedAndIgnored() {
        Driver driver(TinyGame{"P*O", TinyGame::push + QString("\n[ > Player | Gem ] -> [ > Player | > Gem ]")});
        const QAbstractItemModel& model = *driver.find<QListView>("Rules to use").model();
        const auto lists = [&](int rows, const QString& first) {
            return Driver::waitFor(
                [&] { return model.rowCount() == rows && model.index(0, 0).data().toString().startsWith(first); });
        };
        const auto choose = [&](std::initializer_list<int> rows) {
            auto& list = driver.find<QListView>("Rules to use");
            list.clearSelection();
            for (const int row : rows)
                list.selectionModel()->select(model.index(row, 0), QItemSelectionModel::Select);
        };
        QVERIFY(lists(1, "Player + Crate etc."));
        choose({0});
        driver.trigger(Act::SplitMechanic);
        QVERIFY(lists(2, "Player + Crate"));
        choose({0});
        driver.fillIn([](QDialog& dialog) { dialog.findChild<QLineEdit*>()->setText("<b>Push"); });
        driver.trigger(Act::NameMechanic);
        QVERIFY(lists(2, "<b>Push"));
        choose({1});
        driver.trigger(Act::IgnoreMechanic);
        QVERIFY(Driver::waitFor([&] { return driver.window().insight().mechanics().size() == 1; }));
        choose({0, 1});
        driver.trigger(Act::MergeMechanics);
        driver.trigger(Act::Save);
        driver.restart();
        QVERIFY(Driver::waitFor([&] { return !driver.window().insight().mechanics().empty(); }));
        QCOMPARE(driver.window().insight().mechanics().front().name, "<b>Push");
        QCOMPARE(driver.window().insight().mechanics().front().rules, (std::vector{0, 1}));
    }

    static void aWinOfLivePlayIsKeptAndReplayed() {
        Driver driver(goldrunnerSource({"Z../ZRN"}).toUtf8());
        Driver::press("F5");
        auto& view = driver.find<PlayView>();
        QTest::keyPress(&view, Qt::Key_Right);
        QVERIFY(Driver::waitFor([&] { return driver.label("Move counter").contains("0 gold left"); }));
        QTest::keyRelease(&view, Qt::Key_Right);
        QTest::keyPress(&view, Qt::Key_Left);
        QTest::keyPress(&view, Qt::Key_Up);
        QVERIFY(Driver::waitFor([&] { return driver.play().phase() == Playthrough::Phase::Won; }));
        Driver::press("I");
        QVERIFY(says(driver, "not searched for bypasses"));
        Driver::press("Esc");
        driver.chooseTile("Concrete");
        driver.click({0, 1});
        QVERIFY(says(driver, "broken"));
    }
};

const bool isIntentTestAdded = addTestClass<IntentTest>();

} // namespace pw

#include "intenttest.moc"
