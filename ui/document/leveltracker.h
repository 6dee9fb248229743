#pragma once

#include <QStringList>

namespace pw {

/// Follows one level of the document as it is moved, edited, deleted and brought back.
class LevelTracker {
public:
    /// `keys` are those of all the levels. A `level` of -1 follows none.
    LevelTracker(QStringList keys, int level);

    void follow(const QStringList& keys);
    /// -1 while the level is not in the game.
    int level() const { return m_level; }

private:
    QStringList m_keys;
    int m_level;
    QString m_lastKey;
};

} // namespace pw
