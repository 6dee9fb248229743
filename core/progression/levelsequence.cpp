#include "progression/levelsequence.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "generate/pipeline/draft.h"

namespace pw {
namespace {

constexpr int leastWidth = 6;
/// The rest of the time is for auditing what was chosen.
constexpr double shareForRounds = 0.9;

const GamePtr& usableGame(const GamePtr& game) {
    if (game->levels.empty())
        throw Refusal("The game needs one level to learn from.");
    checkCanBeWon(*game);
    return game;
}

} // namespace

Rounds::Rounds(const SequenceRequest& request, int plannedRounds, const StopToken& stop)
    : m_request(request), m_stop(stop.within(request.seconds)), m_maker(usableGame(request.game)),
      m_random(request.seed), m_plannedRounds(plannedRounds) {}

/// The number decides the result, so it follows the threads only in a timed run.
int Rounds::width() const {
    const int threads = m_request.threads;
    return m_request.seconds > 0 ? (leastWidth + threads - 1) / threads * threads : leastWidth;
}

SearchLimits Rounds::limitsToChart(double share) const {
    SearchLimits limits = usualChartLimits();
    limits.threads = m_request.threads;
    limits.stop = m_stop.within(share * m_request.seconds);
    return limits;
}

double Rounds::fraction() const {
    return std::min(1.0, m_request.seconds > 0 ? secondsSince(m_start) / m_request.seconds
                                               : static_cast<double>(m_rounds) / m_plannedRounds);
}

bool Rounds::goesOn() const {
    constexpr double tooLateToBegin = shareForRounds - 0.03;
    return !m_stop.isRequested() && fraction() < (m_request.seconds > 0 ? tooLateToBegin : 1);
}

std::vector<std::vector<MadeLevel>> Rounds::makeLevels(std::vector<LevelSpec> specs) {
    // A generator needs a moment after its time to finish its finds, and they have to be charted.
    constexpr double shareToFinish = 0.2;
    const int inTurn = (sizeOf(specs) + m_request.threads - 1) / m_request.threads;
    // A long run has more rounds rather than longer ones, so that it shows something soon.
    constexpr double longestUsualRound = 15;
    const double usualRound = std::min(m_request.seconds / m_plannedRounds, longestUsualRound);
    const double forRound =
        std::min(m_patience * usualRound, m_request.seconds * std::max(0.01, shareForRounds - fraction()));
    const double seconds = forRound * (1 - shareToFinish) / std::max(1, inTurn);
    for (LevelSpec& spec : specs)
        spec.seed = m_random.bits();
    std::vector<std::vector<MadeLevel>> results(specs.size());
    forEachOnThreads(sizeOf(specs), m_request.threads, [&](int index, int /*thread*/) {
        if (!m_stop.isRequested())
            results[index] = m_maker.make(specs[index], seconds, m_stop);
    });
    ++m_rounds;
    // Where most came to nothing, fewer and longer attempts do better.
    constexpr double mostPatience = 2.5;
    const auto fruitless = std::count_if(results.begin(), results.end(), [](const auto& made) { return made.empty(); });
    m_patience = std::clamp(m_patience * (3 * fruitless >= 2 * sizeOf(results) ? 1.5 : 0.8), 1.0, mostPatience);
    return results;
}

bool Rounds::audit(std::vector<MadeLevel>& levels, const std::vector<int>& chosen) {
    std::vector<int> due;
    for (const int index : chosen) {
        if (index >= 0 && !levels[index].isAudited)
            addUnique(due, index);
    }
    if (due.empty() || m_stop.isRequested())
        return false;
    forEachOnThreads(sizeOf(due), m_request.threads,
                     [&](int index, int /*thread*/) { m_maker.audit(levels[due[index]], m_stop); });
    return true;
}

} // namespace pw
