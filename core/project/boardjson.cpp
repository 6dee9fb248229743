#include "project/boardjson.h"

#include "base/basics.h"
#include "base/limits.h"

#include <QJsonArray>

namespace pw {

QJsonObject boardToJson(const Board& board, const Game& game) {
    QStringList tiles;
    QJsonArray rows;
    for (int y = 0; y < board.height(); ++y) {
        QStringList row;
        for (int x = 0; x < board.width(); ++x) {
            const QString tile = game.keyOf(game.namesOf(board[QPoint(x, y)]).join(' '));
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

} // namespace pw
