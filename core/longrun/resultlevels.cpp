#include "longrun/resultlevels.h"

#include "base/basics.h"
#include "game/offers/setasidelevels.h"
#include "project/levelfinder.h"

#include <QJsonArray>

namespace pw {
namespace {

int storedLevelOf(const QJsonObject& record) {
    return std::max(0, record["level"].toInt()) - 1;
}

/// The end of the levels from `first` on that `others` lacks.
int endOfMissing(const QStringList& keys, int first, const QStringList& others) {
    int end = first;
    while (end < sizeOf(keys) && !others.contains(keys[end]))
        ++end;
    return end;
}

} // namespace

ResultLevels::ResultLevels(const Game& game, const QJsonObject& header, const std::vector<QJsonObject>& records)
    : m_keys(LevelFinder::keysOf(game)) {
    if (header.contains("levels"))
        findEdits(header["levels"].toVariant().toStringList());
    else
        guessEdits(records);
    if (m_editedInto.empty())
        return;
    for (const Board& board : levelsSetAsideIn(game))
        m_editedInto.remove(LevelFinder::keyOf(board, game));
}

int ResultLevels::levelWith(const QString& key, int likeliest) const {
    if (likeliest >= 0 && likeliest < sizeOf(m_keys) && m_keys[likeliest] == key)
        return likeliest;
    return static_cast<int>(m_keys.indexOf(key));
}

/// Levels that are gone were edited if just as many new ones follow the level that they followed.
void ResultLevels::findEdits(const QStringList& before) {
    for (int first = 0; first < sizeOf(before);) {
        const int end = endOfMissing(before, first, m_keys);
        const int place = first == 0 ? 0 : levelWith(before[first - 1], first - 1) + 1;
        if (endOfMissing(m_keys, place, before) - place == end - first) {
            for (int gone = first; gone < end; ++gone)
                m_editedInto.insert(before[gone], place + gone - first);
        }
        first = end + 1;
    }
}

/// Version 1 does not list the levels. One that is gone was edited, unless others have moved.
void ResultLevels::guessEdits(const std::vector<QJsonObject>& records) {
    const auto hasMoved = [this](const QJsonObject& record) {
        const int level = levelWith(record["key"].toString(), storedLevelOf(record));
        return level >= 0 && level != storedLevelOf(record);
    };
    if (std::any_of(records.begin(), records.end(), hasMoved))
        return;
    for (const QJsonObject& record : records) {
        if (const int level = storedLevelOf(record); level >= 0 && level < sizeOf(m_keys))
            m_editedInto.insert(record["key"].toString(), level);
    }
}

ResultLevels::Match ResultLevels::matchOf(const QJsonObject& record) const {
    const int stored = storedLevelOf(record);
    const QString key = record["key"].toString();
    if (const int level = levelWith(key, stored); level >= 0)
        return {level, false};
    const QString latest = record["edited_into"].toString(key);
    if (const int level = levelWith(latest, stored); level >= 0)
        return {level, true};
    return {m_editedInto.contains(latest, stored) ? stored : m_editedInto.value(latest, -1), true};
}

} // namespace pw
