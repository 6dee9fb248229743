#include "playtest/recordfile.h"

#include "base/basics.h"
#include "base/filechanges.h"
#include "base/textfile.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace pw {
namespace {

constexpr const char* playtestFormat = "puzzlewright-playtest";

/// In the order of LevelVisit::Outcome.
QStringList outcomeNames() {
    return {"left", "won", "skipped", "restarted"};
}

QJsonObject toJson(const LevelVisit& visit) {
    QJsonArray pauses;
    std::copy(visit.pauses.begin(), visit.pauses.end(), std::back_inserter(pauses));
    QJsonObject json{{"level", visit.level + 1},
                     {"key", visit.key},
                     {"seed", visit.seed},
                     {"moves", toLetters(visit.moves)},
                     {"seconds", std::round(visit.seconds * 10) / 10},
                     {"outcome", outcomeNames().at(static_cast<int>(visit.outcome))},
                     {"pauses", pauses}};
    if (!visit.frames.isEmpty())
        json["frames"] = visit.frames;
    if (visit.isResumed)
        json["resumed"] = true;
    if (visit.rating > 0)
        json["rating"] = visit.rating;
    if (!visit.remark.isEmpty())
        json["remark"] = visit.remark;
    return json;
}

void require(bool isSound, const QString& field) {
    if (!isSound)
        throw Refusal("Its \"" + field + "\" is missing or wrong.");
}

/// A field that is left out is empty, or 0.
QString textIn(const QJsonObject& json, const QString& field, qsizetype longest) {
    const QJsonValue value = json[field];
    require(value.isUndefined() || (value.isString() && value.toString().size() <= longest), field);
    return value.toString();
}

int numberIn(const QJsonObject& json, const QString& field, int most) {
    const int number = json.contains(field) ? json[field].toInt(-1) : 0;
    require(number >= 0 && number <= most, field);
    return number;
}

constexpr int longestWord = 200;

LevelVisit visitFrom(const QJsonObject& json, const TesterRecord& record, const QJsonObject& boards) {
    constexpr int mostLetters = 2'000'000; // Nine hours of a game in real time.
    constexpr double mostSeconds = 1e7;
    LevelVisit visit{numberIn(json, "level", sizeOf(record.levels)) - 1, textIn(json, "key", longestWord)};
    require(boards[visit.key].isObject() && (visit.level < 0 || record.levels[visit.level] == visit.key), "key");
    visit.seed = textIn(json, "seed", longestWord);
    require(json["moves"].isString(), "moves");
    visit.moves = movesFromLetters(textIn(json, "moves", mostLetters));
    visit.frames = textIn(json, "frames", mostLetters);
    visit.seconds = json["seconds"].toDouble(-1);
    require(visit.seconds >= 0 && visit.seconds <= mostSeconds, "seconds");
    const qsizetype outcome = outcomeNames().indexOf(json["outcome"].toString());
    require(outcome >= 0, "outcome");
    visit.outcome = static_cast<LevelVisit::Outcome>(outcome);
    for (const QJsonValue pause : json["pauses"].toArray()) {
        require(pause.toInt(-1) >= (visit.pauses.empty() ? 0 : visit.pauses.back()), "pauses");
        visit.pauses.push_back(pause.toInt());
    }
    visit.isResumed = json["resumed"].toBool();
    visit.rating = numberIn(json, "rating", bestRating);
    visit.remark = textIn(json, "remark", longestRemark);
    return visit;
}

TesterRecord recordFrom(const QJsonObject& json, const QJsonObject& boards) {
    TesterRecord record{textIn(json, "id", longestWord),
                        textIn(json, "name", longestWord),
                        numberIn(json, "revision", INT32_MAX),
                        textIn(json, "rules", longestWord),
                        {},
                        {}};
    require(!record.id.isEmpty(), "id");
    for (const QJsonValue key : json["levels"].toArray())
        record.levels << key.toString();
    require(json["visits"].isArray(), "visits");
    for (const QJsonValue visit : json["visits"].toArray()) {
        try {
            record.visits.push_back(visitFrom(visit.toObject(), record, boards));
        } catch (const Refusal& fault) {
            throw Refusal(QString("Look at play %1. ").arg(record.visits.size() + 1) + fault.message());
        }
    }
    return record;
}

QByteArray bytesOf(const Playtests& records) {
    return QJsonDocument(toJson(records)).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace

QJsonObject toJson(const Playtests& records) {
    QJsonArray testers;
    for (const TesterRecord& record : records.testers) {
        QJsonArray visits;
        for (const LevelVisit& visit : record.visits)
            visits.append(toJson(visit));
        testers.append(QJsonObject{{"id", record.id},
                                   {"name", record.name},
                                   {"revision", record.revision},
                                   {"rules", record.rules},
                                   {"levels", QJsonArray::fromStringList(record.levels)},
                                   {"visits", visits}});
    }
    return {{"format", playtestFormat},
            {"version", playtestVersion},
            {"game", records.title},
            {"boards", records.boards},
            {"testers", testers}};
}

Playtests playtestsFrom(const QByteArray& bytes) {
    // A tester may have pasted it into a mail or an editor, which gives it another encoding.
    const QByteArray text =
        bytes.startsWith('{') && bytes.isValidUtf8() && !bytes.contains('\0') ? bytes : decodeText(bytes).text.toUtf8();
    QJsonParseError error;
    const QJsonObject json = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError && text.contains(playtestFormat))
        throw Refusal(QString("It is damaged or cut off, at byte %1.").arg(error.offset));
    if (json["format"] != playtestFormat)
        throw Refusal("It is no record of a play-test.");
    if (json["version"].toInt() > playtestVersion)
        throw Refusal("It is from a later release of Puzzlewright.");
    try {
        require(json["version"].toInt() >= 1, "version");
        require(json["testers"].isArray(), "testers");
        Playtests records{json["game"].toString(), json["boards"].toObject(), {}};
        for (const QJsonValue record : json["testers"].toArray())
            records.testers.push_back(recordFrom(record.toObject(), records.boards));
        return records;
    } catch (const Refusal& fault) {
        throw Refusal("It is damaged. " + fault.message());
    }
}

bool seemsToBePlaytests(const QString& path) {
    constexpr int bytesLookedAt = 64;
    if (QStringList{"playtest", "playtests", "json"}.contains(QFileInfo(path).suffix().toLower()))
        return true;
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(bytesLookedAt).startsWith("{\"");
}

PlaytestImport importPlaytests(const QStringList& paths, const Game& game, const Playtests& kept) {
    PlaytestImport result;
    Playtests all = kept;
    for (const QString& path : paths) {
        QString about; // A file that cannot be read is named by its message.
        try {
            const QByteArray bytes = readFile(path);
            about = QFileInfo(path).fileName() + ": ";
            const Playtests records = playtestsFrom(bytes);
            checkSameGame(records, game, all);
            const auto hasPlayed = [](const TesterRecord& record) { return !record.visits.empty(); };
            if (std::none_of(records.testers.begin(), records.testers.end(), hasPlayed))
                result.repeats << about + "It was saved before anything was played.";
            else if (all.add(records))
                result.records.add(records);
            else
                result.repeats << about + "Its plays have been taken in already.";
        } catch (const Refusal& refusal) {
            result.problems << about + refusal.message();
        }
    }
    return result;
}

QString keptPlaytestsPathOf(const QString& gamePath) {
    return withUnreservedName(gamePath + ".playtests");
}

Playtests readKeptPlaytests(const QString& gamePath) {
    const QString path = keptPlaytestsPathOf(gamePath);
    const std::optional<QByteArray> bytes = contentsOf(path);
    try {
        return bytes ? playtestsFrom(*bytes) : Playtests();
    } catch (const Refusal& refusal) {
        throw Refusal(QFileInfo(path).fileName() + ": " + refusal.message() +
                      " It is left as it is. Move it away to keep new records.");
    }
}

Playtests keepPlaytests(const QString& gamePath, const Playtests& more) {
    Playtests all = readKeptPlaytests(gamePath);
    playtestsFrom(bytesOf(more)); // A record that would not read back must not lock the others in.
    if (all.add(more))
        writeFile(keptPlaytestsPathOf(gamePath), bytesOf(all));
    return all;
}

Playtests forgetTester(const QString& gamePath, const QString& testerId) {
    Playtests all = readKeptPlaytests(gamePath);
    all.remove(testerId);
    changeFiles({{keptPlaytestsPathOf(gamePath), bytesOf(all)}});
    return all;
}

} // namespace pw
