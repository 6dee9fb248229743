#include "cli/levelrunner.h"

#include "base/parallel.h"

#include <mutex>

namespace pw::cli {

void forEachLevel(const Invocation& call, const Game& game, const LevelWork& work) {
    const std::vector<int> levels = call.levels(game);
    const double seconds = call.seconds();
    SearchLimits shared = call.limits();
    const int atOnce = std::min(shared.threads, sizeOf(levels));
    shared.threads /= atOnce;
    std::vector<Solver> solvers(atOnce);
    std::vector<std::function<void()>> printers(levels.size());
    std::size_t printed = 0;
    std::mutex mutex;
    forEachOnThreads(sizeOf(levels), atOnce, [&](int index, int thread) {
        SearchLimits limits = shared;
        limits.stop = shared.stop.within(seconds);
        std::function<void()> printer = work(levels[index], solvers[thread], limits);
        const std::lock_guard lock(mutex);
        printers[index] = std::move(printer);
        call.showProgress({});
        for (; printed < printers.size() && printers[printed]; ++printed)
            printers[printed]();
        if (printed < printers.size())
            call.showProgress(QString("Working on level %1...").arg(levels[printed] + 1));
    });
}

QJsonObject toJson(int level, const Solution& solution, const Game& game, const QString& seed) {
    QJsonObject object{{"level", level + 1},
                       {"status", nameOf(solution.verdict)},
                       {"solution", solution.isSolved() ? QJsonValue(toLetters(solution.moves)) : QJsonValue()},
                       {"shortest", solution.isShortest},
                       {"expanded", static_cast<qint64>(solution.expanded)}};
    if (solution.isSolved())
        object["cost"] = solution.cost;
    if (!solution.isSolved())
        object["reason"] = reasonOf(solution, game);
    if (!solution.warning.isEmpty())
        object["warning"] = solution.warning;
    if (solution.dependsOnSeed)
        object["seed"] = seed;
    return object;
}

} // namespace pw::cli
