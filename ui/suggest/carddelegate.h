#pragma once

#include "suggest/cardmodel.h"

#include <QStyledItemDelegate>

namespace pw {

/// Draws a card: its level, what it is about, its length, difficulty and score, and under the pointer the cells that
/// have changed.
class CardDelegate : public QStyledItemDelegate {
public:
    CardDelegate(const CardModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

    /// The lines under the picture. What there is no room for is empty, and left to the tool tip.
    struct Caption {
        QString mechanics;
        QString turn;
        QString length;
        QString score;
        QString rating;
        QString reliability;
    };
    Caption captionOf(const QModelIndex& index, const QFontMetrics& metrics, int width) const;

private:
    const CardModel& m_model;
};

} // namespace pw
