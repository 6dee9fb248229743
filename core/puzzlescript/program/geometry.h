#pragma once

#include "base/bits.h"
#include "base/board.h"

namespace pw {

/// How a level's cells map to bits: column by column, which is the order in which the official engine moves objects.
class Geometry {
public:
    void resize(QSize size);

    int width() const { return m_size.width(); }
    int height() const { return m_size.height(); }
    int cells() const { return width() * height(); }
    int words() const { return m_words; }

    int cellAt(QPoint point) const { return point.x() * height() + point.y(); }
    QPoint pointOf(int cell) const { return {cell / height(), cell % height()}; }
    int step(Direction direction) const { return cellAt(stepOf(direction)); }
    /// How many cells lie from `cell` to the edge, itself included.
    int roomFrom(int cell, Direction direction) const;

    ConstPlane all() const { return m_masks[4]; }
    /// The cells that have a neighbour in this direction.
    ConstPlane canLeave(Direction direction) const { return m_masks[static_cast<int>(direction)]; }
    bool fits(int length, Direction direction) const {
        return length <= (isHorizontal(direction) ? width() : height());
    }
    /// The cells at which a pattern of this length can start.
    void startsOf(int length, Direction direction, Plane result) const;

    /// A plane for each object.
    void toPlanes(const Board& board, int objectCount, PlaneArray& planes) const;

private:
    QSize m_size;
    int m_words = 0;
    PlaneArray m_masks;
};

} // namespace pw
