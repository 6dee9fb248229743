#pragma once

#include "game/solution.h"
#include "goldrunner/planner/guide.h"

namespace pw::goldrunner {

/// Looks for any win, in whole-cell moves over the real simulation. It proves nothing, since keys can also be pressed
/// between cells. Its Setup must outlive it.
class Planner {
public:
    explicit Planner(const Setup& setup) : m_setup(setup) {}

    /// From a world that is at a choice. A plan is followed as far as it works, and rejoined where it can be.
    Solution search(const World& start, const SearchLimits& limits, const Plan& plan = {});

private:
    const Setup& m_setup;
    std::optional<Guide> m_guide; ///< Not made while a plan wins as it is.
};

/// The moves with the cell that each starts from.
Plan planOf(World world, const Moves& moves);

/// In the units of SearchLimits::work, which take about as long in every kind of game.
inline std::int64_t workOfTicks(int ticks, const Setup& setup) {
    return ticks * (3 + std::ssize(setup.enemies)) / 4;
}

} // namespace pw::goldrunner
