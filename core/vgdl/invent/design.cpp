#include "vgdl/invent/design.h"

#include "vgdl/files/sections.h"

namespace pw::vgdl {

Clause Clause::read(const QString& text) {
    Clause clause;
    for (const QString& word : text.section('#', 0, 0).simplified().split(' ')) {
        if (word.contains('='))
            clause.settings[word.section('=', 0, 0)] = word.section('=', 1);
        else
            clause.words << word;
    }
    return clause;
}

QString Clause::text() const {
    QStringList all = words;
    QStringList last;
    for (auto setting = settings.begin(); setting != settings.end(); ++setting) {
        const bool namesSprite = setting.key().contains(u"stype") || setting.key() == u"resource";
        (namesSprite ? all : last) << setting.key() + '=' + setting.value();
    }
    return (all + last).join(' ');
}

QString Design::text() const {
    return (linesOf(interactions) + linesOf(endings)).join('\n');
}

QStringList linesOf(const std::vector<Clause>& clauses) {
    QStringList lines;
    for (const Clause& clause : clauses)
        lines << clause.text();
    return lines;
}

Design designOf(const VgdlGame& game) {
    Design design;
    for (const RuleLabel& label : game.rules)
        design.interactions.push_back(Clause::read(label.text));
    for (const Ending& ending : game.ruleSet->endings) {
        const int start = offsetOfLine(game.source, ending.line);
        design.endings.push_back(Clause::read(game.source.mid(start, nextLineStart(game.source, start) - start)));
    }
    return design;
}

QString descriptionWith(const VgdlGame& game, const Design& design) {
    return sections::withRules(game, linesOf(design.interactions), linesOf(design.endings));
}

} // namespace pw::vgdl
