#include "puzzlescript/script/scanner.h"

#include "base/basics.h"

namespace pw {

Scanner::Scanner(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens)
    : m_source(source), m_lower(lowerCase(source)), m_log(log), m_tokens(tokens) {}

QString Scanner::lowerCase(QString text) {
    for (QChar& character : text) {
        const char16_t code = character.unicode();
        if (code >= 0x80)
            character = character.toLower();
        else if (code >= 'A' && code <= 'Z')
            character = QChar(code + ('a' - 'A'));
    }
    return text;
}

bool Scanner::nextLine() {
    const QStringView all(m_lower);
    if (m_line > 0) {
        if (m_lineEnd == all.size())
            return false;
        m_lineStart = m_lineEnd + (all.mid(m_lineEnd).startsWith(u"\r\n") ? 2 : 1);
    }
    m_lineEnd = m_position = m_lineStart;
    while (m_lineEnd < all.size() && all[m_lineEnd] != '\n' && all[m_lineEnd] != '\r')
        ++m_lineEnd;
    ++m_line;
    return true;
}

void Scanner::skipTo(int lineEnd) {
    while (m_lineEnd < lineEnd && nextLine())
        m_position = m_lineEnd;
}

bool Scanner::more() {
    while (m_position < m_lineEnd) {
        const QChar character = m_lower.at(m_position);
        if (isInComment() || character == '(') {
            slashes = slashes == Slashes::IfFirst ? Slashes::AreText : slashes;
            skipComment();
        } else if (slashes != Slashes::AreText && rest().startsWith(u"//")) {
            slashes = Slashes::StartComments;
            mark(takeRestOfLine(), Token::Kind::Comment);
        } else if (character == ')') {
            m_log.warning(m_line, "This \")\" closes no comment. Remove it, or add the \"(\" that it belongs to.");
            mark(take(1), Token::Kind::Mistake);
        } else if (isSpace(character)) {
            ++m_position;
        } else {
            return true;
        }
    }
    return false;
}

void Scanner::skipComment() {
    const int start = m_position;
    if (!isInComment())
        m_openCommentLine = m_line;
    do {
        const QChar character = m_lower.at(m_position++);
        m_commentDepth += static_cast<int>(character == '(') - static_cast<int>(character == ')');
    } while (isInComment() && m_position < m_lineEnd);
    m_lastCommentEnd = m_position;
    mark({start, m_position - start}, Token::Kind::Comment);
}

bool Scanner::lineCountsAsBlank() const {
    // A line with only a comment does not split a level, unless spaces follow the comment.
    return !isInComment() && m_lastCommentEnd != m_lineEnd;
}

TextSpan Scanner::trimmed(TextSpan span) const {
    while (span.length > 0 && isSpace(m_lower.at(span.offset)))
        span = {span.offset + 1, span.length - 1};
    while (span.length > 0 && isSpace(m_lower.at(span.end() - 1)))
        --span.length;
    return span;
}

TextSpan Scanner::take(int length) {
    m_position += length;
    return {m_position - length, length};
}

TextSpan Scanner::peekName() const {
    const QStringView line = rest();
    int length = 0;
    while (length < line.size()) {
        const bool isPair = line[length].isHighSurrogate() && length + 1 < line.size();
        const char32_t code = isPair ? QChar::surrogateToUcs4(line[length], line[length + 1]) : line[length].unicode();
        if (code != '_' && !QChar::isLetterOrNumber(code))
            break;
        length += isPair ? 2 : 1;
    }
    return {m_position, length};
}

TextSpan Scanner::takeWord(QStringView stops) {
    const QStringView line = rest();
    int length = 0;
    while (length < line.size() && !isSpace(line[length]) && !contains(stops, line[length]))
        ++length;
    return take(length);
}

TextSpan Scanner::peekUntilComment() const {
    const auto bracket = static_cast<int>(rest().indexOf('('));
    return {m_position, bracket < 0 ? m_lineEnd - m_position : bracket};
}

TextSpan Scanner::firstRunOfLine() const {
    int start = m_lineStart;
    while (start < m_lineEnd && m_lower.at(start) == '(')
        ++start;
    int end = start;
    while (end < m_lineEnd && m_lower.at(end) != '(')
        ++end;
    return {start, end - start};
}

void Scanner::mark(TextSpan span, Token::Kind kind, Rgba color) {
    if (m_tokens == nullptr || span.length == 0)
        return;
    if (!m_tokens->empty()) {
        Token& last = m_tokens->back();
        if (last.kind == kind && last.color == color && last.span.end() == span.offset) {
            last.span.length += span.length;
            return;
        }
    }
    m_tokens->push_back({span, kind, color});
}

void Scanner::reject(TextSpan span, const QString& message) {
    mark(span, Token::Kind::Mistake);
    m_log.error(m_line, message);
}

} // namespace pw
