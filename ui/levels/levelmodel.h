#pragma once

#include "intent/intentservice.h"
#include "playtest/playtestservice.h"

#include <QAbstractListModel>
#include <QImage>

namespace pw {

/// The document's levels and messages, with their pictures and verdicts. Dropping one on another place moves it in the
/// text.
class LevelModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role {
        PictureRole = Qt::UserRole,
        VerdictRole,
        VerdictColorRole,
        DifficultyRole,
        TestersRole,
        FlagRole,
        FlagColorRole,
        LevelRole
    };

    LevelModel(Document& document, InsightService& insight, const IntentService& intents,
               const PlaytestService& playtests);
    void setSpoilers(bool areAllowed);
    /// -1 for a message.
    int levelAt(int row) const { return m_levels.value(row, -1); }
    QModelIndex indexOfLevel(int level) const {
        return index(level < 0 ? -1 : static_cast<int>(m_levels.indexOf(level)));
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_levels.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

signals:
    /// Of the chosen rows.
    void moveRequested(int before);
    /// A level's name, or a message.
    void captionRequested(int screen, const QString& words);

private:
    QVariant dataOfLevel(int level, int role) const;
    QString flagOf(int level) const;
    void takeGame();
    void announceChange();

    Document& m_document;
    InsightService& m_insight;
    const IntentService& m_intents;
    const PlaytestService& m_playtests;
    QList<int> m_levels; ///< By row.
    mutable QHash<int, QImage> m_pictures;
    bool m_allowsSpoilers = true;
};

} // namespace pw
