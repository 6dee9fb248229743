#include "canvas/tools.h"

#include "style/resizing.h"

namespace pw {
namespace {

/// Painting the background that a cell has already can only be meant to clear it.
void paint(const Gesture& gesture, CanvasState& state, QPoint point) {
    if (!state.board.isInside(point))
        return;
    const Game& game = *gesture.game;
    const ObjectSet& old = gesture.before.board[point];
    const bool clears = gesture.replacesAll || emptied(old, game).includes(state.tile);
    state.board[point] = game.withObjects(clears ? emptied(old, game) : old, state.tile);
}

void brush(const Gesture& gesture, CanvasState& state) {
    for (const QPoint point : gesture.cells)
        paint(gesture, state, point);
}

void erase(const Gesture& gesture, CanvasState& state) {
    for (const QPoint point : gesture.cells) {
        if (!state.board.isInside(point))
            continue;
        const ObjectSet& old = gesture.before.board[point];
        const std::vector<ObjectId> objects = (old - gesture.game->backgroundLayer()).toVector();
        state.board[point] =
            gesture.replacesAll || objects.empty() ? emptied(old, *gesture.game) : old - ObjectSet{objects.back()};
    }
}

void line(const Gesture& gesture, CanvasState& state) {
    for (const QPoint point : lineBetween(gesture.cells.front(), gesture.cells.back()))
        paint(gesture, state, point);
}

void rectangle(const Gesture& gesture, CanvasState& state) {
    const QRect area = QRect::span(gesture.cells.front(), gesture.cells.back());
    for (int cell = 0; cell < state.board.cellCount(); ++cell) {
        if (area.contains(state.board.pointOf(cell)))
            paint(gesture, state, state.board.pointOf(cell));
    }
}

void fill(const Gesture& gesture, CanvasState& state) {
    const Board& before = gesture.before.board;
    const QPoint start = gesture.cells.front();
    if (!before.isInside(start))
        return;
    const Grid<int> reached =
        floodDistances(before.size(), {before.indexOf(start)}, [&](int cell) { return before[cell] == before[start]; });
    for (int cell = 0; cell < before.cellCount(); ++cell) {
        if (reached[cell] >= 0)
            paint(gesture, state, before.pointOf(cell));
    }
}

void pick(const Gesture& gesture, CanvasState& state) {
    if (!state.board.isInside(gesture.cells.back()))
        return;
    const ObjectSet& cell = state.board[gesture.cells.back()];
    const ObjectSet above = cell - gesture.game->backgroundLayer();
    if (!cell.empty())
        state.tile = above.empty() ? cell : above;
}

/// A drag that starts inside the selection moves it; any other makes a new one.
void select(const Gesture& gesture, CanvasState& state) {
    const QRect old = gesture.before.selection;
    if (!old.contains(gesture.cells.front())) {
        state.selection = QRect::span(gesture.cells.front(), gesture.cells.back()) & state.board.rect();
        if (gesture.elements && gesture.cells.size() == 1)
            state.selection |= gesture.elements->boundsAt(gesture.cells.front());
        return;
    }
    const QPoint wanted = old.topLeft() + gesture.cells.back() - gesture.cells.front();
    // It stops at the edges, so that nothing is lost over them.
    state.selection.moveTo(std::clamp(wanted.x(), 0, state.board.width() - old.width()),
                           std::clamp(wanted.y(), 0, state.board.height() - old.height()));
    Board hole = gesture.before.board.cropped(old);
    for (ObjectSet& cell : hole)
        cell = emptied(cell, *gesture.game);
    stamp(state.board, hole, old.topLeft());
    stamp(state.board, gesture.before.board.cropped(old), state.selection.topLeft());
    stamp(state.spelling, gesture.before.spelling.cropped(old), state.selection.topLeft());
}

void lock(const Gesture& gesture, CanvasState& state) {
    const QPoint start = gesture.cells.front();
    const std::uint8_t locks = state.locks.isInside(start) && state.locks[start] != 0 ? 0 : 1;
    std::vector<QPoint> cells;
    if (gesture.elements && gesture.cells.size() == 1)
        cells = gesture.elements->cellsAt(start);
    if (cells.empty())
        cells = gesture.cells;
    for (const QPoint point : cells) {
        if (state.locks.isInside(point))
            state.locks[point] = locks;
    }
}

} // namespace

const std::vector<Tool>& tools() {
    static const std::vector<Tool> all{
        {Act::Brush, QObject::tr("Brush"), Qt::Key_B,
         QObject::tr("Paints the chosen tile. With Ctrl it replaces the whole cell. The right button picks a tile."),
         false, brush},
        {Act::Eraser, QObject::tr("Eraser"), Qt::Key_E,
         QObject::tr("Removes a cell's top object. With Ctrl it clears the cell."), false, erase},
        {Act::Line, QObject::tr("Line"), Qt::Key_L, QObject::tr("Drag to paint a straight line."), true, line},
        {Act::Rectangle, QObject::tr("Rectangle"), Qt::Key_P, QObject::tr("Drag to paint a filled rectangle."), true,
         rectangle},
        {Act::Fill, QObject::tr("Fill"), Qt::Key_F, QObject::tr("Paints all joined cells that are alike."), false,
         fill},
        {Act::Picker, QObject::tr("Eyedropper"), Qt::Key_I, QObject::tr("Takes a cell's objects as the tile to paint."),
         false, pick},
        {Act::Select, QObject::tr("Select"), Qt::Key_R,
         QObject::tr("Drag to select cells, and drag the selection to move it."), true, select},
        {Act::Lock, QObject::tr("Lock"), Qt::Key_K,
         QObject::tr("Marks cells that suggestions must keep. Start on a locked cell to unlock."), false, lock},
    };
    return all;
}

const Tool& toolFor(Act::Id id) {
    return *std::find_if(tools().begin(), tools().end(), [&](const Tool& tool) { return tool.id == id; });
}

CanvasState applied(const Tool& tool, const Gesture& gesture, const ObjectSet& hidden) {
    // Every cell has to keep a background.
    const ObjectSet setAside = hidden - gesture.game->backgroundLayer();
    Gesture seen = gesture;
    for (ObjectSet& cell : seen.before.board)
        cell -= setAside;
    CanvasState state = seen.before;
    tool.apply(seen, state);
    for (int cell = 0; cell < state.board.cellCount() && !setAside.empty(); ++cell)
        state.board[cell] = gesture.game->withObjects(gesture.before.board[cell] & setAside, state.board[cell]);
    return state;
}

CanvasState resized(const CanvasState& state, const QMargins& change, const Game& game, const Parts* parts) {
    const Resizing resizing(state.board, change, game, parts != nullptr ? &parts->frames : nullptr);
    return {resizing.board(), resizing.of(state.locks), {}, state.tile, resizing.of(state.spelling)};
}

std::vector<QPoint> lineBetween(QPoint from, QPoint to) {
    const int steps = std::max(std::abs(to.x() - from.x()), std::abs(to.y() - from.y()));
    std::vector<QPoint> cells{from};
    for (int step = 1; step <= steps; ++step)
        cells.push_back(from + (to - from) * (static_cast<double>(step) / steps));
    return cells;
}

ObjectSet emptied(const ObjectSet& cell, const Game& game) {
    const ObjectSet background = cell & game.backgroundLayer();
    return background.empty() ? ObjectSet{game.background} : background;
}

} // namespace pw
