#include "puzzlescript/script/ruleedits.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"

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

} // namespace pw::ruleedits
