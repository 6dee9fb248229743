#include "base/basics.h"
#include "playtest/report.h"

#include <cmath>
#include <numeric>

namespace pw {
namespace {

/// One who gave up would have needed longer than they stayed, and at least as long as any winner.
double effortOf(const Attempt& attempt, const LevelResults& results) {
    double seconds = attempt.seconds;
    for (const Attempt& other : results.attempts) {
        if (!attempt.isWon && other.isWon)
            seconds = std::max(seconds, other.seconds);
    }
    return std::log1p(attempt.isWon ? seconds : 2 * seconds);
}

} // namespace

/// Only the strong reach late levels, so plain times would make those seem easy. Each effort is taken as the sum of the
/// level's hardness and the tester's slowness, and the two are fitted by alternating least squares.
std::vector<int> orderByTesters(const PlaytestReport& report) {
    constexpr int rounds = 50;
    struct Observation {
        int level;
        int tester;
        double effort;
    };
    const int count = sizeOf(report.game->levels);
    std::vector<Observation> observations;
    std::vector<int> tested;
    for (int level = 0; level < count; ++level) {
        const LevelResults& results = report.levels[level];
        for (const Attempt& attempt : results.attempts)
            observations.push_back(
                {level, static_cast<int>(attempt.tester - report.records->testers.data()), effortOf(attempt, results)});
        if (!results.attempts.empty())
            tested.push_back(level);
    }
    std::vector<double> hardness(count);
    std::vector<double> slowness(report.records->testers.size());
    const auto fit = [&](std::vector<double>& means, int Observation::*own, const std::vector<double>& others,
                         int Observation::*other) {
        std::vector<int> seen(means.size());
        for (const Observation& each : observations) {
            double& mean = means[each.*own];
            mean += (each.effort - others[each.*other] - mean) / ++seen[each.*own];
        }
    };
    for (int round = 0; round < rounds; ++round) {
        fit(hardness, &Observation::level, slowness, &Observation::tester);
        fit(slowness, &Observation::tester, hardness, &Observation::level);
    }
    // A level that nobody has won comes after all that were.
    const auto rankOf = [&](int level) {
        return std::pair(report.levels[level].countOf(&Attempt::isWon) == 0, hardness[level]);
    };
    std::vector<int> sorted = tested;
    std::stable_sort(sorted.begin(), sorted.end(), [&](int one, int other) { return rankOf(one) < rankOf(other); });
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (int index = 0; index < sizeOf(tested); ++index)
        order[tested[index]] = sorted[index];
    return order;
}

} // namespace pw
