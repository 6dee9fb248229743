#pragma once

#include <QPoint>
#include <QRect>

#include <array>
#include <cstdint>
#include <vector>

namespace pw {

enum class Direction : std::uint8_t { Up, Down, Left, Right };

constexpr std::array<Direction, 4> allDirections{Direction::Up, Direction::Down, Direction::Left, Direction::Right};

constexpr bool isHorizontal(Direction direction) {
    return direction == Direction::Left || direction == Direction::Right;
}

constexpr QPoint stepOf(Direction direction) {
    constexpr std::array<QPoint, 4> steps{QPoint(0, -1), QPoint(0, 1), QPoint(-1, 0), QPoint(1, 0)};
    return steps[static_cast<int>(direction)];
}

/// A rectangle of cells, stored and numbered row by row.
template <class Cell>
class Grid {
public:
    Grid() = default;
    Grid(int width, int height, const Cell& fill = {})
        : m_width(width), m_height(height), m_cells(static_cast<std::size_t>(width) * height, fill) {}
    explicit Grid(QSize size, const Cell& fill = {}) : Grid(size.width(), size.height(), fill) {}

    int width() const { return m_width; }
    int height() const { return m_height; }
    int cellCount() const { return m_width * m_height; }
    bool empty() const { return m_cells.empty(); }
    QSize size() const { return {m_width, m_height}; }
    QRect rect() const { return {0, 0, m_width, m_height}; }

    int indexOf(QPoint point) const { return point.y() * m_width + point.x(); }
    QPoint pointOf(int index) const { return {index % m_width, index / m_width}; }
    bool isInside(QPoint point) const {
        return point.x() >= 0 && point.y() >= 0 && point.x() < m_width && point.y() < m_height;
    }
    bool isOnEdge(int index) const {
        const QPoint point = pointOf(index);
        return point.x() == 0 || point.y() == 0 || point.x() == m_width - 1 || point.y() == m_height - 1;
    }
    /// The next cell in a direction, or -1 beyond the edge.
    int neighbour(int index, Direction direction) const {
        const QPoint point = pointOf(index) + stepOf(direction);
        return isInside(point) ? indexOf(point) : -1;
    }

    Cell& operator[](int index) { return m_cells[index]; }
    const Cell& operator[](int index) const { return m_cells[index]; }
    Cell& operator[](QPoint point) { return m_cells[indexOf(point)]; }
    const Cell& operator[](QPoint point) const { return m_cells[indexOf(point)]; }

    auto begin() { return m_cells.begin(); }
    auto end() { return m_cells.end(); }
    auto begin() const { return m_cells.begin(); }
    auto end() const { return m_cells.end(); }

    bool operator==(const Grid& other) const = default;

    /// A grid of the given size whose cell at each point comes from `source(point)` here, or is `fill` if outside.
    template <class Source>
    Grid remapped(QSize newSize, const Source& source, const Cell& fill = {}) const {
        Grid result(newSize, fill);
        for (int index = 0; index < result.cellCount(); ++index) {
            const QPoint from = source(result.pointOf(index));
            if (isInside(from))
                result[index] = (*this)[from];
        }
        return result;
    }
    /// The cells under `area`, which may reach beyond the edges.
    Grid cropped(const QRect& area, const Cell& fill = {}) const {
        return remapped(
            area.size(), [&](QPoint point) { return point + area.topLeft(); }, fill);
    }
    Grid flippedLeftRight() const {
        return remapped(size(), [&](QPoint point) { return QPoint(m_width - 1 - point.x(), point.y()); });
    }
    Grid flippedUpDown() const {
        return remapped(size(), [&](QPoint point) { return QPoint(point.x(), m_height - 1 - point.y()); });
    }
    Grid rotatedClockwise() const {
        return remapped(size().transposed(), [&](QPoint point) { return QPoint(point.y(), m_height - 1 - point.x()); });
    }
    /// Cells that leave on one side come back on the other.
    Grid shifted(Direction direction) const {
        return remapped(size(), [&](QPoint point) {
            const QPoint from = point - stepOf(direction);
            return QPoint((from.x() + m_width) % m_width, (from.y() + m_height) % m_height);
        });
    }

private:
    int m_width = 0;
    int m_height = 0;
    std::vector<Cell> m_cells;
};

/// Non-zero marks a cell.
using CellMask = Grid<std::uint8_t>;

/// A breadth-first flood fill: steps from the nearest of `starts` through the cells that `isOpen` accepts; -1 where
/// there is no way.
template <class IsOpen>
Grid<int> floodDistances(QSize size, std::vector<int> starts, const IsOpen& isOpen) {
    Grid<int> distance(size, -1);
    for (const int start : starts)
        distance[start] = 0;
    std::vector<int>& queue = starts;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const int cell = queue[next];
        for (const Direction direction : allDirections) {
            const int beside = distance.neighbour(cell, direction);
            if (beside >= 0 && distance[beside] < 0 && isOpen(beside)) {
                distance[beside] = distance[cell] + 1;
                queue.push_back(beside);
            }
        }
    }
    return distance;
}

} // namespace pw
