#include "puzzlescript/program/geometry.h"

namespace pw {

void Geometry::resize(QSize size) {
    if (size == m_size)
        return;
    m_size = size;
    m_words = (cells() + wordBits - 1) / wordBits;
    m_masks.reset(5, m_words);
    for (int cell = 0; cell < cells(); ++cell) {
        addCell(m_masks[4].data(), cell);
        for (const Direction direction : allDirections) {
            if (roomFrom(cell, direction) > 1)
                addCell(m_masks[static_cast<int>(direction)].data(), cell);
        }
    }
}

int Geometry::roomFrom(int cell, Direction direction) const {
    const QPoint point = pointOf(cell);
    switch (direction) {
    case Direction::Up: return point.y() + 1;
    case Direction::Down: return height() - point.y();
    case Direction::Left: return point.x() + 1;
    case Direction::Right: break;
    }
    return width() - point.x();
}

void Geometry::startsOf(int length, Direction direction, Plane result) const {
    assign(result, all());
    for (int cell = 0; cell + 1 < length; ++cell) {
        for (int word = 0; word < m_words; ++word)
            result[word] &= ahead(canLeave(direction), word, cell * step(direction));
    }
}

void Geometry::toPlanes(const Board& board, int objectCount, PlaneArray& planes) const {
    planes.reset(objectCount, m_words);
    for (int y = 0; y < height(); ++y) {
        for (int x = 0; x < width(); ++x) {
            for (const ObjectId object : board[QPoint(x, y)])
                addCell(planes[object].data(), cellAt({x, y}));
        }
    }
}

} // namespace pw
