#include "playtest/resulttable.h"

#include "base/basics.h"
#include "common/theme.h"
#include "playtest/resultwords.h"

#include <QPainter>

namespace pw {
namespace {

QString notesOn(const LevelResults& results) {
    int remarks = 0;
    for (const Attempt& attempt : results.attempts)
        remarks += sizeOf(attempt.remarks);
    QStringList notes;
    if (const int bypassed = results.countOf(&Attempt::isBypass); bypassed > 0)
        notes << "⚠ " + ResultTable::tr("%1 bypassed").arg(bypassed);
    if (const int skipped = results.countOf(&Attempt::isSkipped); skipped > 0)
        notes << ResultTable::tr("%1 skipped").arg(skipped);
    if (remarks > 0)
        notes << ResultTable::tr("%n remark(s)", nullptr, remarks);
    if (!results.olderAttempts.empty())
        notes << ResultTable::tr("%1 of an older version").arg(results.olderAttempts.size());
    return notes.join(", ");
}

} // namespace

void ResultTable::setReport(std::shared_ptr<const PlaytestReport> report) {
    beginResetModel();
    m_report = std::move(report);
    m_longestSeconds = 1;
    for (int row = 0; row < rowCount(); ++row)
        m_longestSeconds = std::max(m_longestSeconds, m_report->levels[row].medianSeconds());
    endResetModel();
}

int ResultTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_report ? 0 : sizeOf(m_report->levels);
}

QString ResultTable::textOf(const LevelResults& results, Column column) const {
    const auto median = [&](int Presses::*kind) {
        return results.attempts.empty() ? QString() : QString::number(results.medianOf(kind));
    };
    switch (column) {
    case LevelName:
        if (results.level >= 0)
            return QString::number(results.level + 1);
        return results.visits.front().visit->level < 0 ? tr("Card") : tr("Gone");
    case Wins: return winsOf(&results);
    case Time: return timeOf(&results);
    case MoveCount: return median(&Presses::moves);
    case Undos: return median(&Presses::undos);
    case Restarts: return median(&Presses::restarts);
    case Liked:
        return results.meanRating() ? QString::number(results.meanRating().value_or(0), 'f', 1) + " ★" : QString();
    default: return notesOn(results);
    }
}

QVariant ResultTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const LevelResults& results = m_report->levels[index.row()];
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && column == Notes))
        return textOf(results, column);
    if (role == Qt::ToolTipRole)
        return accountOf(&results);
    if (role == Qt::TextAlignmentRole && column != Notes)
        return Qt::AlignCenter;
    if (role == Qt::ForegroundRole && column == Notes)
        return results.countOf(&Attempt::isBypass) > 0 ? theme::caution() : theme::faint();
    if (role == barRole && column == Wins && !results.attempts.empty())
        return 1.0 * results.countOf(&Attempt::isWon) / sizeOf(results.attempts);
    if (role == barRole && column == Time)
        return results.medianSeconds() / m_longestSeconds;
    return {};
}

QVariant ResultTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section >= Time && section <= Restarts)
        return tr("The median over all testers, up to their first win.");
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Level"), tr("Won"),      tr("Time"),  tr("Moves"),
                       tr("Undos"), tr("Restarts"), tr("Liked"), tr("Notes")}
        .value(section);
}

void BarDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const QRectF cell = QRectF(option.rect).adjusted(2, 0, -2, 0);
    painter->fillRect(
        QRectF(cell.left(), cell.bottom() - 3, cell.width() * index.data(ResultTable::barRole).toDouble(), 3),
        index.column() == ResultTable::Wins ? theme::good() : theme::caution());
}

} // namespace pw
