#pragma once

#include <QStringList>

/// The words of PuzzleScript Next, in lower case.
namespace pw::next {

/// What follows an option of the prelude.
enum class Takes : std::uint8_t { Nothing, Text, Number, Word, OptionalWord, Words, Unknown };
Takes argumentsOf(const QString& option);
QStringList preludeWords();
/// The options that a rule can change.
const QStringList& changeableSettings();
/// Without their colons.
const QStringList& transformWords();
/// The prefixes and commands that plain PuzzleScript lacks.
const QStringList& ruleWords();
const QStringList& levelCommands();
const QStringList& headings();

/// Whether a row of glyphs would be taken for a command, a heading, a divider or a comment.
bool isMisreadAsRow(const QString& row, bool hasSlashComments);

} // namespace pw::next
