#pragma once

#include "solve/solution.h"

namespace pw {

class SearchSpace;

/// Solves levels one after another, keeping its memory between them. Each thread needs its own.
class Solver {
public:
    Solver();
    Solver(Solver&&) noexcept;
    Solver& operator=(Solver&&) noexcept;
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;
    ~Solver();

    /// Every limit ends in Verdict::Unknown.
    Solution solve(const Game& game, const Board& board, const SolveOptions& options);

    /// A solution that is no longer than `known`, from about `options.limits.work` of search around it.
    Solution shorten(const Game& game, const Board& board, const SolveOptions& options, const Solution& known);

    /// For other searches to borrow. `solve` overwrites it.
    SearchSpace& space();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace pw
