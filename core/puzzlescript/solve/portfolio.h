#pragma once

#include "puzzlescript/solve/cheapestfirst.h"
#include "puzzlescript/solve/explorer.h"

namespace pw {

/// The `auto` solver. After a brief breadth-first search, the Explorer gets most of the effort. Breadth-first search
/// and A* run beside it on a fixed share of its turns, so a level that is easy for any one of them is soon solved.
class Portfolio {
public:
    /// `space` is open, and the two searches are lent for use in it. Returns the space in which the search ended.
    SearchSpace& run(SearchSpace& space, CheapestFirst& cheapestFirst, Explorer& explorer, const Board& board,
                     const SolveOptions& options, Solution& solution);

    /// Adds what the searches beside the Explorer have spent.
    void addEffortTo(Solution& solution) const;
    /// Frees their memory.
    void clear() { m_sides = {}; }

private:
    /// A search with states of its own.
    struct Side {
        SearchSpace space;
        CheapestFirst search;
        bool isOutOfMemory = false;
    };

    bool resumeSide(int index, const SearchSpace& main, std::int64_t mainTurns, const Board& board,
                    const SolveOptions& options, Solution& solution);
    /// Lets `space` use what the others have left of the limits.
    void giveRestTo(SearchSpace& space, const SearchSpace& main, const SearchLimits& limits,
                    std::size_t mostBytes) const;

    std::array<std::unique_ptr<Side>, 2> m_sides;
};

} // namespace pw
