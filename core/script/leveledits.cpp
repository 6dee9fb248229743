#include "script/leveledits.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"

namespace pw::leveledits {
namespace {

/// The end of a row's line, or of the line on which a comment opened there closes.
int endOfRowLine(const Game& game, const TextSpan& row) {
    int depth = 0;
    int offset = row.end();
    for (; offset < game.source.size(); ++offset) {
        const QChar character = game.source[offset];
        if (depth == 0 && (character == '\n' || character == '\r'))
            break;
        depth = std::max(0, depth + static_cast<int>(character == '(') - static_cast<int>(character == ')'));
    }
    return depth == 0 ? offset : row.end();
}

/// A row that was short stays as short as it can, and one that was long keeps the end that is not read.
QString inOldShape(QString row, const QString& old, int oldWidth) {
    if (old.size() > oldWidth)
        return row + old.mid(oldWidth);
    const qsizetype shortest = std::max<qsizetype>(1, old.size() + row.size() - oldWidth);
    while (row.size() > shortest && row.back() == row[row.size() - 2] && row.count('=') != row.size() - 1)
        row.chop(1);
    return row;
}

void checkSize(const Board& board) {
    if (board.empty() || board.cellCount() > limits::levelCells)
        throw Refusal(QString("A level has from 1 to %1 cells.").arg(limits::levelCells));
}

/// Each level, with a blank line before it.
QString blockOf(LevelWriter& writer, const std::vector<Board>& boards, const QString& lineEnd) {
    QString text;
    for (const Board& board : boards) {
        checkSize(board);
        text += lineEnd + lineEnd + writer.rowsOf(board).join(lineEnd);
    }
    return text;
}

const SectionPlace& levelsPlace(const Game& game) {
    if (game.place(Section::Levels).headingLine == 0)
        throw Refusal("The game has no LEVELS section to put a level in.");
    return game.place(Section::Levels);
}

int endOfScreens(const Game& game) {
    return std::max(levelsPlace(game).contentEnd, game.levels.empty() ? 0 : game.levels.back().extent.end());
}

} // namespace

QStringList writtenRows(const Game& game, int level) {
    QStringList rows;
    for (const TextSpan& row : game.levels[level].rows)
        rows << game.source.mid(row.offset, row.length);
    return rows;
}

Spelling spellingOf(const Game& game, int level) {
    Spelling spelling(game.levels[level].board.size());
    for (int cell = 0; cell < spelling.cellCount(); ++cell) {
        const TextSpan& row = game.levels[level].rows[spelling.pointOf(cell).y()];
        spelling[cell] = game.source[row.offset + std::min(spelling.pointOf(cell).x(), row.length - 1)];
    }
    return spelling;
}

QString replace(const Game& game, int level, const Board& board, const Spelling& spelling, Backgrounds backgrounds) {
    checkSize(board);
    const Level& old = game.levels[level];
    const Spelling oldSpelling = spellingOf(game, level);
    if (board == old.written() && (spelling.empty() || spelling == oldSpelling))
        return game.source;
    const std::vector<TextSpan>& oldRows = old.rows;
    LevelWriter writer(game);
    const QStringList rows = writer.rowsOf(board, spelling.empty() ? oldSpelling : spelling, backgrounds);
    const QString lineEnd = lineEndOf(game.source);
    std::vector<TextEdit> edits{writer.legendEdit()};
    for (int y = 0; y < std::max(sizeOf(rows), sizeOf(oldRows)); ++y) {
        if (y >= sizeOf(oldRows)) {
            edits.push_back({{old.endOfRows, 0}, lineEnd + rows[y]});
        } else if (y < sizeOf(rows)) {
            edits.push_back({oldRows[y], inOldShape(rows[y], game.source.mid(oldRows[y].offset, oldRows[y].length),
                                                    old.board.width())});
        } else {
            // A row that goes takes its line with it, but not a comment on that line.
            const int previousEnd = endOfRowLine(game, oldRows[y - 1]);
            const int end = endOfRowLine(game, oldRows[y]);
            const TextSpan line{previousEnd, end - previousEnd};
            edits.push_back({game.source.mid(line.offset, line.length).contains('(') ? oldRows[y] : line, {}});
        }
    }
    return applyEdits(game.source, edits);
}

QString insertAfter(const Game& game, int level, const std::vector<Board>& boards) {
    LevelWriter writer(game);
    const QString text = blockOf(writer, boards, lineEndOf(game.source));
    const int offset = level < 0 ? endOfScreens(game) : game.levels[level].extent.end();
    return applyEdits(game.source, {writer.legendEdit(), {{offset, 0}, text}});
}

QString duplicate(const Game& game, int level) {
    const TextSpan& extent = game.levels[level].extent;
    const QString text = lineEndOf(game.source).repeated(2) + game.source.mid(extent.offset, extent.length);
    return applyEdits(game.source, {{{extent.end(), 0}, text}});
}

QString remove(const Game& game, const std::vector<int>& levels) {
    std::vector<TextEdit> edits;
    for (const int level : levels) {
        TextSpan extent = game.levels[level].extent;
        const int lineStart = lineStartAt(game.source, extent.offset);
        // Its lines go too, and the blank line after them, unless a comment shares the first.
        if (game.source.mid(lineStart, extent.offset - lineStart).trimmed().isEmpty()) {
            int end = nextLineStart(game.source, extent.end());
            const int afterNext = nextLineStart(game.source, end);
            if (game.source.mid(end, afterNext - end).trimmed().isEmpty())
                end = afterNext;
            extent = {lineStart, end - lineStart};
        }
        edits.push_back({extent, {}});
    }
    return applyEdits(game.source, edits);
}

QString reorder(const Game& game, const std::vector<int>& order) {
    std::vector<TextEdit> edits;
    for (int level = 0; level < sizeOf(order); ++level) {
        const TextSpan moved = game.levels[order[level]].extent;
        edits.push_back({game.levels[level].extent, game.source.mid(moved.offset, moved.length)});
    }
    return applyEdits(game.source, edits);
}

QString withOnly(const Game& game, const std::vector<Board>& boards) {
    LevelWriter writer(game);
    const QString lineEnd = lineEndOf(game.source);
    const QString text = blockOf(writer, boards, lineEnd) + lineEnd;
    const int start = levelsPlace(game).headingEnd;
    // A comment that opens on the heading's line would swallow the levels.
    const QStringView heading =
        QStringView(game.source).mid(lineStartAt(game.source, start), start - lineStartAt(game.source, start));
    const QString closing(std::max<qsizetype>(0, heading.count('(') - heading.count(')')), ')');
    return applyEdits(game.source, {writer.legendEdit(), {{start, sizeOf(game.source) - start}, closing + text}});
}

QString levelsText(const Game& game, const std::vector<Board>& boards) {
    LevelWriter writer(game);
    QString levels = blockOf(writer, boards, "\n").mid(2) + '\n';
    if (writer.newLegendLines().empty())
        return levels;
    return "(These levels need more lines in the LEGEND:\n" + writer.newLegendLines().join('\n') + "\n)\n\n" + levels;
}

QString levelsSection(const Game& game, const std::vector<Board>& boards) {
    return "=======\nLEVELS\n=======\n\n" + levelsText(game, boards);
}

} // namespace pw::leveledits
