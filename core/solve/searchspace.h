#pragma once

#include "base/parallel.h"
#include "engine/simulator.h"
#include "solve/estimator.h"
#include "solve/solution.h"
#include "solve/statestore.h"

namespace pw {

/// The states that a search has found, and the means to find more on several threads.
///
/// Searches expand states in batches whose size depends only on their progress, and take the results in order.
/// That makes their outcome the same on any number of threads.
class SearchSpace {
public:
    /// Packed into eight bytes, since there is one for each state.
    class Node {
    public:
        Node() = default;
        Node(StateId parent, int cost) : m_parent(parent), m_costAndMark(2 * cost) {}
        StateId parent() const { return m_parent; }
        int cost() const { return m_costAndMark / 2; }
        bool isExpanded() const { return m_costAndMark % 2 != 0; }
        /// False if it was marked already.
        bool markExpanded() { return std::exchange(m_costAndMark, m_costAndMark | 1) % 2 == 0; }

    private:
        StateId m_parent = noState;
        std::int32_t m_costAndMark = 0;
    };
    /// A winning transition out of a stored state.
    struct Win {
        StateId from = noState;
        Transition transition;
        int cost = INT32_MAX;
    };

    /// Throws TurnAbandoned, as do the members that play moves.
    void open(const Game& game, const Board& board, const PuzzleOptions& options, const SearchLimits& limits);
    /// Forgets all states but the start, which is state 0.
    void restart(bool folds, bool prunes);

    const Puzzle& puzzle() const { return m_puzzle; }
    const DeadEnds& deadEnds() const { return m_deadEnds; }
    Simulator& simulator() { return *m_workers.front().simulator; }
    Estimator& estimator(int thread = 0);
    const Word* state(StateId id) const { return m_store[id]; }
    /// Of the board alone, so that it does not depend on how far chance has come.
    Word hashOf(const Word* state) const { return qHashBits(state, sizeof(Word) * m_puzzle.program().boardWords(), 1); }
    Node& node(StateId id) { return m_nodes[id]; }
    StateId size() const { return m_store.size(); }
    std::int64_t expanded() const { return m_expanded; }
    bool folds() const { return m_folds; }
    Tally tally() const;
    std::int64_t work() const {
        return m_workers.front().simulator != nullptr ? m_workers.front().simulator->work() : 0;
    }
    std::size_t bytes() const { return m_store.bytes() + m_nodes.bytes(); }

    /// How well walking folds near the start: the cells walked for each leap, and the share of moves still played.
    std::pair<double, double> probeWalking();

    /// The limit that has been reached, if any. `extraBytes` is what the search holds besides.
    Cutoff cutoff(std::size_t extraBytes);
    /// How many states to expand next: at least one, and no more than the limit on states allows.
    int batchSize(int wanted) const;

    /// Expands a batch, and calls `visit(parent, transition, child, isNew)` for each transition.
    /// `child` is noState for a win or a dead end. `visit` returns true to make `parent` the child's way in.
    template <class Visit>
    void expand(std::span<const StateId> batch, const Visit& visit) {
        const int shares = playBatch(batch);
        for (const Worker& worker : std::span(m_workers).first(shares)) {
            for (int index = 0; index < worker.successors.size(); ++index) {
                constexpr int lookAhead = 8;
                if (index + lookAhead < worker.successors.size())
                    m_store.expect(worker.marks[index + lookAhead].hash);
                const Transition& transition = worker.successors[index];
                const Mark& mark = worker.marks[index];
                if (mark.isEnd) {
                    visit(mark.parent, transition, noState, false);
                    continue;
                }
                const auto [child, isNew] = m_store.insert(worker.successors.state(index), mark.hash);
                if (isNew)
                    *m_nodes.extend(1) = {mark.parent, m_nodes[mark.parent].cost() + transition.cost};
                if (visit(mark.parent, transition, child, isNew) && !isNew) {
                    m_nodes[child] = {mark.parent, m_nodes[mark.parent].cost() + transition.cost};
                    std::copy_n(worker.successors.state(index), m_puzzle.stateWords(),
                                m_store[child]); // For its chance.
                }
            }
        }
    }

    /// Calls `work(index, thread)` for each index below `count`, on all threads if that is worth it.
    template <class Work>
    void share(int count, const Work& work) {
        const int shares = sharesFor(count);
        const auto runShare = [&](int thread) {
            for (int index = count * thread / shares; index < count * (thread + 1) / shares; ++index)
                work(index, thread);
        };
        if (shares == 1)
            runShare(0);
        else
            runOnThreads(shares, runShare);
    }

    Moves movesTo(StateId id);
    /// Sets the solution's verdict, moves and cost.
    void claim(const Win& win, Solution& solution);

private:
    struct Mark {
        Word hash = 0;
        StateId parent = noState;
        bool isEnd = false;
    };
    /// Aligned so that two threads never write to one cache line.
    struct alignas(64) Worker {
        SimulatorSet simulators;
        Simulator* simulator = nullptr;
        Estimator estimator;
        bool hasEstimator = false;
        Successors successors;
        std::vector<Mark> marks;
    };

    int sharesFor(int count) const;
    int playBatch(std::span<const StateId> batch);
    void playShare(std::span<const StateId> states, Worker& worker);

    Puzzle m_puzzle;
    DeadEnds m_deadEnds;
    SearchLimits m_limits;
    StateStore m_store;
    LargeArray<Node> m_nodes;
    std::vector<Worker> m_workers;
    std::int64_t m_expanded = 0;
    std::int64_t m_nextClockCheck = 0;
    bool m_folds = false;
    bool m_prunes = false;
};

} // namespace pw
