#pragma once

#include "puzzlescript/solve/featureorder.h"

namespace pw {

/// Greedy best-first search for any solution. No one order of states suits all games, so several queues take turns over
/// the same states: some trust the estimate, and some favour novel states, as best-first width search does.
class Explorer {
public:
    enum class Order : std::uint8_t {
        ByCost,     ///< Of equal states it takes the oldest, which keeps a solution fairly short.
        ByNovelty,  ///< It takes the newest, which solves more levels by longer ways.
        ByFeatures, ///< See FeatureOrder.
    };

    /// Running out of states gives Verdict::Unsolvable.
    void run(SearchSpace& space, Solution& solution, Order order, const Plan* plan = nullptr);

    /// The same in parts. `resume` returns false if it has only paused.
    void begin(SearchSpace& space, Order order, const Plan* plan = nullptr);
    bool resume(SearchSpace& space, const Pause& pause, Solution& solution);
    /// Frees memory by keeping only the most promising states and the ways to them. All else can be found again from
    /// those, so running out of states is still a proof. Returns false if that would not free enough.
    bool forgetMost(SearchSpace& space);
    BestPosition bestPosition(SearchSpace& space) const { return {space.movesTo(m_best), m_bestEstimate.unmet}; }

private:
    static constexpr int queueCount = 4;

    /// How far along the plan a state is, and how many choices off it lie behind.
    struct Progress {
        int step = 0;
        int strays = 0;
    };

    void clearQueues(const SearchSpace& space);
    void queueByFeatures(SearchSpace& space, StateId id, const Estimate& estimate);
    void preparePlayerMoves(const SearchSpace& space);
    bool isPlayerMove(const SearchSpace& space, StateId parent, StateId child);
    void follow(const SearchSpace& space, StateId parent, const Transition& transition);
    bool takeFromPlan(SearchSpace& space, bool onlyIfOnIt);
    void takeBatch(SearchSpace& space, int size);
    StateId takeFromQueues(SearchSpace& space);
    static int distanceOf(const SearchSpace& space, const Estimate& estimate);
    void queueFound(SearchSpace& space);
    void queue(SearchSpace& space, int half, StateId id, const Estimate& estimate);
    std::size_t bytes() const;

    Order m_order = Order::ByCost;
    FeatureOrder m_byFeatures;
    StateId m_best = 0;
    Estimate m_bestEstimate;
    std::array<BucketQueue, queueCount> m_queues;
    int m_turn = 0;
    std::int64_t m_expandedBefore = 0; ///< By earlier searches in the same space.
    std::vector<StateId> m_batch;
    std::vector<StateId> m_found;
    std::vector<Estimate> m_estimates;
    Novelty m_amongAsManyGoals;
    Novelty m_amongAsNear;
    Novelty m_kindsOfState;

    /// A player move changes nothing but the players. Where leaps cannot fold walking, as with several players or one
    /// that slides, up to so many in a row are followed at once, without an estimate or a place in the queues.
    int m_mostPlayerMoves = 0;
    std::vector<int> m_otherWords;                 ///< Those of a state that hold no player.
    std::vector<std::uint8_t> m_playerMovesInARow; ///< By state: the player moves in a row that led to it.
    std::vector<StateId> m_afterPlayerMoves;

    const Plan* m_plan = nullptr;
    std::vector<int> m_deedsLeft;     ///< By step of the plan.
    std::vector<Progress> m_progress; ///< By state.
    BucketQueue m_alongPlan;
};

} // namespace pw
