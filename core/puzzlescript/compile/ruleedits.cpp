#include "puzzlescript/compile/ruleedits.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"
#include "puzzlescript/compile/compiler.h"

namespace pw::ruleedits {
namespace {

TextSpan spanOf(const Script& game, Section section) {
    const SectionPlace& place = game.place(section);
    if (place.headingLine == 0)
        throw Refusal("The game needs both a RULES and a WINCONDITIONS section.");
    return {place.headingEnd, place.contentEnd - place.headingEnd};
}

} // namespace

QString bodyOf(const Script& game, Section section) {
    const TextSpan span = spanOf(game, section);
    return linesOf(game.source.mid(span.offset, span.length).trimmed()).join('\n');
}

QString withRules(const Script& game, const QString& rules, const QString& winConditions) {
    const QString lineEnd = lineEndOf(game.source);
    std::vector<TextEdit> edits;
    for (const auto& [section, body] :
         {std::pair(Section::Rules, rules), std::pair(Section::WinConditions, winConditions)}) {
        if (body != bodyOf(game, section))
            edits.push_back(
                {spanOf(game, section), body.isEmpty() ? QString() : lineEnd + lineEnd + linesOf(body).join(lineEnd)});
    }
    return applyEdits(game.source, edits);
}

ScriptPtr compileWithRules(const Script& game, const QStringList& rules,
                           const std::function<void(int, const QString&)>& refuse) {
    const SectionPlace& place = game.place(Section::Rules);
    if (place.headingLine == 0)
        throw Refusal("The game has no RULES section.");
    const QString before = game.source.left(place.headingEnd) + '\n';
    const int firstLine = sizeOf(linesOf(before));
    const ScriptCompilation compiled =
        compileFrom(game, before + rules.join('\n') + "\nWINCONDITIONS\nLEVELS\nmessage\n");
    for (const Diagnostic& diagnostic : compiled.diagnostics) {
        if (const int rule = diagnostic.line - firstLine;
            rule >= 0 && rule < rules.size() && (diagnostic.isError() || diagnostic.message.contains("ignored")))
            refuse(rule, diagnostic.message);
    }
    return compiled.script && sizeOf(compiled.script->sourceRules) == rules.size() ? compiled.script : nullptr;
}

} // namespace pw::ruleedits
