#pragma once

#include "game/game.h"

#include <QJsonObject>

namespace pw {

/// Finds the level that each entry of the project comment is about. The designer may have moved it, changed it or
/// taken it out since the entry was written, and notes must never pass to another level.
class LevelFinder {
public:
    LevelFinder() = default;
    /// `earlier` is of the text before the last edit, if there was one. It follows a level through many small edits.
    LevelFinder(const Game& game, const std::vector<QJsonObject>& entries, const LevelFinder& earlier);

    /// -1 while the entry's level is not in the game.
    int levelOf(int entry) const { return m_levels[entry]; }
    /// Of the level as it was last seen.
    QString lastKeyOf(const QJsonObject& entry) const;

    /// A hash of a level's objects.
    static QString keyOf(const Board& board, const Game& game);
    static QStringList keysOf(const Game& game);
    /// For each level after an edit, the one before it that it is or was made from, or -1 if it is new.
    static std::vector<int> originsOf(const QStringList& before, const QStringList& after);

private:
    struct Sighting {
        int level = -1;
        QString key;
    };

    /// What a level of `earlier` has been edited into, or -1.
    int successorOf(int level, const LevelFinder& earlier) const;

    QStringList m_keys;
    std::vector<int> m_levels;
    QHash<QString, Sighting> m_sightings;
};

} // namespace pw
