#include "cli/commands.h"
#include "cli/levelrunner.h"

namespace pw::cli {
namespace {

QString describe(int level, const Solution& solution, const Game& game, const SolveOptions& options, double seconds) {
    QString text = QString("%1  %2").arg(level + 1, 5).arg(nameOf(solution.verdict), -10);
    text += QString("%1").arg(
        solution.isSolved() ? QString::number(solution.cost) + (solution.isShortest ? ' ' : '?') : "", 8);
    text += QString("%1%2  ").arg(solution.expanded, 11).arg(seconds, 9, 'f', 3);
    text += solution.isSolved() ? toLetters(solution.moves) : reasonOf(solution, game);
    return solution.dependsOnSeed ? text + " (for seed " + options.puzzle.seed + ')' : text;
}

int solve(const Invocation& call) {
    SolveOptions options;
    options.algorithm = call.choice("algorithm", {"auto", "bfs", "astar", "bestfs", "lim"}, Algorithm::Auto);
    options.puzzle.seed = call.seedText();
    options.puzzle.usesShortcuts = !call.has("no-shortcuts");
    options.puzzle.keepsChanceApart = options.algorithm == Algorithm::BreadthFirst;
    const GamePtr game = call.game();
    call.readCost(*game, options.puzzle);
    int printed = 0;
    int unsolved = 0;
    forEachLevel(call, *game, [&](int level, Solver& solver, const SearchLimits& limits) {
        const Clock::time_point start = Clock::now();
        const Solution solution =
            solver.solve(*game, game->levels[level].board, {options.algorithm, options.puzzle, limits});
        return [&, level, solution, seconds = secondsSince(start)] {
            unsolved += solution.isSolved() ? 0 : 1;
            if (call.wantsJson()) {
                QJsonObject object = toJson(level, solution, *game, options.puzzle.seed);
                object["seconds"] = seconds;
                object["turns"] = static_cast<qint64>(solution.turns);
                return call.print(object);
            }
            if (printed++ == 0)
                call.print("Level  Status      Length    Expanded  Seconds  Solution (? = not proved shortest)");
            call.print(describe(level, solution, *game, options, seconds));
        };
    });
    if (unsolved > 0 && call.has("require-solved"))
        throw Refusal(counted(unsolved, "level") + " not solved.");
    return 0;
}

} // namespace

Command solveCommand() {
    const QList<QCommandLineOption> own{levelOption("Only this level, counted from 1."),
                                        {"algorithm", "auto (default), bfs, astar, bestfs or lim.", "NAME"},
                                        chanceOption(),
                                        {"require-solved", "Exit with 1 if any level is not solved."},
                                        {"no-shortcuts", "Search every state, without pruning or folded walking."}};
    return {
        "solve",
        "Search for a solution to each level.",
        own + costOptions() + limitOptions(),
        {"example:sokoban", "example:lavagame --level 2 --algorithm bfs", "example:sokoban --time 10 --require-solved"},
        solve};
}

} // namespace pw::cli
