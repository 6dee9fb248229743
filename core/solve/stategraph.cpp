#include "solve/stategraph.h"

#include "base/basics.h"
#include "solve/shortener.h"

#include <deque>

namespace pw {

void StateGraph::build(SearchSpace& space, const Moves& solution, const StopToken& enough, std::int64_t work) {
    m_edges.clear();
    m_nodes.assign(1, {});
    space.restart({.stride = Stride::WholeLeap});
    explore(space, solution, enough, work);
    traceBack();
}

void StateGraph::explore(SearchSpace& space, const Moves& solution, const StopToken& enough, std::int64_t work) {
    const std::unordered_set<Word> onSolution = hashesAlong(space, solution);
    m_nodes[0].estimate = space.estimator().estimate(space.state(0));
    std::deque<StateId> waiting{0};
    // The solution's own states come first, and are explored whatever the limits say.
    for (int urgent = 1; !waiting.empty(); urgent = std::max(0, urgent - 1)) {
        const std::size_t bytes = m_edges.size() * sizeof(Edge) + m_nodes.size() * sizeof(Node);
        if (urgent == 0 &&
            (space.cutoff(bytes) != Cutoff::None || space.simulator().work() >= work || enough.isRequested()))
            break;
        const StateId id = waiting.front();
        waiting.pop_front();
        const int firstEdge = sizeOf(m_edges);
        space.expand(std::span(&id, 1), [&](StateId, const Transition& transition, StateId child, bool isNew) {
            m_edges.push_back({transition.wins    ? win
                               : child == noState ? deadEnd
                                                  : static_cast<int>(child),
                               transition.cost});
            if (!isNew)
                return false;
            m_nodes.emplace_back().estimate = space.estimator().estimate(space.state(child));
            if (onSolution.contains(space.hashOf(space.state(child)))) {
                waiting.push_front(child);
                ++urgent;
            } else {
                waiting.push_back(child);
            }
            return false;
        });
        m_nodes[id].edges = {firstEdge, sizeOf(m_edges)};
        m_nodes[id].isExplored = true;
    }
    m_isComplete = waiting.empty();
}

void StateGraph::traceBack() {
    std::vector<int> firstSource(m_nodes.size() + 1, 0);
    for (const Edge& edge : m_edges)
        firstSource[std::max(0, edge.to)] += edge.to >= 0 ? 1 : 0;
    std::partial_sum(firstSource.begin(), firstSource.end(), firstSource.begin());
    std::vector<int> sources(firstSource.back());
    std::vector<int> queue;
    for (int node = 0; node < sizeOf(m_nodes); ++node) {
        m_nodes[node].isLost = true;
        for (const Edge& edge : edgesOf(node)) {
            if (edge.to >= 0)
                sources[--firstSource[edge.to]] = node;
            else if (edge.to == win && std::exchange(m_nodes[node].choicesToWin, 1) == noWay)
                queue.push_back(node);
        }
    }
    const auto spread = [&](bool fromWins) {
        for (const int node : queue)
            m_nodes[node].isLost = false;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int node = queue[next];
            for (const int source : Range{firstSource[node], firstSource[node + 1]}.of(sources)) {
                if (!std::exchange(m_nodes[source].isLost, false))
                    continue;
                m_nodes[source].choicesToWin = fromWins ? m_nodes[node].choicesToWin + 1 : noWay;
                queue.push_back(source);
            }
        }
        queue.clear();
    };
    spread(true);
    for (int node = 0; node < sizeOf(m_nodes); ++node) {
        if (!m_nodes[node].isExplored)
            queue.push_back(node);
    }
    spread(false);
}

} // namespace pw
