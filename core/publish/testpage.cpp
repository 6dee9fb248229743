#include "publish/testpage.h"

#include "base/textfile.h"
#include "playtest/recordfile.h"
#include "webpage/webpage.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pw {

QByteArray withRecorder(const QByteArray& page, const Game& game) {
    const Playtests blank = blankPlaytests(game);
    QJsonArray levelOfScreen;
    for (const Screen& screen : game.screens)
        levelOfScreen.append(screen.level + 1);
    // A page of another version of the game begins a record of its own.
    const QByteArray edition =
        digestOf((blank.testers.front().levels.join(' ') + ' ' + rulesKeyOf(game) + ' ' + blank.title).toUtf8());
    const QJsonObject setting{{"edition", QString(edition.toHex())},
                              {"file", toJson(blank)},
                              {"levelOfScreen", levelOfScreen},
                              {"secondsOfAPause", secondsOfAPause},
                              {"secondsOfAnAbsence", secondsOfAnAbsence},
                              {"secondsOfALook", secondsOfALook},
                              {"longestRemark", longestRemark}};
    return webpage::withScript(page, readFile(":/recorder.js"), QJsonDocument(setting).toJson(QJsonDocument::Compact));
}

} // namespace pw
