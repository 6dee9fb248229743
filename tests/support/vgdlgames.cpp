#include "support/vgdlgames.h"

#include "project/bundle.h"

#include <QJsonArray>

namespace pw {

QString TinyVgdl::description() const {
    const auto section = [](const QString& name, const QString& lines) {
        return "  " + name + "\n    " + lines.split('/', Qt::SkipEmptyParts).join("\n    ") + '\n';
    };
    return "BasicGame square_size=10\n" +
           section("SpriteSet", "floor > Immovable/goal > Door/key > Resource limit=2/crate > Passive/"
                                "shot > Missile orientation=RIGHT/thing > " +
                                    thing + "/avatar > " + avatar + "/wall > Immovable") +
           section("LevelMapping",
                   ". > floor/w > wall/A > floor avatar/g > floor goal/k > floor key/c > floor crate/x > floor thing") +
           section("InteractionSet", rules + "/avatar wall EOS > stepBack/goal avatar > killSprite scoreChange=1") +
           section("TerminationSet", endings);
}

QString TinyVgdl::source() const {
    QString text;
    bundle::append(text, "game.txt", description());
    int number = 0;
    for (QString level : levels.split(' '))
        bundle::append(text, QString("*_lvl%1.txt").arg(number++), level.replace('/', '\n') + '\n');
    return text;
}

QJsonObject TinyVgdl::after(const QString& moves, int seed) const {
    const GamePtr game = compiled();
    return replay(*game, game->levels.front().board, movesFromLetters(moves), {QString::number(seed), {}}).report;
}

QString placesOf(const QJsonObject& report, const QString& sprite) {
    QStringList places;
    for (const auto& place : report["sprites"][sprite].toArray())
        places << QString("%1,%2").arg(place[0].toInt()).arg(place[1].toInt());
    return places.join(' ');
}

} // namespace pw
