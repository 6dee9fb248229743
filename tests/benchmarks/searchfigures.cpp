#include "base/parallel.h"
#include "benchmarks/figures.h"
#include "kinds/examples.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"

#include <QFile>
#include <thread>

namespace pw::figures {
namespace {

/// Six crates in a room of 8×8, with a goal that is never met.
ScriptPtr endlessRoom() {
    return TinyGame{"########/#P.....#/#.*.*..#/#..*.*.#/#.*..*.#/#......#/#......#/########", TinyGame::push,
                    "some Gem"}
        .compiled();
}

SolveOptions unpruned(std::int64_t states) {
    SolveOptions options{Algorithm::BreadthFirst, {}, {}};
    options.puzzle.usesShortcuts = false;
    options.limits.states = states;
    return options;
}

/// The median of several ratios, each of two runs side by side.
QString speedUp(const std::function<void(int threads)>& work) {
    Numbers ratios;
    for (int round = 0; round < 7; ++round)
        ratios.push_back(secondsOf([&] { work(1); }) / secondsOf([&] { work(2); }));
    return fixed(medianOf(ratios)) + "×";
}

void storing() {
    const ScriptPtr game = endlessRoom();
    for (const std::int64_t states : {1'000'000, 10'000'000}) {
        Solution solution;
        const double seconds =
            secondsOf([&] { solution = Solver().solve(*game, game->levels[0].board, unpruned(states)); });
        row({counted(solution.expanded, "state"),
             fixed(static_cast<double>(solution.bytes) / static_cast<double>(solution.stored), 1) + " bytes each",
             fixed(1e9 * seconds / static_cast<double>(solution.expanded), 0) + " ns each"});
    }
    Numbers delays;
    for (int round = 1; round <= 10; ++round) {
        SolveOptions options = unpruned(SearchLimits::none);
        options.limits.threads = coreCount();
        options.limits.stop = StopToken().within(0.1 * round);
        Solver solver;
        solver.solve(*game, game->levels[0].board, options);
        delays.push_back(1000 * secondsSince(options.limits.stop.deadline));
    }
    row({"Longest of ten stops", fixed(most(delays), 1) + " ms"});
}

void sharing(Request request) {
    const ScriptPtr game = endlessRoom();
    row({"Two threads, one level", speedUp([&](int threads) {
             SolveOptions options = unpruned(2'000'000);
             options.limits.threads = threads;
             Solver().solve(*game, game->levels[0].board, options);
         })});
    request.settings.population = 6000;
    row({"Two threads, generating", speedUp([&](int threads) {
             request.threads = threads;
             generate(request);
         })});
}

/// Linux only, and 0 elsewhere.
double residentMegabytes() {
    QFile status("/proc/self/statm");
    return status.open(QIODevice::ReadOnly) ? status.readAll().split(' ').value(1).toDouble() * 4096 / 1e6 : 0;
}

} // namespace

void search(const QString& /*unused*/) {
    storing();
    Request request = requestFor(example("sokoban"), 0, Method::Auto);
    request.wishes.mode = Mode::Room;
    request.wishes.roomSize = {7, 7};
    request.wishes.counts = {{objectsNamed(*request.game, "Crate"), 3, 3}};
    sharing(request);
    // Candidates get harder as `auto` improves on them, so its rate falls with the length of the run.
    for (const auto& [method, seconds] :
         {std::pair(Method::Auto, 1), std::pair(Method::Auto, 5), std::pair(Method::Random, 5)}) {
        request.method = method;
        request.seconds = seconds;
        const Progress progress = generate(request).progress;
        row({QString("Distinct candidates decided by %1 in %2 s")
                 .arg(methodInfos()[static_cast<int>(method)].name)
                 .arg(seconds),
             fixed(static_cast<double>(progress.winnable + progress.unsolvable) / progress.seconds, 0) + " a second"});
    }
    for (const QString& name : scriptExampleNames()) {
        request = requestFor(example(name), 0, Method::Auto);
        request.seconds = 10;
        std::atomic<bool> hasCard = false;
        const double seconds = secondsOf([&] {
            generate(request, {&hasCard}, {[&](const Suggestion&) { hasCard = true; }, {}, {}});
        });
        row({"First card, " + name, fixed(seconds) + " s"});
    }
}

void threads(const QString& path) {
    const ScriptPtr game = gameAt(path);
    const auto solveLevel = [&](int level, Algorithm algorithm, std::int64_t states, int threads) {
        SolveOptions options{algorithm, {}, {}};
        options.limits.states = states;
        options.limits.threads = threads;
        return Solver().solve(*game, game->levels[level].board, options).turns;
    };
    std::vector<std::int64_t> turns(game->levels.size());
    row({"All " + counted(sizeOf(turns), "level"), speedUp([&](int threads) {
             forEachOnThreads(sizeOf(turns), threads, [&](int level, int) {
                 turns[level] = solveLevel(level, Algorithm::BreadthFirst, 20'000, 1);
             });
         })});
    const auto hardest = static_cast<int>(std::max_element(turns.begin(), turns.end()) - turns.begin());
    row({QString("Level %1 by bfs").arg(hardest + 1),
         speedUp([&](int threads) { solveLevel(hardest, Algorithm::BreadthFirst, 300'000, threads); })});
    // With no limit, auto does the same search on any number of threads, so it needs a level that it solves.
    std::pair slowest(0.0, 0);
    for (int level = 0; level < sizeOf(turns); ++level) {
        SolveOptions options;
        options.limits.threads = 2;
        options.limits.stop = StopToken().within(0.6);
        Solution solution;
        const double seconds = secondsOf([&] { solution = Solver().solve(*game, game->levels[level].board, options); });
        slowest = std::max(slowest, {solution.isSolved() ? seconds : 0, level});
    }
    row({QString("Level %1 by auto, in %2 s").arg(slowest.second + 1).arg(fixed(slowest.first)),
         speedUp([&](int threads) { solveLevel(slowest.second, Algorithm::Auto, SearchLimits::none, threads); })});
}

void scaling(const QString& /*unused*/) {
    const QString room = "P*.O......" + QString("/..........").repeated(9) + ' ';
    const QList<std::pair<QString, std::function<TinyGame(int)>>> kinds{
        {"Rules",
         [&](int times) {
             return TinyGame{room, (QString(TinyGame::push) + '\n').repeated(15 * times)};
         }},
        {"Cells", [](int times) { return TinyGame{"P*.O......" + QString("/..........").repeated(10 * times - 1)}; }},
        {"Levels", [&](int times) { return TinyGame{room.repeated(10 * times)}; }}};
    for (const auto& [name, make] : kinds) {
        QStringList cells{name};
        for (const int times : {1, 10, 100}) {
            const QString source = make(times).source();
            std::vector<std::pair<ScriptPtr, Solver>> kept(std::max(5, 500 / times));
            const double before = residentMegabytes();
            const double seconds = secondsOf([&] {
                for (auto& [game, solver] : kept) {
                    game = compileOrRefuse(source);
                    for (const Level& level : game->levels)
                        solver.solve(*game, level.board, {});
                }
            });
            cells << fixed(1000 * seconds / sizeOf(kept)) + " ms, " +
                         fixed((residentMegabytes() - before) / sizeOf(kept)) + " MB";
            static std::vector<decltype(kept)> neverFreed; // Or the next size would reuse its memory unseen.
            neverFreed.push_back(std::move(kept));
        }
        row(cells);
    }
}

void memory(const QString& seconds) {
    Request request = requestFor(example("sokoban"), 0, Method::Auto);
    request.seconds = seconds.isEmpty() ? 600 : seconds.toDouble();
    int tenths = 1;
    const auto report = [&](const Progress& progress) {
        if (progress.fraction * 10 >= tenths) {
            ++tenths;
            row({fixed(progress.seconds, 0) + " s", counted(progress.candidates(), "candidate"),
                 fixed(residentMegabytes(), 0) + " MB"});
        }
    };
    generate(request, {}, {{}, report, {}});
}

} // namespace pw::figures
