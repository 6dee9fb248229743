#pragma once

#include "puzzlescript/script/scanner.h"
#include "puzzlescript/script/syntax.h"

/// The readers of each section. Each starts at the first thing on a line and reads that line's statement.
namespace pw::statements {

class PreludeReader {
public:
    void read(Scanner& scanner, Syntax& syntax);
    /// Interprets the values, once the palette that they depend on is known.
    void finish(Syntax& syntax, DiagnosticLog& log) const;

private:
    struct Setting {
        QString value;
        int line = 0;
    };
    QHash<QString, Setting> m_settings;
};

/// An object is a line of names, a line of colours and, optionally, five rows of pixels.
class ObjectReader {
public:
    void read(Scanner& scanner, Syntax& syntax);
    void endObject() { m_expected = Expected::Name; }

private:
    enum class Expected : std::uint8_t { Name, Colors, Pixels };
    void readName(Scanner& scanner, Syntax& syntax);
    void readAliases(Scanner& scanner, Syntax& syntax);
    void readPixels(Scanner& scanner, Syntax& syntax);

    Expected m_expected = Expected::Name;
};

void readLegendEntry(Scanner& scanner, Syntax& syntax);
void readSound(Scanner& scanner, Syntax& syntax);
void readLayer(Scanner& scanner, Syntax& syntax);
void readRule(Scanner& scanner, Syntax& syntax);
void readWinCondition(Scanner& scanner, Syntax& syntax);
/// A message or a row. `continuesLevel` is true if the last screen is a level with no blank line after it.
void readScreenLine(Scanner& scanner, Syntax& syntax, bool continuesLevel);

void warnOfKeyword(const QString& name, Scanner& scanner);

} // namespace pw::statements
