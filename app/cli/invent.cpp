#include "cli/commands.h"
#include "cli/output.h"
#include "cli/wishoptions.h"
#include "game/invention.h"

#include <QDir>
#include <QJsonArray>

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
    request.outline =
        request.game
            ->levels[request.method == InventMethod::Variation && !call.has("level") ? 0 : call.level(*request.game)]
            .board;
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

ExportedPlace write(const Invention& invention, const QString& folder) {
    const Game& game = *invention.game;
    if (!game.traits.exportsToFolder) {
        const QString file = freeName(folder);
        writeFile(file, game.source.toUtf8());
        return {1, file};
    }
    std::vector<ExportedLevel> levels;
    for (const Level& level : game.levels)
        levels.push_back({level.board, levels.empty() ? std::optional(invention.solution) : std::nullopt});
    return game.exportLevels(folder, levels).front();
}

int inventGames(const Invocation& call) {
    const InventRequest request = readInventRequest(call);
    if (call.has("output") && (!QDir().mkpath(call.text("output")) || !QFileInfo(call.text("output")).isWritable()))
        throw Refusal("Cannot write to the folder " + call.text("output") + '.');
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
    int rank = 0;
    for (const Invention& invention : report.inventions) {
        const ExportedPlace place = call.has("output") ? write(invention, call.text("output")) : ExportedPlace();
        const QString& file = place.file;
        const QStringList rows =
            invention.game->rowsOf(invention.game->levels.front().board, invention.game->spellingOf(0));
        ++rank;
        if (call.wantsJson()) {
            QJsonObject line{{"rank", rank},
                             {"file", file.isEmpty() ? QJsonValue() : QJsonValue(file)},
                             {"rules", QJsonArray::fromStringList(invention.rules)},
                             {"win", invention.win},
                             {"description", invention.description},
                             {"score", rounded(invention.score)},
                             {"solution", toLetters(invention.solution)},
                             {"rows", QJsonArray::fromStringList(rows)},
                             {"levels", sizeOf(invention.game->levels)}};
            addPlace(line, place);
            call.print(line);
        } else {
            call.print(QString("#%1  score %2  ").arg(rank).arg(invention.score, 0, 'f', 2) + file + '\n' +
                       invention.description + '\n' + invention.rules.join('\n') + '\n' + invention.win + '\n' +
                       rows.join('\n') + '\n' + toLetters(invention.solution) + '\n');
        }
    }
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
