#include "base/reflection.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "cli/wishoptions.h"
#include "game/offers/symmetries.h"
#include "generate/generator.h"
#include "intent/storedintent.h"
#include "project/project.h"

namespace pw::cli {
namespace {

QStringList methodNames() {
    QStringList names;
    for (const MethodInfo& info : methodInfos())
        names << info.name;
    return names;
}

/// The level's saved ideas and locks hold too.
void readIntentToSeal(const Invocation& call, const LevelNotes& notes, Request& request) {
    if (!call.has("intended") && notes.intent.isEmpty())
        throw Refusal(
            "The level has no saved intent. Give its solution with --intended, or save it with \"intent --save\".");
    request.intent = call.has("intended") ? Intent{{call.moves("intended")}} : intentFrom(notes.intent, *request.game);
    Wishes& wishes = request.wishes;
    if (wishes.ideas.empty())
        wishes.ideas = ideasFrom(writtenIdeasIn(notes.ideas), *request.game);
    for (int cell = 0; cell < notes.locks.cellCount() && notes.locks.size() == wishes.locks.size(); ++cell)
        wishes.locks[cell] |= notes.locks[cell];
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
    const GamePtr whole = call.game();
    const int level = call.has("size") && !call.has("level") ? 0 : call.level(*whole);
    request.game = gameOfLevel(whole, level);
    const Game& game = *request.game;
    request.draft = game.levels[level].written();
    if (call.has("cross"))
        request.partner = game.levels[call.integer("cross", 1, sizeOf(game.levels), 1) - 1].written();
    request.wishes = readWishes(call, game, request.draft);
    request.settings = readMethodSettings(call, game, request.draft);
    if (request.wishes.mode == Mode::Seal)
        readIntentToSeal(call, Project::read(*whole).levels[level], request);
    else if (call.has("intended"))
        throw UsageError("--intended goes with --mode seal.");
    return request;
}

void print(const Invocation& call, int rank, const Suggestion& suggestion, const QStringList& rows, std::size_t key,
           const ExportedPlace& place) {
    if (!call.wantsJson())
        return call.print(QString("#%1  ").arg(rank) + describe(suggestion, rows));
    QJsonObject object = fieldsOf(suggestion, rows);
    object["rank"] = rank;
    object["changes"] = suggestion.changes;
    object["key"] = QString::number(key, 16);
    addPlace(object, place);
    call.print(object);
}

/// A game's file has them in the printed order, and a collection easiest first.
std::vector<ExportedPlace> exportSuggestions(const Invocation& call, const Game& game,
                                             const std::vector<Suggestion>& suggestions) {
    std::vector<int> order(suggestions.size());
    std::iota(order.begin(), order.end(), 0);
    if (game.offers().folderExport != nullptr)
        std::stable_sort(order.begin(), order.end(),
                         [&](int a, int b) { return suggestions[a].difficulty < suggestions[b].difficulty; });
    std::vector<ExportedLevel> levels;
    levels.reserve(order.size());
    for (const int index : order)
        levels.push_back({suggestions[index].board, suggestions[index].solution});
    const std::vector<ExportedPlace> exported = writeLevels(call, game, levels);
    std::vector<ExportedPlace> places(order.size());
    for (int rank = 0; rank < sizeOf(order); ++rank)
        places[order[rank]] = exported[rank];
    return places;
}

int generateLevels(const Invocation& call) {
    const Request request = readRequest(call);
    if (call.has("output"))
        checkOutput(call, *request.game);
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

    const Game& game = *request.game;
    std::vector<Board> boards;
    for (const Suggestion& suggestion : report.suggestions)
        boards.push_back(suggestion.board);
    const WrittenLevels written = game.written(boards);
    const std::vector<Reflection> symmetries = symmetriesOf(game);
    const auto printAll = [&](const std::vector<ExportedPlace>& places) {
        for (int index = 0; index < sizeOf(boards); ++index)
            print(call, index + 1, report.suggestions[index], written.rows[index],
                  symmetricHash(boards[index], symmetries), places[index]);
        if (!call.wantsJson())
            call.print(describe(report.progress) + '.');
    };
    std::vector<ExportedPlace> places(boards.size());
    try {
        if (call.has("output"))
            places = exportSuggestions(call, game, report.suggestions);
    } catch (const Refusal&) {
        printAll(places); // What was found is not lost with the file.
        throw;
    }
    printAll(places);
    if (!written.legendLines.empty() && !call.has("output"))
        call.warn("These levels need more glyphs than the game has: " + written.legendLines.join("; "));
    return 0;
}

} // namespace

Command generateCommand() {
    const QList<QCommandLineOption> own{
        levelOption("The draft to start from, counted from 1."),
        {"method", methodNames().join(", ") + '.', "NAME"},
        {"count", "How many suggestions, at most (default 12).", "N"},
        {"output", "Write the whole game with only these levels; for KGoldrunner and VGDL, add them to this folder.",
         "PATH"},
        {"seed", "Decides the result, unless --time is given (default 0).", "TEXT"},
        {"cross", "Cross the draft with this level.", "N"},
        {"intended", "For --mode seal: the solution to keep (default: the saved intent).", "MOVES"},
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
