#pragma once

#include "game/game.h"

#include <QJsonObject>
#include <QTreeWidget>

namespace pw {

/// Which tiles may be used, and how many of each.
class TileWishes : public QTreeWidget {
    Q_OBJECT

public:
    TileWishes();
    void show(const GamePtr& game, const Board& draft, const QJsonObject& wishes);
    QJsonObject wishes() const;

signals:
    void edited();

private:
    QJsonObject m_unlisted; ///< Wishes for tiles that have no row, which are kept as they are.
};

/// Which rules every solution must use or do without, and which count towards its length.
class RuleWishes : public QTreeWidget {
    Q_OBJECT

public:
    RuleWishes();
    void show(const Game& game, const QJsonObject& wishes);
    QJsonObject wishes() const;

signals:
    void edited();

private:
    QJsonObject m_unlisted; ///< Wishes for rules that are not in the game at present.
};

} // namespace pw
