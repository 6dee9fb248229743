#include "longrun/longrun.h"

#include "base/parallel.h"
#include "base/random.h"
#include "generate/generator.h"
#include "generate/wishsettings.h"
#include "longrun/resultfile.h"
#include "project/project.h"

#include <cmath>
#include <mutex>

namespace pw {
namespace {

constexpr double secondsOfFirstTurn = 5;
constexpr double secondsOfLongestTurn = 120;
constexpr int cardsInATurn = 8;
// Shares of the run's time: for replaying what earlier runs have kept, and beyond the end for the last turn's finds.
constexpr double shareToReplay = 0.25;
constexpr double shareToFinishLate = 0.05;

class LongRun {
public:
    LongRun(const LongRunRequest& request, const StopToken& stop, const LongRunListener& listener)
        : m_request(request), m_listener(listener), m_stop(stop.within((1 + shareToFinishLate) * request.seconds)),
          m_project(Project::read(*request.game)),
          m_file(request.path, *request.game, stop.within(shareToReplay * request.seconds)), m_random(request.seed),
          m_levels(request.levels) {}

    LongRunProgress run() {
        runOnThreads(m_request.threads, [&](int /*thread*/) {
            while (const std::optional<Turn> turn = nextTurn())
                take(*turn);
        });
        for (const auto& [level, advice] : m_advice) {
            if (!advice.isEmpty() && m_listener.onTrouble)
                m_listener.onTrouble(level, advice);
        }
        return progress();
    }

private:
    struct Turn {
        int level = 0;
        double seconds = 0;
        std::uint64_t seed = 0;
    };

    LongRunProgress progress() const { return {secondsSince(m_start), m_found, m_file.count()}; }

    std::optional<Turn> nextTurn() {
        constexpr double shortestTurn = 0.2;
        const std::lock_guard lock(m_mutex);
        const double left = m_request.seconds - secondsSince(m_start);
        if (m_levels.empty() || m_stop.isRequested() || (m_turns > 0 && left < shortestTurn))
            return std::nullopt;
        const int count = sizeOf(m_levels);
        // However short the run is, every level gets a turn.
        const double fairShare = m_request.seconds * m_request.threads / count;
        const double doubled =
            std::ldexp(secondsOfFirstTurn, std::min(m_turns / std::max(count, m_request.threads), 8));
        const double seconds = std::min({doubled, secondsOfLongestTurn, fairShare, left});
        return Turn{m_levels[m_turns++ % count], std::max(std::min(shortestTurn, m_request.seconds / 2), seconds),
                    m_random.bits()};
    }

    void take(const Turn& turn) {
        try {
            Request request =
                wishsettings::toRequest(m_project.levels[turn.level], gameOfLevel(m_request.game, turn.level),
                                        m_request.game->levels[turn.level].written());
            request.seconds = turn.seconds;
            request.seed = turn.seed;
            request.count = cardsInATurn;
            const Report report = generate(request, m_stop,
                                           {[&](const Suggestion& suggestion) { keep(turn.level, suggestion); },
                                            [&](const Progress&) { reportProgress(); },
                                            {}});
            const std::lock_guard lock(m_mutex);
            QString& advice = m_advice.try_emplace(turn.level, report.advice).first->second;
            if (!advice.isEmpty())
                advice = report.advice;
        } catch (const ResultFile::WriteFailure&) {
            const std::lock_guard lock(m_mutex);
            m_levels.clear();
            throw;
        } catch (const Refusal& refusal) {
            const std::lock_guard lock(m_mutex);
            if (std::erase(m_levels, turn.level) > 0 && m_listener.onTrouble)
                m_listener.onTrouble(turn.level, refusal.message());
        }
    }

    void keep(int level, const Suggestion& suggestion) {
        const std::lock_guard lock(m_mutex);
        ++m_found;
        if (m_file.add(level, suggestion) && m_listener.onKept)
            m_listener.onKept(level);
    }

    void reportProgress() {
        constexpr double secondsBetweenReports = 0.5;
        const std::lock_guard lock(m_mutex);
        if (const LongRunProgress now = progress(); now.seconds >= m_nextReport && m_listener.onProgress) {
            m_nextReport = now.seconds + secondsBetweenReports;
            m_listener.onProgress(now);
        }
    }

    const LongRunRequest& m_request;
    const LongRunListener& m_listener;
    StopToken m_stop;
    Clock::time_point m_start = Clock::now();
    Project m_project;
    std::mutex m_mutex; ///< For all that follows.
    ResultFile m_file;
    Random m_random;
    std::vector<int> m_levels;
    std::map<int, QString> m_advice; ///< By level; empty once a turn has found something.
    int m_turns = 0;
    std::int64_t m_found = 0;
    double m_nextReport = 0;
};

} // namespace

LongRunProgress runLong(const LongRunRequest& request, const StopToken& stop, const LongRunListener& listener) {
    return LongRun(request, stop, listener).run();
}

} // namespace pw
