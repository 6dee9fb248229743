#include "base/basics.h"
#include "puzzlescript/next/reading.h"
#include "puzzlescript/script/nextwords.h"

namespace pw::next {
namespace {

void readCommand(Reading& reading, const QString& word) {
    Scanner& scanner = reading.scanner;
    Syntax& syntax = reading.syntax;
    LevelCommand command{word,
                         {},
                         {},
                         sizeOf(syntax.screens),
                         scanner.line(),
                         {scanner.position(), scanner.lineEnd() - scanner.position()}};
    scanner.mark(scanner.take(sizeOf(word)), Token::Kind::Command);
    syntax.usesExtension = syntax.usesExtension || (word != "message" && scanner.rest().startsWith(' '));
    if (word == "link" && scanner.more())
        command.object = reading.namesFor(reading.takeName()).value(0);
    const TextSpan text = scanner.trimmed(scanner.takeRestOfLine());
    scanner.mark(text, Token::Kind::Text);
    command.text = scanner.spelling(text);
    if (word == "message" || word == "goto")
        syntax.screens.push_back({command.text, {}, {}, command.statement, 0, scanner.line()});
    if (word == "input")
        scanner.log().warning(scanner.line(), R"("input" is not run here: a level starts without its moves.)");
    if (word != "message")
        syntax.levelCommands.push_back(std::move(command));
}

} // namespace

bool readScreenLine(Reading& reading, bool continuesLevel) {
    Scanner& scanner = reading.scanner;
    for (const QString& word : levelCommands()) {
        if (scanner.rest().startsWith(word)) {
            readCommand(reading, word);
            return false;
        }
    }
    if (!continuesLevel)
        reading.syntax.screens.emplace_back();
    ScreenSyntax& level = reading.syntax.screens.back();
    // With "//" comments, all of the line is glyphs.
    const TextSpan row =
        scanner.trimmed(reading.syntax.hasSlashComments ? scanner.takeRestOfLine() : scanner.takeUntilComment());
    level.rows.push_back(row);
    level.rowLines.push_back(scanner.line());
    scanner.mark(row, Token::Kind::LevelRow);
    return true;
}

} // namespace pw::next
