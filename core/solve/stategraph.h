#pragma once

#include "solve/searchspace.h"

namespace pw {

/// The positions of a level and the choices between them. Where walking folds, a choice is a move that does more
/// than walk, with the walk to it.
class StateGraph {
public:
    static constexpr int win = -1;
    static constexpr int deadEnd = -2; ///< A state that the rules prove lost, which is not explored.
    static constexpr int noWay = -1;

    struct Edge {
        int to = 0; ///< A node, `win` or `deadEnd`.
        int moves = 1;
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

    /// Explores outwards from a known solution until the space's limits are reached, `enough` says so, or about
    /// `work` has been done. Node 0 is the start.
    void build(SearchSpace& space, const Moves& solution, const StopToken& enough, std::int64_t work);

    bool isComplete() const { return m_isComplete; }
    const std::vector<Node>& nodes() const { return m_nodes; }
    std::span<const Edge> edgesOf(int node) const { return m_nodes[node].edges.of(m_edges); }
    bool isFatal(const Edge& edge) const { return edge.to == deadEnd || (edge.to >= 0 && m_nodes[edge.to].isLost); }
    int choicesToWin(const Edge& edge) const {
        return edge.to == win ? 0 : edge.to == deadEnd ? noWay : m_nodes[edge.to].choicesToWin;
    }

private:
    void explore(SearchSpace& space, const Moves& solution, const StopToken& enough, std::int64_t work);
    void traceBack();

    std::vector<Node> m_nodes;
    std::vector<Edge> m_edges;
    bool m_isComplete = false;
};

} // namespace pw
