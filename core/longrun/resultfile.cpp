#include "longrun/resultfile.h"

#include "base/textfile.h"
#include "generate/storedsuggestion.h"
#include "project/levelfinder.h"

#include <QJsonDocument>
#include <QStringDecoder>

#include <numeric>

namespace pw {
namespace {

constexpr const char* formatName = "puzzlewright-results";

QByteArray lineOf(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QString rulesOf(const Game& game) {
    return QString::number(game.behaviourHash(), 16);
}

/// Those after the first, which has to name the format.
QByteArrayList recordsIn(const QString& path) {
    QFile file(path);
    if (!file.exists())
        return {};
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal("Cannot read " + path + ": " + file.errorString() + '.');
    const QByteArray bytes = file.readAll();
    QStringDecoder decode(QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8));
    QByteArrayList lines;
    for (const QString& line : linesOf(decode(bytes))) {
        if (!line.trimmed().isEmpty())
            lines << line.trimmed().toUtf8();
    }
    if (lines.empty())
        return {};
    const QJsonObject header = QJsonDocument::fromJson(lines.takeFirst()).object();
    if (header["format"].toString() != formatName)
        throw Refusal(path + " does not begin as a file of long runs' results does, so it is left as it is.");
    if (header["version"].toInt() > ResultFile::version)
        throw Refusal(path + " is from a newer version of Puzzlewright, so it is left as it is.");
    return lines;
}

/// The level with the cells that it was made for, wherever that has moved; or if that was edited, the one in its place.
int levelOf(const QJsonObject& record, const QStringList& keys) {
    const int stored = record["level"].toInt() - 1;
    const QString key = record["key"].toString();
    if (keys.value(stored) != key && keys.contains(key))
        return static_cast<int>(keys.indexOf(key));
    return stored < sizeOf(keys) ? stored : -1;
}

QJsonObject recordOf(const Suggestion& suggestion, const Game& game) {
    QJsonObject record = storedForm(suggestion, game);
    record["rules"] = rulesOf(game);
    record["cost"] = suggestion.cost;
    record["shortest"] = suggestion.isShortest;
    record["estimated"] = suggestion.isDifficultyEstimate;
    record["explanation"] = suggestion.explanation;
    record["chance"] = suggestion.dependsOnSeed;
    if (suggestion.reliability) {
        record["seeds_won"] = suggestion.reliability->shareWon;
        record["remark"] = suggestion.reliability->remark;
    }
    return record;
}

/// What was found out about a level holds only under the rules that it was found under.
void takeFindings(const QJsonObject& record, const Game& game, Suggestion& suggestion) {
    suggestion.dependsOnSeed = record["chance"].toBool();
    suggestion.isDifficultyEstimate = true;
    if (record["rules"].toString() != rulesOf(game))
        return;
    suggestion.cost = record["cost"].toInt(suggestion.cost);
    suggestion.isShortest = record["shortest"].toBool();
    suggestion.isDifficultyEstimate = record["estimated"].toBool();
    suggestion.explanation = record["explanation"].toString();
    if (record.contains("seeds_won"))
        suggestion.reliability = {record["seeds_won"].toDouble(), record["remark"].toString()};
}

/// Returns the path, so that a file is locked before it is read.
const QString& locked(QLockFile& lock, const QString& path) {
    // A run may last for days. A lock is stale only once its program is gone.
    lock.setStaleLockTime(0);
    if (lock.tryLock())
        return path;
    throw Refusal(lock.error() == QLockFile::LockFailedError
                      ? "Another long run is writing to " + path + ". Stop that one first."
                      : "Cannot write " + path + ": it needs a folder that exists and can be written to.");
}

} // namespace

ResultFile::Contents::Contents(const QString& path, const Game& game, int onlyLevel, const StopToken& stop)
    : keys(LevelFinder::keysOf(game)), byLevel(game.levels.size()) {
    for (const QByteArray& line : recordsIn(path)) {
        const QJsonObject record = QJsonDocument::fromJson(line).object();
        const int level = levelOf(record, keys);
        if (onlyLevel >= 0 && level != onlyLevel)
            continue;
        std::optional<Suggestion> suggestion = level < 0 ? std::nullopt : suggestionFrom(record, game.forLevel(level));
        if (!suggestion || !stillWins(*suggestion, game.forLevel(level), stop)) {
            strangers << line;
            continue;
        }
        takeFindings(record, game.forLevel(level), *suggestion);
        add(level, {std::move(*suggestion), line});
    }
}

bool ResultFile::Contents::add(int level, Result result) {
    constexpr int fewestCellsApart = 3;
    std::vector<Result>& best = byLevel[level];
    const Suggestion& added = result.suggestion;
    const auto isNearCopy = [&](const Result& each) {
        return cellsApart(each.suggestion.board, added.board) < fewestCellsApart;
    };
    // As stored, so that the file reads back as it was written.
    const auto isWorse = [&](const Result& each) {
        return qRound(1000 * each.suggestion.score) < qRound(1000 * added.score);
    };
    const auto place = std::find_if(best.begin(), best.end(), isWorse) - best.begin();
    if (place >= mostForALevel || std::any_of(best.begin(), best.begin() + place, isNearCopy))
        return false;
    std::erase_if(best, isNearCopy);
    best.insert(best.begin() + place, std::move(result));
    best.resize(std::min(sizeOf(best), mostForALevel));
    return true;
}

std::vector<Suggestion> ResultFile::read(const QString& path, const Game& game, int level, const StopToken& stop) {
    Contents contents(path, game, level, stop);
    std::vector<Suggestion> suggestions;
    suggestions.reserve(contents.byLevel[level].size());
    for (Result& result : contents.byLevel[level])
        suggestions.push_back(std::move(result.suggestion));
    return suggestions;
}

ResultFile::ResultFile(const QString& path, const Game& game)
    : m_game(game), m_lock(path + ".lock"), m_contents(locked(m_lock, path), game, -1, {}), m_file(path) {
    compact();
}

int ResultFile::count() const {
    return std::accumulate(m_contents.byLevel.begin(), m_contents.byLevel.end(), 0,
                           [](int sum, const std::vector<Result>& best) { return sum + sizeOf(best); });
}

void ResultFile::compact() {
    QByteArrayList lines{lineOf({{"format", formatName}, {"version", version}})};
    lines += m_contents.strangers;
    for (const std::vector<Result>& best : m_contents.byLevel) {
        for (const Result& result : best)
            lines << result.line;
    }
    m_file.close();
    m_linesAdded = 0;
    try {
        writeFile(m_file.fileName(), lines.join('\n') + '\n');
    } catch (const Refusal& refusal) {
        throw WriteFailure(refusal.message());
    }
    if (!m_file.open(QIODevice::Append))
        throw WriteFailure("Cannot write " + m_file.fileName() + ": " + m_file.errorString() + '.');
}

bool ResultFile::add(int level, const Suggestion& suggestion) {
    QJsonObject record = recordOf(suggestion, m_game.forLevel(level));
    record["level"] = level + 1;
    record["key"] = m_contents.keys[level];
    const QByteArray line = lineOf(record);
    if (!m_contents.add(level, {suggestion, line}))
        return false;
    if (m_file.write(line + '\n') < 0 || !m_file.flush())
        throw WriteFailure("Cannot write " + m_file.fileName() + ": " + m_file.errorString() + '.');
    if (++m_linesAdded > mostForALevel + count())
        compact();
    return true;
}

} // namespace pw
