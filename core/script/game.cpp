#include "script/game.h"

#include <QStringList>

namespace pw {

const Symbol* Game::find(const QString& name) const {
    const int index = symbolNamed.value(name.toLower(), -1);
    return index < 0 ? nullptr : &symbols[index];
}

ObjectSet Game::withObjects(ObjectSet cell, const ObjectSet& added) const {
    for (const ObjectId object : added) {
        cell -= layerOf(object);
        cell.add(object);
    }
    return cell;
}

QStringList Game::namesOf(const ObjectSet& cell) const {
    QStringList names;
    for (const ObjectId object : cell)
        names << objects[object].spelling;
    return names;
}

std::size_t Game::behaviourHash() const {
    std::size_t hash =
        qHashMulti(0, player.objects, player.needsAll, prelude.runRulesOnLevelStart, prelude.requirePlayerMovement,
                   prelude.noAction, prelude.noUndo, prelude.noRestart, prelude.isRealtime());
    const auto mix = [&](auto... values) { hash = qHashMulti(hash, values...); };
    for (const GameObject& object : objects)
        mix(object.name, object.layer);
    for (const WinCondition& condition : winConditions) {
        const CellFilter on = condition.on.value_or(CellFilter{});
        mix(static_cast<int>(condition.quantifier), condition.subject.objects, condition.subject.needsAll, on.objects,
            on.needsAll);
    }
    for (const SourceRule& rule : sourceRules) {
        mix(rule.late, rule.rigid, rule.random, rule.hasReplacement, rule.commands & steering);
        for (const Direction direction : rule.directions)
            mix(static_cast<int>(direction));
        for (const int length : rule.rowLengths)
            mix(length);
        for (const Term& term : rule.terms) {
            mix(term.onRight, static_cast<int>(term.modifier), term.cell);
            if (term.symbol >= 0)
                mix(ObjectSet(symbols[term.symbol].objects), static_cast<int>(symbols[term.symbol].kind));
        }
    }
    for (const RuleGroup& group : ruleSet->groups)
        mix(group.endRule, group.loopsBackTo);
    return hash;
}

} // namespace pw
