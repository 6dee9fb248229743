#include "levels/levelpanel.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/sokobanimport.h"
#include "style/parts.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace pw {
namespace {

class LevelDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, std::max(62, 3 * option.fontMetrics.height() + 12)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), tint);
            tint.setAlpha(option.state.testFlag(QStyle::State_HasFocus) ? 75 : 45);
            painter->fillRect(option.rect, tint);
        }
        const QRect picture(option.rect.left() + 7, option.rect.top() + 5, 60, option.rect.height() - 10);
        drawCrisply(*painter, index.data(LevelModel::PictureRole).value<QImage>(), picture);
        QRect line(picture.right() + 8, option.rect.top() + 6, option.rect.right() - picture.right() - 10,
                   option.fontMetrics.height());
        const auto write = [&](const QString& text, const QColor& color) {
            painter->setPen(color);
            painter->drawText(line, Qt::AlignLeft, option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
            line.translate(0, line.height());
        };
        write(index.data().toString(), option.palette.color(QPalette::Text));
        write(index.data(LevelModel::VerdictRole).toString(), index.data(LevelModel::VerdictColorRole).value<QColor>());
        if (const QString flag = index.data(LevelModel::FlagRole).toString(); !flag.isEmpty())
            write("⚠ " + flag, theme::bad());
        else if (const QVariant rating = index.data(LevelModel::DifficultyRole); rating.isValid())
            write(QString("Difficulty %1").arg(rating.toDouble(), 0, 'f', 1), theme::faint());
        painter->restore();
    }
};

} // namespace

LevelPanel::LevelPanel(Document& document, InsightService& insight, Actions& actions)
    : m_document(document), m_model(document, insight), m_list(named(new QListView, "Level list")) {
    m_list->setModel(&m_model);
    m_list->setItemDelegate(new LevelDelegate(m_list));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setUniformItemSizes(true);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setDragDropMode(QAbstractItemView::InternalMove);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addActions(actions);
    stack(this,
          {actions.toolBar("Level tools",
                           {Act::AddLevel, Act::DuplicateLevel, Act::DeleteLevel, Act::LevelUp, Act::LevelDown}),
           m_list},
          1);
    setFocusProxy(m_list);

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& current) {
        const QScopedValueRollback isFollowing(m_isFollowing, true);
        if (m_list->hasFocus())
            m_document.setLevel(current.row());
    });
    connect(m_list, &QListView::pressed, this, [this](const QModelIndex& index) {
        m_document.setLevel(index.row());
        emit levelChosen();
    });
    connect(m_list, &QListView::doubleClicked, this, &LevelPanel::playWanted);
    connect(&document, &Document::levelChanged, this, &LevelPanel::followDocument);
    connect(&document, &Document::gameChanged, this, &LevelPanel::followDocument);
    connect(
        &m_model, &LevelModel::moveWanted, this,
        [this](int from, int to) { orExplain(this, [&] { levelediting::move(m_document, from, to); }); },
        Qt::QueuedConnection);
}

void LevelPanel::followDocument() {
    const QModelIndex index = m_model.index(m_document.level());
    if (!m_isFollowing && (index != m_list->currentIndex() || !m_list->selectionModel()->hasSelection()))
        m_list->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

std::vector<int> LevelPanel::chosenLevels() const {
    std::vector<int> levels;
    for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
        levels.push_back(index.row());
    if (levels.empty() && m_document.level() >= 0)
        levels.push_back(m_document.level());
    std::sort(levels.begin(), levels.end());
    return levels;
}

void LevelPanel::addActions(Actions& actions) {
    actions.add({Act::AddLevel, "&Add Level", "add", Qt::CTRL | Qt::Key_L, "An empty room, after the chosen level."},
                [this] { addRoom(); });
    actions.add({Act::DuplicateLevel, "&Duplicate Level", "duplicate", Qt::CTRL | Qt::Key_D},
                [this] { levelediting::duplicate(m_document); });
    actions.add({Act::DeleteLevel, "De&lete Level", "delete"}, [this] { deleteLevels(); });
    actions.add({Act::LevelUp, "Move Level U&p", "up", Qt::ALT | Qt::Key_Up},
                [this] { levelediting::move(m_document, m_document.level(), m_document.level() - 1); });
    actions.add({Act::LevelDown, "Move Level Dow&n", "down", Qt::ALT | Qt::Key_Down},
                [this] { levelediting::move(m_document, m_document.level(), m_document.level() + 1); });
    actions.add({Act::PreviousLevel, "Previous Level", {}, Qt::CTRL | Qt::Key_PageUp},
                [this] { m_document.setLevel(m_document.level() - 1); });
    actions.add({Act::NextLevel, "Next Level", {}, Qt::CTRL | Qt::Key_PageDown},
                [this] { m_document.setLevel(m_document.level() + 1); });
    actions.add({Act::Import, "&Import Sokoban Levels…"}, [this] {
        const QString path = QFileDialog::getOpenFileName(this, "Import Sokoban Levels", {},
                                                          "Sokoban collections (*.xsb *.sok *.txt);;All files (*)");
        if (!path.isEmpty())
            importSokobanFile(path);
    });
}

bool LevelPanel::canDo(Edit edit) const {
    return edit == Edit::SelectAll ||
           ((edit == Edit::Copy || edit == Edit::Delete) && m_list->selectionModel()->hasSelection());
}

void LevelPanel::perform(Edit edit) {
    if (edit == Edit::SelectAll)
        return m_list->selectAll();
    if (edit == Edit::Delete)
        return deleteLevels();
    QStringList levels;
    const Game& game = *m_document.game();
    for (const int level : chosenLevels()) {
        QString& text = levels.emplace_back();
        for (const TextSpan& row : game.levels[level].rows)
            text += game.source.mid(row.offset, row.length) + '\n';
    }
    QApplication::clipboard()->setText(levels.join('\n'));
}

void LevelPanel::deleteLevels() {
    levelediting::currentBoard(m_document);
    const std::vector<int> levels = chosenLevels();
    levelediting::remove(m_document, levels);
    m_list->clearSelection();
    followDocument();
    emit notice("Deleted " + counted(sizeOf(levels), "level") + ". Undo brings that back.");
}

void LevelPanel::addRoom() {
    const GamePtr game = m_document.currentGame();
    const QSize usual = game->traits.levelSize.isEmpty() ? QSize(8, 7) : game->traits.levelSize;
    const Board model = m_document.board() != nullptr ? *m_document.board() : Board(usual, {game->background});
    levelediting::insert(m_document, "Add Level", m_document.level(),
                         {Parts(*game, model).frames.emptyRoom(model.size().expandedTo({5, 5}), model)}, true);
}

void LevelPanel::importSokobanFile(const QString& path) {
    const std::vector<Board> boards = importSokoban(readTextFile(path).text, *m_document.currentGame());
    levelediting::insert(m_document, "Import Levels", m_document.level(), boards, true);
    emit notice("Imported " + counted(sizeOf(boards), "level") + '.');
}

} // namespace pw
