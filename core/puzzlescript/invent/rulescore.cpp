#include "puzzlescript/invent/rulescore.h"

#include "base/basics.h"

namespace pw {

RuleHeuristics ruleHeuristicsOf(const Script& game) {
    const RuleAnalysis analysis = game.analyseRules();
    const ObjectSet& players = game.player.objects;
    const ObjectSet named = objectsWhere(analysis, [](const ObjectRole& role) { return role.priority > 0; });
    const ObjectSet winning = objectsWhere(analysis, &ObjectRole::isWinning);
    RuleHeuristics result;
    result.playerInRules = named.intersects(players) ? 1 : 0;
    result.criticalPath = connectedTo(players, analysis).intersects(winning) ? 1 : 0;
    result.fewUselessObjects = 1.0 / (1 + objectsWhere(analysis, [](const ObjectRole& role) {
                                              return role.subtype == ObjectRole::Subtype::Useless;
                                          }).size());
    result.winningObjectInRules = named.intersects(winning) ? 1 : 0;
    for (const WinCondition& condition : game.winConditions) {
        const ObjectSet able = objectsWhere(analysis, [&](const ObjectRole& role) {
            return role.isPlayer || role.moves || role.teleports ||
                   (condition.quantifier == WinCondition::Quantifier::No ? role.isDestroyed : role.isCreated);
        });
        result.winCanBeMet += able.intersects(condition.subject.objects | condition.on.value_or(CellFilter{}).objects)
                                  ? 1.0 / sizeOf(game.winConditions)
                                  : 0;
    }
    int directionsInAll = 0;
    for (const SourceRule& rule : game.sourceRules) {
        std::vector<Modifier> directions;
        for (const Term& term : rule.terms) {
            const bool isMovement = term.symbol >= 0 && !contains(std::array{Modifier::None, Modifier::No,
                                                                             Modifier::Random, Modifier::Stationary},
                                                                  term.modifier);
            const bool isPlayer = term.symbol >= 0 && term.modifier != Modifier::No &&
                                  players.intersects(ObjectSet(game.symbols[term.symbol].objects));
            result.playerOnLeft = isPlayer && !term.onRight ? 1 : result.playerOnLeft;
            result.playerMoves = isPlayer && isMovement ? 1 : result.playerMoves;
            if (isMovement)
                addUnique(directions, term.modifier);
        }
        directionsInAll += std::max(1, sizeOf(directions));
    }
    result.consistentDirections = static_cast<double>(game.sourceRules.size()) / std::max(1, directionsInAll);
    return result;
}

} // namespace pw
