#pragma once

#include "judge/insight.h"
#include "judge/needs.h"

namespace pw {

/// Indices of mechanics. Like objects they are small numbers, of which sets are joined and compared.
using MechanicSet = ObjectSet;

/// A level, with what it asks of a player.
struct ChartedLevel {
    Board board;
    Solution solution;
    std::optional<Difficulty> difficulty; ///< For a level that was solved.
    std::vector<Need> needs;              ///< By mechanic.
    MechanicSet needed;                   ///< Those that matter.
    std::size_t idea = 0;                 ///< See SolutionProfile::idea.
    std::map<int, Moves> spareBy = {};    ///< See LevelNeeds.

    double rating() const { return difficulty ? difficulty->rating : 0; }
};

/// Levels against mechanics.
struct Chart {
    std::vector<Mechanic> mechanics;
    std::vector<ChartedLevel> levels;

    /// The first level that needs all of these, or -1.
    int firstNeeding(const MechanicSet& wanted) const;
    /// The mechanics that a level is the first to need, one by one, and then the pairs that it is the first to need.
    std::vector<MechanicSet> firstsAt(int level) const;
    /// What the levels before this one need.
    MechanicSet taughtBefore(int level) const;
    /// The hardest solved level before this one, or -1.
    int hardestBefore(int level) const;
    /// Each in quotes, with "and" before the last.
    QString namesOf(const MechanicSet& named) const;
};

class Style;

/// Tries a level without each mechanic in turn. `limits` are for each search, and shrink to what the level itself took.
ChartedLevel chartLevel(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                        const Solution& solution, SearchLimits limits);
/// The same with its difficulty, as a column of the chart.
ChartedLevel chartAssessed(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                           const Assessment& assessment, const SearchLimits& limits);

/// Limits that take about a second on a hard level.
SearchLimits usualChartLimits();

/// `limits` are for each search, and its threads share the levels. Those that a stop leaves out count as unsolved.
/// `onLevel` is told the number done, on any thread. The levels of `earlier` that the game still has are not searched
/// again, so it has to be of the same rules.
Chart chartOf(const Game& game, const SearchLimits& limits, const std::function<void(int done)>& onLevel = {},
              const Chart& earlier = {});

} // namespace pw
