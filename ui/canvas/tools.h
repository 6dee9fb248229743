#pragma once

#include "common/actionid.h"
#include "generate/layout/elements.h"

#include <QKeySequence>

namespace pw {

/// What a tool works on. A gesture that leaves the board or the locks changed becomes one step of the history.
struct CanvasState {
    Board board;
    CellMask locks;
    QRect selection;
    ObjectSet tile;    ///< What the brush paints.
    Spelling spelling; ///< It goes along with cells that move.
};

/// A press, the cells dragged over since, and the level as it was before.
struct Gesture {
    const Game* game = nullptr;
    CanvasState before;
    std::vector<QPoint> cells; ///< Without gaps, and possibly beyond the edges.
    /// Paints the tile in place of all that a cell holds, rather than of what shares its layers.
    bool replacesAll = false;
    /// With these, a click selects or locks a whole element.
    std::shared_ptr<const ElementMap> elements = {};
};

struct Tool {
    Act::Id id; ///< Its name is also that of the icon.
    QString name;
    QKeySequence shortcut;
    QString hint;
    /// With the keyboard, it takes one press at each end.
    bool hasTwoEnds = false;
    /// Makes the state show the gesture so far. The state starts as `gesture.before`.
    void (*apply)(const Gesture& gesture, CanvasState& state) = nullptr;
};

/// The first is the brush.
const std::vector<Tool>& tools();
const Tool& toolFor(Act::Id id);

/// The state after a gesture, in which the tool neither saw nor changed the hidden objects.
CanvasState applied(const Tool& tool, const Gesture& gesture, const ObjectSet& hidden);
/// See Resizing. Without `parts`, cells are added and removed outside the wall.
CanvasState resized(const CanvasState& state, const QMargins& change, const Game& game, const Parts* parts);

/// The cells from one to another, without gaps.
std::vector<QPoint> lineBetween(QPoint from, QPoint to);
/// A cell with only its background left.
ObjectSet emptied(const ObjectSet& cell, const Game& game);
/// Copies `patch` with its corner at `corner`, as far as it lies on the board.
template <class Cell>
void stamp(Grid<Cell>& grid, const Grid<Cell>& patch, QPoint corner) {
    for (int cell = 0; cell < patch.cellCount(); ++cell) {
        if (const QPoint point = corner + patch.pointOf(cell); grid.isInside(point))
            grid[point] = patch[cell];
    }
}

} // namespace pw
