#include "judge/easiestfirst.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "judge/difficulty.h"

namespace pw {

std::vector<ExportedLevel> solvedEasiestFirst(const Game& game, std::vector<ExportedLevel> levels,
                                              const StopToken& stop) {
    constexpr double secondsForEach = 5;
    constexpr double unsolved = 11;
    std::vector<std::pair<double, int>> order(levels.size());
    forEachOnThreads(sizeOf(levels), coreCount(), [&](int index, int /*thread*/) {
        ExportedLevel& level = levels[index];
        const Game& rules = level.level < 0 ? game : game.forLevel(level.level);
        Solver solver;
        SolveOptions options;
        options.limits.stop = stop.within(secondsForEach);
        options.checksSolution = true;
        Solution solution;
        if (level.solution) {
            solution.verdict = Verdict::Solved;
            solution.moves = *level.solution;
        } else {
            solution = solver.solve(rules, level.board, options);
            if (solution.isSolved())
                level.solution = solution.moves;
        }
        double rating = unsolved;
        if (solution.isSolved())
            rating = rateDifficulty(solver, rules, level.board, solution, {.stop = stop.within(secondsForEach)}).rating;
        order[index] = {rating, index};
    });
    std::sort(order.begin(), order.end());
    std::vector<ExportedLevel> sorted;
    sorted.reserve(order.size());
    for (const auto& [rating, index] : order)
        sorted.push_back(std::move(levels[index]));
    return sorted;
}

} // namespace pw
