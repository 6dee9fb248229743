#pragma once

#include "puzzlescript/solve/cheapestfirst.h"
#include "puzzlescript/solve/explorer.h"
#include "search/packing/floorplan.h"

namespace pw {

/// One search of a Portfolio. It goes the same way however often it is paused.
class Strategy {
public:
    Strategy() = default;
    Strategy(const Strategy&) = delete;
    Strategy& operator=(const Strategy&) = delete;
    virtual ~Strategy() = default;

    /// Returns false if it has only paused. It may end with neither a verdict nor a cutoff, if it has nothing left to
    /// try.
    virtual bool resume(const SearchLimits& limits, const Pause& pause, Solution& solution) = 0;
    /// How far it has come, in turns played or in what takes as long.
    virtual std::int64_t turns() const = 0;
    virtual void addEffortTo(Solution& solution) const = 0;
    /// The way to the position that seems nearest to a win, if it keeps one.
    virtual std::optional<BestPosition> bestPosition() { return std::nullopt; }
    /// That which its verdict rests on.
    virtual SearchSpace& space() = 0;
};

/// What a strategy needs to open a space of its own, which it does when it is first resumed.
struct LevelToSolve {
    const Script& game;
    const Board& board;
    const PuzzleOptions& options;
};

/// In a space that is open. Both must outlive it.
std::unique_ptr<Strategy> exploringIn(SearchSpace& space, Explorer& explorer);
std::unique_ptr<Strategy> exploring(const LevelToSolve& level, Explorer::Order order);
/// Breadth-first search, or A*.
std::unique_ptr<Strategy> cheapestFirst(const LevelToSolve& level, bool isGuided);
/// See packing::Packer.
std::unique_ptr<Strategy> packingOf(const LevelToSolve& level, const packing::PushLevel& model, int number);

} // namespace pw
