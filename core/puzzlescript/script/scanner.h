#pragma once

#include "game/diagnostics.h"
#include "game/token.h"

namespace pw {

/// Walks through the source line by line and steps over comments, which nest and may span lines.
/// What it returns is in lower case; `spelling` gives the letters as written.
class Scanner {
public:
    /// `tokens` may be null where nothing will be highlighted.
    Scanner(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens);

    static bool isSpace(QChar character) { return character.isSpace() || character == QChar::ByteOrderMark; }
    /// One letter for one, so that places in the result are places in the text.
    static QString lowerCase(QString text);

    /// In Next, "//" starts a comment if the game's first comment is of that kind.
    enum class Slashes : std::uint8_t { AreText, IfFirst, StartComments };
    Slashes slashes = Slashes::AreText;

    bool nextLine();
    /// From the end of this line to the end of a later one.
    void skipTo(int lineEnd);
    int line() const { return m_line; }
    int position() const { return m_position; }
    int lineStart() const { return m_lineStart; }
    int lineEnd() const { return m_lineEnd; }
    bool isInComment() const { return m_commentDepth > 0; }
    int openCommentLine() const { return m_openCommentLine; }

    /// Moves to the next thing on this line that is neither space nor comment; false if there is none.
    bool more();
    /// After `more` has found nothing on a line: whether the line ends a level or an object.
    bool lineCountsAsBlank() const;

    QStringView rest() const { return QStringView(m_lower).mid(m_position, m_lineEnd - m_position); }
    QStringView text(TextSpan span) const { return QStringView(m_lower).mid(span.offset, span.length); }
    QString word(TextSpan span) const { return text(span).toString(); }
    QString spelling(TextSpan span) const { return m_source.mid(span.offset, span.length); }
    TextSpan trimmed(TextSpan span) const;

    TextSpan take(int length);
    /// Back to an earlier place on this line.
    void rewind(int position) { m_position = position; }
    /// Letters, digits and underscores of any script; may be empty.
    TextSpan peekName() const;
    TextSpan takeName() { return take(peekName().length); }
    /// Up to a space or one of `stops`; may be empty.
    TextSpan takeWord(QStringView stops);
    TextSpan peekUntilComment() const;
    TextSpan takeUntilComment() { return take(peekUntilComment().length); }
    TextSpan takeRestOfLine() { return take(m_lineEnd - m_position); }
    /// The line's first run without a `(`. Rules and win conditions are read from this, even behind a comment.
    TextSpan firstRunOfLine() const;

    void mark(TextSpan span, Token::Kind kind, Rgba color = 0);
    /// Marks a span as wrong and logs why.
    void reject(TextSpan span, const QString& message);
    DiagnosticLog& log() { return m_log; }

private:
    void skipComment();

    QString m_source;
    QString m_lower;
    DiagnosticLog& m_log;
    std::vector<Token>* m_tokens;
    int m_line = 0;
    int m_lineStart = 0;
    int m_lineEnd = 0;
    int m_position = 0;
    int m_commentDepth = 0;
    int m_openCommentLine = 0;
    int m_lastCommentEnd = -1;
};

} // namespace pw
