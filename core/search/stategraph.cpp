#include "search/stategraph.h"

#include "base/basics.h"

#include <numeric>
#include <utility>

namespace pw {

/// Retrograde analysis: breadth-first search against the edges, from the wins and then from what is unexplored.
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
            if (edge.to >= 0) {
                sources[--firstSource[edge.to]] = node;
            } else if (edge.to == win) {
                if (m_nodes[node].choicesToWin == noWay)
                    queue.push_back(node);
                m_nodes[node].choicesToWin = 1;
            }
        }
    }
    const auto spread = [&](bool fromWins) {
        for (const int node : queue)
            m_nodes[node].isLost = false;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int node = queue[next];
            for (const int source : Range{firstSource[node], firstSource[node + 1]}.of(sources)) {
                if (!m_nodes[source].isLost)
                    continue;
                m_nodes[source].isLost = false;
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
