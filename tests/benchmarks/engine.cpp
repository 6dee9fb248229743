#include "base/basics.h"
#include "kinds/examples.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "support/tinygame.h"

#include <benchmark/benchmark.h>

namespace pw {
namespace {

/// Unpruned, so that it measures the engine and the store, and not the shortcuts.
void search(benchmark::State& state, const ScriptPtr& game, bool usesLanes) {
    SolveOptions options{Algorithm::BreadthFirst, {}, {}};
    options.puzzle.usesShortcuts = false;
    options.puzzle.usesLanes = usesLanes;
    options.limits.states = 50'000;
    Solver solver;
    std::int64_t turns = 0;
    for ([[maybe_unused]] const auto round : state)
        turns += solver.solve(*game, game->levels.front().board, options).turns;
    state.counters["turns"] = {static_cast<double>(turns), benchmark::Counter::kIsRate};
}

void compileExample(benchmark::State& state, const QString& name) {
    const QString source = exampleSource(name);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(compile(source));
}

ScriptPtr hall(int side) {
    const QString floor = QString(side, '.') + '/';
    return TinyGame{QString("P*.*.*").leftJustified(side, '.') + '/' + floor.repeated(side - 1), TinyGame::push,
                    "some Gem"}
        .compiled();
}

ScriptPtr sliding() {
    return TinyGame{"P.........#./..#........./.....*....../#.......*.../...*......#./......#.....",
                    "[ > Player | Crate ] -> [ Player | > Crate Mark ] again\n"
                    "down [ Crate Mark | no Wall no Crate no Player ] -> [ | Crate Mark ] again",
                    "some Gem"}
        .compiled();
}

} // namespace
} // namespace pw

int main(int argc, char* argv[]) {
    using namespace pw;
    const auto add = [](const QString& name, auto work, auto... arguments) {
        benchmark::RegisterBenchmark(qPrintable(name), work, arguments...)->Unit(benchmark::kMillisecond);
    };
    const auto addSearches = [&](const QString& name, const ScriptPtr& game) {
        add("lanes/" + name, search, game, true);
        add("interpreter/" + name, search, game, false);
    };
    for (const QString& name : scriptExampleNames()) {
        addSearches(name, example(name));
        add("compile/" + name, compileExample, name);
    }
    for (const int side : {7, 11, 16, 34})
        addSearches(counted(qint64{side} * side, "cell"), hall(side));
    addSearches("again", sliding());
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
