#include "base/basics.h"
#include "puzzlescript/script/statements.h"

namespace pw::statements {

void readScreenLine(Scanner& scanner, Syntax& syntax, bool continuesLevel) {
    const QStringView keyword = u"message";
    if (scanner.rest().startsWith(keyword)) {
        if (scanner.peekName().length > keyword.size())
            scanner.log().warning(scanner.line(), "This is read as a message. Put a space after \"message\".");
        const TextSpan statement{scanner.position(), scanner.lineEnd() - scanner.position()};
        scanner.mark(scanner.take(sizeOf(keyword)), Token::Kind::Command);
        const TextSpan text = scanner.trimmed(scanner.takeRestOfLine());
        scanner.mark(text, Token::Kind::Text);
        syntax.screens.push_back({scanner.spelling(text), {}, {}, statement, 0, scanner.line()});
        return;
    }
    if (!continuesLevel)
        syntax.screens.emplace_back();
    ScreenSyntax& level = syntax.screens.back();
    const TextSpan row = scanner.trimmed(scanner.takeUntilComment());
    if (!level.rows.empty() && row.length != level.rows.front().length)
        scanner.log().warning(scanner.line(),
                              QString("This row has %1 cells and the level's first has %2. Make them equal.")
                                  .arg(row.length)
                                  .arg(level.rows.front().length));
    level.rows.push_back(row);
    level.rowLines.push_back(scanner.line());
    scanner.mark(row, Token::Kind::LevelRow);
    while (scanner.more()) {
        const TextSpan ignored = scanner.trimmed(scanner.takeUntilComment());
        const QStringView glyphs = scanner.text(ignored);
        const QString message = "A row ends where a comment starts. Move the comment to the end of the line.";
        if (std::all_of(glyphs.begin(), glyphs.end(), [&](QChar glyph) { return syntax.names.has(glyph); }))
            scanner.log().warning(scanner.line(), message);
        else
            scanner.reject(ignored, message);
    }
}

} // namespace pw::statements
