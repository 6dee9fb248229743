#pragma once

#include "base/basics.h"
#include "base/parallel.h"
#include "game/solution.h"
#include "puzzlescript/engine/lanes/lanes.h"
#include "puzzlescript/engine/simulator.h"
#include "puzzlescript/solve/deedfilter.h"
#include "puzzlescript/solve/estimator.h"
#include "puzzlescript/solve/walkedregions.h"

namespace pw {

/// Asked between batches: whether a search is to return for now.
using Pause = std::function<bool()>;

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
        int cost() const { return loadRelaxed(m_costAndMark) / 2; }
        bool isExpanded() const { return m_costAndMark % 2 != 0; }
        /// Other threads may be reading its cost.
        void reopen(const Node& cheaper) {
            m_parent = cheaper.m_parent;
            storeRelaxed(m_costAndMark, cheaper.m_costAndMark);
        }
        /// False if it was marked already.
        bool markExpanded() {
            const bool wasExpanded = isExpanded();
            m_costAndMark |= 1;
            return !wasExpanded;
        }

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

    /// How one search goes on from a state.
    struct Manner {
        Stride stride = Stride::Move;
        bool prunes = true;
        /// It is shown only the transitions that win, or that lead to a state at a lower cost than is known.
        bool seesOnlyGains = false;
        /// See WalkedRegions.
        bool mergesWalks = false;
    };

    /// Throws TurnAbandoned, as do the members that play moves.
    void open(const Script& game, const Board& board, const PuzzleOptions& options, const SearchLimits& limits);
    /// Forgets all states but the start, which is state 0.
    void restart(const Manner& manner);
    /// Forgets all states but these and those on the way to them, which get new numbers and are not expanded.
    void keepOnly(std::span<const StateId> states);
    /// For a search that shares its limits with others. It cannot have more threads than it was opened with.
    void limitTo(const SearchLimits& limits);
    /// Lets the helper threads go.
    void rest() { m_team.dismiss(); }

    const Puzzle& puzzle() const { return m_puzzle; }
    const SearchLimits& limits() const { return m_limits; }
    const DeadEnds& deadEnds() const { return m_deadEnds; }
    Simulator& simulator() { return *m_workers.front().simulator; }
    Estimator& estimator(int thread = 0);
    const Word* state(StateId id) const { return m_store[id]; }
    /// Of the board alone, so that it does not depend on how far chance has come.
    Word hashOf(const Word* state) const { return qHashBits(state, sizeof(Word) * m_puzzle.program().boardWords(), 1); }
    Node& node(StateId id) { return m_nodes[id]; }
    StateId size() const { return m_store.size(); }
    std::int64_t expanded() const { return m_expanded; }
    bool folds() const { return m_manner.stride != Stride::Move; }
    Tally tally() const;
    std::int64_t work() const {
        return m_workers.front().simulator != nullptr ? m_workers.front().simulator->work() : 0;
    }
    std::size_t bytes() const {
        return m_store.bytes() + m_nodes.bytes() + (m_manner.mergesWalks ? m_regions.bytes() : 0);
    }

    void addEffortTo(Solution& solution) const;

    /// How well walking has to fold for a search to gain by leaps.
    struct Folding {
        double fewestCellsInALeap = 0;
        double mostPlayedShare = 0; ///< Of the moves from those cells.
    };
    /// Judged by a few leaps near the start.
    bool foldsAsWellAs(const Folding& enough);

    /// The limit that has been reached, if any. `extraBytes` is what the search holds besides.
    Cutoff cutoff(std::size_t extraBytes);
    /// How many states' moves fill the lanes once.
    int statesInLanes() const { return std::max(1, Lanes::count / std::max(1, sizeOf(m_puzzle.inputs()))); }
    /// How many states to expand next: at least one, and no more than the limit on states allows.
    int batchSize(int wanted) const;

    /// Pops states until one has not been expanded, and marks that one so; noState if the queue runs out.
    template <class Queue>
    StateId takeUnexpanded(Queue& queue) {
        while (!queue.empty()) {
            if (const StateId id = queue.pop(); m_nodes[id].markExpanded())
                return id;
        }
        return noState;
    }

    /// Expands a batch, and calls `visit(parent, transition, child, isNew)` for each transition.
    /// `child` is noState for a win or a dead end. `visit` returns true to make `parent` the child's way in.
    /// Other threads may still be playing the rest of the batch meanwhile, so it must not change any node itself.
    template <class Visit>
    void expand(std::span<const StateId> batch, const Visit& visit) {
        const auto take = [&](const Share& share) { takeShare(share, visit); };
        playBatch(batch, std::ref(take));
    }

    /// Calls `work(index, thread)` for each index below `count`, in runs of `atOnce` that the threads share.
    template <class Work>
    void share(int count, int atOnce, const Work& work) {
        const auto run = [&](int part, int thread) {
            for (int index = part * atOnce; index < std::min(count, (part + 1) * atOnce); ++index)
                work(index, thread);
        };
        if (count <= atOnce)
            run(0, 0);
        else
            m_team.forEach((count + atOnce - 1) / atOnce, m_limits.threads, std::ref(run));
    }

    /// As `share`, for estimates. They count as no work, so this looks at the clock itself.
    template <class Work>
    void shareEstimates(int count, const Work& work) {
        constexpr int betweenChecks = 32;
        share(count, Estimator::atOnce, [&](int index, int thread) {
            if (index % betweenChecks == betweenChecks - 1)
                throwIfStopped();
            work(index, thread);
        });
    }

    Moves movesTo(StateId id);
    /// Sets the solution's verdict, moves and cost.
    void claim(const Win& win, Solution& solution);

private:
    /// A successor that the search is to see.
    struct Mark {
        Word hash = 0;
        Transition transition;
        const Word* state = nullptr;
        StateId parent = noState;
        int cost = 0;            ///< By way of the parent, as that was when the batch began.
        StateId known = noState; ///< If it was stored before this batch.
        bool isEnd = false;
    };
    /// The part of a batch that one thread takes at a time.
    struct alignas(64) Share {
        std::vector<StateId> parents;
        std::vector<int> costs; ///< Of the parents.
        Successors successors;
        std::vector<Mark> marks;
        std::vector<Word> walks;
    };
    /// Aligned so that two threads never write to one cache line.
    struct alignas(64) Worker {
        SimulatorSet simulators;
        Simulator* simulator = nullptr;
        DeedFilter deedFilter;
        Estimator estimator;
        bool hasEstimator = false;
        std::vector<const Word*> states;
        std::vector<Word> hashes;
        std::vector<Word> scratch;
    };

    template <class Visit>
    void takeShare(const Share& share, const Visit& visit) {
        // What another thread has written may be a long way off.
        constexpr int lookAhead = 12;
        const int keyWords = m_puzzle.keyWords();
        for (int index = 0, count = sizeOf(share.marks); index < count; ++index) {
            prefetch(&share.marks[std::min(count - 1, index + 2 * lookAhead)]);
            const Mark& coming = share.marks[std::min(count - 1, index + lookAhead)];
            m_store.expect(coming.hash);
            prefetchWords(coming.state, m_puzzle.stateWords());
            const Mark& mark = share.marks[index];
            if (mark.isEnd) {
                visit(mark.parent, mark.transition, noState, false);
                continue;
            }
            const auto [child, isNew] =
                mark.known != noState ? std::pair(mark.known, false) : m_store.insert(mark.state, mark.hash);
            const Node way(mark.parent, m_nodes[mark.parent].cost() + mark.transition.cost);
            if (isNew)
                *m_nodes.extend(1) = way;
            else if (m_manner.seesOnlyGains && m_nodes[child].cost() <= mark.cost)
                continue;
            if (visit(mark.parent, mark.transition, child, isNew) && !isNew) {
                m_nodes[child].reopen(way);
                // For its chance.
                copyWords(mark.state + keyWords, m_puzzle.stateWords() - keyWords, m_store[child] + keyWords);
            }
        }
    }

    void throwIfStopped() const;
    void playBatch(std::span<const StateId> batch, const std::function<void(const Share&)>& take);
    void playShare(std::span<const StateId> states, const int* costs, Worker& worker, Share& share);
    void markSuccessors(Worker& worker, Share& share) const;

    Puzzle m_puzzle;
    DeadEnds m_deadEnds;
    SearchLimits m_limits;
    StateStore m_store;
    LargeArray<Node> m_nodes;
    WalkedRegions m_regions;
    std::vector<Worker> m_workers;
    std::vector<Share> m_shares = std::vector<Share>(1);
    ThreadTeam m_team;
    std::vector<int> m_batchCosts;
    StateId m_storedBeforeBatch = 0;
    std::int64_t m_expanded = 0;
    std::int64_t m_nextClockCheck = 0;
    Manner m_manner;
};

} // namespace pw
