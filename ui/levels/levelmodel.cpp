#include "levels/levelmodel.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "insight/insightpanel.h"
#include "playtest/resultwords.h"

#include <QMimeData>

namespace pw {
namespace {

constexpr const char* levelType = "application/x-puzzlewright-level";

QString toolTipOf(const Level& level, const std::optional<Difficulty>& difficulty, bool allowsSpoilers) {
    QString tip = level.name + '\n';
    if (allowsSpoilers)
        tip += level.hint + '\n';
    if (allowsSpoilers && difficulty)
        tip += difficulty->explanation;
    tip = tip.trimmed();
    return tip.isEmpty() ? QString() : plainToolTip(tip);
}

QColor colorOfVerdict(const Findings* findings) {
    if (findings == nullptr || findings->isOutline)
        return theme::faint();
    if (findings->solution().isSolved())
        return theme::good();
    return findings->solution().verdict == Verdict::Unsolvable ? theme::bad() : theme::caution();
}

} // namespace

LevelModel::LevelModel(Document& document, InsightService& insight, const IntentService& intents,
                       const PlaytestService& playtests)
    : m_document(document), m_insight(insight), m_intents(intents), m_playtests(playtests) {
    // Rows grow by a line once testers have played.
    connect(&playtests, &PlaytestService::changed, this, [this] {
        emit layoutAboutToBeChanged();
        emit layoutChanged();
    });
    connect(&intents, &IntentService::changed, this, &LevelModel::announceChange);
    connect(&document, &Document::gameChanged, this, &LevelModel::takeGame);
    connect(&insight, &InsightService::changed, this, &LevelModel::announceChange);
}

void LevelModel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    announceChange();
}

void LevelModel::announceChange() {
    if (!m_levels.empty())
        emit dataChanged(index(0), index(sizeOf(m_levels) - 1));
}

/// Rows come and go at the end, since a reset would lose the place that the list is scrolled to.
void LevelModel::takeGame() {
    QList<int> levels;
    if (const GamePtr& game = m_document.game()) {
        for (const Screen& screen : game->screens)
            levels << screen.level;
    }
    m_pictures.clear();
    if (levels.size() > m_levels.size()) {
        beginInsertRows({}, sizeOf(m_levels), sizeOf(levels) - 1);
        m_levels = levels;
        endInsertRows();
    } else if (levels.size() < m_levels.size()) {
        beginRemoveRows({}, sizeOf(levels), sizeOf(m_levels) - 1);
        m_levels = levels;
        endRemoveRows();
    } else if (levels != m_levels) {
        emit layoutAboutToBeChanged();
        m_levels = levels;
        emit layoutChanged();
    }
    announceChange();
}

QVariant LevelModel::data(const QModelIndex& index, int role) const {
    const GamePtr& game = m_document.game();
    if (!game || index.row() < 0 || index.row() >= sizeOf(game->screens))
        return {};
    const Screen& screen = game->screens[index.row()];
    if (role == LevelRole)
        return screen.level;
    if (screen.level >= 0)
        return dataOfLevel(screen.level, role);
    switch (role) {
    case Qt::DisplayRole: return screen.goesTo >= 0 ? tr("Go to %1").arg(screen.message) : screen.message;
    case Qt::EditRole: return screen.message;
    case Qt::ToolTipRole: return plainToolTip(screen.message);
    case Qt::AccessibleDescriptionRole: return tr("Message");
    default: return {};
    }
}

bool LevelModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::EditRole && value != data(index, role))
        emit captionRequested(index.row(), value.toString());
    return false; // The rows follow the text.
}

/// The worst news comes first.
QString LevelModel::flagOf(int level) const {
    using Change = InsightService::Change;
    const Change change = m_insight.changeOf(level);
    const IntentFindingsPtr intent = m_intents.of(level);
    if (change == Change::Broke)
        return tr("Broke");
    if (intent && intent->status() == IntentFindings::Status::Broken)
        return tr("Intent broken");
    if (change != Change::None)
        return change == Change::Shortcut ? tr("Shortcut") : tr("Solution fails");
    return intent && intent->status() == IntentFindings::Status::Bypassed ? tr("Bypassed") : QString();
}

QVariant LevelModel::dataOfLevel(int level, int role) const {
    const GamePtr& game = m_document.game();
    const Findings* findings = m_insight.of(level);
    const std::optional<Difficulty> difficulty = findings != nullptr ? findings->assessment.difficulty : std::nullopt;
    const QString verdict = m_document.isInSync() ? verdictOf(findings, m_allowsSpoilers) : "";
    const QString& name = game->levels[level].name;
    const InsightService::Change change = m_insight.changeOf(level);
    const IntentFindingsPtr intent = m_intents.of(level);
    switch (role) {
    case Qt::DisplayRole:
        return name.isEmpty() ? tr("Level %1").arg(level + 1) : QString::number(level + 1) + ". " + name;
    case Qt::EditRole: return name;
    case Qt::AccessibleDescriptionRole:
    case VerdictRole:
        return change == InsightService::Change::Shortcut && m_allowsSpoilers
                   ? QString::number(m_insight.savedLengthOf(level)) + " → " + verdict
                   : verdict;
    case VerdictColorRole: return colorOfVerdict(findings);
    case DifficultyRole: return difficulty ? ratingText(difficulty->rating, difficulty->isEstimate) : QString();
    case TestersRole: return m_playtests.hasRecords() ? QVariant(briefOf(m_playtests.of(level))) : QVariant();
    case FlagRole: return flagOf(level);
    case FlagColorRole: return intent && change == InsightService::Change::None ? intent->color() : theme::bad();
    case Qt::ToolTipRole:
        if (intent && change == InsightService::Change::None && !flagOf(level).isEmpty())
            return tr("Its intent is %1. The Intent panel shows how.").arg(intent->summary(m_allowsSpoilers));
        if (change == InsightService::Change::SolutionFails)
            return tr("The solution that it had under earlier rules no longer wins, and no other was found.");
        if (change != InsightService::Change::None)
            return tr("Compared with the rules as they were last saved.");
        return toolTipOf(game->levels[level], difficulty, m_allowsSpoilers);
    case PictureRole:
        if (!m_pictures.contains(level))
            m_pictures.insert(level, listImageOf(game, game->levels[level].written()));
        return m_pictures[level];
    default: return {};
    }
}

Qt::ItemFlags LevelModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractListModel::flags(index);
    flags.setFlag(Qt::ItemIsDropEnabled, !index.isValid());
    flags.setFlag(Qt::ItemIsDragEnabled, index.isValid());
    return flags.setFlag(Qt::ItemIsEditable,
                         index.isValid() && m_document.game() && m_document.game()->offers().captions != nullptr);
}

QStringList LevelModel::mimeTypes() const {
    return {levelType};
}

QMimeData* LevelModel::mimeData(const QModelIndexList& /*indexes*/) const {
    auto* data = new QMimeData;
    data->setData(levelType, {});
    return data;
}

bool LevelModel::dropMimeData(const QMimeData* /*data*/, Qt::DropAction /*action*/, int row, int /*column*/,
                              const QModelIndex& /*parent*/) {
    emit moveRequested(row < 0 ? sizeOf(m_levels) : row);
    return false; // The rows follow the text, so the view has nothing to move.
}

} // namespace pw
