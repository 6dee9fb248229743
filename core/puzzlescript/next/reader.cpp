#include "base/basics.h"
#include "base/limits.h"
#include "project/projectcomment.h"
#include "puzzlescript/next/objectreader.h"
#include "puzzlescript/script/levelextents.h"
#include "puzzlescript/script/nextwords.h"

namespace pw::next {
namespace {

constexpr auto tagsSection = static_cast<Section>(sectionCount);
constexpr auto mappingsSection = static_cast<Section>(sectionCount + 1);

/// Sections may come in any order and more than once. Syntax::sections has the last of each kind.
class Reader {
public:
    Reader(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens, std::optional<QString> palette)
        : m_reading{Scanner(source, log, tokens)}, m_palette(std::move(palette)) {
        m_scanner.slashes = Scanner::Slashes::IfFirst;
        m_syntax.traits.dialect = Dialect::Next;
    }

    Syntax run() {
        try {
            while (m_scanner.nextLine())
                readLine();
            endSection(m_scanner.lineEnd());
        } catch (const TooManyNames&) {
            m_scanner.log().fatal(m_scanner.line(),
                                  QString("Here the tags expand beyond the limits of %1 objects and %2 rules.")
                                      .arg(limits::objects)
                                      .arg(limits::expandedRules));
        }
        if (m_scanner.isInComment())
            m_scanner.log().warning(m_scanner.openCommentLine(), "This comment never ends. Close it with \")\".");
        m_objects.store();
        return std::move(m_syntax);
    }

private:
    SectionPlace& place() {
        return m_section < tagsSection ? m_syntax.sections[static_cast<int>(m_section)] : m_otherPlace;
    }

    void readLine() {
        const TextSpan span{m_scanner.lineStart(), m_scanner.lineEnd() - m_scanner.lineStart()};
        const bool startsInComment = m_scanner.isInComment();
        const bool continuesStatement = startsInComment && m_scanner.openCommentLine() == m_statementLine;
        const bool hasStatement = m_scanner.more();
        const bool isBlank = !startsInComment && m_scanner.trimmed(span).length == 0;
        bool isRow = false;
        if (isBlank) {
            m_objects.finish();
            m_continuesLevel = false;
        } else if (hasStatement && !readDivider()) {
            isRow = !readHeading() && readStatement();
            m_statementLine = m_scanner.line();
        }
        // What a reader gave up on may still open a comment.
        while (m_scanner.more())
            m_scanner.mark(m_scanner.takeUntilComment(), Token::Kind::Mistake);
        if (m_statementLine == m_scanner.line() || continuesStatement)
            place().contentEnd = span.end();
        if (m_section != Section::Levels)
            return;
        const LevelExtents::Line line{span, startsInComment, m_scanner.isInComment()};
        if (isRow)
            m_extents.addRow(line);
        else if (!hasStatement && !isBlank && !m_scanner.text(span).startsWith(projectcomment::opening))
            m_extents.addComment(line, false);
        else
            m_extents.addOther(line);
    }

    bool readDivider() {
        const QStringView rest = m_scanner.rest();
        if (!rest.startsWith('='))
            return false;
        const QChar* end = std::find_if(rest.begin(), rest.end(), [](QChar c) { return c != '='; });
        m_scanner.mark(m_scanner.take(static_cast<int>(end - rest.begin())), Token::Kind::Divider);
        if (m_scanner.more())
            m_scanner.reject(m_scanner.takeRestOfLine(), "Only a comment may follow a row of \"=\" on its line.");
        m_divider = {m_scanner.line(), m_scanner.lineStart()};
        if (m_statementLine == place().headingLine && m_scanner.line() == m_statementLine + 1) {
            place().headingEnd = m_scanner.lineEnd();
            m_statementLine = m_scanner.line();
        }
        return true;
    }

    /// A heading is alone on its line, so that an object may be called "Rules R".
    bool readHeading() {
        const TextSpan name = m_scanner.peekName();
        const qsizetype index = headings().indexOf(m_scanner.text(name));
        const QStringView after = m_scanner.rest().mid(name.length).trimmed();
        const bool endsInSlashes = after.startsWith(u"//") && m_scanner.slashes != Scanner::Slashes::AreText;
        if (index <= 0 || !(after.empty() || after.startsWith('(') || endsInSlashes))
            return false;
        m_scanner.mark(m_scanner.take(name.length), Token::Kind::Heading);
        m_scanner.more();
        const bool followsDivider = m_divider.first == m_scanner.line() - 1 && m_divider.first != m_statementLine;
        const int start = followsDivider ? m_divider.second : m_scanner.lineStart();
        endSection(start);
        m_section = static_cast<Section>(index);
        m_syntax.usesExtension = m_syntax.usesExtension || m_section >= tagsSection;
        place() = {m_scanner.line(), m_scanner.lineEnd(), m_scanner.lineEnd(), start};
        return true;
    }

    void endSection(int end) {
        m_objects.finish();
        m_mappings.finish(m_reading);
        if (m_section == Section::Levels)
            m_syntax.levelSections.push_back({place().headingEnd, std::max(0, end - place().headingEnd)});
        if (m_section != Section::Prelude)
            return;
        m_syntax.hasSlashComments = m_scanner.slashes == Scanner::Slashes::StartComments;
        m_syntax.usesExtension = m_syntax.usesExtension || m_syntax.hasSlashComments;
        m_scanner.slashes = m_syntax.hasSlashComments ? Scanner::Slashes::StartComments : Scanner::Slashes::AreText;
        finishPrelude(m_reading, m_palette);
    }

    /// Returns whether it was a row of a level.
    bool readStatement() {
        if (m_section == tagsSection)
            readTag(m_reading);
        else if (m_section == mappingsSection)
            m_mappings.read(m_reading);
        switch (m_section) {
        case Section::Prelude: readSetting(m_reading); break;
        case Section::Objects: m_objects.readLine(); break;
        case Section::Legend: readLegendEntry(m_reading); break;
        case Section::Sounds: readSound(m_reading); break;
        case Section::CollisionLayers: readLayer(m_reading); break;
        case Section::Rules: readRule(m_reading); break;
        case Section::WinConditions: readWinCondition(m_reading); break;
        case Section::Levels: return m_continuesLevel = readScreenLine(m_reading, m_continuesLevel);
        }
        return false;
    }

    Reading m_reading;
    Scanner& m_scanner = m_reading.scanner;
    Syntax& m_syntax = m_reading.syntax;
    std::optional<QString> m_palette;
    ObjectReader m_objects{m_reading};
    MappingReader m_mappings;
    LevelExtents m_extents{m_syntax.screens};
    Section m_section = Section::Prelude;
    SectionPlace m_otherPlace;
    std::pair<int, int> m_divider{-1, 0}; ///< The line and the offset of the last.
    int m_statementLine = -1;
    bool m_continuesLevel = false;
};

} // namespace

Syntax read(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens,
            const std::optional<QString>& palette) {
    return Reader(source, log, tokens, palette).run();
}

} // namespace pw::next
