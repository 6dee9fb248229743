#pragma once

#include "puzzlescript/solve/searchspace.h"

#include <unordered_set>

namespace pw {

/// Plan neighbourhood graph search: it explores the states around a known solution, ring by ring, and finds the
/// cheapest way through them by Dijkstra's algorithm.
class Shortener {
public:
    /// Explores until about `work` has been done. The result is proved shortest if no unexplored state is near enough
    /// to the start to beat it. Leaves the verdict unknown if the moves do not win.
    void run(SearchSpace& space, const Moves& known, std::int64_t work, Solution& solution);

private:
    struct Edge {
        StateId to = noState; ///< noState for a win.
        Transition transition;
    };

    void explore(SearchSpace& space, const Moves& known, std::int64_t work);

    std::vector<Edge> m_edges;
    std::vector<Range> m_edgesOf; ///< By state.
};

/// The hashes of the states after each move.
std::unordered_set<Word> hashesAlong(SearchSpace& space, const Moves& moves);

} // namespace pw
