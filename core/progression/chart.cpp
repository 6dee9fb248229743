#include "progression/chart.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "game/diagnostics.h"
#include "judge/solutionprofile.h"

namespace pw {

int Chart::firstNeeding(const MechanicSet& wanted) const {
    const auto found = std::find_if(levels.begin(), levels.end(),
                                    [&](const ChartedLevel& level) { return level.needed.includes(wanted); });
    return found == levels.end() ? -1 : static_cast<int>(found - levels.begin());
}

std::vector<MechanicSet> Chart::firstsAt(int level) const {
    const MechanicSet& needed = levels[level].needed;
    std::vector<MechanicSet> firsts;
    for (const int mechanic : needed - taughtBefore(level))
        firsts.push_back({mechanic});
    for (const int one : needed) {
        for (const int other : needed) {
            if (one < other && firstNeeding({one, other}) == level)
                firsts.push_back({one, other});
        }
    }
    return firsts;
}

MechanicSet Chart::taughtBefore(int level) const {
    MechanicSet taught;
    for (int earlier = 0; earlier < level; ++earlier)
        taught |= levels[earlier].needed;
    return taught;
}

int Chart::hardestBefore(int level) const {
    int hardest = -1;
    for (int earlier = 0; earlier < level; ++earlier) {
        if (levels[earlier].difficulty && (hardest < 0 || levels[earlier].rating() >= levels[hardest].rating()))
            hardest = earlier;
    }
    return hardest;
}

QString Chart::namesOf(const MechanicSet& named) const {
    QStringList names;
    for (const int mechanic : named)
        names << quoted(mechanics[mechanic].name);
    const QString last = names.empty() ? QString() : names.takeLast();
    return names.empty() ? last : names.join(", ") + " and " + last;
}

ChartedLevel chartLevel(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                        const Solution& solution, SearchLimits limits) {
    // Without a rule a level may open up without end, and a game has many rules.
    constexpr std::int64_t leastWork = 300'000;
    constexpr int growth = 4;
    limits.work = std::min(limits.work, leastWork + growth * solution.work);
    LevelNeeds found = finder.needsOf(solver, board, solution, limits);
    ChartedLevel level{board, solution, {}, std::move(found.needs), {}, 0, std::move(found.spareBy)};
    for (int mechanic = 0; mechanic < sizeOf(level.needs); ++mechanic) {
        if (matters(level.needs[mechanic]))
            level.needed.add(mechanic);
    }
    if (solution.isSolved())
        level.idea = profileOf(style, board, solution.moves, limits.stop).idea;
    return level;
}

ChartedLevel chartAssessed(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                           const Assessment& assessment, const SearchLimits& limits) {
    // One that is won before the first move, like a title picture, is no part of the order.
    const bool isPicture = assessment.solution.isSolved() && assessment.solution.moves.empty();
    ChartedLevel level = chartLevel(finder, style, solver, board, isPicture ? Solution() : assessment.solution, limits);
    if (level.solution.isSolved())
        level.difficulty = assessment.difficulty;
    return level;
}

SearchLimits usualChartLimits() {
    return {.states = 400'000,
            .work = 10'000'000,
            .memoryBytes = std::size_t{256} << 20U,
            .threads = coreCount(),
            .stop = {}};
}

Chart chartOf(const Game& game, const SearchLimits& limits, const std::function<void(int)>& onLevel,
              const Chart& earlier) {
    const NeedFinder finder(game);
    Chart chart{finder.mechanics(), std::vector<ChartedLevel>(game.levels.size())};
    if (game.levels.empty())
        return chart;
    const Style style(game, game.analyseRules(), game.levels.front().board);
    SearchLimits each = limits;
    each.threads = 1;
    std::vector<Solver> solvers(limits.threads);
    std::atomic<int> done = 0;
    // A new glyph changes no rule, but may sort them otherwise.
    const bool isComparable =
        std::equal(chart.mechanics.begin(), chart.mechanics.end(), earlier.mechanics.begin(), earlier.mechanics.end(),
                   [](const Mechanic& a, const Mechanic& b) { return a.rules == b.rules; });
    forEachOnThreads(sizeOf(game.levels), limits.threads, [&](int index, int thread) {
        const Board& board = game.levels[index].board;
        const auto known = std::find_if(earlier.levels.begin(), earlier.levels.end(), [&](const ChartedLevel& level) {
            return isComparable && level.board == board;
        });
        if (known != earlier.levels.end()) {
            chart.levels[index] = *known;
        } else {
            const Assessment assessment = assessLevel(solvers[thread], game.forLevel(index), board, each);
            chart.levels[index] = chartAssessed(finder, style, solvers[thread], board, assessment, each);
        }
        if (onLevel)
            onLevel(++done);
    });
    return chart;
}

} // namespace pw
