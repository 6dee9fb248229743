#include "game/edit/sokobanimport.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"
#include "game/diagnostics.h"
#include "game/edit/sokobantitles.h"
#include "game/offers/captions.h"

namespace pw {
namespace {

constexpr QStringView floors = u" -_\u00A0\t";
constexpr QStringView pieces = u"#@+$*.pPbB";

/// The crate and the target are the two sides of an "all" condition. The wall shares the player's layer.
QHash<QChar, ObjectSet> tilesFor(const Game& game) {
    for (const WinCondition& condition : game.winConditions) {
        if (condition.quantifier != WinCondition::Quantifier::All || !condition.on || game.player.objects.empty())
            continue;
        const ObjectSet player = game.player.needsAll ? game.player.objects : ObjectSet{game.player.objects.first()};
        const ObjectSet& solids = game.layerOf(player.first());
        const bool crateIsSubject = condition.subject.objects.intersects(solids);
        const CellFilter& crateSide = crateIsSubject ? condition.subject : *condition.on;
        const CellFilter& targetSide = crateIsSubject ? *condition.on : condition.subject;
        const ObjectSet crates = (crateSide.objects & solids) - game.player.objects;
        const ObjectSet targets = targetSide.objects - solids;
        const Symbol* named = game.find("wall");
        const ObjectSet walls = named != nullptr ? ObjectSet(named->objects) : solids - crates - game.player.objects;
        if (crates.empty() || targets.empty() || walls.empty())
            continue;
        const ObjectSet crate{crates.first()};
        const ObjectSet target{targets.first()};
        return {{'#', {walls.first()}}, {'.', target}, {'@', player}, {'p', player},         {'+', player | target},
                {'P', player | target}, {'$', crate},  {'b', crate},  {'*', crate | target}, {'B', crate | target}};
    }
    throw Refusal("This game's objects do not fit Sokoban. It needs a player, a wall and a crate on one layer, and a "
                  "win condition like \"all Target on Crate\".");
}

[[noreturn]] void refuseSize(int line) {
    throw Refusal(
        QString("The level at line %1 has more than the limit of %2 cells.").arg(line).arg(limits::levelCells));
}

/// A row starts and ends in a wall or a box on a goal. An empty one inside a level is written with "-" or "_".
bool isRow(const QString& line) {
    QString filled = line;
    filled.removeIf([](QChar c) { return contains(floors, c) || c.isDigit() || contains(QStringView(u"|()"), c); });
    if (filled.isEmpty())
        return line.contains('-') || line.contains('_');
    const auto isBoxOnGoal = [](QChar c) { return c == '*' || c == 'B'; };
    return filled.contains('#') || (isBoxOnGoal(filled.front()) && isBoxOnGoal(filled.back()) && filled != "B");
}

bool isOfBoard(QChar c) {
    return contains(floors, c) || contains(pieces, c) || (c >= '0' && c <= '9') || contains(QStringView(u"|()"), c);
}

/// The wrong characters in what is otherwise a row between walls. Without it a level would fall into two.
QString slipsIn(const QString& line) {
    constexpr int mostSlips = 2;
    QString slips = line.trimmed();
    if (slips.size() < 2 || !slips.startsWith('#') || !slips.endsWith('#'))
        return {};
    slips.removeIf(isOfBoard);
    return slips.size() <= mostSlips ? slips : QString();
}

/// The rows on a line, with counts like "3#" and groups like "2(#-)" written out. None if it is not part of a board.
QStringList rowsOn(const QString& line, int number) {
    if (!std::all_of(line.begin(), line.end(), isOfBoard) || !isRow(line) || line.trimmed().back().isDigit())
        return {};
    std::vector<std::pair<qint64, QString>> groups{{1, {}}};
    qint64 count = 0;
    qint64 length = 0;
    const auto append = [&](qint64 times, const QString& text) {
        length += times * text.size();
        if (length > qint64{4} * limits::levelCells)
            refuseSize(number);
        groups.back().second += text.repeated(text.isEmpty() ? 0 : times);
    };
    for (const QChar character : line) {
        if (character.isDigit()) {
            count = std::min<qint64>(count * 10 + character.digitValue(), INT32_MAX);
            continue;
        }
        const qint64 times = std::max<qint64>(1, std::exchange(count, 0));
        if (character == '(') {
            groups.emplace_back(times, QString());
        } else if (character != ')') {
            append(times, contains(floors, character) ? QChar(' ') : character);
        } else if (groups.size() > 1) {
            const std::pair<qint64, QString> closed = groups.back();
            groups.pop_back();
            append(closed.first, closed.second);
        }
    }
    QStringList rows = groups.front().second.split('|', Qt::SkipEmptyParts);
    for (QString& row : rows) {
        while (row.endsWith(' '))
            row.chop(1);
    }
    return rows;
}

Board boardOf(const QStringList& rows, int line, const QHash<QChar, ObjectSet>& tiles, const Game& game) {
    qsizetype indent = INT32_MAX;
    qsizetype width = 0;
    for (const QString& row : rows) {
        if (!row.isEmpty())
            indent = std::min(indent, row.size() - row.trimmed().size());
        width = std::max(width, row.size());
    }
    if ((width - indent) * rows.size() > limits::levelCells)
        refuseSize(line);
    Board board(static_cast<int>(std::max<qsizetype>(0, width - indent)), sizeOf(rows));
    for (int y = 0; y < board.height(); ++y) {
        for (auto x = static_cast<int>(indent); x < sizeOf(rows[y]); ++x)
            board[QPoint(x - static_cast<int>(indent), y)] = tiles.value(rows[y][x]);
    }
    if (const int players = countOf(board, game.player.objects); players != 1)
        throw Refusal(QString("The level at line %1 has ").arg(line) + counted(players, "player") + ", and needs one.");
    fillBackground(board, game);
    return board;
}

/// The rows of one level.
struct DrawnLevel {
    BoardLines lines;
    QStringList rows = {};
    QString fault = {};
};

/// Adds a line if it is part of a board, and returns whether it is.
bool addLine(DrawnLevel& drawn, const QString& line, int number) {
    if (const QString slips = slipsIn(line); !slips.isEmpty()) {
        drawn.rows << line;
        drawn.fault = QString("Line %1 has ").arg(number) + quoted(slips.left(1)) + ", which is no Sokoban tile.";
        return true;
    }
    try {
        const QStringList rows = rowsOn(line, number);
        drawn.rows << rows;
        return !rows.empty();
    } catch (const Refusal& refusal) {
        drawn.fault = refusal.message();
        return true;
    }
}

/// Lines of "-" around a level, a line or two of "#", and lines of only "*" are rules in a heading.
bool trimToLevel(DrawnLevel& drawn) {
    QStringList& rows = drawn.rows;
    for (; !rows.empty() && rows.front().isEmpty(); ++drawn.lines.first)
        rows.removeFirst();
    while (!rows.empty() && rows.back().isEmpty())
        rows.removeLast();
    drawn.lines.first = std::min(drawn.lines.first, drawn.lines.end);
    const QString all = rows.join(QString());
    const bool isTooLarge = rows.empty() && !drawn.fault.isEmpty();
    return isTooLarge || (rows.size() >= 3 && all.count('*') != all.size());
}

void checkCellsInAll(qint64 cells) {
    if (cells > limits::cellsInAllLevels)
        throw Refusal(QString("The collection has more than the limit of %1 cells.").arg(limits::cellsInAllLevels));
}

/// The last line has to be blank.
std::vector<DrawnLevel> levelsDrawnIn(const QStringList& lines) {
    std::vector<DrawnLevel> levels;
    DrawnLevel drawn;
    qint64 cells = 0;
    for (int index = 0; index < sizeOf(lines); ++index) {
        const int rowsBefore = sizeOf(drawn.rows);
        if (addLine(drawn, lines[index], index + 1)) {
            for (int row = rowsBefore; row < sizeOf(drawn.rows); ++row)
                cells += drawn.rows[row].size();
            checkCellsInAll(cells);
            continue;
        }
        drawn.lines.end = index;
        if (trimToLevel(drawn))
            levels.push_back(drawn);
        drawn = {{index + 1, index + 1}};
    }
    return levels;
}

/// A name needs a letter, and may be kept in a comment, where round brackets have to come in pairs.
QString withTitle(const Game& game, int level, QString title) {
    if (std::none_of(title.begin(), title.end(), [](QChar c) { return c.isLetter(); }))
        title.prepend("Level ");
    try {
        return required(game.offers().captions).withLevelNamed(level, title);
    } catch (const Refusal&) {
        return required(game.offers().captions)
            .withLevelNamed(level, title.replace('(', '[').replace(')', ']').replace("puzzlewright-", "puzzlewright "));
    }
}

} // namespace

SokobanCollection importSokoban(const QString& collection, const Game& game) {
    const QHash<QChar, ObjectSet> tiles = tilesFor(game);
    const QStringList lines = linesOf(collection) << QString();
    const std::vector<DrawnLevel> levels = levelsDrawnIn(lines);
    std::vector<BoardLines> places;
    std::transform(levels.begin(), levels.end(), std::back_inserter(places), std::mem_fn(&DrawnLevel::lines));
    const QStringList titles = sokobanTitles(lines, places);
    SokobanCollection result;
    qint64 cells = 0;
    for (int index = 0; index < sizeOf(levels); ++index) {
        const DrawnLevel& level = levels[index];
        try {
            if (!level.fault.isEmpty())
                throw Refusal(level.fault);
            result.boards.push_back(boardOf(level.rows, level.lines.first + 1, tiles, game));
            result.titles << titles[index];
            cells += result.boards.back().cellCount();
        } catch (const Refusal& refusal) {
            result.faults << (titles[index].isEmpty() ? "" : quoted(titles[index]) + ": ") + refusal.message();
        }
        checkCellsInAll(cells);
    }
    if (result.boards.empty())
        throw Refusal(result.faults.value(
            0, "There is no Sokoban level in this file. Levels are drawn with # @ + $ * and dots."));
    return result;
}

QString withNamedLevelsInserted(const Game& game, int after, const std::vector<Board>& boards,
                                const QStringList& names) {
    QString source = game.withLevelsInserted(after, boards);
    if (game.offers().captions == nullptr || names.join(QString()).isEmpty())
        return source;
    const GamePtr grown = game.compileLike(source);
    if (!grown || grown->levels.size() != game.levels.size() + boards.size())
        return source;
    const int first = after < 0 ? sizeOf(game.levels) : after + 1;
    // Each name is placed in the same text, so that a long collection is compiled once.
    std::vector<TextEdit> edits;
    for (int index = 0; index < sizeOf(names); ++index) {
        if (!names[index].isEmpty())
            edits.push_back(differenceOf(source, withTitle(*grown, first + index, names[index])));
    }
    return applyEdits(source, edits);
}

} // namespace pw
