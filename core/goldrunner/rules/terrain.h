#pragma once

#include "base/grid.h"

#include <array>
#include <bit>
#include <cstdint>

namespace pw::goldrunner {

constexpr int columns = 28;
constexpr int rows = 20;

/// A place on a grid that has concrete all round the level, whose own columns and rows count from 1.
using Cell = int;
constexpr int stride = 32;
constexpr int gridRows = rows + 3; // Dropping from a bar can take the hero into the floor, from where he may dig.
constexpr int gridCells = stride * gridRows;

constexpr Cell cellAt(int column, int row) {
    return row * stride + column;
}
constexpr int columnOf(Cell cell) {
    return cell % stride;
}
constexpr int rowOf(Cell cell) {
    return cell / stride;
}
/// On a Board.
constexpr QPoint pointOf(Cell cell) {
    return {columnOf(cell) - 1, rowOf(cell) - 1};
}
constexpr Cell cellOf(QPoint point) {
    return cellAt(point.x() + 1, point.y() + 1);
}

template <class Visit>
void forEachCell(const Visit& visit) {
    for (int row = 1; row <= rows; ++row) {
        for (int column = 1; column <= columns; ++column)
            visit(cellAt(column, row));
    }
}

class CellSet {
public:
    bool has(Cell cell) const { return (m_rows[rowOf(cell)] >> columnOf(cell) & 1U) != 0; }
    void add(Cell cell) { m_rows[rowOf(cell)] |= 1U << columnOf(cell); }
    void remove(Cell cell) { m_rows[rowOf(cell)] &= ~(1U << columnOf(cell)); }
    bool empty() const { return *this == CellSet(); }
    int size() const {
        int count = 0;
        for (const std::uint32_t row : m_rows)
            count += row == 0 ? 0 : std::popcount(row);
        return count;
    }
    std::uint64_t hash() const {
        std::uint64_t mixed = 0;
        for (const std::uint32_t row : m_rows)
            mixed = (std::rotl(mixed, 27) ^ row) * 0x9E3779B97F4A7C15U;
        return mixed;
    }
    template <class Visit>
    void forEach(const Visit& visit) const {
        for (int row = 0; row < gridRows; ++row) {
            for (std::uint32_t bits = m_rows[row]; bits != 0; bits &= bits - 1)
                visit(cellAt(std::countr_zero(bits), row));
        }
    }

    bool operator==(const CellSet&) const = default;
    CellSet& operator|=(const CellSet& other) {
        for (int row = 0; row < gridRows; ++row)
            m_rows[row] |= other.m_rows[row];
        return *this;
    }
    friend CellSet operator&(CellSet one, const CellSet& other) {
        for (int row = 0; row < gridRows; ++row)
            one.m_rows[row] &= other.m_rows[row];
        return one;
    }

private:
    std::array<std::uint32_t, gridRows> m_rows{};
};

/// Those before FalseBrick can be entered from any side.
enum class Tile : std::uint8_t {
    Free,
    Gold,
    Bar,
    Ladder,
    Hole,
    Spare, ///< An unknown character, or a second hero. It is open, but is not free to dig under or drop gold in.
    FalseBrick,
    Brick,
    Concrete,
    FullHole, ///< An enemy is in it.
};

constexpr bool isOpen(Tile tile) {
    return tile < Tile::FalseBrick;
}
constexpr bool isSolid(Tile tile) {
    return tile >= Tile::Brick;
}
constexpr bool givesHold(Tile tile) {
    return tile == Tile::Ladder || tile == Tile::Bar;
}

/// The first four are as in Direction.
enum class Heading : std::uint8_t { Up, Down, Left, Right, Stand };
constexpr std::array<Heading, 4> allHeadings{Heading::Up, Heading::Down, Heading::Left, Heading::Right};

/// By the sign of a number of columns to the right.
constexpr Heading headingAcross(int gap) {
    if (gap == 0)
        return Heading::Stand;
    return gap < 0 ? Heading::Left : Heading::Right;
}
/// By the sign of a number of rows down.
constexpr Heading headingUpright(int gap) {
    if (gap == 0)
        return Heading::Stand;
    return gap < 0 ? Heading::Up : Heading::Down;
}

constexpr int offsetOf(Heading heading) {
    constexpr std::array offsets{-stride, stride, -1, 1, 0};
    return offsets[static_cast<int>(heading)];
}

/// A bit for each heading that a cell allows.
using Exits = unsigned;
constexpr Exits exitOf(Heading heading) {
    return 1U << static_cast<unsigned>(heading);
}
constexpr bool allows(Exits exits, Heading heading) {
    return (exits & exitOf(heading)) != 0;
}

class Terrain {
public:
    Terrain() { m_tiles.fill(Tile::Concrete); }

    Tile& operator[](Cell cell) { return m_tiles[cell]; }
    Tile operator[](Cell cell) const { return m_tiles[cell]; }

    /// Whether a runner there would not fall, with no enemy to stand on.
    bool supports(Cell cell) const {
        const Tile below = m_tiles[cell + stride];
        return givesHold(m_tiles[cell]) || isSolid(below) || below == Tile::Ladder;
    }

    /// Left and right are allowed in the air too, for one who stands on an enemy.
    Exits exitsFrom(Cell cell) const {
        if (isSolid(m_tiles[cell]))
            return 0;
        const auto exitIf = [](bool isAllowed, Heading heading) { return isAllowed ? exitOf(heading) : 0; };
        return exitIf(supports(cell), Heading::Stand) | exitIf(isOpen(m_tiles[cell - 1]), Heading::Left) |
               exitIf(isOpen(m_tiles[cell + 1]), Heading::Right) |
               exitIf(!isSolid(m_tiles[cell + stride]), Heading::Down) |
               exitIf(m_tiles[cell] == Tile::Ladder && isOpen(m_tiles[cell - stride]), Heading::Up);
    }

private:
    std::array<Tile, gridCells> m_tiles{};
};

} // namespace pw::goldrunner
