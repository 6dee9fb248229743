#pragma once

#include "intent/deedreader.h"

namespace pw {

/// The solutions that do certain deeds, however they walk and in whatever order.
struct SolutionFamily {
    Moves solution;          ///< One of them, won by replay.
    bool isShortest = false; ///< Proved, of all the level's solutions.
    std::vector<ToldDeed> deeds;
};

struct SolutionFamilies {
    std::vector<SolutionFamily> families; ///< The shortest first.
    /// Proved: every solution does all the deeds of one of them. Undo and restart are left out.
    bool isComplete = false;
    Solution first; ///< Of the search with no deed forbidden. It says why, if there is no family.
};

/// Finds a solution, and then others with each of its deeds forbidden in turn, as in Reiter's hitting-set tree.
/// `limits` are for each search, but its stop is for all.
SolutionFamilies familiesOf(const DeedReader& reader, const Board& board, int most, const QString& seed,
                            const SearchLimits& limits);

} // namespace pw
