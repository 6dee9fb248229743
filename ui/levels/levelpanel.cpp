#include "levels/levelpanel.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/edit/screenorder.h"
#include "game/edit/sokobanimport.h"
#include "game/offers/captions.h"
#include "levels/leveldelegate.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QScopedValueRollback>

namespace pw {

LevelPanel::LevelPanel(Document& document, InsightService& insight, const IntentService& intents,
                       const PlaytestService& playtests, const PartsService& parts, Actions& actions)
    : m_document(document), m_parts(parts), m_actions(actions), m_model(document, insight, intents, playtests),
      m_list(named(new QListView, tr("Level list"))) {
    m_list->setModel(&m_model);
    m_list->setItemDelegate(new LevelDelegate(m_list));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setDragDropMode(QAbstractItemView::InternalMove);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addActions(actions);
    stack(this,
          {actions.toolBar(tr("Level tools"), {Act::AddLevel, Act::AddMessage, Act::DuplicateLevel, Act::DeleteLevel,
                                               Act::LevelUp, Act::LevelDown}),
           m_list},
          1);
    setFocusProxy(m_list);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    actions.fill(m_list, {Act::Rename, Act::AddMessage, Act::DuplicateLevel, Act::DeleteLevel, Act::Separator,
                          Act::MessagesFollow});

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& current) {
        const QScopedValueRollback isFollowing(m_isFollowing, true);
        if (m_list->hasFocus())
            m_document.setLevel(m_model.levelAt(current.row()));
    });
    connect(m_list, &QListView::pressed, this, [this](const QModelIndex& index) {
        if (const int level = m_model.levelAt(index.row()); level >= 0) {
            m_document.setLevel(level);
            emit levelChosen();
        } else {
            emit messageChosen(m_document.game()->screens[index.row()].line);
        }
    });
    connect(m_list, &QListView::doubleClicked, this, [this](const QModelIndex& index) {
        if (m_model.levelAt(index.row()) >= 0)
            emit playRequested();
        else
            m_list->edit(index);
    });
    // Words that are being typed go to their row before a command moves the rows.
    connect(&document, &Document::aboutToBeUsed, this, [this] {
        if (!m_list->viewport()->isAncestorOf(QApplication::focusWidget()))
            return;
        m_list->setFocus();
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    });
    connect(&m_model, &LevelModel::captionRequested, this, &LevelPanel::recaption, Qt::QueuedConnection);
    connect(&document, &Document::levelChanged, this, &LevelPanel::followDocument);
    connect(&document, &Document::gameChanged, this, &LevelPanel::followDocument);
    connect(
        &m_model, &LevelModel::moveRequested, this,
        [this](int before) {
            const auto move = [this, before] {
                choose(rowediting::moveTo(m_document, rowsToEdit(), before, leadIns()));
            };
            m_document.commands().add({tr("Move Level"), [this, move] { tryOrShowError(this, move); }});
        },
        Qt::QueuedConnection);
}

void LevelPanel::followDocument() {
    const QModelIndex index = m_model.indexOfLevel(m_document.level());
    if (!m_isFollowing && (index != m_list->currentIndex() || !m_list->selectionModel()->hasSelection()))
        m_list->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

std::vector<int> LevelPanel::chosenRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
        rows.push_back(index.row());
    if (rows.empty() && m_document.level() >= 0)
        rows.push_back(m_document.game()->screenOf(m_document.level()));
    std::sort(rows.begin(), rows.end());
    return rows;
}

std::vector<int> LevelPanel::chosenLevels() const {
    std::vector<int> levels = m_document.game() ? levelsAmong(*m_document.game(), chosenRows()) : std::vector<int>();
    if (levels.empty() && m_document.level() >= 0)
        levels.push_back(m_document.level());
    return levels;
}

rowediting::Rows LevelPanel::rowsToEdit() const {
    if (chosenRows().empty())
        levelediting::requireLevel(m_document);
    return chosenRows();
}

rowediting::LeadIns LevelPanel::leadIns() const {
    return m_actions[Act::MessagesFollow]->isChecked() ? rowediting::LeadIns::Follow : rowediting::LeadIns::Stay;
}

void LevelPanel::choose(const rowediting::Rows& rows) {
    const QModelIndex level = m_model.indexOfLevel(m_document.level());
    QItemSelection selection;
    for (const int row : rows)
        selection.select(m_model.index(row), m_model.index(row));
    m_list->selectionModel()->setCurrentIndex(selection.contains(level) ? level : m_model.index(rows.front()),
                                              QItemSelectionModel::NoUpdate);
    m_list->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void LevelPanel::addActions(Actions& actions) {
    actions.add(
        {Act::AddLevel, tr("&Add Level"), "add", Qt::CTRL | Qt::Key_L, tr("An empty room, after the chosen level.")},
        [this, &actions] {
            actions.whenCompiled(
                Act::AddLevel, [this] { addRoom(); }, [this] { return m_parts.areReady(); });
        });
    actions.addForGame(
        {Act::Rename, tr("Ed&it Name or Message"), {}, Qt::Key_F2, tr("A level's name is the comment beside it.")},
        [this] { beginCaption(); });
    actions.addForGame({Act::AddMessage, tr("Add &Message"), "message", Qt::CTRL | Qt::Key_M,
                        tr("Before the chosen level, or after the chosen message.")},
                       [this] { addMessage(); });
    actions.addForGame({Act::DuplicateLevel, tr("&Duplicate Level"), "duplicate", Qt::CTRL | Qt::Key_D},
                       [this] { choose(rowediting::duplicate(m_document, rowsToEdit())); });
    actions.addForGame({Act::DeleteLevel, tr("De&lete Level"), "delete"}, [this] { deleteRows(); });
    actions.addForGame({Act::LevelUp, tr("Move Level U&p"), "up", Qt::ALT | Qt::Key_Up},
                       [this] { choose(rowediting::moveUp(m_document, rowsToEdit(), leadIns())); });
    actions.addForGame({Act::LevelDown, tr("Move Level Dow&n"), "down", Qt::ALT | Qt::Key_Down},
                       [this] { choose(rowediting::moveDown(m_document, rowsToEdit(), leadIns())); });
    actions.addSwitch({Act::MessagesFollow,
                       tr("Messages Move &with Their Level"),
                       {},
                       {},
                       tr("The messages that lead up to a level go where it goes.")},
                      true, [](bool) {});
    actions.add({Act::PreviousLevel, tr("Previous Level"), {}, Qt::CTRL | Qt::Key_PageUp},
                [this] { m_document.setLevel(m_document.level() - 1); });
    actions.add({Act::NextLevel, tr("Next Level"), {}, Qt::CTRL | Qt::Key_PageDown},
                [this] { m_document.setLevel(m_document.level() + 1); });
    actions.addForGame({Act::Import, tr("&Import Sokoban Levels…")}, [this] {
        const QString path = QFileDialog::getOpenFileName(this, tr("Import Sokoban Levels"), {},
                                                          tr("Sokoban collections (*.xsb *.sok *.txt);;All files (*)"));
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
        return deleteRows();
    QApplication::clipboard()->setText(textOfScreens(*m_document.game(), chosenRows()));
}

void LevelPanel::beginCaption() {
    if (m_document.gameOrThrow()->offers().captions == nullptr)
        throw Refusal(tr("In this kind of game, a level cannot be named from the list."));
    emit editingBegun();
    m_list->scrollTo(m_list->currentIndex());
    if (m_list->currentIndex().isValid() && !m_list->isPersistentEditorOpen(m_list->currentIndex()))
        m_list->edit(m_list->currentIndex());
}

void LevelPanel::recaption(int screen, const QString& words) {
    const int level = m_model.levelAt(screen);
    const QScopedValueRollback staysOnItsRow(m_isFollowing, true);
    m_document.flushAndCompile();
    tryOrShowError(this, [&] {
        levelediting::recaption(m_document, level < 0 ? tr("Edit Message") : tr("Name Level"), [&](const Game& game) {
            if (screen >= sizeOf(game.screens) || game.screens[screen].level != level)
                throw Refusal(tr("The levels changed while you typed, so this was not stored: %1").arg(words));
            return level < 0 ? required(game.offers().captions).withMessage(screen, words)
                             : required(game.offers().captions).withLevelNamed(level, words);
        });
    });
}

void LevelPanel::addMessage() {
    const int row = m_list->currentIndex().row();
    const int screen = m_model.levelAt(row) < 0 ? row + 1 : row;
    levelediting::recaption(m_document, tr("Add Message"), [&](const Game& game) {
        return required(game.offers().captions).withMessageInserted(screen, "...");
    });
    m_list->selectionModel()->setCurrentIndex(m_model.index(screen), QItemSelectionModel::ClearAndSelect);
    beginCaption();
}

void LevelPanel::deleteRows() {
    const rowediting::Rows rows = rowsToEdit();
    const int levels = sizeOf(levelsAmong(*m_document.gameOrThrow(), rows));
    rowediting::remove(m_document, rows);
    m_list->clearSelection();
    followDocument();
    emit notice(levels > 0 ? tr("Deleted %n level(s). Undo brings that back.", nullptr, levels)
                           : tr("Deleted %n message(s). Undo brings that back.", nullptr, sizeOf(rows)));
}

void LevelPanel::addRoom() {
    const GamePtr game = m_document.gameOrThrow();
    const QSize usual = game->traits.levelSize.isEmpty() ? QSize(8, 7) : game->traits.levelSize;
    const Board model = m_document.board() != nullptr ? *m_document.board() : Board(usual, {game->background});
    levelediting::insert(m_document, tr("Add Level"), m_document.level(),
                         {m_parts.parts(model)->frames.emptyRoom(model.size().expandedTo({5, 5}), model)}, true);
}

void LevelPanel::importSokobanFile(const QString& path) {
    constexpr int mostListed = 10;
    const SokobanCollection read = importSokoban(readTextFile(path).text, *m_document.gameOrThrow());
    levelediting::insert(m_document, tr("Import Levels"), m_document.level(), read.boards, true, read.titles);
    emit notice(tr("Imported %n level(s).", nullptr, sizeOf(read.boards)));
    if (!read.faults.empty())
        showProblem(this, tr("%n level(s) could not be imported.", nullptr, sizeOf(read.faults)) + '\n' +
                              read.faults.mid(0, mostListed).join('\n'));
}

} // namespace pw
