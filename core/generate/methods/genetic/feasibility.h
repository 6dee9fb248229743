#pragma once

#include "generate/pipeline/draft.h"

namespace pw {

/// How far a level meets each of GVGAI's seven constraints, from 0 to 1.
struct Feasibility {
    double onePlayer = 0;
    double everyKind = 0; ///< Each kind that rules do not make is there.
    double goals = 0;     ///< There is something to do: each winning object that must be placed is there.
    double cover = 0;
    double length = 0;
    double win = 0;
    double safeStart = 0;

    double mean() const { return (onePlayer + everyKind + goals + cover + length + win + safeStart) / 7; }
    /// The first that is not met, as in "12 candidates ..."; empty if all are.
    QString failure() const;
    /// Whether the four that need no play are met.
    bool isWorthPlaying() const { return onePlayer + everyKind + goals + cover >= 4; }
};

/// The share of the room that is not empty.
double coverOf(const Board& board, const Draft& draft);
/// Fills in the four constraints that need no play.
Feasibility inspect(const Board& board, const Draft& draft, const Constraints& constraints);

} // namespace pw
