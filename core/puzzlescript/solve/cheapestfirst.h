#pragma once

#include "puzzlescript/solve/searchspace.h"
#include "search/bucketqueue.h"

namespace pw {

/// Expands states in order of their cost so far, plus a guide's estimate of the rest: breadth-first search and A*.
class CheapestFirst {
public:
    enum class Guide : std::uint8_t {
        None,
        LowerBound,
        Guess, ///< Quicker, but the solution may not be a shortest one.
    };

    /// The lower bound where the level has one, and else the guess.
    static Guide bestGuideIn(SearchSpace& space);

    /// Running out of states gives Verdict::Unsolvable.
    void run(SearchSpace& space, Guide guide, Solution& solution);

    /// The same in parts. `resume` returns false if it has only paused.
    void begin(SearchSpace& space, Guide guide);
    bool resume(SearchSpace& space, const Pause& pause, Solution& solution);

private:
    void takeBatch(SearchSpace& space, int size);
    void queueFound(SearchSpace& space);

    Guide m_guide = Guide::None;
    SearchSpace::Win m_win;
    BucketQueue m_queue;
    std::vector<StateId> m_batch;
    std::vector<StateId> m_found;
    std::vector<int> m_estimates;
};

} // namespace pw
