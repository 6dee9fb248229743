#include "puzzlescript/solve/warnings.h"

namespace pw {

QString warningOnRules(const Script& game) {
    if (game.ruleSet->ruleThatDropsOthers < 0)
        return {};
    return QString("PuzzleScript Next deletes a rule before the one on line %1, so the level may play otherwise there")
        .arg(game.sourceRules[game.ruleSet->ruleThatDropsOthers].line);
}

QString warningOnPlay(const Script& game, const PlayEvents& events) {
    if (events.runawayRule < 0)
        return warningOnRules(game);
    return QString("in this solution the rule on line %1 keeps firing until the official engine gives up with an error")
        .arg(game.sourceRules[events.runawayRule].line);
}

} // namespace pw
