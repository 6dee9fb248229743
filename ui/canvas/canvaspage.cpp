#include "canvas/canvaspage.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "project/boardjson.h"

#include <QActionGroup>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMimeData>
#include <QSplitter>

namespace pw {
namespace {

/// Beside the rows, so that a cell without a glyph is copied exactly.
constexpr const char* boardType = "application/x-puzzlewright-board";

} // namespace

CanvasPage::CanvasPage(Document& document, const PartsService& parts, Actions& actions)
    : m_document(document), m_parts(parts), m_actions(actions), m_canvas(new Canvas(document, parts)),
      m_palette(new TilePalette(document, parts)), m_layers(new LayerButton(document)),
      m_banner(noteLabel(tr("Canvas notice"))) {
    addToolActions(actions);
    addShapeActions(actions);
    const auto switched = [this](bool) { emit overlaysSwitched(); };
    actions.addSwitch({Act::Grid, tr("&Grid"), "grid", Qt::CTRL | Qt::Key_G}, false, switched);
    actions.addSwitch(
        {Act::Elements,
         tr("&Elements"),
         "elements",
         {},
         tr("Outlines the frame, the terrain and the figures. A click with Select or Lock then takes one whole.")},
        false, switched);
    actions.addSwitch({Act::Path, tr("Solution &Path"), "path", {}, tr("Draws the way that the player takes.")}, false,
                      switched);
    actions.addSwitch(
        {Act::Idle, tr("&Idle Objects"), "idle", {}, tr("Marks objects without which the solution is just as long.")},
        false, switched);
    actions.addSwitch({Act::Heat,
                       tr("&Heat Map"),
                       "heat",
                       {},
                       tr("Shows what walling or clearing each cell would do to the solution.")},
                      false, switched);
    actions.add({Act::Fit, tr("&Fit Level"), "fit", Qt::CTRL | Qt::Key_0}, [this] { m_canvas->fit(); });
    actions.add({Act::ZoomIn, tr("Zoom I&n"), {}, Qt::Key_Plus, {}, this}, [this] { m_canvas->zoom(true); });
    actions.add({Act::ZoomOut, tr("Zoom &Out"), {}, Qt::Key_Minus, {}, this}, [this] { m_canvas->zoom(false); });
    ActionIds ids;
    for (const Tool& tool : tools())
        ids.push_back(tool.id);
    ids.insert(ids.end(),
               {Act::Separator, Act::Path, Act::Idle, Act::Heat, Act::Separator, Act::Elements, Act::Grid, Act::Fit});
    QToolBar* bar = actions.toolBar(tr("Canvas tools"), ids);
    bar->addWidget(m_layers);
    createTilePane();
    auto* splitter = new QSplitter;
    splitter->addWidget(m_canvas);
    splitter->addWidget(m_tilePane);
    splitter->setStretchFactor(0, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({400, 160});
    stack(this, {bar, m_banner, splitter}, 2);
    setFocusProxy(m_canvas);

    connect(m_palette, &TilePalette::tileChosen, m_canvas, &Canvas::setTile);
    connect(m_canvas, &Canvas::tilePicked, m_palette, &TilePalette::choose);
    connect(m_palette, &QListWidget::itemClicked, this, &CanvasPage::takeBrush);
    connect(m_layers, &LayerButton::hiddenChanged, m_canvas, &Canvas::setHidden);
    connect(&document, &Document::compiled, this, &CanvasPage::showState);
}

void CanvasPage::createTilePane() {
    auto* search = named(new QLineEdit, tr("Find a tile"));
    search->setPlaceholderText(tr("Find a tile"));
    search->setClearButtonEnabled(true);
    stack(m_tilePane, {search, m_palette}, 1);
    m_tilePane->setMinimumWidth(90);
    connect(search, &QLineEdit::textChanged, m_palette, &TilePalette::search);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        m_palette->chooseFirstFound();
        search->clear();
        takeBrush();
    });
    m_actions.add({Act::ShowTiles,
                   tr("Find a &Tile"),
                   {},
                   Qt::CTRL | Qt::Key_T,
                   tr("Type a part of its name, and Enter paints with it.")},
                  [this, search] {
                      m_tilePane->show();
                      search->setFocus();
                      search->selectAll();
                  });
}

/// Choosing a tile by hand means to paint with it.
void CanvasPage::takeBrush() {
    for (const Act::Id id : {Act::Eraser, Act::Select, Act::Lock, Act::Picker}) {
        if (m_actions[id]->isChecked())
            m_actions[Act::Brush]->trigger();
    }
    m_layers->showLayersOf(m_canvas->state().tile);
    m_canvas->setFocus();
}

/// A command must not change a level that is out of sight.
bool CanvasPage::event(QEvent* event) {
    if ((event->type() == QEvent::Show || event->type() == QEvent::Hide) && !event->spontaneous()) {
        m_actions.setEnabled({Act::Resize, Act::FlipAcross, Act::FlipDown, Act::RotateRight, Act::RotateLeft,
                              Act::ShiftUp, Act::ShiftDown, Act::ShiftLeft, Act::ShiftRight, Act::LockSelection,
                              Act::UnlockAll},
                             event->type() == QEvent::Show);
    }
    return QWidget::event(event);
}

bool CanvasPage::canDo(Edit edit) const {
    const CanvasState& state = m_canvas->state();
    return edit == Edit::Paste || edit == Edit::SelectAll ? !state.board.empty() : !state.selection.isEmpty();
}

void CanvasPage::perform(Edit edit) {
    if (edit == Edit::Cut || edit == Edit::Copy)
        copy();
    if (edit == Edit::Cut || edit == Edit::Delete)
        clear();
    if (edit == Edit::Paste)
        paste();
    if (edit == Edit::SelectAll)
        m_canvas->setSelection(m_canvas->state().board.rect());
}

void CanvasPage::showState() {
    m_banner->setVisible(m_document.game() && !m_document.isInSync());
    if (const Diagnostic* error = m_document.compilation().firstError())
        m_banner->setText(tr("Showing the last version that compiled.") + '\n' + error->toString());
    QPalette colors;
    colors.setColor(QPalette::WindowText, theme::bad());
    m_banner->setPalette(colors);
}

void CanvasPage::addToolActions(Actions& actions) {
    auto* group = new QActionGroup(this);
    for (const Tool& tool : tools()) {
        QAction* action =
            actions.add({tool.id, tool.name, nameOf(tool.id), tool.shortcut, tool.hint, this}, [this, &tool] {
                m_canvas->setTool(tool);
                m_canvas->setFocus();
            });
        action->setCheckable(true);
        group->addAction(action);
    }
    group->actions().front()->setChecked(true);
}

QRect CanvasPage::area() const {
    const CanvasState& state = m_canvas->state();
    return state.selection.isEmpty() ? state.board.rect() : state.selection;
}

template <class Change>
void CanvasPage::reshape(const QString& name, const Change& change) {
    levelediting::requireLevel(m_document);
    CanvasState state = m_canvas->state();
    if (state.selection.isEmpty())
        return levelediting::replace(m_document, name, change(state.board), change(state.locks),
                                     change(state.spelling));
    const Board patch = change(state.board.cropped(state.selection));
    if (!state.board.rect().contains(QRect(state.selection.topLeft(), patch.size())))
        throw Refusal(
            CanvasPage::tr("The turned selection would reach beyond the level. Move it, or make the level larger."));
    stamp(state.board, Board(state.selection.size(), emptied(patch[0], *m_document.game())), state.selection.topLeft());
    stamp(state.board, patch, state.selection.topLeft());
    stamp(state.spelling, change(state.spelling.cropped(state.selection)), state.selection.topLeft());
    levelediting::replace(m_document, name, state.board, state.locks, state.spelling);
    m_canvas->setSelection({state.selection.topLeft(), patch.size()});
}

void CanvasPage::addShapeActions(Actions& actions) {
    const auto add = [&](Act::Id id, const QString& text, const QKeySequence& keys, auto change) {
        actions.addForGame({id, text, {}, keys, tr("Of the selection, or else the whole level."), this},
                           [=, this] { reshape(QString(text).remove('&'), change); });
    };
    add(Act::FlipAcross, tr("Flip &Horizontally"), Qt::Key_X, [](const auto& grid) { return grid.flippedLeftRight(); });
    add(Act::FlipDown, tr("Flip &Vertically"), Qt::Key_Y, [](const auto& grid) { return grid.flippedUpDown(); });
    add(Act::RotateRight, tr("Rotate R&ight"), Qt::Key_Z, [](const auto& grid) { return grid.rotatedClockwise(); });
    add(Act::RotateLeft, tr("Rotate L&eft"), Qt::SHIFT | Qt::Key_Z,
        [](const auto& grid) { return grid.rotatedClockwise().flippedLeftRight().flippedUpDown(); });
    const std::array<std::tuple<Act::Id, QString, Qt::Key>, 4> shifts{
        {{Act::ShiftUp, tr("Shift Up"), Qt::Key_Up},
         {Act::ShiftDown, tr("Shift Down"), Qt::Key_Down},
         {Act::ShiftLeft, tr("Shift Left"), Qt::Key_Left},
         {Act::ShiftRight, tr("Shift Right"), Qt::Key_Right}}};
    for (const Direction direction : allDirections) {
        const auto& [id, name, key] = shifts[static_cast<int>(direction)];
        add(id, name, Qt::CTRL | key, [direction](const auto& grid) { return grid.shifted(direction); });
    }
    actions.add(
        {Act::Resize, tr("&Resize…"), {}, Qt::CTRL | Qt::Key_R, tr("Dragging just outside an edge resizes too.")},
        [this] {
            m_actions.whenCompiled(
                Act::Resize, [this] { resizeByDialog(); }, [this] { return m_parts.areReady(); });
        });
    actions.addForGame({Act::UnlockAll, tr("&Unlock All Cells")}, [this] {
        levelediting::replace(m_document, tr("Unlock All"), levelediting::currentBoard(m_document), {});
    });
    actions.addForGame({Act::LockSelection, tr("Loc&k Selection"), {}, Qt::SHIFT | Qt::Key_K, {}, this}, [this] {
        const Board board = levelediting::currentBoard(m_document);
        CellMask locks = m_canvas->state().locks;
        stamp(locks, CellMask(area().size(), 1), area().topLeft());
        levelediting::replace(m_document, tr("Lock"), board, locks);
    });
}

void CanvasPage::resizeByDialog() {
    levelediting::requireLevel(m_document);
    QDialog dialog(this);
    std::vector<std::pair<QString, QWidget*>> rows{
        {{}, plainLabel(tr("Cells to add at each edge. A negative number removes them."))}};
    std::vector<QSpinBox*> edges;
    for (const QString& edge : {tr("Left"), tr("Top"), tr("Right"), tr("Bottom")})
        rows.emplace_back('&' + edge, edges.emplace_back(spinBox(edge, -1000, 1000)));
    auto* movesWall = new QCheckBox(tr("Move the &wall along"));
    movesWall->setChecked(true);
    rows.emplace_back(QString(), movesWall);
    if (!askForm(dialog, tr("Resize Level"), rows))
        return;
    const Board& now = levelediting::currentBoard(m_document); // The file may have been reloaded meanwhile.
    const QMargins change(edges[0]->value(), edges[1]->value(), edges[2]->value(), edges[3]->value());
    checkLevelSize(now.size().grownBy(change), *m_document.game());
    const CanvasState state = resized(m_canvas->state(), change, *m_document.game(),
                                      movesWall->isChecked() ? m_parts.parts(now).get() : nullptr);
    levelediting::replace(m_document, tr("Resize"), state.board, state.locks, state.spelling);
}

void CanvasPage::copy() {
    const Board patch = m_canvas->state().board.cropped(area());
    auto* clip = new QMimeData;
    clip->setText(m_document.game()->rowsOf(patch, m_canvas->state().spelling.cropped(area())).join('\n') + '\n');
    clip->setData(boardType, QJsonDocument(boardToJson(patch, *m_document.game())).toJson());
    QApplication::clipboard()->setMimeData(clip);
}

void CanvasPage::clear() {
    Board board = levelediting::currentBoard(m_document);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (area().contains(board.pointOf(cell)))
            board[cell] = emptied(board[cell], *m_document.game()) | (board[cell] & m_canvas->hidden());
    }
    levelediting::replace(m_document, tr("Clear"), board, m_canvas->state().locks);
}

void CanvasPage::paste() {
    const Board board = levelediting::currentBoard(m_document);
    const Game& game = *m_document.game();
    const QMimeData* clip = QApplication::clipboard()->mimeData();
    if (clip == nullptr || !clip->hasText())
        return;
    std::optional<Board> patch = boardFromJson(QJsonDocument::fromJson(clip->data(boardType)).object(), game);
    const bool spaceIsGlyph =
        std::any_of(game.glyphs.begin(), game.glyphs.end(), [](const Glyph& each) { return each.character == ' '; });
    QStringList rows = linesOf(spaceIsGlyph ? clip->text() : clip->text().trimmed());
    while (rows.size() > 1 && rows.back().isEmpty())
        rows.removeLast();
    if (!spaceIsGlyph) {
        for (QString& row : rows)
            row = row.trimmed();
    }
    if (!patch)
        patch = game.boardFromRows(rows);
    Spelling pasted(patch->size());
    for (int y = 0; y < std::min(pasted.height(), sizeOf(rows)); ++y) {
        for (int x = 0; x < std::min(pasted.width(), sizeOf(rows[y])); ++x)
            pasted[QPoint(x, y)] = rows[y][x];
    }
    // It goes to the selection or the cursor, moved in from the edges. The level grows for one that is too large.
    const QPoint wanted =
        m_canvas->state().selection.isEmpty() ? m_canvas->cursorCell() : m_canvas->state().selection.topLeft();
    Board result = board.cropped({QPoint(), board.size().expandedTo(patch->size())}, emptied(board[0], game));
    const QPoint corner(std::clamp(wanted.x(), 0, result.width() - patch->width()),
                        std::clamp(wanted.y(), 0, result.height() - patch->height()));
    stamp(result, *patch, corner);
    Spelling spelling = m_canvas->state().spelling.cropped(result.rect());
    stamp(spelling, pasted, corner);
    levelediting::replace(m_document, tr("Paste"), result, m_canvas->state().locks, spelling);
    m_canvas->setSelection({corner, patch->size()});
}

} // namespace pw
