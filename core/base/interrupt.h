#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>

namespace pw {

using Clock = std::chrono::steady_clock;

inline double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Thrown by StopToken::throwIfRequested, out of work that has no partial result.
struct Interrupted {};

/// Tells long work when to give up: at a deadline, or when another thread or a signal handler raises the flag.
struct StopToken {
    const std::atomic<bool>* flag = nullptr;
    Clock::time_point deadline = Clock::time_point::max();

    bool hasDeadline() const { return deadline != Clock::time_point::max(); }
    bool isRequested() const {
        return (flag != nullptr && flag->load(std::memory_order_relaxed)) ||
               (hasDeadline() && Clock::now() >= deadline);
    }
    void throwIfRequested() const {
        if (isRequested())
            throw Interrupted{};
    }
    /// The same token, but with only this share of the time that is left, so that what follows has the rest.
    StopToken withShareOfTime(double share) const {
        return hasDeadline() ? within(-share * secondsSince(deadline)) : *this;
    }
    /// The same token, but stopping after `seconds` at the latest. Zero sets no deadline.
    StopToken within(double seconds) const {
        constexpr double aYear = 3e7;
        if (seconds <= 0 || seconds > aYear)
            return *this;
        const auto span = std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
        return {flag, std::min(deadline, Clock::now() + span)};
    }
};

/// Thrown out of a turn that has to end early. The board is then as it was before that turn.
struct TurnAbandoned {
    enum class Cause : std::uint8_t { Stopped, TooMuchWork };
    Cause cause = Cause::Stopped;
    int sourceRule = -1; ///< The rule that was running.
};

} // namespace pw
