#include "document/leveltracker.h"

#include "base/basics.h"
#include "project/levelfinder.h"

namespace pw {

LevelTracker::LevelTracker(QStringList keys, int level)
    : m_keys(std::move(keys)), m_level(level), m_lastKey(m_keys.value(level)) {}

void LevelTracker::follow(const QStringList& keys) {
    const std::vector<int> origins = LevelFinder::originsOf(m_keys, keys);
    const int before = m_level;
    m_level = -1;
    for (int level = 0; level < sizeOf(keys) && m_level < 0; ++level) {
        // One that is away comes back only as a new level, so that it is never taken for another that looks the same.
        const bool isBack = before < 0 && keys[level] == m_lastKey;
        if (origins[level] == before && (before >= 0 || isBack))
            m_level = level;
    }
    m_keys = keys;
    m_lastKey = keys.value(m_level, m_lastKey);
}

} // namespace pw
