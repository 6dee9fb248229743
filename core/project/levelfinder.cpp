#include "project/levelfinder.h"

#include "base/basics.h"
#include "game/offers/setasidelevels.h"

namespace pw {
namespace {

QString identityOf(const QJsonObject& entry) {
    return entry["key"].toString() + '@' + QString::number(entry["level"].toInt());
}

QSet<QString> keysWithinComments(const Game& game) {
    QSet<QString> keys;
    for (const Board& board : levelsSetAsideIn(game))
        keys.insert(LevelFinder::keyOf(board, game));
    return keys;
}

/// The places in `keys` of those that `others` lacks. Equal levels are matched in place first.
std::vector<int> placesMissingFrom(const QStringList& keys, const QStringList& others) {
    QHash<QString, int> spare;
    for (int place = 0; place < sizeOf(others); ++place)
        spare[others[place]] += others[place] == keys.value(place) ? 0 : 1;
    std::vector<int> places;
    for (int place = 0; place < sizeOf(keys); ++place) {
        if (keys[place] == others.value(place))
            continue;
        if (int& left = spare[keys[place]]; left > 0)
            --left;
        else
            places.push_back(place);
    }
    return places;
}

} // namespace

/// FNV-1a over the objects' names, which is the same in every build and for any order of the layers.
QString LevelFinder::keyOf(const Board& board, const Game& game) {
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

QStringList LevelFinder::keysOf(const Game& game) {
    QStringList keys;
    for (const Level& level : game.levels)
        keys << keyOf(level.board, game);
    return keys;
}

std::vector<int> LevelFinder::originsOf(const QStringList& before, const QStringList& after) {
    const std::vector<int> gone = placesMissingFrom(before, after);
    const std::vector<int> come = placesMissingFrom(after, before);
    QHash<QString, QList<int>> moved;
    for (int place = 0; place < sizeOf(before); ++place) {
        if (before[place] != after.value(place) && !std::binary_search(gone.begin(), gone.end(), place))
            moved[before[place]] << place;
    }
    std::vector<int> origins;
    for (int place = 0, edited = 0; place < sizeOf(after); ++place) {
        const bool hasCome = std::binary_search(come.begin(), come.end(), place);
        if (hasCome && edited < sizeOf(gone))
            origins.push_back(gone[edited++]);
        else if (hasCome)
            origins.push_back(-1);
        else if (after[place] == before.value(place))
            origins.push_back(place);
        else
            origins.push_back(moved[after[place]].takeFirst());
    }
    return origins;
}

int LevelFinder::successorOf(int level, const LevelFinder& earlier) const {
    const std::vector<int> origins = originsOf(earlier.m_keys, m_keys);
    const auto found = std::find(origins.begin(), origins.end(), level);
    return level < 0 || found == origins.end() ? -1 : static_cast<int>(found - origins.begin());
}

LevelFinder::LevelFinder(const Game& game, const std::vector<QJsonObject>& entries, const LevelFinder& earlier)
    : m_keys(entries.empty() ? QStringList() : keysOf(game)), m_levels(entries.size(), -1) {
    std::vector<bool> isTaken(game.levels.size(), false);
    const auto assignBy = [&](const auto& levelFor) {
        for (int index = 0; index < sizeOf(entries); ++index) {
            const int level = m_levels[index] < 0 ? levelFor(entries[index]) : -1;
            if (level >= 0 && level < sizeOf(isTaken) && !isTaken[level]) {
                isTaken[level] = true;
                m_levels[index] = level;
            }
        }
    };
    const auto seen = [&](const QJsonObject& entry) {
        return earlier.m_sightings.value(identityOf(entry),
                                         {std::max(0, entry["level"].toInt()) - 1, entry["key"].toString()});
    };
    const auto freeLevelWith = [&](const QString& key) {
        qsizetype level = m_keys.indexOf(key);
        while (level >= 0 && isTaken[level])
            level = m_keys.indexOf(key, level + 1);
        return static_cast<int>(level);
    };
    const auto wasSeen = [&](const QJsonObject& entry) { return earlier.m_sightings.contains(identityOf(entry)); };

    assignBy([&](const QJsonObject& entry) {
        return m_keys.value(seen(entry).level) == seen(entry).key ? seen(entry).level : -1;
    });
    assignBy([&](const QJsonObject& entry) { return wasSeen(entry) ? successorOf(seen(entry).level, earlier) : -1; });
    assignBy([&](const QJsonObject& entry) { return freeLevelWith(seen(entry).key); });
    for (const char* field : {"key", "was"})
        assignBy([&](const QJsonObject& entry) { return freeLevelWith(entry[field].toString()); });
    // Changed in another program, it is taken to be the level in its place, unless there are signs that it has gone.
    std::optional<QSet<QString>> commentedOut;
    assignBy([&](const QJsonObject& entry) {
        if (wasSeen(entry) || entry["of"].toInt(sizeOf(m_keys)) != sizeOf(m_keys))
            return -1;
        if (!commentedOut)
            commentedOut = keysWithinComments(game);
        return commentedOut->contains(seen(entry).key) ? -1 : seen(entry).level;
    });
    for (int index = 0; index < sizeOf(entries); ++index) {
        const int level = m_levels[index];
        m_sightings.insert(identityOf(entries[index]), {level, m_keys.value(level, seen(entries[index]).key)});
    }
}

QString LevelFinder::lastKeyOf(const QJsonObject& entry) const {
    return m_sightings.value(identityOf(entry)).key;
}

} // namespace pw
