#include "support/testerfiles.h"

#include "base/basics.h"
#include "playtest/recordfile.h"

#include <QJsonDocument>

namespace pw {

Playtests recordsOf(const Game& game, const QString& name, const std::vector<Played>& plays) {
    Playtests records = blankPlaytests(game);
    TesterRecord& tester = records.testers.front();
    tester.id = tester.name = name;
    tester.revision = sizeOf(plays);
    for (const Played& played : plays)
        tester.visits.push_back({.level = played.level - 1,
                                 .key = tester.levels[played.level - 1],
                                 .moves = movesFromLetters(played.moves),
                                 .seconds = played.seconds,
                                 .outcome = played.outcome,
                                 .rating = played.rating,
                                 .remark = played.remark});
    return records;
}

QByteArray testerFile(const Game& game, const QString& name, const std::vector<Played>& plays) {
    return QJsonDocument(toJson(recordsOf(game, name, plays))).toJson(QJsonDocument::Compact);
}

} // namespace pw
