#include "progression/charttable.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "playtest/resultwords.h"

#include <QPainter>

namespace pw {
namespace {

/// Pairs of mechanics that both matter somewhere, in the order in which they are first needed together.
std::vector<MechanicSet> pairsIn(const Chart& chart) {
    constexpr std::size_t mostPairs = 300;
    const MechanicSet taught = chart.taughtBefore(sizeOf(chart.levels));
    std::vector<std::pair<int, MechanicSet>> found;
    for (const int one : taught) {
        for (const int other : taught) {
            if (one >= other)
                continue;
            const int first = chart.firstNeeding({one, other});
            found.emplace_back(first < 0 ? INT32_MAX : first, MechanicSet{one, other});
        }
    }
    std::sort(found.begin(), found.end());
    std::vector<MechanicSet> pairs(std::min(mostPairs, found.size()));
    std::transform(found.begin(), found.begin() + sizeOf(pairs), pairs.begin(),
                   [](const auto& each) { return each.second; });
    return pairs;
}

void paintMark(QPainter& painter, const QRectF& cell, const ChartTable::Mark& mark, const QPalette& palette) {
    const QColor ink = mark.isFirst ? theme::good() : palette.color(QPalette::Text);
    const qreal radius = cell.height() * (mark.isFirst ? 0.3 : 0.2);
    const QPointF centre = cell.center();
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    switch (mark.need) {
    case Need::Absent: break;
    case Need::Spare:
        painter.setBrush(theme::faint());
        painter.drawEllipse(centre, 1.5, 1.5);
        break;
    case Need::Unknown:
        painter.setPen(theme::faint());
        painter.drawText(cell, Qt::AlignCenter, "?");
        break;
    case Need::Used:
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, radius, radius);
        break;
    case Need::InTheWay: painter.drawRect(QRectF(centre - QPointF(radius, radius), 2 * QSizeF(radius, radius))); break;
    case Need::Needed: painter.drawEllipse(centre, radius, radius); break;
    }
}

} // namespace

void ChartTable::setChart(const GamePtr& game, Chart chart, bool isWhole,
                          std::shared_ptr<const PlaytestReport> testers) {
    beginResetModel();
    m_game = game;
    m_chart = std::move(chart);
    m_isWhole = isWhole;
    m_flags = isWhole ? flagsOf(m_chart) : std::vector<Flag>();
    m_testers = std::move(testers);
    m_rows.assign(figureRows(), {});
    for (int mechanic = 0; mechanic < sizeOf(m_chart.mechanics); ++mechanic)
        m_rows.push_back({mechanic});
    const std::vector<MechanicSet> pairs = pairsIn(m_chart);
    m_rows.insert(m_rows.end(), pairs.begin(), pairs.end());
    m_firstLevels.resize(m_rows.size());
    std::transform(m_rows.begin(), m_rows.end(), m_firstLevels.begin(),
                   [&](const MechanicSet& each) { return m_chart.firstNeeding(each); });
    endResetModel();
}

void ChartTable::setSpoilers(bool areAllowed) {
    beginResetModel();
    m_allowsSpoilers = areAllowed;
    endResetModel();
}

int ChartTable::rowCount(const QModelIndex& parent) const {
    if (parent.isValid() || m_chart.levels.empty())
        return 0;
    return m_allowsSpoilers ? sizeOf(m_rows) : figureRows();
}

int ChartTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(m_chart.levels);
}

ChartTable::Mark ChartTable::markAt(const QModelIndex& index) const {
    const MechanicSet& mechanics = m_rows[index.row()];
    const ChartedLevel& level = m_chart.levels[index.column()];
    Need need = mechanics.size() == 1 || level.needed.includes(mechanics) ? Need::Needed : Need::Absent;
    for (const int mechanic : mechanics)
        need = std::min(need, level.needs[mechanic]);
    return {need, m_firstLevels[index.row()] == index.column()};
}

bool ChartTable::isFlagged(const QModelIndex& index) const {
    const MechanicSet& mechanics = m_rows[index.row()];
    return std::any_of(m_flags.begin(), m_flags.end(), [&](const Flag& flag) {
        if (flag.level != index.column())
            return false;
        if (mechanics.empty())
            return flag.mechanics.empty() && index.row() == DifficultyRow;
        return mechanics.size() == 1 && flag.mechanics.includes(mechanics);
    });
}

QModelIndex ChartTable::indexOf(const Flag& flag) const {
    return index(flag.mechanics.empty() ? 0 : figureRows() + flag.mechanics.first(), std::max(0, flag.level));
}

Gap ChartTable::gapAt(const QModelIndex& index) const {
    const MechanicSet& mechanics = m_rows[index.row()];
    if (mechanics.empty())
        return {Gap::Kind::Step, {}, index.column()};
    return {mechanics.size() == 1 ? Gap::Kind::Lesson : Gap::Kind::Combination, mechanics};
}

std::optional<Moves> ChartTable::spareSolutionAt(const QModelIndex& index) const {
    const MechanicSet& mechanics = m_rows[index.row()];
    if (mechanics.size() != 1 || markAt(index).need != Need::Spare)
        return std::nullopt;
    return m_chart.levels[index.column()].spareBy.at(mechanics.first());
}

int ChartTable::lineAt(int row) const {
    return m_rows[row].empty() ? 0 : m_game->rules[m_chart.mechanics[m_rows[row].first()].rules.front()].line;
}

QString ChartTable::nameOf(int row, int mostLetters) const {
    const std::vector<int> mechanics = m_rows[row].toVector();
    if (mechanics.empty())
        return QStringList{tr("Difficulty"), tr("Testers who won"), tr("Testers' time")}.at(row);
    const auto cut = [&](int mechanic) {
        const QString& name = m_chart.mechanics[mechanic].name;
        return name.size() > mostLetters ? name.left(mostLetters - 1) + "…" : name;
    };
    return mechanics.size() == 1 ? m_chart.mechanics[mechanics.front()].name
                                 : tr("%1  with  %2").arg(cut(mechanics.front()), cut(mechanics.back()));
}

QString ChartTable::wordsFor(const QModelIndex& index) const {
    const ChartedLevel& level = m_chart.levels[index.column()];
    if (index.row() > DifficultyRow && index.row() < figureRows())
        return accountOf(&m_testers->levels[index.column()]);
    if (index.row() == 0 && level.difficulty)
        return m_allowsSpoilers ? level.difficulty->explanation : QString();
    if (level.solution.verdict == Verdict::Unsolvable && (index.row() == 0 || markAt(index).need == Need::Unknown))
        return tr("This level cannot be won.");
    if (index.row() == 0)
        return m_isWhole ? tr("No solution was found.") : tr("No solution has been found so far.");
    const Mark mark = markAt(index);
    const bool isPair = m_rows[index.row()].size() > 1;
    if (isPair && mark.isFirst)
        return tr("The first level to need both.");
    if (isPair)
        return matters(mark.need) ? tr("It needs both.") : tr("It was not seen to need both.");
    // In the order of Need.
    const std::array words{tr("It is not in this level."),
                           tr("One solution wins with it and without. Enter or a double click plays that."),
                           tr("It is not known whether this level needs it."),
                           tr("The solution that was found uses it, and none was found that wins without it too."),
                           tr("It is in the way: without it, the level would be shorter."),
                           tr("Without it, the level could not be won.")};
    return words[static_cast<int>(mark.need)] + (mark.isFirst ? ' ' + tr("No earlier level needs it.") : QString());
}

QVariant ChartTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const ChartedLevel& level = m_chart.levels[index.column()];
    if (role == Qt::DisplayRole && index.row() == 0)
        return level.difficulty ? ratingText(level.rating(), level.difficulty->isEstimate) : "?";
    if (role == Qt::DisplayRole && index.row() < figureRows()) {
        const LevelResults* results = &m_testers->levels[index.column()];
        return index.row() == WinsRow ? winsOf(results) : timeOf(results);
    }
    if (role == Qt::TextAlignmentRole)
        return Qt::AlignCenter;
    if (role == Qt::AccessibleTextRole)
        return wordsFor(index);
    if (role == Qt::ToolTipRole)
        return plainToolTip(tr("Level %1: %2").arg(index.column() + 1).arg(nameOf(index.row())) + '\n' +
                            wordsFor(index));
    return {};
}

QVariant ChartTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal)
        return role == Qt::DisplayRole ? QVariant(section + 1) : QVariant();
    if (section >= sizeOf(m_rows))
        return {};
    constexpr int lettersInAPair = 16;
    if (role == Qt::DisplayRole)
        return nameOf(section, lettersInAPair);
    if (role == Qt::ForegroundRole && m_rows[section].size() > 1)
        return theme::faint();
    const auto isUnneeded = [&](const Flag& flag) { return flag.level < 0 && flag.mechanics == m_rows[section]; };
    if (role == Qt::ForegroundRole && std::any_of(m_flags.begin(), m_flags.end(), isUnneeded))
        return theme::caution();
    if (role != Qt::ToolTipRole)
        return {};
    constexpr int mostRules = 8;
    QStringList lines{nameOf(section)};
    for (const int mechanic : m_rows[section]) {
        for (const int rule : m_chart.mechanics[mechanic].rules)
            lines << QString("%1:  ").arg(m_game->rules[rule].line) + m_game->rules[rule].text.simplified();
    }
    return plainToolTip(lines.mid(0, mostRules + 1).join('\n') + (lines.size() > mostRules + 1 ? "\n…" : ""));
}

void ChartDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    const QRectF cell = option.rect;
    if (const ChartedLevel& level = m_table.chart().levels[index.column()]; index.row() >= m_table.figureRows())
        paintMark(*painter, cell, m_table.markAt(index), option.palette);
    else if (level.difficulty && index.row() == 0)
        painter->fillRect(QRectF(cell.left() + 2, cell.bottom() - 3, (cell.width() - 4) * level.rating() / 10, 3),
                          theme::ofDifficulty(level.rating()));
    if (m_table.isFlagged(index)) {
        painter->setPen(QPen(theme::caution(), 1.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(cell.adjusted(1, 1, -1, -1), 3, 3);
    }
    painter->restore();
}

} // namespace pw
