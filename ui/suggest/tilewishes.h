#pragma once

#include "style/style.h"

#include <QJsonObject>
#include <QTreeWidget>

namespace pw {

/// Which tiles may be used, and how many of each.
class TileWishes : public QTreeWidget {
    Q_OBJECT

public:
    TileWishes();
    void list(const GamePtr& game, const Style& style);
    /// Those about tiles that have no row are kept as they are.
    const QJsonObject& wishes() const { return m_wishes; }
    void setWishes(const QJsonObject& wishes);

signals:
    void edited();

private:
    void takeRow(const QTreeWidgetItem* item);

    QJsonObject m_wishes;
};

} // namespace pw
