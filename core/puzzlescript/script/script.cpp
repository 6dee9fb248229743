#include "puzzlescript/script/script.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "base/webpage.h"
#include "project/projectcomment.h"
#include "puzzlescript/script/palette.h"
#include "puzzlescript/script/vocabulary.h"

#include <QStringList>

namespace pw {

std::size_t Script::behaviourHash() const {
    std::size_t hash = qHashMulti(rulesHash, player.objects, player.needsAll, prelude.runRulesOnLevelStart,
                                  prelude.requirePlayerMovement, prelude.noAction, prelude.noUndo, prelude.noRestart,
                                  prelude.isRealtime());
    const auto mix = [&](auto... values) { hash = qHashMulti(hash, values...); };
    for (const GameObject& object : objects)
        mix(object.name, object.layer);
    for (const WinCondition& condition : winConditions) {
        const CellFilter on = condition.on.value_or(CellFilter{});
        mix(static_cast<int>(condition.quantifier), condition.subject.objects, condition.subject.needsAll, on.objects,
            on.needsAll);
    }
    return hash;
}

std::size_t Script::hashOfRules() const {
    std::size_t hash = 0;
    const auto mix = [&](auto... values) { hash = qHashMulti(hash, values...); };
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

TextEdit Script::additionTo(Section section, const QStringList& lines) const {
    const SectionPlace& where = place(section);
    if (where.headingLine == 0)
        throw Refusal("The game has no " + vocabulary::sectionHeadings()[static_cast<int>(section)].toUpper() +
                      " section to add this to.");
    const QString lineEnd = lineEndOf(source);
    const bool isFirst = where.contentEnd == where.headingEnd && !lines.front().isEmpty();
    return {{where.contentEnd, 0}, lineEnd.repeated(isFirst ? 2 : 1) + lines.join(lineEnd)};
}

QByteArray Script::inPage(const QByteArray& page) const {
    const auto css = [](Rgba color) { return QString("#%1").arg(color & 0xFFFFFFU, 6, 16, QChar('0')); };
    // Pins hold solutions and unpublished levels. The engine splits lines at "\n" alone.
    return webpage::withGame(page, {linesOf(projectcomment::withEntries(source, {})).join('\n'),
                                    prelude.title.isEmpty() ? "PuzzleScript Game" : prelude.title,
                                    prelude.homepage.isEmpty() ? "www.puzzlescript.net" : prelude.homepage,
                                    css(prelude.backgroundColor), css(prelude.textColor)});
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
