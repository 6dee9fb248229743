#include "cli/commands.h"
#include "cli/wishoptions.h"
#include "generate/generator.h"
#include "script/leveledits.h"
#include "script/levelwriter.h"
#include "script/symmetry.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pw::cli {
namespace {

QStringList methodNames() {
    QStringList names;
    for (const MethodInfo& info : methodInfos())
        names << info.name;
    return names;
}

Request readRequest(const Invocation& call) {
    Request request;
    const bool hasTransform = call.has("transform") || call.has("transform-rules") || call.has("preset");
    request.method = call.choice("method", methodNames(), hasTransform ? Method::Transform : Method::Auto);
    request.count = call.integer("count", 1, 10'000, request.count);
    request.seed = readSeed(call);
    request.seconds = call.seconds();
    request.threads = call.limits().threads;
    request.statesPerLevel = call.number("max-states", 1, SearchLimits::none, 0);
    request.game = call.game();
    const Game& game = *request.game;
    request.draft = game.levels[call.has("size") && !call.has("level") ? 0 : call.level(game)].written();
    if (call.has("cross"))
        request.partner = game.levels[call.integer("cross", 1, sizeOf(game.levels), 1) - 1].written();
    request.wishes = readWishes(call, game, request.draft);
    request.settings = readMethodSettings(call, game, request.draft);
    return request;
}

/// Finds out before the work is done, rather than after, whether its result can be kept.
void checkOutput(const Invocation& call) {
    const QFileInfo output(call.text("output"));
    if (isSameFile(output.filePath(), call.gamePath()))
        throw Refusal("--output names the game itself, whose levels would be lost. Choose another file.");
    if (output.isDir() || !QFileInfo(output.absolutePath()).isDir() ||
        !QFileInfo(output.exists() ? output.filePath() : output.absolutePath()).isWritable())
        throw Refusal("Cannot write " + output.filePath() + ": it needs a folder that exists and can be written to.");
}

void print(const Invocation& call, int rank, const Suggestion& suggestion, const QStringList& rows, std::size_t key) {
    if (!call.wantsJson()) {
        call.print(
            QString("#%1  score %2, difficulty %3, length %4%5")
                .arg(rank)
                .arg(suggestion.score, 0, 'f', 2)
                .arg(suggestion.difficulty, 0, 'f', 1)
                .arg(suggestion.cost)
                .arg(suggestion.isShortest ? "" : " or less") +
            (suggestion.seedsWon ? QString(", won on %1% of seeds").arg(100 * *suggestion.seedsWon, 0, 'f', 0) : "") +
            '\n' + suggestion.explanation + '\n' + toLetters(suggestion.solution) +
            (suggestion.dependsOnSeed ? " (for seed 0)\n" : "\n") + rows.join('\n') + '\n');
        return;
    }
    QJsonObject object{{"rank", rank},
                       {"score", rounded(suggestion.score)},
                       {"difficulty", rounded(suggestion.difficulty)},
                       {"explanation", suggestion.explanation},
                       {"solution", toLetters(suggestion.solution)},
                       {"cost", suggestion.cost},
                       {"shortest", suggestion.isShortest},
                       {"changes", suggestion.changes},
                       {"rows", QJsonArray::fromStringList(rows)},
                       {"key", QString::number(key, 16)}};
    if (suggestion.dependsOnSeed)
        object["seed"] = "0";
    if (suggestion.seedsWon)
        object["seeds_won"] = rounded(*suggestion.seedsWon);
    call.print(object);
}

int generateLevels(const Invocation& call) {
    const Request request = readRequest(call);
    if (call.has("output"))
        checkOutput(call);
    int shown = 0;
    const auto describe = [&](const Progress& progress) {
        return QString("%1 found; tried %2: %3 winnable, %4 unsolvable, %5 undecided, %6 repeats")
            .arg(shown)
            .arg(progress.candidates())
            .arg(progress.winnable)
            .arg(progress.unsolvable)
            .arg(progress.undecided)
            .arg(progress.repeats);
    };
    const Report report =
        generate(request, call.stopToken(),
                 {[&](const Suggestion&) { ++shown; },
                  [&](const Progress& progress) {
                      call.showProgress(QString("%1% ").arg(100 * progress.fraction, 3, 'f', 0) + describe(progress));
                  },
                  [&](const QString& note) { call.warn(note); }});
    call.showProgress({});
    if (report.suggestions.empty())
        throw Refusal(report.advice);

    LevelWriter writer(*request.game);
    const std::vector<Reflection> symmetries = symmetriesOf(*request.game);
    std::vector<Board> boards;
    for (const Suggestion& suggestion : report.suggestions) {
        boards.push_back(suggestion.board);
        print(call, sizeOf(boards), suggestion, writer.rowsOf(suggestion.board),
              symmetricHash(suggestion.board, symmetries));
    }
    if (!call.wantsJson())
        call.print(describe(report.progress) + '.');
    if (!writer.newLegendLines().empty() && !call.has("output"))
        call.warn("These levels need more lines in the LEGEND: " + writer.newLegendLines().join("; "));
    if (call.has("output"))
        writeFile(call.text("output"), leveledits::withOnly(*request.game, boards).toUtf8());
    return 0;
}

} // namespace

Command generateCommand() {
    const QList<QCommandLineOption> own{
        levelOption("The draft to start from, counted from 1."),
        {"method", methodNames().join(", ") + '.', "NAME"},
        {"count", "How many suggestions, at most (default 12).", "N"},
        {"output", "Write the whole game, with the suggestions as its only levels.", "FILE"},
        {"seed", "Decides the result, unless --time is given (default 0).", "TEXT"},
        {"cross", "Cross the draft with this level.", "N"},
        {"time", "Run for this long.", "SECONDS"},
        {"max-states", "Expand at most this many states for each candidate.", "N"},
        {"threads", "How many threads to use (default: all cores).", "N"}};
    return {"generate",
            "Suggest winnable levels for a draft.",
            own + wishOptions() + methodOptions(),
            {"example:sokoban --level 1 --time 3 --count 3",
             "example:sokoban --size 7x7 --tile Crate=2 --target-moves 30 --time 5 --count 2 --output levels.txt",
             "example:colourmaze --level 1 --method steady-state --target-moves 40 --count 1"},
            generateLevels};
}

} // namespace pw::cli
