#pragma once

#include "playtest/report.h"
#include "progression/flags.h"
#include "progression/gaps.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace pw {

/// A chart with a column for each level. Its first row is the difficulty, and the next two the testers' figures if
/// there are any. Then come the mechanics, and then their pairs.
class ChartTable : public QAbstractTableModel {
    Q_OBJECT

public:
    /// What a cell of a mechanic or a pair shows.
    struct Mark {
        Need need = Need::Absent;
        bool isFirst = false;
    };

    /// Only a chart that is whole gets flags.
    void setChart(const GamePtr& game, Chart chart, bool isWhole, std::shared_ptr<const PlaytestReport> testers);
    const GamePtr& game() const { return m_game; }
    void setSpoilers(bool areAllowed);
    const Chart& chart() const { return m_chart; }
    const std::vector<Flag>& findings() const { return m_flags; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// How many rows come before the mechanics.
    int figureRows() const { return m_testers ? 3 : 1; }
    Mark markAt(const QModelIndex& index) const;
    bool isFlagged(const QModelIndex& index) const;
    /// The cell that a flag is about.
    QModelIndex indexOf(const Flag& flag) const;
    /// The level that would be made for a cell: a step up to it, a lesson, or a combination.
    Gap gapAt(const QModelIndex& index) const;
    /// For a mechanic that is spare in a level: the solution that shows it.
    std::optional<Moves> spareSolutionAt(const QModelIndex& index) const;
    /// Of a mechanic's first rule, or 0.
    int lineAt(int row) const;

private:
    enum FigureRow : std::uint8_t { DifficultyRow, WinsRow, TimeRow };

    /// Each name of a pair is cut to so many letters.
    QString nameOf(int row, int mostLetters = INT32_MAX) const;
    QString wordsFor(const QModelIndex& index) const;

    GamePtr m_game;
    Chart m_chart;
    std::shared_ptr<const PlaytestReport> m_testers;
    std::vector<Flag> m_flags;
    std::vector<MechanicSet> m_rows; ///< Empty for the rows of figures.
    std::vector<int> m_firstLevels;  ///< By row.
    bool m_isWhole = false;
    bool m_allowsSpoilers = true;
};

class ChartDelegate : public QStyledItemDelegate {
public:
    ChartDelegate(const ChartTable& table, QObject* parent) : QStyledItemDelegate(parent), m_table(table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const ChartTable& m_table;
};

} // namespace pw
