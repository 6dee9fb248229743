#include "playtest/testercommands.h"

#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/edit/screenorder.h"
#include "playtest/recordfile.h"
#include "playtest/resultwords.h"

#include <QFileDialog>
#include <QJsonDocument>

namespace pw {

TesterCommands::TesterCommands(Document& document, FileManager& files, PlaytestService& playtests, Exporter& exporter,
                               Actions& actions, QWidget& window)
    : m_document(document), m_files(files), m_playtests(playtests), m_exporter(exporter), m_window(window) {
    actions
        .addForGame({Act::TestHere,
                     tr("&Test with Someone Here…"),
                     "testers",
                     {},
                     tr("The game fills the window, and what the person in front of it does is recorded.")},
                    [this] { startTest(m_document.gameOrThrow(), {}); })
        ->setIconText(tr("Test Here"));
    actions
        .addForGame(
            {Act::ImportTests, tr("&Import Testers' Files…"), "open", {}, tr("You can also drop them on the window.")},
            [this] {
                import(QFileDialog::getOpenFileNames(
                    &m_window, tr("Import Testers' Files"), QFileInfo(m_files.suggestedPath({})).path(),
                    tr("Play-test records (*.playtest *.playtests *.json);;All files (*)")));
            })
        ->setIconText(tr("Import"));
    actions
        .addForGame({Act::OrderByTesters,
                     tr("Propose an &Order…"),
                     "chart",
                     {},
                     tr("From the easiest level to the hardest, as the testers found them.")},
                    [this] { proposeOrder(); })
        ->setIconText(tr("Order"));
    actions.add({Act::ExportTestTable,
                 tr("&Export a Table (CSV)…"),
                 "export",
                 {},
                 tr("A row for each tester and level, with the remarks.")},
                [this] {
                    const QByteArray table = tableOf(*m_playtests.report());
                    if (const QString path = m_exporter.askForPath(tr("Export a Table"), "-testers.csv");
                        !path.isEmpty())
                        m_exporter.write(path, table);
                });
    connect(&playtests, &PlaytestService::imported, this, &TesterCommands::reportImport, Qt::QueuedConnection);
}

bool TesterCommands::hasPlaceForRecords() {
    if (m_files.path().isEmpty()) {
        const int answer = ask(&m_window, tr("Testers' records are kept beside the game, so it has to be saved first."),
                               {tr("&Save…"), tr("Cancel")});
        if (answer != 0 || !m_files.saveAs())
            return false;
    }
    readKeptPlaytests(m_files.path()); // It refuses a file that could not be added to.
    return true;
}

void TesterCommands::startTest(const GamePtr& game, const std::vector<Board>& cards) {
    constexpr int longestName = 60;
    if (isTesting() || !hasPlaceForRecords())
        return;
    QDialog dialog(&m_window);
    auto* name = named(new QLineEdit, tr("Tester's name"));
    name->setMaxLength(longestName);
    name->setPlaceholderText(tr("Optional"));
    if (!askForm(
            dialog, tr("Test with Someone Here"),
            {{{}, plainLabel(tr("The game will fill the window, with no hints. End the Test brings the editor back."))},
             {tr("Tester's name"), name}}))
        return;
    emit testBegun();
    m_screen = new TestScreen(m_window, m_document.scheduler(), {game, cards, name->text()});
    connect(m_screen, &TestScreen::recorded, this, &TesterCommands::keepRecords);
    connect(&m_screen->playthrough(), &Playthrough::soundTriggered, this,
            [this, game](SoundSeed seed) { emit soundTriggered(game, seed); });
    connect(m_screen, &TestScreen::finished, this, [this] {
        m_screen = nullptr;
        emit resultsRequested();
        const std::optional<QString> failure = std::exchange(m_failureToKeep, {});
        if (failure)
            tryOrShowError(&m_window, [&] { rescueRecords(*failure); });
    });
}

void TesterCommands::endTest() {
    if (m_screen)
        m_screen->finish();
}

/// The tester is not troubled with a failure. The designer hears of it at the end.
void TesterCommands::keepRecords(const Playtests& records) {
    m_failureToKeep = failureOf([&] { m_playtests.keep(records); });
    m_unkept = m_failureToKeep ? records : Playtests();
}

void TesterCommands::rescueRecords(const QString& failure) {
    const QByteArray bytes = QJsonDocument(toJson(std::exchange(m_unkept, {}))).toJson(QJsonDocument::Compact);
    const QString question = failure + "\n\n" + tr("Save this test to a file of its own, to import it later?");
    if (ask(&m_window, question, {tr("&Save…"), tr("Discard")}) != 0)
        return;
    if (const QString path = m_exporter.askForPath(tr("Save the Test"), ".playtest"); !path.isEmpty())
        m_exporter.write(path, bytes);
}

void TesterCommands::import(const QStringList& paths) {
    if (!paths.empty() && hasPlaceForRecords())
        m_playtests.import(paths);
}

void TesterCommands::reportImport(int testers, const QStringList& trouble) {
    constexpr int mostListed = 10;
    const QString summary = tr("Took in the plays of %n tester(s).", nullptr, testers);
    emit notice(summary);
    if (testers > 0)
        emit resultsRequested();
    if (trouble.empty())
        return;
    QStringList lines = trouble.mid(0, mostListed);
    if (trouble.size() > mostListed)
        lines << tr("And %1 more.").arg(trouble.size() - mostListed);
    showProblem(&m_window, (testers > 0 ? summary + "\n\n" : QString()) + lines.join('\n'));
}

void TesterCommands::proposeOrder() {
    constexpr int mostListed = 20;
    const std::shared_ptr<const PlaytestReport> report = m_playtests.report();
    const GamePtr game = m_document.gameOrThrow();
    const std::vector<int> order = orderByTesters(*report);
    if (std::is_sorted(order.begin(), order.end()))
        return emit notice(tr("The levels are in the order of how hard the testers found them."));
    QStringList lines;
    for (int place = 0; place < sizeOf(order); ++place) {
        if (order[place] != place)
            lines << tr("Level %1 (%2) goes to place %3.")
                         .arg(order[place] + 1)
                         .arg(briefOf(&report->levels[order[place]]))
                         .arg(place + 1);
    }
    const QString question = tr("From the easiest to the hardest, as the testers found them:") + "\n\n" +
                             lines.mid(0, mostListed).join('\n') + (lines.size() > mostListed ? "\n…\n\n" : "\n\n") +
                             tr("Messages go with their levels. Afterwards, Progression shows whether each mechanic is "
                                "still taught in time.");
    if (ask(&m_window, question, {tr("&Put Them in This Order"), tr("Cancel")}) != 0 || m_document.game() != game)
        return;
    const auto chosen = static_cast<int>(std::find(order.begin(), order.end(), m_document.level()) - order.begin());
    levelediting::arrange(m_document, tr("Order by Testers"), screensWithLevelsIn(*game, order), chosen);
}

} // namespace pw
