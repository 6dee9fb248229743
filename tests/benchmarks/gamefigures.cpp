#include "base/parallel.h"
#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "judge/insight.h"
#include "puzzlescript/compile/compiler.h"

#include <QDir>
#include <mutex>

namespace pw::figures {
namespace {

void comparePlayers(const QFileInfo& file) {
    const ScriptPtr game = gameAt(file.filePath());
    QStringList cells{file.baseName()};
    for (const Algorithm algorithm : {Algorithm::BestFirst, Algorithm::Lim}) {
        Numbers states;
        for (const Level& level : game->levels) {
            SolveOptions options{algorithm, {}, {}};
            options.limits.states = 1'000'000;
            states.push_back(static_cast<double>(Solver().solve(*game, level.board, options).expanded));
        }
        cells << fixed(mean(states), 0);
    }
    row(cells);
}

void scoreMethods(const QFileInfo& file) {
    const ScriptPtr game = gameAt(file.filePath());
    QStringList cells{file.baseName()};
    for (const auto& [method, start] :
         {std::pair(Method::Constructive, GeneticStart::Mixed), std::pair(Method::Genetic, GeneticStart::Random),
          std::pair(Method::Genetic, GeneticStart::Constructive), std::pair(Method::Genetic, GeneticStart::Mixed)}) {
        Numbers scores;
        for (int level = 0; level < sizeOf(game->levels); ++level) {
            Request request = requestFor(game, level, method);
            request.count = 2;
            request.settings.start = start;
            for (const Suggestion& each : generate(request).suggestions)
                scores.push_back(each.score);
        }
        cells << fixed(mean(scores));
    }
    row(cells);
}

void raceOn(const QFileInfoList& files, Method method) {
    Numbers winnable;
    Numbers longest;
    for (const QFileInfo& file : files) {
        const ScriptPtr game = gameAt(file.filePath());
        for (int level = 0; level < sizeOf(game->levels); ++level) {
            Request request = requestFor(game, level, method);
            request.seconds = 1;
            const Report report = generate(request);
            winnable.push_back(static_cast<double>(report.progress.winnable));
            longest.push_back(0);
            for (const Suggestion& each : report.suggestions)
                longest.back() = std::max<double>(longest.back(), each.isShortest ? each.cost : 0);
        }
    }
    row({methodInfos()[static_cast<int>(method)].name,
         fixed(mean(winnable), 0) + " distinct winnable (median " + fixed(medianOf(winnable), 0) + ')',
         "longest shortest solution " + fixed(mean(longest), 1)});
}

} // namespace

void compiling(const QString& folder) {
    Numbers times;
    for (const QFileInfo& file : gamesIn(folder)) {
        const QString source = readTextFile(file.filePath()).text;
        times.push_back(1000 * secondsOf([&] { compile(source); }));
    }
    row({counted(sizeOf(times), "game"), "median " + fixed(medianOf(times)) + " ms",
         "slowest " + fixed(most(times), 0) + " ms"});
}

void levelOrder(const QString& folder) {
    const QFileInfoList files = gamesIn(folder);
    Numbers byDifficulty;
    Numbers byLength;
    std::mutex mutex;
    forEachOnThreads(sizeOf(files), coreCount(), [&](int index, int) {
        const ScriptCompilation compilation = compile(readTextFile(files[index].filePath()).text);
        Numbers places;
        Numbers ratings;
        Numbers lengths;
        Solver solver;
        SearchLimits limits;
        limits.states = 50'000;
        limits.work = 2'000'000;
        for (int level = 0; compilation.script && level < sizeOf(compilation.script->levels); ++level) {
            const Assessment result =
                assessLevel(solver, *compilation.script, compilation.script->levels[level].board, limits);
            if (result.solution.cost > 1 && result.difficulty) {
                places.push_back(level);
                ratings.push_back(result.difficulty->rating);
                lengths.push_back(result.solution.cost);
            }
        }
        if (const std::lock_guard lock(mutex); places.size() >= 5) {
            byDifficulty.push_back(rankCorrelation(places, ratings));
            byLength.push_back(rankCorrelation(places, lengths));
        }
    });
    row({counted(sizeOf(byLength), "game"), "difficulty " + fixed(medianOf(byDifficulty)),
         "length " + fixed(medianOf(byLength))});
}

void thesis(const QString& folder) {
    row({"Game", "bestfs", "lim"});
    for (const QFileInfo& file : gamesIn(folder))
        comparePlayers(file);
    row({"Game", "Constructive", "Random start", "Constructive start", "Mixed start"});
    for (const QFileInfo& file : gamesIn(folder + "/outlines"))
        scoreMethods(file);
    for (const Method method : {Method::Auto, Method::Genetic})
        raceOn(gamesIn(folder + "/outlines"), method);
}

} // namespace pw::figures
