#pragma once

#include "judge/insight.h"
#include "progression/chart.h"

namespace pw {

/// What the margin says of a rule. Spare and Needed agree with the chart's marks for the rule's mechanic.
enum class RuleNote : std::uint8_t { Never, None, Fires, Spare, Used, Needed };

/// How a level uses the game's rules, one by one and as mechanics.
struct RuleFindings {
    std::size_t grouping = 0;    ///< The `groupingOf` the mechanics that `charted` is for.
    std::vector<RuleNote> notes; ///< By rule, or empty.
    ChartedLevel charted;
};

/// All that is known of one board under one set of rules.
struct Findings {
    Assessment assessment;  ///< Only a level that has been won has a difficulty.
    bool isOutline = false; ///< There is nothing to play: it has no player, or has an unknown glyph.
    bool hasUnknownGlyph = false;
    bool isFinal = false; ///< Otherwise it has had only a short try.
    QString failure;      ///< Why it could not be studied.
    /// How many of the board's known solutions, from any rules, have been replayed under these.
    int solutionsTried = 0;
    std::vector<QPoint> path;
    std::optional<RuleFindings> rules;
    std::optional<Grid<CellEffect>> effects;

    const Solution& solution() const { return assessment.solution; }
    bool isUndecided() const { return solution().verdict == Verdict::Unknown && !isOutline && failure.isEmpty(); }
};

/// Equal for two lists of mechanics that sort the rules alike.
std::size_t groupingOf(const std::vector<Mechanic>& mechanics);

enum class Effort : std::uint8_t { ShortTry, Full };

/// One board, with the means to find out more about it. It runs on any thread, and each study adds to `findings`.
struct BoardStudy {
    const Game& game;
    const Board& board;
    Solver& solver;
    StopToken stop;
    Findings& findings;

    /// Searches and rates. A solution that is already there stays unless a better one is found.
    void assess(Effort effort) const;
    /// Replays those that have not been tried yet, and takes one that wins sooner than what has been found.
    void trySolutions(const std::vector<Solution>& known) const;
    void studyRules(const NeedFinder& finder, const Style& style) const;
    void studyEffects() const;
};

} // namespace pw
