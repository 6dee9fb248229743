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

    /// For other searches to borrow. `solve` overwrites it.
    SearchSpace& space();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace pw
