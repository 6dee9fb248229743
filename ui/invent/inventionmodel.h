#pragma once

#include "game/invention.h"

#include <QAbstractListModel>
#include <QImage>
#include <QStyledItemDelegate>

namespace pw {

/// Invented games, in the order in which they came, so that no card ever moves.
class InventionModel : public QAbstractListModel {
    Q_OBJECT

public:
    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_inventions.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    const Invention& at(int row) const { return m_inventions[row]; }

    void add(const Invention& invention);
    void clear();

private:
    std::vector<Invention> m_inventions;
    std::vector<QImage> m_pictures;
};

/// Draws an invention's first level beside what its rules do and the rules themselves.
class InventionDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace pw
