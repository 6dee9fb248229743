#include "vgdl/files/sections.h"

#include "base/textfile.h"

namespace pw::vgdl::sections {
namespace {

/// Placed in the description. A section that is missing is added at the end.
TextEdit editOf(const VgdlGame& game, const QString& name, const SectionText& section, const QStringList& lines,
                bool replaces) {
    const QString lineEnd = lineEndOf(game.descriptionText());
    const QString indent = section.body ? section.indent : game.ruleSet->sectionIndent + "    ";
    QString text = section.body ? QString() : lineEnd + game.ruleSet->sectionIndent + name;
    for (const QString& line : lines)
        text += lineEnd + indent + line;
    const TextSpan body = section.body.value_or(TextSpan{game.description.end(), 0});
    return {{(replaces ? body.offset : body.end()) - game.description.offset, replaces ? body.length : 0}, text};
}

} // namespace

QString withMappings(const VgdlGame& game, const QStringList& added) {
    const QString text = game.descriptionText().toString();
    return added.empty() ? text
                         : applyEdits(text, {editOf(game, "LevelMapping", game.ruleSet->mappingText, added, false)});
}

QString withRules(const VgdlGame& game, const QStringList& interactions, const QStringList& endings) {
    return applyEdits(game.descriptionText().toString(),
                      {editOf(game, "InteractionSet", game.ruleSet->interactionText, interactions, true),
                       editOf(game, "TerminationSet", game.ruleSet->endingText, endings, true)});
}

} // namespace pw::vgdl::sections
