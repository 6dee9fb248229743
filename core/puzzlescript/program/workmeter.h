#pragma once

#include "base/interrupt.h"

#include <algorithm>

namespace pw {

/// Counts rule tries and matches: a measure of effort that does not depend on the machine's load.
class WorkMeter {
public:
    StopToken stop;
    std::int64_t work = 0;

    void attach(int planeWords) {
        constexpr int workBetweenChecks = 20'000;
        m_betweenChecks = std::max(1, workBetweenChecks / planeWords);
        m_nextCheck = work;
        m_moveLimit = m_matchLimit = INT64_MAX;
    }

    void limit(std::int64_t total) {
        m_limit = total;
        m_nextCheck = std::min(m_nextCheck, total);
    }

    /// The most work that a search gives a single move, whatever its other limits: a few seconds' worth.
    static constexpr std::int64_t workPerMove = 200'000'000;

    void beginMove(std::int64_t mostWork) {
        m_moveLimit = work + mostWork;
        limitMatchesAnew();
        spend(4, -1);
    }

    /// One try can apply thousands of matches, so those of a move have a limit of their own.
    void limitMatchesAnew() {
        constexpr std::int64_t matchesPerMove = 150'000'000;
        m_matchLimit = m_matches + matchesPerMove;
    }
    void countMatch() { ++m_matches; }

    /// For one step of a flood, which costs little beside the turns unless the level is large. It is part of no move.
    /// Throws TurnAbandoned.
    void spendOnFlood(int planeWords) {
        constexpr int wordsOfALargeLevel = 64;
        constexpr int wordsInATry = 256;
        if (planeWords < wordsOfALargeLevel)
            return;
        const int amount = 1 + planeWords / wordsInATry;
        if (m_moveLimit != INT64_MAX)
            m_moveLimit += amount;
        spend(amount, -1);
    }

    /// Throws TurnAbandoned if it is time to give up.
    void spend(std::int64_t amount, int sourceRule) {
        work += amount;
        if (work >= m_nextCheck) [[unlikely]]
            checkLimits(sourceRule);
    }

private:
    [[gnu::noinline]] void checkLimits(int sourceRule) {
        m_nextCheck = std::min(m_limit, work + m_betweenChecks);
        if (work >= std::min(m_limit, m_moveLimit) || m_matches >= m_matchLimit)
            throw TurnAbandoned{TurnAbandoned::Cause::TooMuchWork, sourceRule};
        if (stop.isRequested())
            throw TurnAbandoned{TurnAbandoned::Cause::Stopped, sourceRule};
    }

    std::int64_t m_limit = INT64_MAX;
    std::int64_t m_moveLimit = INT64_MAX;
    std::int64_t m_nextCheck = 0;
    std::int64_t m_matches = 0;
    std::int64_t m_matchLimit = INT64_MAX;
    int m_betweenChecks = 1;
};

} // namespace pw
