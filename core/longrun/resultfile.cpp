#include "longrun/resultfile.h"

#include "base/filechanges.h"
#include "base/textfile.h"
#include "base/writeall.h"
#include "generate/storedsuggestion.h"
#include "longrun/resultlevels.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStringDecoder>
#include <QTemporaryFile>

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

struct StoredResults {
    QJsonObject header;
    QByteArrayList lines;             ///< Those after the header.
    std::vector<QJsonObject> records; ///< One for each line, and empty if that is damaged.
};

StoredResults storedResultsIn(const QString& path) {
    if (const QFileInfo file(path); file.exists() && !file.isFile())
        throw Refusal(path + " is no regular file, so it cannot keep the results of long runs.");
    const QByteArray bytes = contentsOf(path).value_or(QByteArray());
    QStringDecoder decode(QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8));
    StoredResults stored;
    for (const QString& line : linesOf(decode(bytes))) {
        if (!line.trimmed().isEmpty())
            stored.lines << line.trimmed().toUtf8();
    }
    if (stored.lines.empty())
        return stored;
    stored.header = QJsonDocument::fromJson(stored.lines.takeFirst()).object();
    if (stored.header.value("format").toString() != formatName)
        throw Refusal(path + " does not begin as a file of long runs' results does, so it is left as it is.");
    if (stored.header.value("version").toInt() > ResultFile::version)
        throw Refusal(path + " is from a newer version of Puzzlewright, so it is left as it is.");
    for (const QByteArray& line : stored.lines)
        stored.records.push_back(QJsonDocument::fromJson(line).object());
    return stored;
}

/// As stored, so that the file reads back as it was written.
bool scoresHigher(const Suggestion& one, const Suggestion& other) {
    return qRound(1000 * one.score) > qRound(1000 * other.score);
}

bool areNearCopies(const Suggestion& one, const Suggestion& other) {
    constexpr int fewestCellsApart = 3;
    return cellsApart(one.board, other.board) < fewestCellsApart;
}

struct KeptResult {
    Suggestion suggestion;
    bool isFromBeforeEdit = false;
    bool hasSameRules = false;
};

bool comesFirst(const KeptResult& one, const KeptResult& other) {
    if (one.isFromBeforeEdit != other.isFromBeforeEdit)
        return other.isFromBeforeEdit;
    return scoresHigher(one.suggestion, other.suggestion);
}

/// With no time left for a replay, the one that was made under the same rules has to do.
bool isKnownToWin(const KeptResult& result, const Game& game, const StopToken& stop) {
    if (!stop.isRequested() && stillWins(result.suggestion, game, stop))
        return true;
    return stop.isRequested() && result.hasSameRules;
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

/// QLockFile does not say why it failed, so another file is written in its place.
QString whyNoFileCanBeMade(const QString& path) {
    QTemporaryFile trial(path);
    if (trial.open() && trial.putChar(0) && trial.flush())
        return "its lock file cannot be made.";
    return causeOf(trial);
}

} // namespace

std::vector<Suggestion> ResultFile::read(const QString& path, const Game& game, int level, const StopToken& stop,
                                         int most) {
    const StoredResults stored = storedResultsIn(path);
    const ResultLevels levels(game, stored.header, stored.records);
    const Game& rules = game.forLevel(level);
    const QString rulesHash = rulesOf(rules);
    std::vector<KeptResult> candidates;
    for (const QJsonObject& record : stored.records) {
        const ResultLevels::Match match = levels.matchOf(record);
        if (match.level != level)
            continue;
        if (std::optional<Suggestion> suggestion = suggestionFrom(record, rules)) {
            takeFindings(record, rules, *suggestion);
            candidates.push_back({std::move(*suggestion), match.isEdited, record["rules"].toString() == rulesHash});
        }
    }
    std::stable_sort(candidates.begin(), candidates.end(), comesFirst);
    std::vector<Suggestion> shown;
    for (const KeptResult& candidate : candidates) {
        if (sizeOf(shown) == most)
            break;
        const auto isNearCopy = [&](const Suggestion& each) { return areNearCopies(each, candidate.suggestion); };
        if (std::none_of(shown.begin(), shown.end(), isNearCopy) && isKnownToWin(candidate, rules, stop))
            shown.push_back(candidate.suggestion);
    }
    std::stable_sort(shown.begin(), shown.end(), scoresHigher);
    return shown;
}

ResultFile::ResultFile(const QString& path, const Game& game, const StopToken& stop)
    : m_game(game), m_lock(path + ".lock"), m_file(path), m_best(game.levels.size()) {
    lock();
    load(stop);
    compact();
}

void ResultFile::lock() {
    // A run may last for days. A lock is stale only once its program is gone.
    m_lock.setStaleLockTime(0);
    if (m_lock.tryLock())
        return;
    const QString path = m_file.fileName();
    if (m_lock.error() == QLockFile::LockFailedError)
        throw Refusal("Another long run is writing to " + path + ". Stop that one first.");
    throw WriteFailure("Cannot write " + path + ": " + whyNoFileCanBeMade(path));
}

void ResultFile::load(const StopToken& stop) {
    const StoredResults stored = storedResultsIn(m_file.fileName());
    const ResultLevels levels(m_game, stored.header, stored.records);
    m_keys = levels.keys();
    QHash<int, QString> rulesOfLevel;
    for (int index = 0; index < sizeOf(stored.lines); ++index) {
        QJsonObject record = stored.records[index];
        const auto [level, isEdited] = levels.matchOf(record);
        if (level < 0) {
            m_otherLines << stored.lines[index];
            continue;
        }
        record["level"] = level + 1;
        if (isEdited) {
            record["edited_into"] = m_keys[level];
            m_otherLines << lineOf(record);
            continue;
        }
        const Game& rules = m_game.forLevel(level);
        if (!rulesOfLevel.contains(level))
            rulesOfLevel[level] = rulesOf(rules);
        // A replay may be slow, and one under the same rules has been made. `read` makes another in any case.
        const bool hasSameRules = record.value("rules").toString() == rulesOfLevel[level];
        std::optional<Suggestion> suggestion = suggestionFrom(record, rules);
        if (suggestion && (hasSameRules || (!stop.isRequested() && stillWins(*suggestion, rules, stop))))
            rank(level, {std::move(*suggestion), lineOf(record)});
        else
            m_otherLines << lineOf(record);
    }
}

bool ResultFile::rank(int level, Result result) {
    std::vector<Result>& best = m_best[level];
    const Suggestion& added = result.suggestion;
    const auto isNearCopy = [&](const Result& each) { return areNearCopies(each.suggestion, added); };
    const auto isWorse = [&](const Result& each) { return scoresHigher(added, each.suggestion); };
    const auto place = std::find_if(best.begin(), best.end(), isWorse) - best.begin();
    if (place >= mostForALevel || std::any_of(best.begin(), best.begin() + place, isNearCopy))
        return false;
    std::erase_if(best, isNearCopy);
    best.insert(best.begin() + place, std::move(result));
    best.resize(std::min(sizeOf(best), mostForALevel));
    return true;
}

int ResultFile::count() const {
    return std::accumulate(m_best.begin(), m_best.end(), 0,
                           [](int sum, const std::vector<Result>& best) { return sum + sizeOf(best); });
}

void ResultFile::compact() {
    QByteArrayList lines{
        lineOf({{"format", formatName}, {"version", version}, {"levels", QJsonArray::fromStringList(m_keys)}})};
    lines += m_otherLines;
    for (const std::vector<Result>& best : m_best) {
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
    if (!m_file.open(QIODevice::Append | QIODevice::Unbuffered))
        throw WriteFailure("Cannot write " + m_file.fileName() + ": " + causeOf(m_file));
}

bool ResultFile::add(int level, const Suggestion& suggestion) {
    QJsonObject record = recordOf(suggestion, m_game.forLevel(level));
    record["level"] = level + 1;
    record["key"] = m_keys[level];
    const QByteArray line = lineOf(record);
    if (!rank(level, {suggestion, line}))
        return false;
    if (!writeAll(m_file, QByteArray(line + '\n')))
        throw WriteFailure("Cannot write " + m_file.fileName() + ": " + causeOf(m_file),
                           std::make_shared<const Suggestion>(suggestion), level);
    ++m_linesAdded;
    if (m_linesAdded > mostForALevel + count())
        compact();
    return true;
}

} // namespace pw
