#pragma once

#include "base/board.h"
#include "game/findings.h"
#include "game/solution.h"

#include <optional>

namespace pw {

class Solver;

/// The searches of a game. Each call is a whole search, so that its inner loops are the game's own.
class Searching {
public:
    virtual ~Searching() = default;

    /// Every limit ends in Verdict::Unknown.
    virtual Solution solve(Solver& solver, const Board& board, const SolveOptions& options) const = 0;
    /// A solution that is no longer than `known`, from about `options.limits.work` of search around it.
    virtual Solution shorten(Solver& solver, const Board& board, const SolveOptions& options,
                             const Solution& known) const = 0;
    /// For a level that `moves` win.
    virtual Difficulty rate(Solver& solver, const Board& board, const Moves& moves,
                            const SearchLimits& limits) const = 0;
    /// Nothing where a solution always wins.
    virtual std::optional<Reliability> reliabilityOf(Solver& solver, const Board& board, const Solution& solution,
                                                     const StopToken& stop) const = 0;
};

} // namespace pw
