#include "levels/levelmodel.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "insight/insightpanel.h"

#include <QMimeData>

namespace pw {
namespace {

constexpr const char* levelType = "application/x-puzzlewright-level";

} // namespace

LevelModel::LevelModel(Document& document, InsightService& insight) : m_document(document), m_insight(insight) {
    connect(&document, &Document::gameChanged, this, &LevelModel::takeGame);
    connect(&insight, &InsightService::changed, this, &LevelModel::announceChange);
}

void LevelModel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    announceChange();
}

void LevelModel::announceChange() {
    if (m_rows > 0)
        emit dataChanged(index(0), index(m_rows - 1));
}

/// Rows come and go at the end, since a reset would lose the place that the list is scrolled to.
void LevelModel::takeGame() {
    const int rows = m_document.game() ? sizeOf(m_document.game()->levels) : 0;
    m_pictures.clear();
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    announceChange();
}

QVariant LevelModel::data(const QModelIndex& index, int role) const {
    const int level = index.row();
    const GamePtr& game = m_document.game();
    if (!game || level < 0 || level >= sizeOf(game->levels))
        return {};
    const InsightService::Findings* findings = m_insight.of(level);
    const std::optional<Difficulty> difficulty = findings != nullptr ? findings->assessment.difficulty : std::nullopt;
    const QString verdict = m_document.isInSync() ? verdictOf(findings, m_allowsSpoilers) : "";
    const QString& name = game->levels[level].name;
    constexpr std::array flags{"", "Broke", "Shortcut"};
    switch (role) {
    case Qt::DisplayRole:
        return (name.isEmpty() ? "Level " : "") + QString::number(level + 1) + (name.isEmpty() ? "" : ". " + name);
    case Qt::AccessibleDescriptionRole:
    case VerdictRole: return verdict;
    case VerdictColorRole:
        return findings == nullptr || findings->isOutline ? theme::faint()
               : findings->assessment.solution.isSolved() ? theme::good()
               : difficulty                               ? theme::caution()
                                                          : theme::bad();
    case DifficultyRole:
        return difficulty && findings->assessment.solution.isSolved() ? QVariant(difficulty->rating) : QVariant();
    case FlagRole: return QString(flags[static_cast<int>(m_insight.changeOf(level))]);
    case Qt::ToolTipRole:
        if (m_insight.changeOf(level) != InsightService::Change::None)
            return QString("Compared with the rules as they were last saved.");
        if (const QString tip = (name + '\n' + (m_allowsSpoilers ? game->levels[level].hint + '\n' : "") +
                                 (difficulty && m_allowsSpoilers ? difficulty->explanation : ""))
                                    .trimmed();
            !tip.isEmpty())
            return plainToolTip(tip);
        return QString();
    case PictureRole:
        if (!m_pictures.contains(level))
            m_pictures.insert(level, imageOf(game, game->levels[level].written()));
        return m_pictures[level];
    default: return {};
    }
}

Qt::ItemFlags LevelModel::flags(const QModelIndex& index) const {
    return QAbstractListModel::flags(index) | (index.isValid() ? Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled);
}

QStringList LevelModel::mimeTypes() const {
    return {levelType};
}

QMimeData* LevelModel::mimeData(const QModelIndexList& /*indexes*/) const {
    auto* data = new QMimeData;
    data->setData(levelType, QByteArray::number(m_document.level()));
    return data;
}

bool LevelModel::dropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int row, int /*column*/,
                              const QModelIndex& /*parent*/) {
    const int from = data->data(levelType).toInt();
    const int gap = row < 0 ? m_rows : row;
    emit moveWanted(from, gap > from ? gap - 1 : gap);
    return false; // The rows follow the text, so the view has nothing to move.
}

} // namespace pw
