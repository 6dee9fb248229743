#pragma once

#include "common/gamescope.h"
#include "game/offers/inventing.h"

#include <QAbstractListModel>
#include <QImage>
#include <QStyledItemDelegate>

namespace pw {

/// Invented games, in the order in which they came, so that no card ever moves.
class InventionModel : public QAbstractListModel {
    Q_OBJECT

public:
    explicit InventionModel(GameScope& scope);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows->size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    const Invention& at(int row) const { return (*m_rows)[row].invention; }

    void add(const Invention& invention);
    void clear();

private:
    struct Row {
        Invention invention;
        QImage picture;
    };

    PerGame<std::vector<Row>> m_rows;
};

/// Draws an invention's first level beside what its rules do and the rules themselves.
class InventionDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace pw
