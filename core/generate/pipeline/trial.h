#pragma once

#include "game/solver.h"
#include "generate/pipeline/request.h"

namespace pw {

/// A candidate, and what has been found out about it.
struct Trial {
    enum class Outcome : std::uint8_t { Rejected, Repeat, Unsolvable, Undecided, Winnable };

    Board board;
    Outcome outcome = Outcome::Rejected;
    QString failure; ///< The wish that it breaks, if any, as in "12 candidates ...".
    Solution solution;
    bool isAudited = false; ///< Its method has spent what it can afford on a shorter solution.
    double fitness = 0;     ///< What the method selects by.
    double score = 0;       ///< From 0 to 1, for display and ranking.

    bool isWinnable() const { return outcome == Outcome::Winnable; }
    /// Takes a search's result, and the outcome from it.
    void record(Solution result) {
        solution = std::move(result);
        switch (solution.verdict) {
        case Verdict::Solved: outcome = Outcome::Winnable; break;
        case Verdict::Unsolvable: outcome = Outcome::Unsolvable; break;
        case Verdict::Unknown: outcome = Outcome::Undecided; break;
        }
    }
};

/// A score from 0 to 1 that rises with the length of a solution, and is a half at the square root of the area times 3.
double lengthScore(int length, const Board& board);

} // namespace pw
