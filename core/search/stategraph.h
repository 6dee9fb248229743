#pragma once

#include "base/range.h"
#include "search/estimate.h"

namespace pw {

/// The positions of a level and the choices between them, each of which is one decision to a person.
class StateGraph {
public:
    static constexpr int win = -1;
    static constexpr int deadEnd = -2; ///< A state that the rules prove lost, which is not explored.
    static constexpr int noWay = -1;

    struct Edge {
        int to = 0;    ///< A node, `win` or `deadEnd`.
        int moves = 1; ///< Up to its first deed, with the walk to that.
    };
    struct Node {
        Range edges;
        Estimate estimate;
        bool isExplored = false;
        /// The fewest choices from here to a win through explored nodes, or `noWay`.
        int choicesToWin = noWay;
        /// No win and no unexplored node can be reached.
        bool isLost = false;
    };

    /// Works out which nodes are lost, and how far the others are from a win. Node 0 is the start.
    StateGraph(std::vector<Node> nodes, std::vector<Edge> edges, bool isComplete)
        : m_nodes(std::move(nodes)), m_edges(std::move(edges)), m_isComplete(isComplete) {
        traceBack();
    }

    bool isComplete() const { return m_isComplete; }
    const std::vector<Node>& nodes() const { return m_nodes; }
    std::span<const Edge> edgesOf(int node) const { return m_nodes[node].edges.of(m_edges); }
    bool isFatal(const Edge& edge) const { return edge.to == deadEnd || (edge.to >= 0 && m_nodes[edge.to].isLost); }
    int choicesToWin(const Edge& edge) const {
        if (edge.to == win)
            return 0;
        return edge.to == deadEnd ? noWay : m_nodes[edge.to].choicesToWin;
    }

private:
    void traceBack();

    std::vector<Node> m_nodes;
    std::vector<Edge> m_edges;
    bool m_isComplete = false;
};

} // namespace pw
