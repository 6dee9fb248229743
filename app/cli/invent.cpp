#include "cli/commands.h"
#include "cli/output.h"
#include "cli/wishoptions.h"
#include "game/offers/inventing.h"

#include <QDir>
#include <QJsonArray>

#include <filesystem>

namespace pw::cli {
namespace {

QStringList inventMethodNames() {
    QStringList names;
    for (const InventMethodInfo& info : inventMethodInfos())
        names << info.name;
    return names;
}

InventRequest readInventRequest(const Invocation& call) {
    InventRequest request;
    request.method = call.choice("method", inventMethodNames(),
                                 call.has("keep") ? InventMethod::Variation : InventMethod::Constructive);
    request.count = call.integer("count", 1, 1000, request.count);
    request.fewestMoves = call.integer("min-moves", 2, 1000, request.fewestMoves);
    request.seed = readSeed(call);
    request.seconds = call.seconds();
    request.threads = call.limits().threads;
    request.game = call.game();
    const bool needsNoLevel = request.method == InventMethod::Variation && !call.has("level");
    const int level = needsNoLevel ? 0 : call.level(*request.game);
    request.outline = request.game->levels[level].board;
    request.keptRules = call.rules("keep", *request.game);
    return request;
}

/// A name that is not taken, so that an earlier run's games are never lost.
QString freeName(const QDir& folder) {
    for (int number = 1;; ++number) {
        if (QString path = folder.filePath(QString("game-%1.txt").arg(number, 2, 10, QChar('0'))); !QFile::exists(path))
            return path;
    }
}

ExportedPlace write(const Invocation& call, const Invention& invention) {
    const QString folder = call.text("output");
    const Game& game = *invention.game;
    if (game.offers().folderExport == nullptr) {
        const QString file = freeName(folder);
        writeSource(call, file, game.source);
        return {1, file};
    }
    std::vector<ExportedLevel> levels;
    for (const Level& level : game.levels)
        levels.push_back({level.board, levels.empty() ? std::optional(invention.solution) : std::nullopt});
    return game.exportLevels(folder, levels).front();
}

void makeFolder(const QString& path) {
    std::error_code error;
    std::filesystem::create_directories(QDir(path).filesystemAbsolutePath(), error);
    if (error)
        throw Refusal("Cannot write to the folder " + path + ": " + QString::fromStdString(error.message()) + '.');
    if (!QFileInfo(path).isWritable())
        throw Refusal("Cannot write to the folder " + path + ": Permission denied.");
}

void printInvention(const Invocation& call, int rank, const Invention& invention, const ExportedPlace& place) {
    const Game& game = *invention.game;
    const QStringList rows = game.rowsOf(game.levels.front().board, game.spellingOf(0));
    if (!call.wantsJson())
        return call.print(QString("#%1  score %2  ").arg(rank).arg(invention.score, 0, 'f', 2) + place.file + '\n' +
                          invention.description + '\n' + invention.rules.join('\n') + '\n' + invention.win + '\n' +
                          rows.join('\n') + '\n' + toLetters(invention.solution) + '\n');
    QJsonObject line{{"rank", rank},
                     {"file", place.file.isEmpty() ? QJsonValue() : QJsonValue(place.file)},
                     {"rules", QJsonArray::fromStringList(invention.rules)},
                     {"win", invention.win},
                     {"description", invention.description},
                     {"score", rounded(invention.score)},
                     {"solution", toLetters(invention.solution)},
                     {"rows", QJsonArray::fromStringList(rows)},
                     {"levels", sizeOf(game.levels)}};
    addPlace(line, place);
    call.print(line);
}

int inventGames(const Invocation& call) {
    const InventRequest request = readInventRequest(call);
    if (call.has("output"))
        makeFolder(call.text("output"));
    const auto describe = [](const InventProgress& progress) {
        return QString("Tried %1 designs: %2 valid, %3 playable, %4 distinct games.")
            .arg(progress.tried)
            .arg(progress.valid)
            .arg(progress.playable)
            .arg(progress.distinct);
    };
    const InventReport report =
        invent(request, call.stopToken(),
               {{}, [&](const InventProgress& progress) { call.showProgress(describe(progress)); }});
    call.showProgress({});
    if (report.inventions.empty())
        throw Refusal(report.advice);
    std::vector<ExportedPlace> places(report.inventions.size());
    const auto printAll = [&] {
        for (int index = 0; index < sizeOf(places); ++index)
            printInvention(call, index + 1, report.inventions[index], places[index]);
    };
    try {
        for (int index = 0; index < sizeOf(places) && call.has("output"); ++index)
            places[index] = write(call, report.inventions[index]);
    } catch (const Refusal&) {
        printAll(); // What was found is not lost with the files.
        throw;
    }
    printAll();
    if (!call.wantsJson())
        call.print(describe(report.progress));
    return 0;
}

} // namespace

Command inventCommand() {
    return {
        "invent",
        "Invent rules and a win condition for the game's objects.",
        {levelOption("The level whose walls are the outline, or for VGDL the level to play, counted from 1."),
         {"method", inventMethodNames().join(", ") + '.', "NAME"},
         {"count", "How many games, at most (default 10).", "N"},
         {"output", "Write each game to a new file in this folder.", "FOLDER"},
         {"min-moves", "The shortest solution that a level may have (default 8).", "N"},
         {"keep", "For variation: the lines of rules that stay, with commas.", "LINES"},
         {"seed", "Decides the result, unless --time is given (default 0).", "TEXT"},
         {"time", "Run for this long.", "SECONDS"},
         {"threads", "How many threads to use (default: all cores).", "N"}},
        {"example:gemgame --level 1 --count 3 --time 5 --output games", "example:sokoban --method variation --time 5"},
        inventGames};
}

} // namespace pw::cli
