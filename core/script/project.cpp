#include "script/project.h"

#include "script/basics.h"
#include "script/limits.h"
#include "script/textedit.h"
#include "script/textfile.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <span>

namespace pw {
namespace {

constexpr QStringView opening = u"(puzzlewright-project";

/// From the opening bracket to the closing one, or to the end of the text.
std::optional<TextSpan> findComment(const QString& source) {
    qsizetype start = source.indexOf(opening);
    while (start > 0 && source[start - 1] != '\n' && source[start - 1] != '\r')
        start = source.indexOf(opening, start + 1);
    if (start < 0)
        return std::nullopt;
    const qsizetype close = source.indexOf(')', start);
    return TextSpan{static_cast<int>(start), static_cast<int>((close < 0 ? source.size() : close + 1) - start)};
}

/// FNV-1a over the objects' names, which is the same in every build and for any order of the layers.
QString keyOf(const Board& board, const Game& game) {
    const auto mix = [](std::uint64_t hash, std::uint64_t value) { return (hash ^ value) * 0x100000001B3U; };
    constexpr std::uint64_t basis = 0xCBF29CE484222325U;
    std::vector<std::uint64_t> names;
    for (const GameObject& object : game.objects)
        names.push_back(std::accumulate(object.name.begin(), object.name.end(), basis,
                                        [&](std::uint64_t hash, QChar c) { return mix(hash, c.unicode()); }));
    std::uint64_t hash = mix(basis, board.width());
    for (const ObjectSet& cell : board) {
        std::uint64_t sum = 0;
        for (const ObjectId object : cell)
            sum += names[object];
        hash = mix(hash, sum);
    }
    return QString::number(hash, 16);
}

CellMask locksFrom(const QJsonArray& rows, QSize size) {
    if (rows.empty())
        return {};
    CellMask locks(size);
    for (int y = 0; y < std::min(size.height(), sizeOf(rows)); ++y) {
        const QString row = rows[y].toString();
        for (int x = 0; x < std::min(size.width(), sizeOf(row)); ++x)
            locks[QPoint(x, y)] = row[x] == 'x' ? 1 : 0;
    }
    return locks;
}

bool hasLocks(const CellMask& locks) {
    return std::any_of(locks.begin(), locks.end(), std::identity());
}

QJsonObject entryFor(const LevelNotes& notes, int level, const QString& key) {
    QJsonObject entry{{"level", level + 1}, {"key", key}};
    QJsonArray rows;
    for (int y = 0; y < notes.locks.height() && hasLocks(notes.locks); ++y) {
        QString row;
        for (int x = 0; x < notes.locks.width(); ++x)
            row += notes.locks[QPoint(x, y)] != 0 ? 'x' : '.';
        rows.append(row);
    }
    QJsonArray pins;
    std::copy(notes.pins.begin(), notes.pins.end(), std::back_inserter(pins));
    if (!rows.empty())
        entry["locks"] = rows;
    if (!notes.settings.empty())
        entry["settings"] = notes.settings;
    if (!pins.empty())
        entry["pins"] = pins;
    return entry;
}

/// Brackets would end the comment, and other scripts might not fit the file's encoding.
QString asCommentLine(const QJsonObject& entry) {
    QString line;
    for (const QChar character : QString::fromUtf8(QJsonDocument(entry).toJson(QJsonDocument::Compact))) {
        if (character == '(' || character == ')' || character.unicode() > '~')
            line += QString("\\u%1").arg(static_cast<int>(character.unicode()), 4, 16, QChar('0'));
        else
            line += character;
    }
    return line;
}

/// The entries, or a Refusal that says why there are none.
std::vector<QJsonObject> entriesIn(const QString& comment) {
    const QStringList lines = linesOf(comment.mid(opening.size()).chopped(comment.endsWith(')') ? 1 : 0));
    const int found = lines.front().trimmed().toInt();
    if (found > Project::version)
        throw Refusal(QString("The project comment is in format %1, from a newer Puzzlewright.").arg(found));
    const QString damaged = "The project comment is damaged.";
    if (found < 1 || !comment.endsWith(')'))
        throw Refusal(damaged);
    std::vector<QJsonObject> entries;
    for (const QString& line : lines.mid(1)) {
        if (line.trimmed().isEmpty())
            continue;
        const QJsonObject entry = QJsonDocument::fromJson(line.toUtf8()).object();
        const auto isAbsentOr = [&](const char* field, QJsonValue::Type type) {
            return !entry.contains(field) || entry[field].type() == type;
        };
        if (!entry["level"].isDouble() || !entry["key"].isString() || !isAbsentOr("locks", QJsonValue::Array) ||
            !isAbsentOr("pins", QJsonValue::Array) || !isAbsentOr("settings", QJsonValue::Object))
            throw Refusal(damaged);
        entries.push_back(entry);
    }
    return entries;
}

} // namespace

QJsonObject boardToJson(const Board& board, const Game& game) {
    QStringList tiles;
    QJsonArray rows;
    for (int y = 0; y < board.height(); ++y) {
        QStringList row;
        for (int x = 0; x < board.width(); ++x) {
            const QString tile = game.namesOf(board[QPoint(x, y)]).join(' ').toLower();
            addUnique(tiles, tile);
            row << QString::number(tiles.indexOf(tile));
        }
        rows.append(row.join(' '));
    }
    return {{"tiles", QJsonArray::fromStringList(tiles)}, {"rows", rows}};
}

std::optional<Board> boardFromJson(const QJsonObject& json, const Game& game) {
    std::vector<ObjectSet> tiles;
    for (const QJsonValue tile : json["tiles"].toArray()) {
        ObjectSet& objects = tiles.emplace_back();
        for (const QString& name : tile.toString().split(' ', Qt::SkipEmptyParts)) {
            const auto found = std::find_if(game.objects.begin(), game.objects.end(),
                                            [&](const GameObject& object) { return object.name == name; });
            if (found == game.objects.end())
                return std::nullopt;
            objects = game.withObjects(objects, {static_cast<ObjectId>(found - game.objects.begin())});
        }
    }
    const QJsonArray rows = json["rows"].toArray();
    const qsizetype width = rows.empty() ? 0 : rows.first().toString().count(' ') + 1;
    if (width == 0 || width * rows.size() > limits::levelCells)
        return std::nullopt;
    Board board(static_cast<int>(width), sizeOf(rows));
    for (int y = 0; y < board.height(); ++y) {
        const QStringList row = rows[y].toString().split(' ');
        for (int x = 0; x < board.width(); ++x) {
            bool isNumber = false;
            const uint tile = row.value(x).toUInt(&isNumber);
            if (!isNumber || tile >= tiles.size())
                return std::nullopt;
            board[QPoint(x, y)] = tiles[tile];
        }
    }
    return board;
}

bool LevelNotes::isEmpty() const {
    return settings.empty() && pins.empty() && !hasLocks(locks);
}

Project Project::read(const Game& game) {
    Project project;
    project.levels.resize(game.levels.size());
    const std::optional<TextSpan> comment = findComment(game.source);
    if (!comment)
        return project;
    std::vector<QJsonObject> entries;
    try {
        entries = entriesIn(game.source.mid(comment->offset, comment->length));
    } catch (const Refusal& refusal) {
        project.problem =
            refusal.message() +
            " It is left as it is, and locks, pins and settings cannot be saved until it is mended or removed.";
        project.problemLine = sizeOf(linesOf(game.source.left(comment->offset)));
    }
    QStringList keys;
    for (const Level& level : entries.empty() ? std::span<const Level>() : std::span(game.levels))
        keys << keyOf(level.board, game);
    // An entry goes to the level that it describes, wherever that has moved; or else to the one in its place.
    std::vector<bool> isTaken(game.levels.size(), false);
    const auto assignBy = [&](const auto& levelFor) {
        std::erase_if(entries, [&](const QJsonObject& entry) {
            const auto level = static_cast<int>(levelFor(entry, entry["level"].toInt() - qsizetype{1}));
            if (level < 0 || level >= sizeOf(isTaken) || isTaken[level])
                return false;
            isTaken[level] = true;
            project.levels[level] = {
                locksFrom(entry["locks"].toArray(), game.levels[level].board.size()), entry["settings"].toObject(), {}};
            for (const QJsonValue pin : entry["pins"].toArray())
                project.levels[level].pins.push_back(pin.toObject());
            return true;
        });
    };
    assignBy([&](const QJsonObject& entry, qsizetype level) {
        return keys.value(level) == entry["key"].toString() ? level : -1;
    });
    assignBy([&](const QJsonObject& entry, qsizetype) { return keys.indexOf(entry["key"].toString()); });
    assignBy([](const QJsonObject&, qsizetype level) { return level; });
    std::copy_if(entries.begin(), entries.end(), std::back_inserter(project.strays),
                 [](const QJsonObject& entry) { return entry.contains("pins"); });
    return project;
}

QString Project::written(const QString& source, const std::vector<const Board*>& boards, const Game& game) const {
    if (!problem.isEmpty())
        return source;
    QStringList lines;
    for (int level = 0; level < sizeOf(levels); ++level) {
        if (!levels[level].isEmpty())
            lines << asCommentLine(entryFor(levels[level], level, keyOf(*boards[level], game)));
    }
    for (QJsonObject stray : strays) {
        stray["level"] = 0;
        lines << asCommentLine(stray);
    }
    const QString lineEnd = lineEndOf(source);
    const QString comment =
        opening.toString() + QString(" %1").arg(version) + lineEnd + lines.join(lineEnd) + lineEnd + ')';
    std::optional<TextSpan> old = findComment(source);
    if (!old)
        return lines.empty() ? source : source + lineEnd + comment + lineEnd;
    if (!lines.empty())
        return applyEdits(source, {{*old, comment}});
    // Taking it away leaves the text as it was before there was one.
    if (source.mid(old->end()) == lineEnd && source.left(old->offset).endsWith(lineEnd))
        return source.left(old->offset - lineEnd.size());
    return applyEdits(source, {{*old, {}}});
}

} // namespace pw
