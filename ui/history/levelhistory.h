#pragma once

#include "document/document.h"

#include <QDateTime>

namespace pw {

/// The versions that each level has had since the game was opened. They follow a level that is moved, and come back
/// with one that was deleted.
class LevelHistory : public QObject {
    Q_OBJECT

public:
    struct Version {
        QString key;
        GamePtr game; ///< One whose objects the board is in.
        std::shared_ptr<const Board> board;
        QDateTime madeAt;
        qint64 millisecondsInUse = 0;
    };
    /// Oldest first, each board once.
    using Versions = std::vector<Version>;

    explicit LevelHistory(Document& document);

    const Versions& of(int level) const { return m_state->levels[level]; }
    /// The next new level with the last of these as its board takes them as its past.
    void setPastOfNextCopy(Versions versions);

signals:
    void changed();

private:
    void takeGame();
    void note(Versions& versions, const QString& earlierKey, int level) const;

    struct State {
        GamePtr objects; ///< The first game with today's objects, so that not every version keeps a game alive.
        QStringList keys;
        std::vector<Versions> levels;
        QHash<QString, Versions> unclaimed; ///< By the key that their level had last.
    };

    Document& m_document;
    PerGame<State> m_state{m_document.scope()};
};

} // namespace pw
