#include "game/sokobanimport.h"

#include "base/basics.h"
#include "base/limits.h"
#include "base/textfile.h"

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
        const ObjectSet crates =
            ((crateIsSubject ? condition.subject : *condition.on).objects & solids) - game.player.objects;
        const ObjectSet targets = (crateIsSubject ? *condition.on : condition.subject).objects - solids;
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

/// The rows on a line, with counts like "3#" and groups like "2(#-)" written out. None if it is not part of a board.
QStringList rowsOn(const QString& line, int number) {
    const auto isOfBoard = [](QChar c) {
        return contains(floors, c) || contains(pieces, c) || (c >= '0' && c <= '9') || contains(QStringView(u"|()"), c);
    };
    if (!std::all_of(line.begin(), line.end(), isOfBoard) || !isRow(line) || line.trimmed().back().isDigit())
        return {};
    std::vector<std::pair<qint64, QString>> groups{{1, {}}};
    qint64 count = 0;
    qint64 length = 0;
    const auto append = [&](qint64 times, const QString& text) {
        if ((length += times * text.size()) > qint64{4} * limits::levelCells)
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
        indent = row.isEmpty() ? indent : std::min(indent, row.size() - row.trimmed().size());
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

} // namespace

std::vector<Board> importSokoban(const QString& collection, const Game& game) {
    const QHash<QChar, ObjectSet> tiles = tilesFor(game);
    const QStringList lines = linesOf(collection) << QString();
    std::vector<Board> boards;
    QStringList rows;
    int firstLine = 0;
    qint64 cells = 0;
    for (int index = 0; index < lines.size(); ++index) {
        const QStringList found = rowsOn(lines[index], index + 1);
        firstLine = rows.empty() ? index + 1 : firstLine;
        rows << found;
        for (const QString& row : found)
            cells += row.size();
        if (cells > limits::cellsInAllLevels)
            throw Refusal(QString("The collection has more than the limit of %1 cells.").arg(limits::cellsInAllLevels));
        if (!found.empty())
            continue;
        // Lines of "-" around a level, a line or two of "#", and lines of only "*" are rules in a heading.
        for (; !rows.empty() && rows.front().isEmpty(); ++firstLine)
            rows.removeFirst();
        while (!rows.empty() && rows.back().isEmpty())
            rows.removeLast();
        if (const QString all = rows.join(QString()); rows.size() >= 3 && all.count('*') != all.size())
            cells += boards.emplace_back(boardOf(rows, firstLine, tiles, game)).cellCount();
        rows.clear();
    }
    if (boards.empty())
        throw Refusal("There is no Sokoban level in this file. Levels are drawn with # @ + $ * and dots.");
    return boards;
}

} // namespace pw
