#pragma once

#include "puzzlescript/next/syntax.h"
#include "puzzlescript/script/scanner.h"

namespace pw::next {

/// What the readers of all sections share.
struct Reading {
    Scanner scanner;
    Syntax syntax = {};

    /// In lower case, unless the game tells cases apart.
    QString word(TextSpan span) const {
        return syntax.traits.namesKeepCase ? scanner.spelling(span) : scanner.word(span);
    }
    /// Letters, digits, "_" and "$", and with `withParts` further such runs after colons. May be empty.
    TextSpan takeName(bool withParts = true);
    /// Or else one character of any kind.
    TextSpan takeNameOrGlyph();
    /// Takes and marks `sign` if it comes next.
    bool takeSign(QStringView sign, Token::Kind kind = Token::Kind::Bracket);
    /// Whether a statement has more to it. In a game with "//" comments, a semicolon ends one, and is taken.
    bool statementGoesOn();

    bool isDeclared(const QString& name) const { return syntax.names.has(name) || syntax.tags.has(name); }
    /// The declared names that a word stands for: itself, or all its expansions. If one is not declared, this says so
    /// and gives none.
    QStringList namesFor(TextSpan span);
    /// The same, but a name with tags is declared as a property of its expansions.
    bool refer(TextSpan span);
    /// Logs a clash with an earlier name, and otherwise marks the span as a name.
    bool admits(TextSpan span);
    void declare(const QString& name, const QString& spelling, Symbol::Kind kind, const QStringList& members, int line);
};

// Each of these starts at the first thing of a statement, and reads that statement.

void readSetting(Reading& reading);
/// Interprets the settings.
void finishPrelude(Reading& reading, const std::optional<QString>& palette);
void readTag(Reading& reading);
void readLegendEntry(Reading& reading);
void readLayer(Reading& reading);
void readSound(Reading& reading);
void readRule(Reading& reading);
void readWinCondition(Reading& reading);
/// Returns whether it was a row.
bool readScreenLine(Reading& reading, bool continuesLevel);

/// A mapping is a line with its names, and one with its values.
class MappingReader {
public:
    void read(Reading& reading);
    void finish(Reading& reading);

private:
    QString m_from;
    QString m_name;
};

} // namespace pw::next
