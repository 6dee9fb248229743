#pragma once

#include "puzzlescript/solve/searchspace.h"

namespace pw {

/// Where the player can get to, cell by cell, found by playing the game on a board without its enemies.
/// A move may follow one that only changes the board, like digging before stepping into the hole.
/// Each cell is tried in the first position that reaches it, so this is a good sign and no proof.
class MoveGraph {
public:
    static constexpr int exit = -1;
    struct Edge {
        int to = exit; ///< A cell in the engine's order, or `exit` for a win.
        std::array<Move, 2> moves{};
        int moveCount = 1;
    };

    /// Explores from the player's cell, and from `otherStarts` with the player put there.
    /// The space has to be open without shortcuts, since the player may be put where it could never walk.
    void build(SearchSpace& space, const std::vector<int>& otherStarts);

    const std::vector<Edge>& edgesFrom(int cell) const { return m_edges[cell]; }
    bool isReached(int cell) const { return m_isReached[cell]; }
    /// For each cell, the fewest edges to `target`, which may be `exit`; -1 where there is no way.
    std::vector<int> stepsTo(int target) const;

private:
    void explore(SearchSpace& space, std::vector<Word> start);

    std::vector<std::vector<Edge>> m_edges;
    std::vector<std::vector<int>> m_sources; ///< The last is for `exit`.
    std::vector<bool> m_isReached;
};

} // namespace pw
