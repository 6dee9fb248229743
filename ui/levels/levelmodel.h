#pragma once

#include "insight/insightservice.h"

#include <QAbstractListModel>
#include <QImage>

namespace pw {

/// The document's levels, with their pictures and verdicts. Dropping one on another place moves it in the text.
class LevelModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role { PictureRole = Qt::UserRole, VerdictRole, VerdictColorRole, DifficultyRole, FlagRole };

    LevelModel(Document& document, InsightService& insight);
    void setSpoilers(bool areAllowed);

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

signals:
    void moveWanted(int from, int to);

private:
    void takeGame();
    void announceChange();

    Document& m_document;
    InsightService& m_insight;
    int m_rows = 0;
    mutable QHash<int, QImage> m_pictures;
    bool m_allowsSpoilers = true;
};

} // namespace pw
