#include "history/levelhistory.h"

#include "base/basics.h"

namespace pw {

LevelHistory::LevelHistory(Document& document) : m_document(document) {
    connect(&document, &Document::gameChanged, this, &LevelHistory::takeGame);
}

void LevelHistory::setPastOfNextCopy(Versions versions) {
    const QString key = versions.back().key;
    m_state->unclaimed[key] = std::move(versions);
}

void LevelHistory::takeGame() {
    const GamePtr& game = m_document.game();
    if (game && !(m_state->objects && m_state->objects->hasObjectsOf(*game)))
        m_state->objects = game;
    const QStringList earlierKeys = std::exchange(m_state->keys, m_document.levelKeys());
    std::vector<Versions> earlier = std::exchange(m_state->levels, std::vector<Versions>(m_state->keys.size()));
    const std::vector<int> origins = LevelFinder::originsOf(earlierKeys, m_state->keys);
    for (int level = 0; level < sizeOf(origins); ++level) {
        const int origin = origins[level];
        if (origin >= 0)
            m_state->levels[level] = std::exchange(earlier[origin], {});
        else
            m_state->levels[level] = m_state->unclaimed.take(m_state->keys[level]);
        if (origin < 0 || earlierKeys[origin] != m_state->keys[level])
            note(m_state->levels[level], earlierKeys.value(origin), level);
    }
    for (int level = 0; level < sizeOf(earlier); ++level) {
        if (earlier[level].size() > 1)
            m_state->unclaimed[earlierKeys[level]] = std::move(earlier[level]);
    }
    emit changed();
}

void LevelHistory::note(Versions& versions, const QString& earlierKey, int level) const {
    constexpr int mostVersions = 60;
    constexpr int mostCells = 1'000'000;
    const QDateTime now = QDateTime::currentDateTime();
    for (Version& version : versions) {
        if (version.key == earlierKey)
            version.millisecondsInUse = version.madeAt.msecsTo(now);
    }
    const Level& written = m_document.game()->levels[level];
    const auto isIt = [&](const Version& version) { return version.key == m_state->keys[level]; };
    if (written.hasUnknownGlyph() || std::any_of(versions.begin(), versions.end(), isIt))
        return;
    versions.push_back({m_state->keys[level], m_state->objects, std::make_shared<Board>(written.board), now});
    // The first and the last few stay. Of the rest, those go that were only a stroke on the way to another.
    constexpr int lastKept = 4;
    if (sizeOf(versions) > std::clamp(mostCells / written.board.cellCount(), lastKept + 2, mostVersions)) {
        versions.erase(
            std::min_element(versions.begin() + 1, versions.end() - lastKept, [](const Version& a, const Version& b) {
                return a.millisecondsInUse < b.millisecondsInUse;
            }));
    }
}

} // namespace pw
