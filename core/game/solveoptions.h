#pragma once

#include "base/interrupt.h"
#include "game/plan.h"

#include <QString>

#include <functional>
#include <memory>
#include <optional>

namespace pw {

struct DeedDemand;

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
    /// Follows the undos that lead somewhere new: after a `restart` rule in a chain of `again` turns, into the middle
    /// of that chain; and after a move that saves a checkpoint, to the old board with the new checkpoint.
    bool followsUndo = false;
    /// Leaves out the moves in which a loop or a group of rules repeats up to the limit.
    bool skipsRunaways = false;
    /// Only solutions that meet it count. For a game that has Traits::provesShortest.
    std::shared_ptr<const DeedDemand> demand = {};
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

    /// Whether a search will be cut off, however long it could go on in its memory.
    bool hasAnEnd() const { return states != none || work != none || stop.hasDeadline(); }
};

/// The position that seems nearest to a win.
struct BestPosition {
    Moves moves;
    int unmet = 0; ///< Cells that still break a win condition.
};

struct SearchProgress {
    std::int64_t expanded = 0;
    std::optional<BestPosition> best;
};

struct SolveOptions {
    Algorithm algorithm = Algorithm::Auto;
    PuzzleOptions puzzle;
    SearchLimits limits;
    /// See PuzzleOptions::followsUndo. Without it, a level that only an undo might win is left unknown.
    bool mayUndo = true;
    bool wantsProofInWords = true;
    /// For Algorithm::Explore: a similar level's solution. It is followed first, and searched on from where it breaks.
    const Plan* plan = nullptr;
    /// Replays the solution, and if the game's own engine would report errors on it, looks for another or warns.
    bool checksSolution = false;
    /// Algorithm::Auto may call it a few times a second, on any of its threads but on one at a time.
    std::function<void(const SearchProgress&)> onProgress = {};
};

} // namespace pw
