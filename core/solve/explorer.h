#pragma once

#include "solve/bucketqueue.h"
#include "solve/searchspace.h"

namespace pw {

/// Looks for any solution, as quickly as it can. No one order of states suits all games, so several queues take
/// turns over the same states: some trust the estimate, and some favour states that are unlike those before.
class Explorer {
public:
    /// Running out of states gives Verdict::Unsolvable.
    void run(SearchSpace& space, Solution& solution, const Plan* plan = nullptr);

private:
    static constexpr int queueCount = 4;

    /// How far along the plan a state is, and how many choices off it lie behind.
    struct Progress {
        int step = 0;
        int strays = 0;
    };

    void follow(const SearchSpace& space, StateId parent, const Transition& transition);
    bool takeFromPlan(SearchSpace& space, bool onlyIfOnIt);
    void takeBatch(SearchSpace& space, int size);
    void queue(SearchSpace& space, StateId id, const Estimate& estimate);
    int familiarity(SearchSpace& space, StateId id, int partition);
    std::size_t bytes() const;

    std::array<BucketQueue, queueCount> m_queues;
    int m_turn = 0;
    const Plan* m_plan = nullptr;
    std::vector<int> m_deedsLeft;     ///< By step of the plan.
    std::vector<Progress> m_progress; ///< By state.
    BucketQueue m_alongPlan;
    std::vector<StateId> m_batch;
    std::vector<StateId> m_found;
    std::vector<Estimate> m_estimates;
    /// How often a cell of a plane has changed, among states that are alike in their progress. Indexed by a hash.
    std::vector<std::uint16_t> m_timesSeen;
};

} // namespace pw
