#include "base/basics.h"
#include "base/textfile.h"
#include "project/projectcomment.h"
#include "puzzlescript/script/levelwriter.h"
#include "puzzlescript/script/linking.h"

// The words around levels: their names, which are comments, and the messages between them.
namespace pw {
namespace {

bool isBlank(QStringView text, int from, int to) {
    return text.mid(from, to - from).trimmed().isEmpty();
}

/// The end of the bracket that closes the one at `start`, or -1 if none does.
int endOfComment(QStringView text, int start) {
    int depth = 0;
    for (int offset = start; offset < text.size(); ++offset) {
        depth += static_cast<int>(text[offset] == '(') - static_cast<int>(text[offset] == ')');
        if (depth <= 0)
            return depth == 0 ? offset + 1 : -1;
    }
    return -1;
}

/// The first comment that touches the level, lies on one line, has a letter, and is no row that was set aside.
std::optional<TextSpan> nameCommentOf(const Level& level, const Script& game) {
    const QStringView text = QStringView(game.source).left(level.extent.end());
    const auto nextOpening = [&](int from) { return static_cast<int>(text.indexOf('(', from)); };
    int start = nextOpening(level.extent.offset);
    while (start >= 0) {
        const int end = endOfComment(text, start);
        if (end < 0)
            break;
        const QStringView words = text.mid(start + 1, end - start - 2).trimmed();
        const bool isAmongRows = start > level.rows.front().offset && start < level.rows.back().offset;
        const bool isRow = start > level.rows.front().offset && words.size() == level.board.width() &&
                           std::all_of(words.begin(), words.end(), [&](QChar c) { return game.find(c) != nullptr; });
        if (end <= lineEndAt(text, start) && !isAmongRows && !isRow &&
            std::any_of(words.begin(), words.end(), [](QChar c) { return c.isLetter(); }))
            return TextSpan{start, end - start};
        start = nextOpening(end);
    }
    return std::nullopt;
}

/// Runs of spaces stay, since designers lay out a message with them.
QString onOneLine(const QString& message) {
    return linesOf(message).join(' ').trimmed();
}

/// `span` with its line, if nothing else is on that.
TextSpan withItsLine(QStringView text, TextSpan span) {
    const int start = lineStartAt(text, span.offset);
    const int end = nextLineStart(text, span.end());
    return isBlank(text, start, span.offset) && isBlank(text, span.end(), end) ? TextSpan{start, end - start} : span;
}

} // namespace

void linking::linkLevelNames(Script& game) {
    for (Level& level : game.levels) {
        if (const std::optional<TextSpan> comment = level.name.isEmpty() ? nameCommentOf(level, game) : std::nullopt)
            level.name = game.source.mid(comment->offset + 1, comment->length - 2).trimmed();
    }
}

QString Script::withLevelNamed(int level, const QString& name) const {
    const QString words = name.simplified();
    const QString comment = '(' + words + ')';
    const std::optional<TextSpan> old = nameCommentOf(levels[level], *this);
    if (const TextSpan statement = levels[level].nameStatement; statement.length > 0)
        return applyEdits(source, {words.isEmpty() ? TextEdit{withItsLine(source, statement), {}}
                                                   : TextEdit{statement, "level " + words}});
    if (isNext() && !old && !words.isEmpty())
        return applyEdits(source, {{{levels[level].extent.offset, 0}, "level " + words + lineEndOf(source)}});
    if (words.isEmpty())
        return old ? applyEdits(source, {{withItsLine(source, *old), {}}}) : source;
    if (endOfComment(comment, 0) != comment.size() || comment.startsWith(projectcomment::opening))
        throw Refusal("A level's name is kept in a comment, so its round brackets have to come in pairs.");
    if (std::none_of(name.begin(), name.end(), [](QChar c) { return c.isLetter(); }))
        throw Refusal("A level's name needs a letter, which tells it from other comments.");
    return applyEdits(source, {old ? TextEdit{*old, comment}
                                   : TextEdit{{levels[level].extent.offset, 0}, comment + lineEndOf(source)}});
}

QString Script::withMessage(int screen, const QString& message) const {
    const TextSpan line = screens[screen].statement;
    const int keywordLength = sizeOf(QStringView(screens[screen].goesTo >= 0 ? u"goto" : u"message"));
    return applyEdits(source, {{{line.offset + keywordLength, line.length - keywordLength}, ' ' + onOneLine(message)}});
}

QString Script::withMessageInserted(int screen, const QString& message) const {
    const QString line = "message " + onOneLine(message);
    const QString gap = lineEndOf(source).repeated(2);
    if (screen >= sizeOf(screens))
        return applyEdits(source, {{{endOfScreens(*this), 0}, gap + line}});
    const int level = screens[screen].level;
    return applyEdits(source,
                      {{{(level < 0 ? screens[screen].statement : levels[level].extent).offset, 0}, line + gap}});
}

QString Script::withoutMessage(int screen) const {
    const TextSpan statement = screens[screen].statement;
    TextSpan gone = withItsLine(source, statement);
    const int afterNext = nextLineStart(source, gone.end());
    const int lineBreak = QStringView(source).left(gone.offset).endsWith(u"\r\n") ? 2 : 1;
    const bool followsBlank = isBlank(source, lineStartAt(source, std::max(0, gone.offset - lineBreak)), gone.offset);
    const bool precedesBlank = isBlank(source, gone.end(), afterNext);
    if (gone.end() == statement.end() || (!followsBlank && !precedesBlank)) {
        // The message may be all that parts two levels. A space after any comment makes its line count as blank.
        const bool isAlone = gone.offset == lineStartAt(source, statement.offset) && gone.end() > statement.end();
        return applyEdits(source, {{statement, isAlone ? "" : " "}});
    }
    if (followsBlank && precedesBlank)
        gone.length = afterNext - gone.offset;
    return applyEdits(source, {{gone, {}}});
}

} // namespace pw
