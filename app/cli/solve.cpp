#include "cli/commands.h"
#include "cli/levelrunner.h"
#include "cli/output.h"

namespace pw::cli {
namespace {

QString tableRowOf(int level, const Solution& solution, const Game& game, const SolveOptions& options, double seconds) {
    QString text = QString("%1  %2").arg(level + 1, 5).arg(nameOf(solution.verdict), -10);
    QString length;
    if (solution.isSolved())
        length = QString::number(solution.cost) + (solution.isShortest ? ' ' : '?');
    text += QString("%1").arg(length, 8);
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
    options.checksSolution = true;
    const GamePtr game = call.game();
    call.readCost(*game, options.puzzle);
    if (options.algorithm != Algorithm::Auto && !game->traits.provesShortest)
        throw Refusal("This game has only the algorithm auto, which proves no solution shortest.");
    if (options.puzzle.cost != Cost::Inputs && !game->traits.provesShortest)
        throw Refusal("In this game a solution's length counts only inputs.");
    const bool exports = call.has("output");
    if (exports)
        checkOutput(call, *game);

    struct Line {
        int level = 0;
        Solution solution;
        double seconds = 0;
    };
    std::vector<Line> lines;
    const auto print = [&](const Line& line, const ExportedPlace& place) {
        if (call.wantsJson()) {
            QJsonObject object = toJson(line.level, line.solution, *game, options.puzzle.seed);
            object["seconds"] = line.seconds;
            object["turns"] = static_cast<qint64>(line.solution.turns);
            addPlace(object, place);
            return call.print(object);
        }
        if (&line == lines.data())
            call.print("Level  Status      Length    Expanded  Seconds  Solution (? = not proved shortest)");
        call.print(tableRowOf(line.level, line.solution, *game, options, line.seconds));
    };
    forEachLevel(call, *game, [&](int level, Solver& solver, const SearchLimits& limits) {
        const Clock::time_point start = Clock::now();
        SolveOptions limited = options;
        limited.limits = limits;
        const Solution solution = solver.solve(game->forLevel(level), game->levels[level].board, limited);
        return [&, level, solution, seconds = secondsSince(start)] {
            if (!solution.warning.isEmpty())
                call.warn(QString("Level %1: ").arg(level + 1) + solution.warning + '.');
            lines.push_back({level, solution, seconds});
            if (!exports)
                print(lines.back(), {});
        };
    });
    if (exports) {
        std::vector<ExportedLevel> levels;
        levels.reserve(lines.size());
        for (const auto& [level, solution, seconds] : lines)
            levels.push_back({game->levels[level].board,
                              solution.isSolved() ? std::optional(solution.moves) : std::nullopt, level,
                              options.puzzle.seed});
        const std::vector<ExportedPlace> places = writeLevels(call, *game, levels);
        for (int index = 0; index < sizeOf(lines); ++index)
            print(lines[index], places[index]);
    }
    const auto unsolved =
        std::count_if(lines.begin(), lines.end(), [](const Line& line) { return !line.solution.isSolved(); });
    if (unsolved > 0 && call.has("require-solved"))
        throw Refusal(counted(unsolved, "level") + " not solved.");
    return 0;
}

} // namespace

Command solveCommand() {
    const QList<QCommandLineOption> own{
        levelOption("Only this level, counted from 1."),
        {"algorithm", "auto (default), bfs, astar, bestfs or lim.", "NAME"},
        chanceOption(),
        {"output", "Export the levels; for KGoldrunner, to a folder, with their solutions.", "PATH"},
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
