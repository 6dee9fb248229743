#pragma once

#include "playtest/report.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace pw {

/// A row of testers' figures for each level of a report.
class ResultTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { LevelName, Wins, Time, MoveCount, Undos, Restarts, Liked, Notes, ColumnCount };
    /// From 0 to 1, for a cell that is drawn over a bar.
    static constexpr int barRole = Qt::UserRole;

    void setReport(std::shared_ptr<const PlaytestReport> report);
    const std::shared_ptr<const PlaytestReport>& report() const { return m_report; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const LevelResults& results, Column column) const;

    std::shared_ptr<const PlaytestReport> m_report;
    double m_longestSeconds = 0;
};

class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace pw
