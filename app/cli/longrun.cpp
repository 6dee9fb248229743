#include "longrun/longrun.h"

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/wishoptions.h"
#include "game/diagnostics.h"
#include "kinds/resultspath.h"
#include "longrun/resultfile.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace pw::cli {
namespace {

/// Like "1-5,8".
std::vector<int> listedLevels(const Invocation& call, const Game& game) {
    if (!call.has("levels"))
        return call.levels(game);
    static const QRegularExpression range(R"(^(\d{1,6})(?:-(\d{1,6}))?$)");
    std::vector<int> levels;
    for (const QString& text : call.text("levels").remove(' ').split(',')) {
        const QRegularExpressionMatch match = range.match(text);
        const int first = match.captured(1).toInt();
        const int last = match.hasCaptured(2) ? match.captured(2).toInt() : first;
        if (first < 1 || last < first)
            throw UsageError("--levels takes numbers and rising ranges, like 1-5,8, not " +
                             quoted(call.text("levels")) + '.');
        if (last > sizeOf(game.levels))
            throw Refusal(QString("There is no level %1: the game has ").arg(last) +
                          counted(sizeOf(game.levels), "level") + '.');
        for (int level = first - 1; level < last; ++level)
            addUnique(levels, level);
    }
    return levels;
}

void searchLong(const Invocation& call, const LongRunRequest& request) {
    const auto onProgress = [&](const LongRunProgress& progress) {
        call.showProgress(QString("%1 s left; %2 found, %3 kept")
                              .arg(std::max(0.0, request.seconds - progress.seconds), 0, 'f', 0)
                              .arg(progress.found)
                              .arg(progress.kept));
    };
    const auto onTrouble = [&](int level, const QString& reason) {
        call.showProgress({});
        call.warn(QString("Level %1: ").arg(level + 1) + reason);
    };
    runLong(request, call.stopToken(), {{}, onProgress, onTrouble});
    call.showProgress({});
}

void printResult(const Invocation& call, const Game& game, int level, int rank, const Suggestion& suggestion) {
    const QStringList rows = game.rowsOf(suggestion.board);
    if (!call.wantsJson())
        return call.print(QString("Level %1 #%2  ").arg(level + 1).arg(rank) + describe(suggestion, rows));
    QJsonObject object = fieldsOf(suggestion, rows);
    object["level"] = level + 1;
    object["rank"] = rank;
    call.print(object);
}

/// Returns how many it printed. The suggestion that a failure kept from the file comes after its level's others.
int listResults(const Invocation& call, const LongRunRequest& request, int count,
                const ResultFile::WriteFailure* failure) {
    // The listing replays what it prints, which after a search must not add much to its time.
    const StopToken stop = call.stopToken().within(std::min(5.0, request.seconds / 20));
    int printed = 0;
    for (const int level : request.levels) {
        std::vector<Suggestion> kept = ResultFile::read(request.path, *request.game, level, stop, count);
        if (failure != nullptr && failure->level == level)
            kept.push_back(*failure->unsaved);
        for (int rank = 1; rank <= sizeOf(kept); ++rank)
            printResult(call, *request.game, level, rank, kept[rank - 1]);
        printed += sizeOf(kept);
    }
    return printed;
}

int runForLong(const Invocation& call) {
    if (!call.has("results") && call.gamePath().startsWith("example:"))
        throw UsageError("An example has no file for its results to lie beside. Name one with --results.");
    const int count = call.integer("count", 1, ResultFile::mostForALevel, 3);
    LongRunRequest request;
    request.seconds = call.seconds();
    request.threads = call.limits().threads;
    // The same seed would find again what an earlier run has kept.
    request.seed = call.has("seed") ? readSeed(call) : QRandomGenerator::global()->generate64();
    request.game = call.game();
    request.levels = listedLevels(call, *request.game);
    request.path = call.has("results") ? call.text("results") : locateResults(call.gamePath());
    try {
        if (request.seconds > 0)
            searchLong(call, request);
    } catch (const ResultFile::WriteFailure& failure) {
        call.showProgress({});
        listResults(call, request, count, &failure); // What was found is not lost with the file.
        throw;
    }
    const int printed = listResults(call, request, count, nullptr);
    if (printed == 0)
        throw Refusal(request.seconds > 0
                          ? "No result for these levels was found, or replayed from " + request.path + ", in the time."
                          : request.path + " holds nothing for these levels. Search with --time.");
    return 0;
}

} // namespace

Command longRunCommand() {
    return {"long-run",
            "Suggest for many levels at once, keep the best in a file, and list them.",
            {{"time", "Search for this long in all. Without it, only list what is kept.", "SECONDS"},
             {"levels", "Only these, like 1-5,8.", "LIST"},
             {"results", "The file to keep them in (default: the game's, with .results added).", "FILE"},
             {"count", "How many to list for each level (default 3, and at most 30).", "N"},
             {"seed", "By default each run has a new one.", "TEXT"},
             {"threads", "How many threads to use (default: all cores).", "N"}},
            {"example:sokoban --levels 1-2 --time 2 --count 1 --results sokoban.results"},
            runForLong};
}

} // namespace pw::cli
