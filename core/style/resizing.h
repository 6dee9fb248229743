#pragma once

#include "style/frames.h"

#include <QMargins>

namespace pw {

/// A change of a level's size at its edges, which can be made to any grid that goes with the level.
class Resizing {
public:
    /// Adds cells at each edge, or for a negative number removes them. With `frames`, a room grows inside its wall, and
    /// shrinks there for as long as only floor is lost. The size that results must not be empty.
    Resizing(const Board& board, const QMargins& change, const Game& game, const Frames* frames = nullptr);

    const Board& board() const { return m_board; }

    /// New cells are left empty.
    template <class Cell>
    Grid<Cell> of(const Grid<Cell>& grid) const {
        return grid.remapped(m_board.size(), [this](QPoint point) {
            const Line& column = m_columns[point.x()];
            const Line& row = m_rows[point.y()];
            return column.isNew || row.isNew ? QPoint(-1, -1) : QPoint(column.source, row.source);
        });
    }

private:
    struct Line {
        int source = -1; ///< For a new line, the one whose frame it continues.
        bool isNew = false;
    };
    enum class Content : std::uint8_t { Frame, Floor, More };

    static std::vector<Line> linesAfter(const std::vector<Content>& lines, int atStart, int atEnd);

    std::vector<Line> m_columns;
    std::vector<Line> m_rows;
    Board m_board;
};

} // namespace pw
