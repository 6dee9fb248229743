#include "puzzlescript/script/script.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "project/projectcomment.h"
#include "puzzlescript/script/nextwords.h"
#include "puzzlescript/script/vocabulary.h"
#include "webpage/webpage.h"

#include <QStringList>

namespace pw {

std::size_t Script::behaviourHash() const {
    std::size_t hash = qHashMulti(rulesHash, player.objects, player.needsAll, prelude.runRulesOnLevelStart,
                                  prelude.requirePlayerMovement, prelude.noAction, prelude.noUndo, prelude.noRestart,
                                  prelude.isRealtime());
    const auto mix = [&](auto... values) { hash = qHashMulti(hash, values...); };
    mix(prelude.noKeyboard, mouse.clicksMove, localRadius.value_or(-1), switchesKeys,
        qHashRange(mouse.objects.begin(), mouse.objects.end()));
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
    const auto mixTerms = [&](const std::vector<Term>& terms) {
        for (const Term& term : terms) {
            mix(term.onRight, static_cast<int>(term.modifier), term.cell);
            if (term.symbol < 0)
                continue;
            // Where properties map onto each other, the order of their objects counts.
            const Symbol& symbol = symbols[term.symbol];
            mix(isNext() ? qHashRange(symbol.objects.begin(), symbol.objects.end()) : ObjectSet(symbol.objects).hash(),
                static_cast<int>(symbol.kind));
        }
    };
    for (const SourceRule& rule : sourceRules) {
        mix(rule.late, rule.rigid, rule.random, rule.once, rule.global, rule.hasReplacement, rule.commands & steering);
        for (const Direction direction : rule.directions)
            mix(static_cast<int>(direction));
        for (const int length : rule.rowLengths)
            mix(length);
        mixTerms(rule.terms);
        for (const RuleCase& variant : rule.variants)
            mixTerms(variant.terms);
    }
    for (const RuleGroup& group : ruleSet->groups)
        mix(group.endRule, group.loopsBackTo, group.blockEnd);
    return qHashRange(ruleSet->calledGroups.begin(), ruleSet->calledGroups.end(), hash);
}

TextEdit Script::additionTo(Section section, const QStringList& lines) const {
    const SectionPlace& where = place(section);
    const QString heading = vocabulary::sectionHeadings()[static_cast<int>(section)].toUpper();
    const QString lineEnd = lineEndOf(source);
    // A glyph has to come after the objects that it names.
    const bool isTooEarly = section == Section::Legend && where.headingLine < place(Section::Objects).headingLine;
    if (isNext() && (where.headingLine == 0 || isTooEarly) && place(Section::Levels).headingLine > 0)
        return {{place(Section::Levels).start, 0},
                (QStringList{heading, ""} + lines).join(lineEnd) + lineEnd + lineEnd};
    if (where.headingLine == 0)
        throw Refusal("The game has no " + heading + " section to add this to.");
    const bool isFirst = where.contentEnd == where.headingEnd && !lines.front().isEmpty();
    return {{where.contentEnd, 0}, lineEnd.repeated(isFirst ? 2 : 1) + lines.join(lineEnd)};
}

QByteArray Script::inPage(const QByteArray& page) const {
    const auto css = [](Rgba color) { return QString("#%1").arg(color & 0xFFFFFFU, 6, 16, QChar('0')); };
    const webpage::Engine engine = webpage::engineOf(page);
    if (!isNext() && engine != webpage::Engine::Plain)
        throw Refusal("This game is plain PuzzleScript, and the page has the engine of Plus or Next, which reads it "
                      "differently. Choose a page that was exported from puzzlescript.net.");
    if (isNext() && engine == webpage::Engine::Plain)
        throw Refusal("This game needs PuzzleScript Next, and the page has the plain engine. Choose a page that was "
                      "exported from Next.");
    if (engine == webpage::Engine::Plus && (declaresTags || hasSlashComments || !subroutineLines.empty()))
        throw Refusal(R"(The page has the engine of PuzzleScript Plus, which has no tags, subroutines or "//" )"
                      "comments. Choose a page that was exported from Next.");
    const QString options = writtenSettings.value("export_options");
    // Pins hold solutions and unpublished levels. The engine splits lines at "\n" alone.
    return webpage::withGame(page, {linesOf(projectcomment::withEntries(source, {})).join('\n'),
                                    prelude.title.isEmpty() ? "PuzzleScript Game" : prelude.title,
                                    prelude.homepage.isEmpty() ? "www.puzzlescript.net" : prelude.homepage,
                                    css(prelude.backgroundColor), css(prelude.textColor), !options.contains("notitle"),
                                    !options.contains("nofooter"), !options.contains("nopadding")});
}

Offers Script::offers() const {
    return {.agents = this,
            .captions = this,
            .completions = this,
            .debugging = this,
            .inventing = this,
            .mechanics = this,
            .objectFacts = this,
            .pages = this,
            .patterns = this,
            .recolouring = this,
            .routes = this,
            .setAsideLevels = this,
            .setbacks = this,
            .sounds = this,
            .spriteText = this,
            .symmetries = this,
            .transforms = this};
}

bool Script::hasWayToWin() const {
    return !winConditions.empty() || std::any_of(sourceRules.begin(), sourceRules.end(), [](const SourceRule& rule) {
        return (rule.commands & command::Win) != 0;
    });
}

QStringList Script::completions(int line, const QString& before) const {
    int index = 0;
    for (int other = 1; other < sectionCount; ++other) {
        if (sections[other].headingLine <= line && sections[other].headingLine > sections[index].headingLine)
            index = other;
    }
    const auto section = static_cast<Section>(index);
    const bool isProse = before.contains('(') || (hasSlashComments && before.contains("//")) ||
                         before.contains("message", Qt::CaseInsensitive) ||
                         (section == Section::Prelude && !before.isEmpty());
    if (isProse || section == Section::Levels)
        return {};
    if (section == Section::Prelude)
        return isNext() ? next::preludeWords() : vocabulary::preludeSettings() + vocabulary::preludeSwitches();
    if (section == Section::Objects)
        return Palette::colorNames() + (isNext() ? next::transformWords() : QStringList());
    QStringList words = vocabulary::keywords() + (isNext() ? next::ruleWords() + tagWords : QStringList());
    for (const Symbol& symbol : symbols)
        words << symbol.spelling;
    return words;
}

} // namespace pw
