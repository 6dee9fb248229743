#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"
#include "puzzlescript/script/linking.h"
#include "puzzlescript/script/scanner.h"

namespace pw {
namespace {

class GlyphTable {
public:
    explicit GlyphTable(const Script& game) : m_game(game) {
        for (const Glyph& glyph : game.glyphs) {
            m_cells.insert(game.keyOf(glyph.character), &glyph.objects);
        }
    }
    const ObjectSet* find(QChar character) const { return m_cells.value(m_game.keyOf(character)); }

private:
    const Script& m_game;
    QHash<QChar, const ObjectSet*> m_cells;
};

QString unknownGlyph(QChar glyph, const Script& game) {
    if (glyph.isSpace())
        return "A level cannot have a space in a row. Use the background's glyph for an empty cell.";
    if (glyph.isSurrogate())
        return "A level cannot use a character beyond Unicode's first 65,536, such as most emoji.";
    if (glyph.isMark())
        return "An accent here is stored apart from its letter, so it counts as a cell. Type the letter again, or copy "
               "it "
               "from the legend.";
    if (game.find(glyph) != nullptr)
        return quoted(QString(glyph)) +
               R"( is defined with "or", so a level cannot tell which object to place. Did you mean "and"?)";
    return quoted(QString(glyph)) + " is not in the legend. Add a line like \"" + glyph + " = Wall\" to LEGEND.";
}

Level levelOf(const ScreenSyntax& screen, const GlyphTable& glyphs, const Script& game, DiagnosticLog& log) {
    Level level{Board(sizeOf(game.glyphsIn(screen.rows.front())), sizeOf(screen.rows)),
                {},
                screen.rowLines.front(),
                screen.rowLines.back(),
                screen.rows,
                screen.extent,
                screen.endOfRows};
    Board& board = level.board;
    const auto columnOrder = [&](int x, int y) { return x * board.height() + y; };
    std::vector<QPoint> unknown;
    int firstUnknown = board.cellCount();
    for (int y = 0; y < board.height(); ++y) {
        const QString row = game.glyphsIn(screen.rows[y]);
        for (int x = 0; x < std::max(board.width(), sizeOf(row)); ++x) {
            const QChar glyph = row[std::min(x, sizeOf(row) - 1)]; // A short row repeats its last glyph.
            const ObjectSet* cell = glyphs.find(glyph);
            if (cell == nullptr && log.wantsMore() && (x < board.width() || !glyph.isSpace()))
                log.error(screen.rowLines[y], unknownGlyph(glyph, game));
            if (x < board.width() && cell != nullptr) {
                board[QPoint(x, y)] = *cell;
            } else if (x < board.width()) {
                unknown.emplace_back(x, y);
                firstUnknown = std::min(firstUnknown, columnOrder(x, y));
            }
        }
    }
    if (unknown.empty()) {
        fillBackground(board, game);
        return level;
    }
    level.withUnknownCells = board;
    fillBackground(level.withUnknownCells, game);
    for (const QPoint cell : unknown)
        level.withUnknownCells[cell] = {};
    // The official engine stops reading a level at its first unknown glyph, and plays what it has.
    for (int index = 0; index < board.cellCount(); ++index) {
        if (columnOrder(board.pointOf(index).x(), board.pointOf(index).y()) >= firstUnknown)
            board[index] = {};
    }
    return level;
}

} // namespace

QString Script::glyphsIn(TextSpan row) const {
    QString written = source.mid(row.offset, row.length);
    return isNext() ? written.removeIf(Scanner::isSpace) : written;
}

/// Short rows are padded with empty cells.
Board Script::boardFromRows(const QStringList& rows) const {
    qsizetype width = 0;
    for (const QString& row : rows)
        width = std::max(width, row.size());
    if (width == 0)
        throw Refusal("There are no rows of a level in this text.");
    if (width * rows.size() > limits::levelCells)
        throw Refusal(QString("These rows have more than the limit of %1 cells.").arg(limits::levelCells));
    const GlyphTable table(*this);
    Board board(static_cast<int>(width), sizeOf(rows));
    for (int y = 0; y < board.height(); ++y) {
        for (int x = 0; x < sizeOf(rows[y]); ++x) {
            const ObjectSet* cell = table.find(rows[y][x]);
            if (cell == nullptr)
                throw Refusal(unknownGlyph(rows[y][x], *this));
            board[QPoint(x, y)] = *cell;
        }
    }
    fillBackground(board, *this);
    return board;
}

/// All that looks like a level under LEVELS once brackets are ignored.
std::vector<Board> Script::levelsSetAside() const {
    QSet<QChar> known;
    for (const Glyph& glyph : glyphs)
        known.insert(keyOf(glyph.character));
    std::vector<Board> boards;
    QStringList rows;
    qsizetype width = 0;
    for (QString line : linesOf(source.mid(place(Section::Levels).headingEnd) + "\n\n")) {
        line = line.remove('(').remove(')').trimmed();
        line = hasSlashComments && line.startsWith("//") ? line.mid(2).trimmed() : line;
        if (!line.isEmpty() &&
            std::all_of(line.begin(), line.end(), [&](QChar c) { return known.contains(keyOf(c)); })) {
            rows << line;
            width = std::max(width, line.size());
            continue;
        }
        if (!rows.empty() && width * rows.size() <= limits::levelCells)
            boards.push_back(boardFromRows(rows));
        rows.clear();
        width = 0;
    }
    return boards;
}

void linking::linkLevels(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    const GlyphTable glyphs(game);
    qint64 allCells = 0;
    for (const ScreenSyntax& screen : syntax.screens) {
        if (screen.rows.empty()) {
            game.screens.push_back({-1, screen.message, screen.extent, screen.line});
            continue;
        }
        const qint64 cells = qint64{screen.rows.front().length} * sizeOf(screen.rows);
        allCells += cells;
        if (cells > limits::levelCells)
            return log.fatal(
                screen.rowLines.front(),
                QString("This level has %1 cells, more than the limit of %2.").arg(cells).arg(limits::levelCells));
        if (allCells > limits::cellsInAllLevels)
            return log.fatal(
                screen.rowLines.front(),
                QString("With this level the game has more than the limit of %1 cells.").arg(limits::cellsInAllLevels));
        game.screens.push_back({sizeOf(game.levels), {}});
        game.levels.push_back(levelOf(screen, glyphs, game, log));
    }
    if (game.screens.empty())
        log.error(game.place(Section::Levels).headingLine, "The game has no levels. Draw one under LEVELS.");
}

} // namespace pw
