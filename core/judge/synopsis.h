#pragma once

#include "game/solver.h"

namespace pw {

class NeedFinder;
class Style;

/// What a level is about, in words that help to choose between levels.
struct Synopsis {
    QStringList needed; ///< Mechanics without which it is proved that it cannot be won.
    QStringList used;   ///< Those that matter to its solution, without such a proof.
    /// The least obvious thing that its solution does, in a few words. Empty if nothing stands out.
    QString turn;
    int turnMove = 0; ///< Counted from 1.
    /// For a level that was made to keep an intent: how far it does, in a few words and as a sentence.
    QString seal = {};
    QString sealInFull = {};

    /// All of it, in sentences.
    QString text() const;
};

/// `limits` are for each search without a mechanic.
Synopsis synopsisOf(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                    const Solution& solution, const SearchLimits& limits);

} // namespace pw
