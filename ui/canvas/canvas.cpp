#include "canvas/canvas.h"

#include "base/basics.h"
#include "base/limits.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"

#include <QKeyEvent>

namespace pw {
namespace {

constexpr int margin = 18;
constexpr int gripReach = 14;

Qt::CursorShape cursorFor(Qt::Edges edges) {
    const bool isAcross = edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge);
    const bool isUpright = edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    if (isAcross && isUpright)
        return Qt::SizeAllCursor;
    if (isAcross)
        return Qt::SizeHorCursor;
    return isUpright ? Qt::SizeVerCursor : Qt::ArrowCursor;
}

/// Of the step in the history. `tool` is null for a dragged edge.
QString stepNameOf(const Tool* tool) {
    if (tool == nullptr)
        return Canvas::tr("Resize");
    return tool->id == Act::Select ? Canvas::tr("Move") : tool->name;
}

} // namespace

Canvas::Canvas(Document& document, const PartsService& parts)
    : m_document(document), m_parts(parts), m_navigator(new Navigator(this)) {
    named(this, tr("Canvas"));
    setAccessibleDescription(tr("Arrow keys move the cursor, and Space uses the tool."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(160, 120);
    setBackgroundRole(QPalette::AlternateBase);
    setAutoFillBackground(true);
    connect(m_navigator, &Navigator::panRequested, this, &Canvas::pan);
    connect(&document, &Document::loaded, this, [this] {
        m_level = -1;
        m_showsCursor = false;
    });
    connect(&document, &Document::gameChanged, this, &Canvas::takeLevel);
    connect(&document, &Document::levelChanged, this, &Canvas::takeLevel);
}

void Canvas::takeLevel() {
    m_gesture.reset();
    m_view.pan(m_view.extentOf(m_corner));
    m_corner = {};
    const Board board = m_document.board() != nullptr ? *m_document.board() : Board();
    const bool isAnother = m_level != m_document.level();
    m_level = m_document.level();
    // The tile is of the old game, whose objects may be numbered differently. The palette chooses it anew.
    if (!m_document.game() || (m_game && m_game->objectCount() != m_document.game()->objectCount()))
        m_state.tile = {};
    m_game = m_document.game();
    show({board, m_document.notes().locks.cropped(board.rect()), isAnother ? QRect() : m_state.selection & board.rect(),
          m_state.tile, board.empty() ? Spelling() : m_game->spellingOf(m_level)});
    if (!board.isInside(m_cursor))
        m_cursor = {};
    if (isAnother)
        emit hovered({});
    if (isAnother || m_isFitted)
        fit();
}

void Canvas::show(const CanvasState& state) {
    m_state = state;
    m_image.show(m_game, state.board, m_hidden);
    // Fine art is smoothed at any size, so it may be zoomed in the same steps as a plain game.
    const int side = m_game && m_game->traits.isPixelArt() ? m_game->traits.tileSize : 5;
    if (const QSize cell = m_game && m_game->artworks ? m_game->artworks->cell : QSize(side, side);
        cell != m_view.cell()) {
        m_view.setCell(cell);
        fit();
    }
    viewMoved();
}

void Canvas::viewMoved() {
    m_navigator->follow(m_view.rectOf(m_state.board.rect().translated(m_corner)), m_image.image());
    update();
}

void Canvas::pan(QPointF distance) {
    m_isFitted = false;
    m_view.pan(distance);
    viewMoved();
}

void Canvas::setHidden(const ObjectSet& objects) {
    if (objects == m_hidden)
        return;
    m_hidden = objects;
    takeLevel();
}

void Canvas::setTool(const Tool& tool) {
    m_tool = &tool;
    takeLevel();
    emit hovered(tool.hint);
}

void Canvas::setSelection(const QRect& selection) {
    m_state.selection = selection & m_state.board.rect();
    update();
}

void Canvas::setOverlays(Overlays overlays) {
    const bool movesKey = overlays.showsHeat != m_overlays.showsHeat;
    m_overlays = std::move(overlays);
    if (movesKey && m_isFitted)
        fit();
    else
        update();
}

QRect Canvas::keyArea() const {
    const int keyHeight = m_overlays.keyHeight(fontMetrics(), width());
    return {0, height() - keyHeight, width(), keyHeight};
}

void Canvas::fit() {
    m_isFitted = true;
    m_view.setPixelRatio(devicePixelRatioF());
    if (!m_state.board.empty())
        m_view.fit(m_state.board.size(),
                   QRectF(rect()).adjusted(margin, margin, -margin, -margin - keyArea().height()));
    viewMoved();
}

void Canvas::zoom(bool isInwards) {
    m_isFitted = false;
    m_view.zoom(isInwards, QRectF(rect()).center());
    viewMoved();
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (m_isFitted)
        fit();
    else
        viewMoved();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    const Board& board = m_state.board;
    if (board.empty())
        return paintEmptyState(this,
                               m_game ? tr("This game has no level yet.\nAdd one with the + button of the level list.")
                                      : tr("The canvas shows the game once its source compiles."));
    QPainter painter(this);
    painter.translate(m_view.extentOf(m_corner));
    const QRect visible = m_view.cellsIn(rect()).translated(-m_corner) & board.rect();
    const int side = m_image.pixelsOf({0, 0, 1, 1}).width();
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          !m_game->traits.isPixelArt() || m_view.cellSize() * devicePixelRatioF() < side);
    painter.drawImage(m_view.rectOf(visible), m_image.image(), m_image.pixelsOf(visible));
    markUnknownCells(painter, visible);
    paintScreens(painter, m_view, visible, m_game->prelude.flickScreen);
    Overlays gridOnly;
    gridOnly.showsGrid = m_overlays.showsGrid;
    gridOnly.fixtures = m_overlays.fixtures.size() == board.size() ? m_overlays.fixtures : CellMask();
    const Overlays& overlays = m_gesture ? gridOnly : m_overlays;
    overlays.paint(painter, m_view, visible, m_state.locks);

    const QRectF whole = m_view.rectOf(board.rect());
    QBrush gripColor = Qt::NoBrush;
    if (m_game->traits.levelSize.isEmpty())
        gripColor = hasFocus() ? palette().highlight() : palette().mid();
    for (const QRectF& grip : {QRectF(whole.center().x() - 12, whole.top() - 8, 24, 4),
                               QRectF(whole.center().x() - 12, whole.bottom() + 4, 24, 4),
                               QRectF(whole.left() - 8, whole.center().y() - 12, 4, 24),
                               QRectF(whole.right() + 4, whole.center().y() - 12, 4, 24)})
        painter.fillRect(grip, gripColor);
    const auto outline = [&](const QRect& cells, Qt::PenStyle style) {
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 200), 3), QPen(Qt::white, 1, style)}) {
            painter.setPen(pen);
            painter.drawRect(m_view.rectOf(cells));
        }
    };
    if (!m_state.selection.isEmpty())
        outline(m_state.selection, Qt::DashLine);
    if (m_showsCursor && board.isInside(m_cursor))
        outline({m_cursor, m_cursor}, Qt::SolidLine);
    if (!m_gesture)
        m_overlays.paintKey(painter, keyArea());
}

void Canvas::markUnknownCells(QPainter& painter, const QRect& visible) const {
    if (!m_game->levels[m_level].hasUnknownGlyph())
        return;
    painter.save();
    QFont large = font();
    large.setPixelSize(std::max(1, qRound(0.6 * m_view.cellSize())));
    painter.setFont(large);
    painter.setPen(Qt::white);
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            if (const QPoint cell(x, y); m_state.board[cell].empty()) {
                painter.fillRect(m_view.rectOf(cell), QColor(0xC22F35));
                painter.drawText(m_view.rectOf(cell), Qt::AlignCenter, m_state.spelling[cell]);
            }
        }
    }
    painter.restore();
}

Qt::Edges Canvas::edgesAt(QPointF position) const {
    if (m_game && !m_game->traits.levelSize.isEmpty())
        return {};
    const QRectF whole = m_view.rectOf(m_state.board.rect());
    Qt::Edges edges;
    if (!m_state.board.empty() && whole.adjusted(-gripReach, -gripReach, gripReach, gripReach).contains(position)) {
        edges.setFlag(Qt::LeftEdge, position.x() < whole.left()).setFlag(Qt::RightEdge, position.x() >= whole.right());
        edges.setFlag(Qt::TopEdge, position.y() < whole.top()).setFlag(Qt::BottomEdge, position.y() >= whole.bottom());
    }
    return edges;
}

void Canvas::begin(const Tool* tool, QPoint cell, Qt::KeyboardModifiers modifiers) {
    m_document.flushAndCompile();
    if (const std::optional<QString> refusal = failureOf([this] { levelediting::requireLevel(m_document); }))
        return emit notice(*refusal);
    const bool movesWall = tool == nullptr && !modifiers.testFlag(Qt::ControlModifier);
    if (movesWall && !m_parts.areReady())
        return emit notice(tr("The level's frame is still being learned. Try again in a moment."));
    m_gestureTool = tool;
    m_draggedParts = movesWall ? m_parts.parts(m_state.board) : nullptr;
    m_gesture = Gesture{m_game.get(), m_state, {cell}, modifiers.testFlag(Qt::ControlModifier), m_parts.elements()};
    extend(cell);
}

void Canvas::extend(QPoint cell) {
    if (!m_gesture)
        return;
    const std::vector<QPoint> stretch = lineBetween(m_gesture->cells.back(), cell);
    m_gesture->cells.insert(m_gesture->cells.end(), stretch.begin() + 1, stretch.end());
    if (m_gestureTool == nullptr)
        return resizeTo(cell);
    show(applied(*m_gestureTool, *m_gesture, m_hidden));
}

void Canvas::resizeTo(QPoint cell) {
    const QPoint drag = cell - m_gesture->cells.front();
    const auto along = [&](Qt::Edge edge, int distance) { return m_draggedEdges.testFlag(edge) ? distance : 0; };
    const QMargins change(along(Qt::LeftEdge, -drag.x()), along(Qt::TopEdge, -drag.y()), along(Qt::RightEdge, drag.x()),
                          along(Qt::BottomEdge, drag.y()));
    const QRect area = m_gesture->before.board.rect() + change;
    if (area.isEmpty() || qint64{area.width()} * area.height() > limits::levelCells)
        return;
    m_corner = area.topLeft();
    show(resized(m_gesture->before, change, *m_game, m_draggedParts.get()));
    emit hovered(tr("%1 × %2. With Ctrl, the wall stays where it is.").arg(area.width()).arg(area.height()));
}

void Canvas::finish() {
    const std::optional<Gesture> gesture = std::exchange(m_gesture, {});
    if (!gesture)
        return;
    if (m_state.tile != gesture->before.tile)
        emit tilePicked(m_state.tile);
    if (const CanvasState state = m_state;
        state.board != gesture->before.board || state.locks != gesture->before.locks) {
        const bool movesCells = m_gestureTool == nullptr || m_gestureTool->id == Act::Select;
        const QString name = stepNameOf(m_gestureTool);
        const bool isDone = tryOrShowError(this, [&] {
            levelediting::replace(m_document, name, state.board, state.locks, state.spelling,
                                  movesCells ? Backgrounds::Exact : Backgrounds::MayFollow);
        });
        if (isDone && m_document.isInSync() && m_document.board() != nullptr && *m_document.board() != state.board &&
            m_game->backgroundLayer().size() > 1)
            emit notice(tr("Glyphs that name no background take the level's first one, which this has changed."));
    }
    takeLevel();
    if (m_showsCursor)
        moveCursor(m_cursor);
}

void Canvas::moveCursor(QPoint cell) {
    m_cursor = cell;
    m_showsCursor = true;
    update();
    if (!m_state.board.isInside(cell))
        return;
    QStringList names = m_game->namesOf(m_state.board[cell]);
    std::reverse(names.begin(), names.end());
    if (names.empty())
        names << tr("%1 is not in the legend").arg(quoted(QString(m_state.spelling[cell])));
    const QString effect = m_overlays.describe(cell);
    emit hovered(QString("%1, %2: ").arg(cell.x()).arg(cell.y()) + names.join(", ") +
                 (m_state.locks[cell] != 0 ? tr(" (locked)") : "") + (effect.isEmpty() ? "" : " — " + effect));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::AltModifier)) {
        m_panFrom = event->position();
    } else if (!m_gesture && !m_state.board.empty() &&
               (event->button() == Qt::LeftButton || event->button() == Qt::RightButton)) {
        m_draggedEdges = edgesAt(event->position());
        const Tool* tool = m_tool;
        if (event->button() == Qt::RightButton)
            tool = &toolFor(Act::Picker);
        else if (m_draggedEdges != Qt::Edges())
            tool = nullptr;
        begin(tool, m_view.cellAt(event->position()), event->modifiers());
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_panFrom) {
        const QPointF distance = event->position() - *m_panFrom;
        m_panFrom = event->position();
        return pan(distance);
    }
    const QPoint cell = m_view.cellAt(event->position());
    if (!m_gesture)
        setCursor(cursorFor(edgesAt(event->position())));
    if (!m_gesture || m_gestureTool != nullptr)
        moveCursor(cell);
    if (m_gesture && cell != m_gesture->cells.back())
        extend(cell);
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (m_panFrom)
        return m_panFrom.reset();
    // Another button leaves alone a line that was begun with the keyboard, or a drag.
    const bool isPicking = m_gestureTool != nullptr && m_gestureTool->id == Act::Picker;
    if (event->button() == Qt::LeftButton || isPicking) {
        extend(m_view.cellAt(event->position()));
        finish();
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    m_isFitted = false;
    // A touchpad pans and a wheel zooms. Under X11 both scroll by pixels, so only the device tells them apart.
    const bool isTouchpad = event->deviceType() == QInputDevice::DeviceType::TouchPad;
    if (isTouchpad && !event->modifiers().testFlag(Qt::ControlModifier))
        m_view.pan(event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta());
    else if (event->angleDelta().y() != 0)
        m_view.zoom(event->angleDelta().y() > 0, event->position());
    viewMoved();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    m_showsCursor = false;
    update();
    emit hovered({});
}

void Canvas::stepCursor(QPoint step, bool extendsSelection) {
    const QPoint from = m_state.board.isInside(m_cursor) ? m_cursor : QPoint();
    moveCursor(m_state.board.isInside(from + step) ? from + step : from);
    if (extendsSelection) {
        if (!m_state.selection.contains(from) || !m_state.selection.contains(m_selectionAnchor))
            m_selectionAnchor = from;
        setSelection(QRect::span(m_selectionAnchor, m_cursor));
    }
    extend(m_cursor);
    if (!QRectF(rect()).contains(m_view.rectOf(m_cursor)))
        pan(QRectF(rect()).center() - m_view.rectOf(m_cursor).center());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const QHash<int, QPoint> steps{
        {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}, {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}};
    if (steps.contains(event->key())) {
        stepCursor(steps[event->key()], event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Return) {
        const bool isSecondEnd = m_gesture.has_value();
        if (!isSecondEnd)
            begin(m_tool, m_cursor, event->modifiers());
        if (isSecondEnd || !m_tool->hasTwoEnds)
            finish();
    } else if (event->key() == Qt::Key_Escape) {
        m_state.selection = {};
        m_corner = {};
        takeLevel();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace pw
