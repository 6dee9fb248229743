#pragma once

#include "vgdl/description/outline.h"
#include "vgdl/engine/ruleset.h"

namespace pw::vgdl {

/// Reads the description that `span` holds. The result can be played unless the log is fatal.
RuleSet parse(const QString& source, TextSpan span, int firstLine, Remarks& remarks);

// The sections, for `parse`.
void readSprites(const std::vector<Entry>& entries, RuleSet& rules, Remarks& remarks);
void readInteraction(const Entry& entry, RuleSet& rules, Remarks& remarks);
void readEnding(const Entry& entry, RuleSet& rules, Remarks& remarks);
void refuseContinuousPhysics(const Word& word, Remarks& remarks);

const QStringList& sectionNames();
const QStringList& spriteSettingNames();
const QStringList& effectSettingNames();
const QStringList& endingSettingNames();

/// The names in one of the engine's tables, and its entry of a name or null.
template <class Table>
QStringList namesIn(const Table& table) {
    QStringList names;
    for (const auto& entry : table)
        names << entry.name;
    return names;
}
template <class Table>
const auto* entryNamed(const Table& table, const QString& name) {
    const auto found = std::find_if(table.begin(), table.end(), [&](const auto& entry) { return name == entry.name; });
    return found == table.end() ? nullptr : &*found;
}

} // namespace pw::vgdl
