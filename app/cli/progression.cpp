#include "cli/commands.h"
#include "cli/output.h"
#include "progression/flags.h"

#include <mutex>

namespace pw::cli {
namespace {

constexpr std::array needNames{"absent", "spare", "unknown", "used", "in-the-way", "needed"};
constexpr std::array needMarks{' ', '.', '?', '+', 'x', '#'};

QJsonValue levelOrNull(int level) {
    return level < 0 ? QJsonValue() : QJsonValue(level + 1);
}

Chart readChart(const Invocation& call, const Game& game) {
    SearchLimits limits = usualChartLimits();
    limits.threads = call.limits().threads;
    limits.stop = call.stopToken().within(call.seconds());
    if (call.has("max-states")) {
        limits.states = call.limits().states;
        limits.work = SearchLimits::none;
    }
    std::mutex mutex;
    Chart chart = chartOf(game, limits, [&](int done) {
        const std::lock_guard lock(mutex);
        call.showProgress(QString("Charted %1 of %2 levels...").arg(done).arg(game.levels.size()));
    });
    call.showProgress({});
    return chart;
}

void printChartAsJson(const Invocation& call, const Game& game, const Chart& chart) {
    for (int index = 0; index < sizeOf(chart.mechanics); ++index) {
        QJsonArray lines;
        for (const int rule : chart.mechanics[index].rules)
            lines.append(game.rules[rule].line);
        QJsonArray pairs;
        for (int other = 0; other < sizeOf(chart.mechanics); ++other)
            pairs.append(levelOrNull(chart.firstNeeding({index, other})));
        call.print({{"mechanic", index + 1},
                    {"name", chart.mechanics[index].name},
                    {"lines", lines},
                    {"first_needed", levelOrNull(chart.firstNeeding({index}))},
                    {"first_needed_with", pairs}});
    }
    for (int index = 0; index < sizeOf(chart.levels); ++index) {
        const ChartedLevel& level = chart.levels[index];
        QJsonArray uses;
        for (const Need need : level.needs)
            uses.append(needNames[static_cast<int>(need)]);
        call.print({{"level", index + 1},
                    {"difficulty", hasRating(level) ? QJsonValue(rounded(level.rating())) : QJsonValue()},
                    {"needs", numbersOf(level.needed)},
                    {"uses", uses}});
    }
    for (const Flag& flag : flagsOf(chart))
        call.print({{"flag", nameOf(flag.kind)},
                    {"at", levelOrNull(flag.level)},
                    {"other", levelOrNull(flag.other)},
                    {"mechanics", numbersOf(flag.mechanics)},
                    {"message", flag.text}});
}

void printChart(const Invocation& call, const Game& game, const Chart& chart) {
    QString header = "Level  Difficulty";
    for (int index = 0; index < sizeOf(chart.mechanics); ++index) {
        const Mechanic& mechanic = chart.mechanics[index];
        header += QString("%1").arg(index + 1, 3);
        call.print(QString("%1  ").arg(index + 1, 2) + mechanic.name + ", from line " +
                   QString::number(game.rules[mechanic.rules.front()].line));
    }
    call.print((chart.mechanics.empty() ? "" : "\n") + header + "  First needed");
    for (int index = 0; index < sizeOf(chart.levels); ++index) {
        const ChartedLevel& level = chart.levels[index];
        QString line =
            QString("%1%2").arg(index + 1, 5).arg(hasRating(level) ? QString::number(level.rating(), 'f', 1) : "?", 12);
        for (const Need need : level.needs)
            line += QString("  ") + needMarks[static_cast<int>(need)];
        constexpr int mostListed = 8;
        QStringList firsts;
        for (const MechanicSet& first : chart.firstsAt(index))
            firsts << QString::number(first.first() + 1) +
                          (first.size() > 1 ? '+' + QString::number(first.toVector().back() + 1) : "");
        call.print(line + "  " + firsts.mid(0, mostListed).join(' ') + (firsts.size() > mostListed ? " ..." : ""));
    }
    if (!chart.mechanics.empty())
        call.print("\n# essential   x in the way   + used by the solution found   . spare   ? not known");
    const std::vector<Flag> flags = flagsOf(chart);
    call.print(flags.empty() ? "\nNothing is flagged." : "");
    for (const Flag& flag : flags)
        call.print(flag.text);
}

int chartLevels(const Invocation& call) {
    const GamePtr game = call.game();
    const Chart chart = readChart(call, *game);
    if (call.wantsJson())
        printChartAsJson(call, *game, chart);
    else
        printChart(call, *game, chart);
    return 0;
}

} // namespace

Command progressionCommand() {
    return {"progression",
            "Chart which level needs which mechanic, and flag faults in their order.",
            {{"time", "Stop after this long in all.", "SECONDS"},
             {"max-states", "Expand at most this many states in each search.", "N"},
             {"threads", "How many threads to use (default: all cores).", "N"}},
            {"example:blockfaker"},
            chartLevels};
}

} // namespace pw::cli
