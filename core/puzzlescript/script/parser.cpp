#include "puzzlescript/script/parser.h"

#include "base/basics.h"
#include "project/projectcomment.h"
#include "puzzlescript/script/levelextents.h"
#include "puzzlescript/script/statements.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

class Parser {
public:
    Parser(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens, const EarlierRules* earlier)
        : m_source(source), m_tokens(tokens), m_earlier(earlier), m_scanner(source, log, tokens) {}

    Syntax run() {
        while (m_scanner.nextLine()) {
            const bool startsInComment = m_scanner.isInComment();
            const Section before = m_section;
            readLine();
            if (m_section != before)
                noteNewSection(before, startsInComment);
            if (m_section == Section::Levels)
                extendLevels(startsInComment);
        }
        if (m_section == Section::Prelude)
            m_prelude.finish(m_syntax, m_scanner.log());
        if (m_scanner.isInComment())
            m_scanner.log().warning(m_scanner.openCommentLine(), "This comment never ends. Close it with \")\".");
        return std::move(m_syntax);
    }

private:
    SectionPlace& place(Section section) { return m_syntax.sections[static_cast<int>(section)]; }

    void noteNewSection(Section before, bool startsInComment) {
        if (before == Section::Rules && m_section == Section::WinConditions && m_rulesStart > 0 && !startsInComment) {
            const int lineBreak = QStringView(m_source).left(m_scanner.lineStart()).endsWith(u"\r\n") ? 2 : 1;
            m_syntax.rulesText = {m_rulesStart, m_scanner.lineStart() - lineBreak - m_rulesStart};
        } else if (m_section == Section::Rules) {
            // A second RULES section is an error, and makes the first one no whole.
            const bool isFirst = m_rulesStart == 0;
            m_syntax.rulesText = {};
            m_rulesStart = isFirst && !m_scanner.isInComment() ? m_scanner.lineEnd() : -1;
            skipEarlierRules();
        }
    }

    void skipEarlierRules() {
        const std::optional<int> length =
            m_earlier != nullptr && m_rulesStart > 0 ? m_earlier->lengthAt(m_source, m_rulesStart) : std::nullopt;
        if (!length || lineEndAt(m_source, m_rulesStart + *length) != m_rulesStart + *length)
            return;
        if (m_tokens != nullptr)
            m_earlier->addTokens(*m_tokens, m_rulesStart);
        place(Section::Rules) = m_earlier->placeAt(m_scanner.line(), m_rulesStart);
        m_scanner.skipTo(m_rulesStart + *length);
        m_syntax.skippedRules = true;
    }

    void readLine() {
        const bool continuesLastStatement = m_scanner.isInComment() && m_scanner.openCommentLine() == m_statementLine;
        if (!m_scanner.more()) {
            if (continuesLastStatement)
                place(m_section).contentEnd = m_scanner.lineEnd();
            if (m_scanner.lineCountsAsBlank()) {
                m_objects.endObject();
                m_continuesLevel = false;
            }
            return;
        }
        m_lastOtherLine = m_scanner.line();
        if (readDivider()) {
            if (m_statementLine != place(m_section).headingLine || m_scanner.line() != m_statementLine + 1)
                return;
            place(m_section).headingEnd = m_scanner.lineEnd();
        } else if (!readHeading()) {
            readStatement();
        }
        m_statementLine = m_scanner.line();
        place(m_section).contentEnd = m_scanner.lineEnd();
    }

    void extendLevels(bool startsInComment) {
        const LevelExtents::Line line{{m_scanner.lineStart(), m_scanner.lineEnd() - m_scanner.lineStart()},
                                      startsInComment,
                                      m_scanner.isInComment()};
        const QStringView text = m_scanner.text(line.span);
        const bool isRow = m_continuesLevel && m_syntax.screens.back().rowLines.back() == m_scanner.line();
        const bool isComment = m_lastOtherLine != m_scanner.line() && (startsInComment || text.contains('(')) &&
                               !text.startsWith(projectcomment::opening);
        if (isRow)
            m_extents.addRow(line);
        else if (isComment)
            m_extents.addComment(line, m_scanner.lineCountsAsBlank());
        else
            m_extents.addOther(line);
    }

    bool readDivider() {
        const QStringView rest = m_scanner.rest();
        const auto isFiller = [](QChar c) { return c == '=' || Scanner::isSpace(c); };
        // "=" may be a glyph, so in LEVELS only a line of nothing else is a divider.
        if (!rest.startsWith('=') || (m_section == Section::Levels && !std::all_of(rest.begin(), rest.end(), isFiller)))
            return false;
        const QChar* end = std::find_if(rest.begin(), rest.end(), [](QChar c) { return c != '='; });
        m_scanner.mark(m_scanner.take(static_cast<int>(end - rest.begin())), Token::Kind::Divider);
        expectEndOfLine("a row of \"=\"");
        return true;
    }

    bool readHeading() {
        const TextSpan name = m_scanner.peekName();
        const auto index = static_cast<int>(vocabulary::sectionHeadings().indexOf(m_scanner.text(name)));
        if (m_section == Section::Levels || index <= 0)
            return false;
        if (m_section == Section::Prelude)
            m_prelude.finish(m_syntax, m_scanner.log());
        m_scanner.mark(m_scanner.take(name.length), Token::Kind::Heading);
        const QString heading = vocabulary::sectionHeadings()[index].toUpper();
        const QString previous = vocabulary::sectionHeadings()[index - 1].toUpper();
        if (m_syntax.sections[index].headingLine > 0)
            m_scanner.log().error(m_scanner.line(), "There is already a " + heading + " section. Join the two.");
        else if (index == 1 && m_section != Section::Prelude)
            m_scanner.log().error(m_scanner.line(), "OBJECTS must be the first section.");
        else if (index > 1 && m_syntax.sections[index - 1].headingLine == 0)
            m_scanner.log().error(m_scanner.line(), "The " + previous + " section must come before " + heading +
                                                        ". Its heading is needed even if it is empty.");
        m_section = static_cast<Section>(index);
        place(m_section) = {m_scanner.line(), m_scanner.lineEnd(), m_scanner.lineEnd()};
        m_objects.endObject();
        expectEndOfLine("the heading " + heading);
        return true;
    }

    void expectEndOfLine(const QString& what) {
        if (m_scanner.more())
            m_scanner.reject(m_scanner.takeRestOfLine(), "Only a comment may follow " + what + " on its line.");
    }

    void readStatement() {
        switch (m_section) {
        case Section::Prelude: m_prelude.read(m_scanner, m_syntax); break;
        case Section::Objects: m_objects.read(m_scanner, m_syntax); break;
        case Section::Legend: statements::readLegendEntry(m_scanner, m_syntax); break;
        case Section::Sounds: statements::readSound(m_scanner, m_syntax); break;
        case Section::CollisionLayers: statements::readLayer(m_scanner, m_syntax); break;
        case Section::Rules: statements::readRule(m_scanner, m_syntax); break;
        case Section::WinConditions: statements::readWinCondition(m_scanner, m_syntax); break;
        case Section::Levels:
            statements::readScreenLine(m_scanner, m_syntax, m_continuesLevel);
            m_continuesLevel = !m_syntax.screens.back().rows.empty();
            break;
        }
        // What a reader gave up on may still open a comment.
        while (m_scanner.more())
            m_scanner.mark(m_scanner.takeUntilComment(), Token::Kind::Mistake);
    }

    const QString& m_source;
    std::vector<Token>* m_tokens;
    const EarlierRules* m_earlier;
    int m_rulesStart = 0;
    Scanner m_scanner;
    Syntax m_syntax;
    statements::PreludeReader m_prelude;
    statements::ObjectReader m_objects;
    LevelExtents m_extents{m_syntax.screens};
    Section m_section = Section::Prelude;
    int m_statementLine = 0;
    int m_lastOtherLine = 0; ///< With more than comments and space on it.
    bool m_continuesLevel = false;
};

} // namespace

Syntax parse(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens, const EarlierRules* earlier) {
    return Parser(source, log, tokens, earlier).run();
}

} // namespace pw
