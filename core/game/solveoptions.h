#pragma once

#include "base/interrupt.h"
#include "game/plan.h"

#include <QString>

namespace pw {

/// What the length of a solution counts.
enum class Cost : std::uint8_t {
    Inputs,
    Runs,    ///< Straight runs: a move counts only if it differs from the one before.
    Firings, ///< Moves in which a counted rule fires.
};

/// What a search does about moves in which a watched rule fires.
enum class Watch : std::uint8_t {
    Allow,
    Forbid,  ///< They are not played.
    Require, ///< A win counts only after one of them.
};

struct PuzzleOptions {
    QString seed = "0";
    Cost cost = Cost::Inputs;
    std::vector<int> countedRules; ///< For Cost::Firings; empty for all rules.
    Watch watch = Watch::Allow;
    std::vector<int> watchedRules; ///< Indices into Game::rules.
    /// The proved shortcuts: decoration left out, walking folded, and dead ends pruned. Off only to check them.
    bool usesShortcuts = true;
    /// Plays many moves at once where it can. Off only to check that against the interpreter.
    bool usesLanes = true;
    /// Tells apart equal boards that chance will treat differently. Without it they are merged, which is far quicker.
    bool keepsChanceApart = false;
    /// The board is a position in play, so the starting turn is not run on it.
    bool isUnderway = false;
    /// Follows an undo after a `restart` rule in a chain of `again` turns, which leads into the middle of that chain.
    /// Any other undo leads to a position that play has already rested in.
    bool followsUndo = false;
};

enum class Algorithm : std::uint8_t {
    Auto,
    BreadthFirst,
    AStar,
    BestFirst, ///< The player of Khalifa's thesis.
    Lim,       ///< Lim and Harrell's, with which the thesis compares it.
    Explore,   ///< Auto without its first try at a shortest solution.
};

struct SearchLimits {
    static constexpr std::int64_t none = INT64_MAX;

    std::int64_t states = none; ///< Expanded states.
    /// Rule tries on one thread. It bounds the time of a game with costly turns, without depending on a clock.
    std::int64_t work = none;
    std::size_t memoryBytes = std::size_t{1} << 30U;
    int threads = 1;
    StopToken stop;
};

struct SolveOptions {
    Algorithm algorithm = Algorithm::Auto;
    PuzzleOptions puzzle;
    SearchLimits limits;
    /// Before calling a level unsolvable, tries the undos that lead into a chain of turns. See
    /// PuzzleOptions::followsUndo.
    bool mayUndo = true;
    bool wantsProofInWords = true;
    /// For Algorithm::Explore: a similar level's solution. It is followed first, and searched on from where it breaks.
    const Plan* plan = nullptr;
};

} // namespace pw
