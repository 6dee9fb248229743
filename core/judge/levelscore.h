#pragma once

#include "game/objectroles.h"
#include "game/solver.h"

namespace pw {

/// The six-part score of Khalifa's thesis (4.1.3.2). Each part runs from 0 to 1.
struct LevelScore {
    double playing = 0;
    double length = 0;
    double objects = 0;
    double boxLine = 0;
    double appliedRules = 0;
    double exploration = 0;

    double total() const {
        return 0.3 * playing + 0.2 * length + 0.15 * objects + 0.12 * boxLine + 0.12 * appliedRules +
               0.11 * exploration;
    }
};

struct ScoredPlay {
    LevelScore score;
    Solution play; ///< By the thesis's player.
};

/// The states that the thesis allows its player.
constexpr std::int64_t thesisPlayerStates = 5000;

/// Lets the thesis's player try the level, within `limits` and the thesis's own, and scores what happened.
ScoredPlay scoreLevel(Solver& solver, const Game& game, const RuleAnalysis& analysis, const Board& board,
                      SearchLimits limits);

/// The cells inside a solid border, or all of them where there is none.
int levelArea(const Board& board, const RuleAnalysis& analysis);
double objectNumberScore(const Game& game, const RuleAnalysis& analysis, const Board& board);
/// Changes of move along a solution, over its length.
double boxLineScore(const Moves& moves);
/// Rules that fire without any input push the ratio away from the ideal.
double appliedRuleScore(int applied, int appliedWithoutInput, int length);

} // namespace pw
