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
        m_moveLimit = INT64_MAX;
    }

    void limit(std::int64_t total) {
        m_limit = total;
        m_nextCheck = std::min(m_nextCheck, total);
    }

    /// A search gives up on a single move after a few seconds' work, whatever its other limits.
    void beginMove() {
        constexpr std::int64_t workPerMove = 200'000'000;
        m_moveLimit = work + workPerMove;
        spend(4, -1);
    }

    /// Throws TurnAbandoned if it is time to give up.
    void spend(std::int64_t amount, int sourceRule) {
        if ((work += amount) >= m_nextCheck) [[unlikely]]
            checkLimits(sourceRule);
    }

private:
    [[gnu::noinline]] void checkLimits(int sourceRule) {
        m_nextCheck = std::min(m_limit, work + m_betweenChecks);
        if (work >= std::min(m_limit, m_moveLimit))
            throw TurnAbandoned{TurnAbandoned::Cause::TooMuchWork, sourceRule};
        if (stop.isRequested())
            throw TurnAbandoned{TurnAbandoned::Cause::Stopped, sourceRule};
    }

    std::int64_t m_limit = INT64_MAX;
    std::int64_t m_moveLimit = INT64_MAX;
    std::int64_t m_nextCheck = 0;
    int m_betweenChecks = 1;
};

} // namespace pw
