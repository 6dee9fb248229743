#pragma once

#include "puzzlescript/script/script.h"

#include <QStringList>

/// The words of the language, in lower case.
namespace pw::vocabulary {

/// Indexed by Section; the prelude's is empty.
const QStringList& sectionHeadings();
const QStringList& preludeSettings();
const QStringList& preludeSwitches();
const QStringList& soundEvents();
const QStringList& soundVerbs();
/// The words that may stand before a rule's first bracket.
const QStringList& rulePrefixes();
/// All words with a meaning of their own.
const QStringList& keywords();

std::optional<Modifier> modifier(const QString& word, bool withClicks = false);
/// Empty for Modifier::None.
QString wordOf(Modifier modifier);
/// The bit of a command, or 0.
Commands command(const QString& word);
/// The same for the commands that only Next has.
Commands nextCommand(const QString& word);
QStringList wordsOf(Commands commands);
/// The directions of `up`, `horizontal` and the like; empty for other words.
std::vector<Direction> directions(const QString& word);

} // namespace pw::vocabulary
