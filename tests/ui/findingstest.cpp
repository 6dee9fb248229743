#include "parts/roletable.h"
#include "ui/driver.h"

namespace pw {

/// Every panel tells the same of a level.
class FindingsTest : public QObject {
    Q_OBJECT

    /// Far too many positions to search. Only the rule `shortcut` wins it, and nothing proves that.
    static constexpr const char* wideLevel = "PG......../.*.*.*.*../........../.*.*.*.*../........#M";
    static constexpr const char* shortcut = "[ > Player | Gem ] -> win";

    static TinyGame undecidable(const QString& levels, const QString& moreRules = {}) {
        return {levels, TinyGame::push + ("\n[ " + QString("Crate | ").repeated(8) + "Crate ] -> win\n") + moreRules,
                "some Crate on Target\nno Mark"};
    }

    static QVariant listed(Driver& driver, int level, int role) {
        return driver.find<QListView>("Level list").model()->index(level, 0).data(role);
    }

    static const QAbstractItemModel& charted(Driver& driver) {
        driver.trigger(Act::ShowProgression);
        Driver::waitFor([&] { return driver.find<ProgressionPanel>().isCurrent(); });
        return *driver.find<QTableView>("Levels against mechanics").model();
    }

private slots:
    static void anUndecidedLevelHasNoRatingAnywhere() {
        Driver driver(undecidable(wideLevel + QString(" P*O P.*.O/.....")));
        driver.window().insight().setEffort(Effort::ShortTry);
        const QAbstractItemModel& table = charted(driver);
        QCOMPARE(listed(driver, 0, LevelModel::VerdictRole), "Undecided");
        QCOMPARE(listed(driver, 0, LevelModel::DifficultyRole), QString());
        QCOMPARE(listed(driver, 0, LevelModel::FlagRole), QString());
        QCOMPARE(table.index(0, 0).data(), "?");
        QVERIFY(!driver.label("Level summary").contains("Difficulty"));
        const LineChart::Content& chart = driver.find<LineChart>("Difficulty by level").content();
        QCOMPARE(chart.unknowns, QList{1});
        QCOMPARE(chart.series.front().points.size(), 2);
        for (const int level : {1, 2}) {
            QVERIFY(!table.index(0, level).data().toString().isEmpty());
            QCOMPARE(table.index(0, level).data(), listed(driver, level, LevelModel::DifficultyRole));
        }
    }

    static void tryHarderShowsItsProgressUntilItIsStoppedOrTheLevelChanges() {
        Driver driver(undecidable(wideLevel));
        driver.window().insight().setEffort(Effort::ShortTry);
        driver.trigger(Act::TryHarder);
        QVERIFY(Driver::waitFor([&] { return driver.label("Search progress").contains("best position so far"); }));
        QVERIFY(!driver.find<QLabel>("Best position so far").pixmap().isNull());
        driver.trigger(Act::Stop);
        QVERIFY(Driver::waitFor([&] { return driver.label("Search progress").contains("was stopped"); }));
        driver.trigger(Act::TryHarder);
        const auto& search = driver.find<LongSearchView>();
        QVERIFY(Driver::waitFor([&] { return search.isRunning(); }));
        driver.replaceText("PG........", "P.G.......");
        QVERIFY(Driver::waitFor([&] { return !search.isRunning() && search.isHidden(); }));
    }

    static void whatTryHarderDecidesIsListed() {
        // It takes more positions than a short try has, to see that five crates never come together.
        Driver driver(TinyGame{"P...../.*.*../....../.*.*../....../.....M",
                               TinyGame::push + QString("\n[ Crate | Crate | Crate | Crate | Crate ] -> win"),
                               "no Mark"});
        driver.window().insight().setEffort(Effort::ShortTry);
        QVERIFY(Driver::waitFor([&] { return listed(driver, 0, LevelModel::VerdictRole) == "Undecided"; }));
        driver.trigger(Act::TryHarder);
        QVERIFY(Driver::waitFor([&] { return listed(driver, 0, LevelModel::VerdictRole) == "Unsolvable"; }));
    }

    static void aSolutionThatNoLongerWinsIsFlaggedWithoutAProof() {
        Driver driver(undecidable(wideLevel, shortcut));
        driver.window().insight().setEffort(Effort::ShortTry);
        QVERIFY(Driver::waitFor([&] { return listed(driver, 0, LevelModel::VerdictRole) == "1 move"; }));
        driver.replaceText(shortcut, "");
        QVERIFY(Driver::waitFor([&] { return listed(driver, 0, LevelModel::VerdictRole) == "Undecided"; }));
        QCOMPARE(listed(driver, 0, LevelModel::FlagRole), "Solution fails");
        QVERIFY(driver.label("Level summary").contains("no longer wins"));
        Driver::press("Ctrl+Z");
        QTRY_COMPARE(listed(driver, 0, LevelModel::FlagRole), QString());
    }

    static void aSolutionFromElsewhereCountsOnceItIsReplayed() {
        // Ten crates have to form one shape, and nothing leads a search towards it.
        const QString row = QString("Crate | ").repeated(9) + "Crate";
        Driver driver(TinyGame{"P.........../.**********./............/............/............/G...........",
                               TinyGame::push + ("\nlate right [ Gem | " + row + " ] -> win"), "some Mark"});
        InsightService& insight = driver.window().insight();
        insight.setEffort(Effort::ShortTry);
        const GamePtr game = driver.compiled();
        const auto offer = [&](const QString& letters) {
            Solution solution;
            solution.moves = movesFromLetters(letters);
            insight.offerSolution(*game, game->levels[0].board, solution);
            return Driver::waitFor([&] { return insight.isIdle(); }) && insight.solutionOf(0).has_value();
        };
        QVERIFY(!offer("RRR"));
        QVERIFY(offer(QString("RDDDDUUUU").repeated(10)));
        QCOMPARE(charted(driver).index(0, 0).data(), listed(driver, 0, LevelModel::DifficultyRole));
        QVERIFY(listed(driver, 0, LevelModel::VerdictRole).toString().endsWith("moves"));
    }

    static void aRuleThatFiresInEverySolutionIsSpareInBothPlacesIfItsMechanicIs() {
        // Every solution passes the gem, which then vanishes, though it was in nobody's way.
        Driver driver(TinyGame{"P*.O/#G##", TinyGame::push + QString("\n[ Player | Gem ] -> [ Player | ]")});
        const QAbstractItemModel& table = charted(driver);
        const RuleFindings* rules = driver.window().insight().rulesOf(0);
        QVERIFY(rules != nullptr);
        QCOMPARE(rules->notes.at(0), RuleNote::Needed);
        QCOMPARE(rules->notes.at(1), RuleNote::Spare);
        QVERIFY(table.index(1, 0).data(Qt::ToolTipRole).toString().contains("could not be won"));
        QVERIFY(table.index(2, 0).data(Qt::ToolTipRole).toString().contains("wins with it and without"));
    }

    static void theChartNamesEachMechanicWhereItCanBeRead() {
        Driver driver(TinyGame{"P*O" + QString(" PG*O").repeated(24),
                               TinyGame::push + QString("\n[ > Player | Gem ] -> [ > Player | ]")});
        charted(driver);
        driver.trigger(Act::ShowInsight);
        QApplication::processEvents();
        const std::vector<LineChart::Label> labels = driver.find<LineChart>("Difficulty by level").labels();
        QCOMPARE(labels.size(), 2U);
        QCOMPARE(labels[0].text, "Player + Crate");
        QCOMPARE(labels[1].text, "Player + Gem");
        QVERIFY(!labels[0].box.intersects(labels[1].box));
    }

    static void anEstimatedRatingIsMarkedInTheList() {
        Driver driver(
            undecidable("P........./.*.*.*.*../........../.*.*.*.*../........GM P*O", "[ > Player | Gem ] -> win"));
        charted(driver);
        QVERIFY(listed(driver, 0, LevelModel::DifficultyRole).toString().startsWith('~'));
        QVERIFY(!listed(driver, 1, LevelModel::DifficultyRole).toString().startsWith('~'));
    }

    static void thePaletteFollowsRoles() {
        Driver driver(TinyGame{"P*.O/G..."});
        const auto groupOfGem = [&] {
            const auto& tiles = driver.find<TilePalette>();
            int row = tiles.row(tiles.findItems("Gem", Qt::MatchExactly).value(0));
            while (row > 0 && tiles.item(row)->flags() != Qt::NoItemFlags)
                --row;
            return tiles.item(std::max(0, row))->text();
        };
        driver.replaceText("Player, Wall, Crate, Gem", "Player, Wall, Crate\nGem");
        QTRY_COMPARE(groupOfGem(), "Decoration");
        driver.replaceText("all Target on Crate", "no Gem");
        driver.replaceText(TinyGame::push, "late [ Player Gem ] -> [ Player ]");
        QTRY_COMPARE(groupOfGem(), "Pieces");
    }
};

const bool isFindingsTestAdded = addTestClass<FindingsTest>();

} // namespace pw

#include "findingstest.moc"
