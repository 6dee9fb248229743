#pragma once

#include "puzzlescript/script/script.h"

namespace pw {

/// The eight rule heuristics of section 4.2.4.2 of Khalifa's thesis, each from 0 to 1.
struct RuleHeuristics {
    double playerInRules = 0;
    double criticalPath = 0; ///< The rules connect the player to a winning object.
    double fewUselessObjects = 0;
    double winCanBeMet = 0; ///< A winning object does what its condition calls for.
    double winningObjectInRules = 0;
    double playerOnLeft = 0;
    double playerMoves = 0;
    double consistentDirections = 0;

    double mean() const {
        return (playerInRules + criticalPath + fewUselessObjects + winCanBeMet + winningObjectInRules + playerOnLeft +
                playerMoves + consistentDirections) /
               8;
    }
};

RuleHeuristics ruleHeuristicsOf(const Script& game);

/// 0.3 of the level score and 0.7 of the rule score, which is half heuristics and half validity.
constexpr double gameScore(double levelScore, double heuristics, bool isValid) {
    return 0.3 * levelScore + 0.7 * (0.5 * heuristics + (isValid ? 0.5 : 0));
}

} // namespace pw
