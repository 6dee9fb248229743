#include "puzzlescript/script/script.h"

#include "puzzlescript/script/palette.h"
#include "puzzlescript/script/vocabulary.h"

#include <QStringList>

namespace pw {

std::size_t Script::behaviourHash() const {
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

bool Script::winsByRule() const {
    return std::any_of(sourceRules.begin(), sourceRules.end(),
                       [](const SourceRule& rule) { return (rule.commands & command::Win) != 0; });
}

QStringList Script::completions(int line, const QString& before) const {
    int index = sectionCount - 1;
    while (index > 0 && (sections[index].headingLine == 0 || sections[index].headingLine > line))
        --index;
    const auto section = static_cast<Section>(index);
    const bool isProse = before.contains('(') || before.contains("message", Qt::CaseInsensitive) ||
                         (section == Section::Prelude && !before.isEmpty());
    if (isProse || section == Section::Levels)
        return {};
    if (section == Section::Prelude)
        return vocabulary::preludeSettings() + vocabulary::preludeSwitches();
    if (section == Section::Objects)
        return Palette::colorNames();
    QStringList words = vocabulary::keywords();
    for (const Symbol& symbol : symbols)
        words << symbol.spelling;
    return words;
}

} // namespace pw
