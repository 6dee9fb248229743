#include "source/linecomments.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "kinds/kinds.h"

namespace pw {
namespace {

/// Without its indentation.
struct SourceLine {
    int number = 0;
    TextSpan span;
    QString text;
};

std::vector<SourceLine> linesWithText(const QString& source, int first, int last) {
    std::vector<SourceLine> lines;
    for (int line = first, offset = offsetOfLine(source, first); line <= last;
         ++line, offset = nextLineStart(source, offset)) {
        const QString whole = source.mid(offset, lineEndAt(source, offset) - offset);
        if (const QString text = whole.trimmed(); !text.isEmpty())
            lines.push_back({line, {offset + static_cast<int>(whole.indexOf(text)), sizeOf(text)}, text});
    }
    return lines;
}

bool hasPairedBrackets(const QString& text) {
    int depth = 0;
    for (const QChar letter : text) {
        depth += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
        if (depth < 0)
            return false;
    }
    return depth == 0;
}

QString withBracketsToggled(const QString& source, const std::vector<SourceLine>& lines) {
    const auto insideOf = [](const SourceLine& line) { return line.text.mid(1, line.text.size() - 2); };
    const auto isComment = [&](const SourceLine& line) {
        return line.text.startsWith('(') && line.text.endsWith(')') && hasPairedBrackets(insideOf(line));
    };
    const bool areComments = std::all_of(lines.begin(), lines.end(), isComment);
    std::vector<TextEdit> edits;
    for (const SourceLine& line : lines) {
        if (!hasPairedBrackets(line.text))
            throw Refusal(
                QObject::tr(
                    "Line %1 has a bracket without its partner, so a comment around it would not end with the line.")
                    .arg(line.number));
        edits.push_back({line.span, areComments ? insideOf(line).trimmed() : '(' + line.text + ')'});
    }
    return applyEdits(source, edits);
}

/// The first of the lines that the game's reader does not take for a comment, or null.
const SourceLine* firstPlainOf(const std::vector<SourceLine>& lines, const std::vector<Token>& tokens) {
    for (const SourceLine& line : lines) {
        const auto coversIt = [&](const Token& token) {
            return token.kind == Token::Kind::Comment && token.span.offset <= line.span.offset &&
                   line.span.offset < token.span.end();
        };
        if (std::none_of(tokens.begin(), tokens.end(), coversIt))
            return &line;
    }
    return nullptr;
}

} // namespace

QString withCommentsToggled(const Document& document, int firstLine, int lastLine) {
    const QString& source = document.text();
    const std::vector<SourceLine> lines = linesWithText(source, firstLine, lastLine);
    const GamePtr& game = document.game() ? document.game() : document.compilation().game;
    if (!game && !document.compilation().dialect)
        throw Refusal(QObject::tr("It is not known yet how this game writes a comment."));
    const QString mark = game ? game->traits.lineComment : QString();
    if (mark.isEmpty())
        return withBracketsToggled(source, lines);

    // The same mark may be a glyph in a level, so the reader is asked what it makes of the lines.
    const auto isMarked = [&](const SourceLine& line) { return line.text.startsWith(mark); };
    const bool areComments = std::all_of(lines.begin(), lines.end(), isMarked) &&
                             firstPlainOf(lines, compileGame(source, {true}).tokens) == nullptr;
    std::vector<TextEdit> edits;
    edits.reserve(lines.size());
    for (const SourceLine& line : lines)
        edits.push_back({line.span, areComments ? line.text.mid(mark.size()).trimmed() : mark + ' ' + line.text});
    QString toggled = applyEdits(source, edits);
    if (!areComments) {
        const std::vector<SourceLine> marked = linesWithText(toggled, firstLine, lastLine);
        if (const SourceLine* plain = firstPlainOf(marked, compileGame(toggled, {true}).tokens))
            throw Refusal(QObject::tr("This kind of game can have no comment where line %1 is.").arg(plain->number));
    }
    return toggled;
}

} // namespace pw
