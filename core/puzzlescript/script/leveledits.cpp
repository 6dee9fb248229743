#include "base/basics.h"
#include "base/outputfile.h"
#include "base/textfile.h"
#include "puzzlescript/script/levelwriter.h"

namespace pw {
namespace {

/// The end of a row's line, or of the line on which a comment opened there closes.
int endOfRowLine(const Script& game, const TextSpan& row) {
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

/// Each level, with a blank line before it.
QString blockOf(const Script& game, LevelWriter& writer, const std::vector<Board>& boards, const QString& lineEnd) {
    QString text;
    for (const Board& board : boards) {
        checkLevelSize(board.size(), game);
        text += lineEnd + lineEnd + writer.rowsOf(board).join(lineEnd);
    }
    return text;
}

const SectionPlace& levelsPlace(const Script& game) {
    if (game.place(Section::Levels).headingLine == 0)
        throw Refusal("The game has no LEVELS section to put a level in.");
    return game.place(Section::Levels);
}

/// Each chapter that a rule goes to stays, since the game would not compile without it.
std::vector<TextEdit> inPlaceOfAllLevels(const Script& game, QString levels, const LevelWriter& writer) {
    const QString lineEnd = lineEndOf(game.source);
    if (!game.chapters.empty())
        levels.prepend(lineEnd + lineEnd + "section Chosen levels");
    for (const Chapter& chapter : game.chapters) {
        const auto goesThere = [&](const SourceRule& rule) {
            return (rule.commands & command::Goto) != 0 && rule.target == chapter.firstScreen;
        };
        if (std::any_of(game.sourceRules.begin(), game.sourceRules.end(), goesThere))
            levels += lineEnd + "section " + chapter.name + lineEnd + "message " + chapter.name + lineEnd;
    }
    std::vector<TextEdit> edits{writer.legendEdit()};
    for (const TextSpan& section : game.levelSections)
        edits.push_back({section, &section == &game.levelSections.back() ? levels : lineEnd});
    return edits;
}

} // namespace

int endOfScreens(const Script& game) {
    return std::max(levelsPlace(game).contentEnd, game.levels.empty() ? 0 : game.levels.back().extent.end());
}

Spelling Script::spellingOf(int level) const {
    Spelling spelling(levels[level].board.size());
    for (int y = 0; y < spelling.height(); ++y) {
        const QString row = glyphsIn(levels[level].rows[y]);
        for (int x = 0; x < spelling.width(); ++x)
            spelling[QPoint(x, y)] = row[std::min(x, sizeOf(row) - 1)];
    }
    return spelling;
}

QString Script::withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                                  Backgrounds backgrounds) const {
    checkLevelSize(board.size(), *this);
    const Level& old = levels[level];
    const Spelling oldSpelling = spellingOf(level);
    if (board == old.written() && (spelling.empty() || spelling == oldSpelling))
        return source;
    const std::vector<TextSpan>& oldRows = old.rows;
    LevelWriter writer(*this);
    const QStringList rows = writer.rowsOf(board, spelling.empty() ? oldSpelling : spelling, backgrounds);
    const QString lineEnd = lineEndOf(source);
    std::vector<TextEdit> edits{writer.legendEdit()};
    for (int y = 0; y < std::max(sizeOf(rows), sizeOf(oldRows)); ++y) {
        if (y >= sizeOf(oldRows)) {
            edits.push_back({{old.endOfRows, 0}, lineEnd + rows[y]});
        } else if (y < sizeOf(rows)) {
            const QString oldRow = glyphsIn(oldRows[y]);
            if (const QString row = inOldShape(rows[y], oldRow, old.board.width()); row != oldRow)
                edits.push_back({oldRows[y], row});
        } else {
            // A row that goes takes its line with it, but not a comment on that line.
            const int previousEnd = endOfRowLine(*this, oldRows[y - 1]);
            const int end = endOfRowLine(*this, oldRows[y]);
            const TextSpan line{previousEnd, end - previousEnd};
            edits.push_back({source.mid(line.offset, line.length).contains('(') ? oldRows[y] : line, {}});
        }
    }
    return applyEdits(source, edits);
}

QString Script::withLevelsInserted(int after, const std::vector<Board>& boards) const {
    LevelWriter writer(*this);
    const QString text = blockOf(*this, writer, boards, lineEndOf(source));
    const int offset = after < 0 ? endOfScreens(*this) : levels[after].extent.end();
    return applyEdits(source, {writer.legendEdit(), {{offset, 0}, text}});
}

QString Script::withLevelDuplicated(int level) const {
    const TextSpan& extent = levels[level].extent;
    const QString text = lineEndOf(source).repeated(2) + source.mid(extent.offset, extent.length);
    return applyEdits(source, {{{extent.end(), 0}, text}});
}

QString Script::withoutLevels(const std::vector<int>& removed) const {
    std::vector<TextEdit> edits;
    for (const int level : removed) {
        TextSpan extent = levels[level].extent;
        const int lineStart = lineStartAt(source, extent.offset);
        // Its lines go too, and the blank line after them, unless a comment shares the first.
        if (source.mid(lineStart, extent.offset - lineStart).trimmed().isEmpty()) {
            int end = nextLineStart(source, extent.end());
            const int afterNext = nextLineStart(source, end);
            if (source.mid(end, afterNext - end).trimmed().isEmpty())
                end = afterNext;
            extent = {lineStart, end - lineStart};
        }
        edits.push_back({extent, {}});
    }
    return applyEdits(source, edits);
}

QString Script::withLevelsReordered(const std::vector<int>& order) const {
    std::vector<TextEdit> edits;
    for (int level = 0; level < sizeOf(order); ++level) {
        const TextSpan moved = levels[order[level]].extent;
        edits.push_back({levels[level].extent, source.mid(moved.offset, moved.length)});
    }
    return applyEdits(source, edits);
}

QString Script::withOnlyLevels(const std::vector<Board>& boards) const {
    LevelWriter writer(*this);
    const QString lineEnd = lineEndOf(source);
    const QString text = blockOf(*this, writer, boards, lineEnd) + lineEnd;
    const int from = levelsPlace(*this).headingEnd;
    if (isNext())
        return withDialect(applyEdits(source, inPlaceOfAllLevels(*this, text, writer)), Dialect::Next);
    // A comment that opens on the heading's line would swallow the levels.
    const QStringView heading = QStringView(source).mid(lineStartAt(source, from), from - lineStartAt(source, from));
    const QString closing(std::max<qsizetype>(0, heading.count('(') - heading.count(')')), ')');
    return applyEdits(source, {writer.legendEdit(), {{from, sizeOf(source) - from}, closing + text}});
}

QString Script::levelsText(const std::vector<Board>& boards) const {
    LevelWriter writer(*this);
    QString block = blockOf(*this, writer, boards, "\n").mid(2) + '\n';
    if (writer.newLegendLines().empty())
        return block;
    return "(These levels need more lines in the LEGEND:\n" + writer.newLegendLines().join('\n') + "\n)\n\n" + block;
}

QString Script::levelsFile(const std::vector<Board>& boards) const {
    return "=======\nLEVELS\n=======\n\n" + levelsText(boards);
}

WrittenLevels Script::written(const std::vector<Board>& boards, const Spelling& spelling) const {
    LevelWriter writer(*this);
    WrittenLevels result;
    for (const Board& board : boards)
        result.rows.push_back(writer.rowsOf(board, spelling));
    result.legendLines = writer.newLegendLines();
    return result;
}

std::vector<ExportedPlace> Script::exportLevels(const QString& path, const std::vector<ExportedLevel>& exported) const {
    std::vector<Board> boards;
    std::vector<ExportedPlace> places;
    for (const ExportedLevel& level : exported) {
        boards.push_back(level.board);
        places.push_back({sizeOf(boards)});
    }
    writeOutput(path, utf8WithStrayBytes(withOnlyLevels(boards)));
    return places;
}

} // namespace pw
