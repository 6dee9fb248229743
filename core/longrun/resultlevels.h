#pragma once

#include "game/game.h"

#include <QJsonObject>

namespace pw {

/// Finds the level that each record of a results file belongs to. A record follows its level's key, and is lent to
/// what that level has been edited into. Otherwise it waits, and never passes to another level.
class ResultLevels {
public:
    struct Match {
        int level = -1; ///< -1 while it waits.
        bool isEdited = false;
    };

    /// `header` and `records` are those of the file.
    ResultLevels(const Game& game, const QJsonObject& header, const std::vector<QJsonObject>& records);

    Match matchOf(const QJsonObject& record) const;
    /// Of the game's levels as they are now.
    const QStringList& keys() const { return m_keys; }

private:
    int levelWith(const QString& key, int likeliest) const;
    void findEdits(const QStringList& before);
    void guessEdits(const std::vector<QJsonObject>& records);

    QStringList m_keys;
    QMultiHash<QString, int> m_editedInto; ///< From a key that is gone.
};

} // namespace pw
