#pragma once

#include "puzzlescript/solve/strategy.h"

#include <mutex>

namespace pw {

/// The `auto` solver. After a brief breadth-first search, several strategies run side by side, so a level that is easy
/// for any one of them is soon solved. Each has a clock that goes by its turns, and a free thread takes the one that is
/// furthest behind. Without a deadline the end with the earliest clock counts, which is the same on any number of
/// threads.
class Portfolio {
public:
    /// `space` is open, and the two searches are lent for use in it. Returns the space in which the search ended.
    SearchSpace& run(SearchSpace& space, CheapestFirst& cheapestFirst, Explorer& explorer, const Board& board,
                     const SolveOptions& options, Solution& solution);

    /// Whether it went beyond its brief search. The effort in the lent space is then a part of its own.
    bool hasStrategies() const { return !m_entries.empty(); }
    void addEffortTo(Solution& solution) const;
    /// The clock at the end.
    std::int64_t turnsTaken() const { return m_ending ? m_ending->clock : 0; }
    /// Frees the strategies' memory.
    void clear();

private:
    struct Entry {
        std::unique_ptr<Strategy> strategy;
        std::int64_t firstClock = 0;
        double clockForATurn = 1;
        std::size_t memoryBytes = 0;
        bool isRunning = false;
        bool hasEnded = false;
        // As they were when it last paused.
        std::int64_t clock = firstClock;
        Solution effort = {};
        std::vector<std::pair<std::int64_t, Solution>> earlierEfforts = {}; ///< By clock.

        std::int64_t clockNow() const;
    };
    struct Ending {
        std::int64_t clock = 0;
        int entry = 0;
        Solution solution;
        std::exception_ptr failure = nullptr;
        /// By a limit, which ends all strategies at once.
        bool wasCutShort = true;
    };

    void addSideStrategies(SearchSpace& space, const Board& board, std::int64_t firstClock);
    void runUntilAnEnding(int threads, int threadsForEach);
    /// The entry that is furthest behind and has to go on, or -1.
    int nextEntry() const;
    SearchLimits limitsFor(const Entry& entry, int threads) const;
    void runSlice(int index, int threads, std::unique_lock<std::mutex>& lock);
    void noteEnding(Ending ending);
    void forgetEffortBeyond(std::int64_t clock);
    void reportProgress(const std::optional<BestPosition>& position);

    const SolveOptions* m_options = nullptr;
    std::vector<Entry> m_entries;
    Solution m_effortOfDropped;
    std::mutex m_mutex;
    std::optional<Ending> m_ending;
    /// No strategy goes on beyond this clock.
    std::atomic<std::int64_t> m_horizon = SearchLimits::none;
    std::optional<BestPosition> m_best;
};

} // namespace pw
