#include "cli/commands.h"
#include "cli/output.h"
#include "playtest/recordfile.h"
#include "playtest/report.h"

#include <QFileInfo>

namespace pw::cli {
namespace {

struct Loss {
    const TesterRecord* tester = nullptr;
    LosingMove losing;
};

/// Each tester's first.
std::vector<Loss> lossesIn(const Invocation& call, const Game& game, const LevelResults& results) {
    constexpr std::int64_t usualStates = 20'000;
    SearchLimits limits = call.limits();
    limits.stop = limits.stop.within(call.seconds());
    if (!call.has("max-states"))
        limits.states = usualStates;
    LosingMoveFinder finder(game, *results.board, limits);
    std::vector<Loss> losses;
    for (const ReviewedVisit& each : results.visits) {
        if (!each.canBeSearched() || (!losses.empty() && losses.back().tester == each.tester))
            continue;
        if (const std::optional<LosingMove> losing = finder.firstIn(each.visit->walkthrough(game)))
            losses.push_back({each.tester, *losing});
    }
    return losses;
}

QJsonArray stuckCellsOf(const LevelResults& results) {
    QJsonArray cells;
    for (int cell = 0; cell < results.stuck.cellCount(); ++cell) {
        if (const QPoint point = results.stuck.pointOf(cell); results.stuck[cell] > 0)
            cells.append(QJsonObject{{"x", point.x()}, {"y", point.y()}, {"testers", results.stuck[cell]}});
    }
    return cells;
}

QJsonObject lineFor(const LevelResults& results, const std::vector<Loss>& losses, int place) {
    QJsonArray remarks;
    for (const Attempt& attempt : results.attempts) {
        for (const QString& remark : attempt.remarks)
            remarks.append(remark);
    }
    QJsonArray lost;
    for (const Loss& loss : losses)
        lost.append(QJsonObject{
            {"tester", loss.tester->label()}, {"move", loss.losing.number}, {"first", loss.losing.isFirst}});
    QJsonObject line{{"level", results.level + 1},
                     {"testers", sizeOf(results.attempts)},
                     {"won", results.countOf(&Attempt::isWon)},
                     {"skipped", results.countOf(&Attempt::isSkipped)},
                     {"bypassed", results.countOf(&Attempt::isBypass)},
                     {"older", sizeOf(results.olderAttempts)},
                     {"seconds", rounded(results.medianSeconds())},
                     {"moves", results.medianOf(&Presses::moves)},
                     {"undos", results.medianOf(&Presses::undos)},
                     {"restarts", results.medianOf(&Presses::restarts)},
                     {"stuck", stuckCellsOf(results)},
                     {"lost", lost},
                     {"remarks", remarks},
                     {"place", place}};
    if (const std::optional<double> rating = results.meanRating())
        line["rating"] = rounded(*rating);
    return line;
}

/// A tester's words must not steer the terminal.
QString printable(QString words) {
    for (QChar& character : words) {
        if (character.category() == QChar::Other_Control)
            character = ' ';
    }
    return words;
}

void printResults(const Invocation& call, const LevelResults& results, const std::vector<Loss>& losses) {
    QString line = QString("Level %1: ").arg(results.level + 1);
    if (results.attempts.empty())
        line += "not played";
    else
        line += QString("%1 of %2 won; median time %3, moves %4, undos %5, restarts %6")
                    .arg(results.countOf(&Attempt::isWon))
                    .arg(results.attempts.size())
                    .arg(clockText(results.medianSeconds()))
                    .arg(results.medianOf(&Presses::moves))
                    .arg(results.medianOf(&Presses::undos))
                    .arg(results.medianOf(&Presses::restarts));
    if (const int bypassed = results.countOf(&Attempt::isBypass); bypassed > 0)
        line += QString("; %1 skipped the intent").arg(bypassed);
    if (!results.olderAttempts.empty())
        line += "; " + counted(sizeOf(results.olderAttempts), "tester") + " played an older version";
    call.print(line);
    for (const Loss& loss : losses)
        call.print("    " + printable(loss.tester->label()) +
                   QString(" could no longer win after move %1").arg(loss.losing.number) +
                   (loss.losing.isFirst ? "" : " at the latest"));
    for (const Attempt& attempt : results.attempts) {
        for (const QString& remark : attempt.remarks)
            call.print("    " + printable(attempt.tester->label() + ": " + remark));
    }
}

void writeTable(const Invocation& call, const PlaytestReport& report) {
    const QString path = call.text("output");
    const QStringList inputs = call.files() + QStringList{call.gamePath(), keptPlaytestsPathOf(call.gamePath())};
    for (const QString& input : inputs) {
        if (isSameFile(path, input))
            throw Refusal("--output names " + input + ", which is no table. Choose another file.");
    }
    writeBytes(call, path, tableOf(report));
}

int sumUpPlaytests(const Invocation& call) {
    const GamePtr game = call.game();
    if (call.has("save") && !QFileInfo(call.gamePath()).isFile())
        throw Refusal("--save keeps the records beside the game's own file, and " + call.gamePath() + " is none.");
    const bool usesKept = call.files().empty() || call.has("save");
    Playtests records = usesKept ? readKeptPlaytests(call.gamePath()) : Playtests();
    if (call.files().empty() && records.testers.empty())
        throw Refusal("No records are kept beside this game. Name the files that testers sent back.");
    const PlaytestImport imported = importPlaytests(call.files(), *game, records);
    for (const QString& message : imported.problems + imported.repeats)
        call.warn(printable(message));
    records.add(imported.records);
    if (call.has("save"))
        keepPlaytests(call.gamePath(), imported.records);

    PlaytestReport report;
    try {
        report =
            reportOn(game, Project::read(*game), std::make_shared<Playtests>(std::move(records)), call.stopToken());
    } catch (const Interrupted&) {
        throw Refusal("It was stopped before all plays were replayed.");
    }
    const std::vector<int> order = orderByTesters(report);
    for (const int level : call.levels(*game)) {
        const LevelResults& results = report.levels[level];
        const std::vector<Loss> losses = lossesIn(call, report.rulesOf(results), results);
        const auto place = static_cast<int>(std::find(order.begin(), order.end(), level) - order.begin()) + 1;
        if (call.wantsJson())
            call.print(lineFor(results, losses, place));
        else
            printResults(call, results, losses);
    }
    if (const int others = sizeOf(report.levels) - sizeOf(game->levels); others > 0)
        call.warn("Testers also played " + counted(others, "level") + " that the game does not have now.");
    if (call.has("output"))
        writeTable(call, report);
    if (!imported.problems.empty())
        throw Refusal(counted(imported.problems.size(), "file") + " could not be used.");
    return 0;
}

} // namespace

Command playtestsCommand() {
    const QList<QCommandLineOption> own{
        levelOption("Only this level, counted from 1 (default: all)."),
        {"save", "Add the files to the records that are kept beside the game."},
        {"output", "Write a table with a row for each tester and level, as CSV.", "FILE"}};
    return {"playtests",          "Sum up the files that testers sent back, or without any, the records that are kept.",
            own + limitOptions(), {"game.txt ann.playtest bob.playtest", "game.txt --output testers.csv"},
            sumUpPlaytests,       Command::Arguments::GameAndFiles};
}

} // namespace pw::cli
