#pragma once

#include "game/solution.h"
#include "search/hashcounts.h"
#include "vgdl/engine/ticker.h"
#include "vgdl/solve/heuristic.h"

#include <queue>

namespace pw::vgdl {

/// One greedy best-first search for a win, with the chance that the starting world will bring. It takes turns between
/// queues that each suit a sort of game: collecting, puzzles, fights and survival.
class Planner {
public:
    Planner(const Stage& stage, const InteractionTable& interactionTable)
        : m_stage(stage), m_ticker(stage), m_heuristic(stage, interactionTable) {}

    /// `plan` is followed first. It proves nothing: Cutoff::NoMoreIdeas says that it ran out of positions.
    Solution search(const World& start, const SearchLimits& limits, const Plan& plan = {});

private:
    struct Node {
        int parent = -1;
        int world = -1; ///< Few nodes keep theirs. The others are played again from one that does.
        Move move = Move::Tick;
        bool isExpanded = false;
    };
    using Entry = std::pair<std::int64_t, int>; ///< A rank, least first, and a node.
    using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

    /// The new node, or -1 for a world that is lost or known.
    int add(int parent, Move move, const World& world);
    void followShot(int node, const World& world);
    int nextNode();
    void restore(int node);
    Moves movesTo(int node) const;
    std::int64_t work() const;
    std::size_t bytes() const;

    const Stage& m_stage;
    Ticker m_ticker;
    Heuristic m_heuristic;
    std::vector<Node> m_nodes;
    std::deque<World> m_worlds;
    std::size_t m_worldBytes = 0;
    std::array<Queue, 5> m_queues;
    std::size_t m_turn = 0;
    HashCounts m_seen;
    HashCounts m_visits;
    World m_current;
    World m_ahead;
    int m_currentNode = -1;
    std::int64_t m_turns = 0;
    Moves m_way;
};

} // namespace pw::vgdl
