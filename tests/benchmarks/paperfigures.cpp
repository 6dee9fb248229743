#include "base/parallel.h"
#include "benchmarks/figures.h"
#include "game/offers/inventing.h"
#include "game/offers/symmetries.h"
#include "game/offers/transforms.h"
#include "puzzlescript/transform/transform.h"

#include <set>

namespace pw::figures {
namespace {

constexpr int paperRuns = 30;

/// Runs seeds 1, 2 and so on, until a level reaches the figure, if one is given, or the runs are all done.
void evolve(const QString& name, Request request, int runs, int figureToReach = 0) {
    Numbers lengths;
    Numbers times;
    std::set<std::size_t> shapes;
    request.count = 1;
    for (int run = 1; run <= runs && (figureToReach == 0 || most(lengths) < figureToReach); ++run) {
        request.seed = run;
        Report report;
        times.push_back(secondsOf([&] { report = generate(request); }));
        for (const Suggestion& best : report.suggestions) {
            lengths.push_back(best.cost);
            shapes.insert(symmetricHash(best.board, symmetriesOf(*request.game)));
        }
    }
    row({name, "best " + fixed(most(lengths), 0),
         QString("%1 of %2 runs, %3 distinct").arg(lengths.size()).arg(times.size()).arg(shapes.size()),
         fixed(medianOf(times), 1) + " s a run"});
}

Request rookMaze(int level) {
    Request request = requestFor(example("chessmaze"), level, Method::SteadyState);
    request.wishes.cost = Cost::Runs;
    return request;
}

Request aimedAt(int length, Request request) {
    request.wishes.fewestMoves = request.wishes.mostMoves = length;
    return request;
}

bool hasRule(const std::vector<Invention>& inventions, const QString& verb) {
    return std::any_of(inventions.begin(), inventions.end(),
                       [&](const Invention& each) { return each.description.contains("Player " + verb); });
}

} // namespace

void ashlock(const QString& /*unused*/) {
    const ScriptPtr colours = example("colourmaze");
    evolve("Colours, 11×11", requestFor(colours, 0, Method::SteadyState), paperRuns, 94);
    evolve("Colours, 21×21", requestFor(colours, 2, Method::SteadyState), paperRuns, 292);
    evolve("Seven pawns", rookMaze(1), paperRuns, 13);
    evolve("Rook, knight and three pawns", rookMaze(2), paperRuns, 15);
    evolve("Five knights", rookMaze(0), paperRuns, 23);
    evolve("Colours, aimed at 40", aimedAt(40, requestFor(colours, 0, Method::SteadyState)), paperRuns);
    evolve("Five knights, aimed at 8", aimedAt(8, rookMaze(0)), paperRuns);
}

void dungeon(const QString& /*unused*/) {
    evolve("Dungeon, fi2pop", requestFor(example("dungeon"), 2, Method::Fi2Pop), 10);
}

void methods(const QString& /*unused*/) {
    const QStringList jobs{"sokoban", "lavagame", "gemgame", "dungeon", "goldrunner"};
    row(QStringList{"Method"} + jobs);
    for (const MethodInfo& info : methodInfos()) {
        QStringList cells{'`' + info.name + '`'};
        for (const QString& job : jobs) {
            Request request = requestFor(example(job), 0, info.method);
            request.seconds = 2;
            request.settings.transform =
                request.game->offers().transforms->transformPresets(request.draft).front().text;
            Numbers lengths;
            const QString refusal = refusalOf([&] {
                for (const Suggestion& each : generate(request).suggestions)
                    lengths.push_back(each.isShortest ? each.cost : 0);
            });
            cells << (!refusal.isEmpty() ? "does not suit"
                                         : QString::number(lengths.size()) + ", " +
                                               (most(lengths) > 0 ? fixed(most(lengths), 0) : "?"));
        }
        row(cells);
    }
}

void inventing(const QString& /*unused*/) {
    constexpr int seeds = 3;
    const ScriptPtr game = example("gemgame");
    row({"Method", "Designs", "Valid", "Playable", "Distinct games", "Seeds with pushing, pulling"});
    for (const InventMethod method :
         {InventMethod::Constructive, InventMethod::Genetic, InventMethod::Random, InventMethod::Fi2Pop}) {
        InventProgress sum;
        int pushes = 0;
        int pulls = 0;
        for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
            const InventReport report =
                invent({game, game->levels.front().board, method, {}, 1000, 8, seed, coreCount(), 10});
            sum.tried += report.progress.tried;
            sum.valid += report.progress.valid;
            sum.playable += report.progress.playable;
            sum.distinct += report.progress.distinct;
            pushes += hasRule(report.inventions, "pushes") ? 1 : 0;
            pulls += hasRule(report.inventions, "pulls") ? 1 : 0;
        }
        const auto share = [&](std::int64_t count) {
            return QString::number(100 * count / std::max<std::int64_t>(1, sum.tried)) + '%';
        };
        row({'`' + inventMethodInfos()[static_cast<int>(method)].name + '`', QString::number(sum.tried / seeds),
             share(sum.valid), share(sum.playable), QString::number(sum.distinct / seeds),
             QString("%1, %2").arg(pushes).arg(pulls)});
    }
}

} // namespace pw::figures
