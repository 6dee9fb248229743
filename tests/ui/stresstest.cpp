#include "base/basics.h"
#include "base/random.h"
#include "base/textfile.h"
#include "game/session.h"
#include "kinds/examples.h"
#include "puzzlescript/compile/compiler.h"
#include "ui/driver.h"

#include <QApplication>

namespace pw {

class StressTest : public QObject {
    Q_OBJECT

    static void editAtRandom(Driver& driver, Random& random) {
        const Game& game = *driver.compiled();
        const Level& level = game.levels[driver.document().level()];
        const auto anyCell = [&] { return level.board.pointOf(random.below(level.board.cellCount())); };
        driver.canvas().setFocus();
        switch (random.below(6)) {
        case 0: return driver.clickRow("Tiles", random.below(driver.find<TilePalette>().count()));
        case 1:
            return Driver::press(
                random.pick(QStringList{"X", "Y", "Z", "Ctrl+Left", "Ctrl+D", "Ctrl+PgUp", "Ctrl+PgDown", "Esc"}));
        case 2:
            driver.source().goToLine(random.between(level.firstLine, level.lastLine));
            Driver::press("Del");
            return Driver::type(random.pick(QStringList{"#", ".", "*", "g"}));
        default:
            Driver::press(random.pick(QStringList{"B", "E", "L", "P", "F", "R", "K"}));
            const QPoint from = anyCell();
            driver.drag(from, anyCell());
        }
    }

    /// What was checked of all that the window shows as current, and the first thing that was wrong.
    struct Audit {
        int cards = 0;
        int solutions = 0;
        QString fault;
    };

    static Audit auditOf(Driver& driver) {
        Audit audit;
        const Document& document = driver.document();
        if (!document.isInSync())
            return audit;
        for (const CardPtr& card : driver.cards().shown()) {
            if (driver.cards().isStale(*card))
                continue;
            ++audit.cards;
            if (!winsExactly(*document.levelGame(), card->suggestion.board, card->suggestion.solution))
                audit.fault = "A card does not win.";
        }
        for (int level = 0; level < sizeOf(document.game()->levels); ++level) {
            const Moves moves = driver.window().insight().solutionOf(level).value_or(Moves());
            if (moves.empty())
                continue;
            ++audit.solutions;
            if (!winsExactly(document.game()->forLevel(level), document.game()->levels[level].board, moves))
                audit.fault = "A level's solution does not win.";
        }
        if (driver.lastMessage().contains("fault in Puzzlewright"))
            audit.fault = driver.lastMessage();
        if (const auto& failure = driver.find<QToolButton>("Failure");
            failure.accessibleDescription().contains("fault in Puzzlewright"))
            audit.fault = failure.accessibleDescription();
        return audit;
    }

    /// It leaves a game of another kind than PuzzleScript as it is.
    static void changeARule(Driver& driver) {
        QString text = driver.document().text();
        const bool hasAll = text.contains("all Target");
        text.replace(hasAll ? "all Target" : "some Target", hasAll ? "some Target" : "all Target");
        // A new line among the rules makes a large game compile in the background.
        driver.document().edit("Rule", text.replace("> Crate ]", "> Crate ]\n"));
    }

    static void giveACommand(Driver& driver, Random& random) {
        if (random.chance(0.25))
            changeARule(driver);
        if (random.chance(0.25))
            driver.clickRow(random.pick(QStringList{"Cards", "Inventions"}), 0);
        driver.trigger(random.pick(ActionIds{Act::Suggest, Act::Invent, Act::Stop, Act::NextLevel, Act::Solution,
                                             Act::Debug, Act::ReplaceDraft, Act::AddCard, Act::Pin, Act::MoreLike,
                                             Act::ApplyInvention, Act::PlayInvention, Act::LevelDown, Act::Undo,
                                             Act::ShowProgression, Act::ShowHistory, Act::FillGaps}));
    }

private slots:
    static void randomEditsKeepBothPanesAlikeAndUndoToTheSameBytes() {
        const QByteArray original =
            TinyGame{.levels = "P*..O/..#../.....", .prelude = "title Ünï 箱"}.source().replace('\n', "\r\n").toUtf8();
        Driver driver(original);
        Random random(5);
        for (int edit = 0; edit < 500; ++edit) {
            editAtRandom(driver, random);
            driver.compiled();
            QApplication::processEvents();
            QCOMPARE(driver.source().text(), driver.document().text());
            QCOMPARE(compileOrRefuse(driver.source().text())->levels[driver.document().level()].written(),
                     driver.canvas().state().board);
        }
        QVERIFY(driver.document().history().count() > 200);
        while (driver.document().history().canUndo())
            Driver::press("Ctrl+Z");
        Driver::press("Ctrl+S");
        QCOMPARE(driver.bytesOf(), original);
        QCOMPARE(driver.source().text().toUtf8(), original);
    }

    static void nothingStaleIsShownWhileWorkersRun() {
        Driver driver(exampleSource("sokoban").toUtf8());
        Random random(6);
        for (int round = 0; round < 3; ++round) {
            for (int step = 0; step < 50; ++step) {
                if (random.chance(0.15))
                    changeARule(driver);
                Driver::press(random.pick(
                    QStringList{"F6", "F6", "F7", "Shift+F6", "Ctrl+PgUp", "Ctrl+PgDown", "Shift+F5", "Esc"}));
                QTest::qWait(random.below(60));
                QCOMPARE(auditOf(driver).fault, QString());
            }
            // However busy the machine was, each round has checked cards and findings.
            Driver::press("Esc");
            QVERIFY(driver.suggest(1));
            QVERIFY(Driver::waitFor([&] { return driver.window().insight().solutionOf(0).has_value(); }));
            const Audit audit = auditOf(driver);
            QCOMPARE(audit.fault, QString());
            QVERIFY(audit.cards > 0 && audit.solutions > 0);
            driver.restart();
        }
    }

    static void nothingReachesTheNextGameThatIsOpened() {
        Driver driver(TinyGame{});
        const QString room = "#######/#P*..O#/#.....#/#.....#/####### P*.O P.*.O";
        const std::map<QString, QByteArray> files{{"slow.txt", slowToCompile(TinyGame{room}.source())},
                                                  {"next.txt", TinyGame{room}.nextSource().toUtf8()}};
        QStringList games{"example:sokoban", "example:kgoldrunner", "example:ferry", "example:nightwatch"};
        for (const auto& [name, bytes] : files) {
            writeFile(driver.path(name), bytes);
            games << driver.path(name);
        }
        games << driver.path("slow.txt") << driver.path("slow.txt");
        Random random(7);
        int openedBesideJobs = 0;
        int openedBesideCommands = 0;
        int cardsChecked = 0;
        for (int round = 0; round < 4 * sizeOf(games); ++round) {
            openedBesideJobs += driver.action(Act::Stop).isEnabled() ? 1 : 0;
            openedBesideCommands += driver.document().commands().isEmpty() ? 0 : 1;
            driver.document().history().setClean();
            QVERIFY(driver.window().files().open(games[round % games.size()]));
            const QString text = driver.document().text();
            QTest::qWait(random.below(40));
            driver.compiled();
            QTest::qWait(random.below(40));
            QCOMPARE(driver.document().text(), text);
            QCOMPARE(driver.cards().all().size(), 0U);
            QCOMPARE(driver.find<CardView>("Inventions").model()->rowCount(), 0);
            QVERIFY(!driver.action(Act::Stop).isEnabled() && driver.play().session() == nullptr);

            if (driver.document().game()->traits.dialect) {
                QVERIFY(driver.suggest(1));
                driver.clickRow("Cards", 0);
                cardsChecked += auditOf(driver).cards;
            }
            for (int step = 0; step < 8; ++step) {
                giveACommand(driver, random);
                QTest::qWait(random.below(30));
                QCOMPARE(auditOf(driver).fault, QString());
            }
            driver.trigger(random.pick(ActionIds{Act::Suggest, Act::Suggest, Act::Invent}));
            changeARule(driver);
            driver.trigger(random.pick(ActionIds{Act::DeleteLevel, Act::DuplicateLevel, Act::AddLevel}));
        }
        QVERIFY(openedBesideJobs >= 5 && openedBesideCommands >= 5 && cardsChecked >= 15);
    }
};

const bool isStressTestAdded = addTestClass<StressTest>();

} // namespace pw

#include "stresstest.moc"
