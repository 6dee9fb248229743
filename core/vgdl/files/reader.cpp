#include "vgdl/files/reader.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"
#include "project/bundle.h"
#include "project/projectcomment.h"
#include "vgdl/description/parser.h"
#include "vgdl/files/names.h"
#include "vgdl/tiles.h"
#include "vgdl/vgdlgame.h"

#include <QFileInfo>

namespace pw::vgdl {
namespace {

class LevelReader {
public:
    LevelReader(VgdlGame& game, Remarks& remarks) : m_game(game), m_remarks(remarks) {}

    void read(const std::vector<bundle::Part>& parts) {
        for (const bundle::Part& part : parts) {
            m_remarks.tokens.push_back({part.heading, Token::Kind::Heading});
            if (&part == parts.data())
                continue;
            const int line = lineAt(part.heading.offset);
            const std::optional<int> number = levelOfFile(part.name, "*");
            if (!number || *number < sizeOf(m_game.levels))
                return m_remarks.log.fatal(line, "The next file should be " +
                                                     levelFileName("*", sizeOf(m_game.levels)) + ", not " +
                                                     quoted(part.name) + '.');
            while (sizeOf(m_game.levels) < *number) {
                m_remarks.log.error(line,
                                    levelFileName(m_game.stem, sizeOf(m_game.levels)) +
                                        QString(" is missing, so level %1 is empty.").arg(m_game.levels.size() + 1));
                add({{}, {}, line, line, {}, {part.heading.offset, 0}, part.heading.offset}, std::nullopt);
            }
            add(levelOf(part, line), part.text);
        }
    }

private:
    /// Offsets have to be asked for in order.
    int lineAt(int offset) {
        for (; nextLineStart(m_game.source, m_lineStart) <= offset && m_lineStart < offset; ++m_line)
            m_lineStart = nextLineStart(m_game.source, m_lineStart);
        return m_line;
    }

    void add(Level level, std::optional<TextSpan> text) {
        if (level.board.empty())
            level.board = Board(1, 1, {VgdlGame::nothing});
        m_game.screens.push_back({sizeOf(m_game.levels), {}});
        m_game.levels.push_back(std::move(level));
        m_game.levelTexts.push_back(text);
    }

    /// The first row gives the width.
    Level levelOf(const bundle::Part& part, int headingLine) {
        Level level;
        level.rows = lineSpansOf(m_game.source, part.text);
        for (TextSpan& row : level.rows) {
            const int length = sizeOf(bundle::unescaped(m_game.source.mid(row.offset, row.length)));
            row = {row.end() - length, length};
        }
        level.firstLine = headingLine + 1;
        level.lastLine = headingLine + std::max(1, sizeOf(level.rows));
        level.extent = {part.heading.offset, part.text.end() - part.heading.offset};
        level.endOfRows = level.rows.empty() ? part.text.offset : level.rows.back().end();
        const int width = level.rows.empty() ? 0 : level.rows.front().length;
        const qint64 cells = qint64{width} * sizeOf(level.rows);
        if (cells == 0) {
            m_remarks.log.error(level.firstLine, "This level's first row is empty, so the level has no width.");
            return level;
        }
        const bool isTooLarge = cells > limits::levelCells;
        if (!isTooLarge)
            m_cells += cells;
        if (isTooLarge || m_cells > limits::cellsInAllLevels) {
            m_remarks.log.fatal(level.firstLine, QString("A level can have %1 cells, and all together %2.")
                                                     .arg(limits::levelCells)
                                                     .arg(limits::cellsInAllLevels));
            return level;
        }
        level.board = Board(width, sizeOf(level.rows), {VgdlGame::nothing});
        readRows(level);
        warnOfMargins(level);
        if (countOf(level.board, m_game.player.objects) != 1)
            m_remarks.log.warning(level.firstLine, countOf(level.board, m_game.player.objects) == 0
                                                       ? "This level has no avatar, so it cannot be played."
                                                       : "This level has several avatars. Only the first stays.");
        return level;
    }

    /// They are easily overlooked, and change the size of a cell and so every speed.
    void warnOfMargins(const Level& level) {
        const auto isBlankFrom = [&](TextSpan row, int column) {
            return QStringView(m_game.source).mid(row.offset, row.length).mid(column).trimmed().isEmpty();
        };
        const int lastColumn = level.board.width() - 1;
        if (isBlankFrom(level.rows.back(), 0))
            m_remarks.log.warning(level.lastLine, "This level ends with a blank line, which GVGAI counts as a row.");
        if (std::all_of(level.rows.begin(), level.rows.end(),
                        [&](TextSpan row) { return isBlankFrom(row, lastColumn); }))
            m_remarks.log.warning(level.firstLine,
                                  "This row ends with spaces, which GVGAI counts as columns of the level.");
    }

    void readRows(Level& level) {
        Board written = level.board;
        QString unknown;
        for (int y = 0; y < written.height(); ++y) {
            const TextSpan row = level.rows[y];
            const int shown = std::min(row.length, written.width());
            for (int x = 0; x < shown; ++x) {
                const QChar glyph = m_game.source[row.offset + x];
                const ObjectSet& cell = written[QPoint(x, y)] = m_game.cellOfGlyph(glyph);
                level.board[QPoint(x, y)] = cell.empty() ? ObjectSet{VgdlGame::nothing} : cell;
                if (cell.empty())
                    m_remarks.tokens.push_back({{row.offset + x, 1}, Token::Kind::Mistake});
                if (!cell.empty() || unknown.contains(glyph))
                    continue;
                unknown += glyph;
                m_remarks.log.error(level.firstLine + y, quoted(QString(glyph)) + " in " +
                                                             levelFileName(m_game.stem, sizeOf(m_game.levels)) +
                                                             " is not in the LevelMapping, so its cells are empty.");
            }
            if (!QStringView(m_game.source).mid(row.offset + shown, row.length - shown).trimmed().isEmpty())
                m_remarks.log.warning(level.firstLine + y,
                                      "This row is longer than the first, and the rest of it is ignored.");
        }
        if (!unknown.isEmpty())
            level.withUnknownCells = written;
    }

    VgdlGame& m_game;
    Remarks& m_remarks;
    int m_line = 1;
    int m_lineStart = 0;
    qint64 m_cells = 0;
};

} // namespace

Compilation read(const QString& source, const CompileOptions& options, const VgdlGame* earlier) {
    auto game = std::make_shared<VgdlGame>();
    game->source = source;
    game->findImage = options.findImage;
    const std::optional<TextSpan> comment = projectcomment::find(source);
    game->endOfFiles = comment
                           ? sizeOf(projectcomment::withEntries(source.left(comment->end()) + lineEndOf(source), {}))
                           : sizeOf(source);
    const std::vector<bundle::Part> parts = bundle::partsOf(source);
    game->description = parts.empty() ? TextSpan{0, game->endOfFiles} : parts.front().text;
    game->stem = parts.empty() ? "game" : QFileInfo(parts.front().name).completeBaseName();

    Remarks remarks;
    game->ruleSet = std::make_shared<const RuleSet>(parse(source, game->description, parts.empty() ? 1 : 2, remarks));
    if (!remarks.log.isFatal()) {
        game->interactionTable = std::make_shared<const InteractionTable>(*game->ruleSet);
        describeTiles(*game,
                      earlier != nullptr && earlier->descriptionText() == game->descriptionText() ? earlier : nullptr);
        LevelReader(*game, remarks).read(parts);
        game->levelsLine = game->levels.empty() ? 0 : game->levels.front().firstLine - 2;
        if (game->levels.empty())
            remarks.log.warning(0, "The game has no level. Its first would be " + levelFileName(game->stem, 0) +
                                       ", beside it.");
    }
    Compilation result;
    result.diagnostics = remarks.log.sorted();
    if (options.wantsTokens) {
        if (comment)
            remarks.tokens.push_back({*comment, Token::Kind::Comment});
        std::stable_sort(remarks.tokens.begin(), remarks.tokens.end(),
                         [](const Token& a, const Token& b) { return a.span.offset < b.span.offset; });
        result.tokens = std::move(remarks.tokens);
    }
    if (!remarks.log.isFatal())
        result.game = std::move(game);
    return result;
}

GamePtr VgdlGame::compileLike(const QString& text) const {
    return read(text, {.findImage = findImage}, this).game;
}

} // namespace pw::vgdl
