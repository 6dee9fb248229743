#pragma once

#include "base/bits.h"
#include "base/grid.h"

#include <array>

/// A search for levels in which one player pushes like pieces onto goals, after Shoham and Schaeffer's FESS.
namespace pw::packing {

/// Floor cells are numbered from 1.
using Cell = std::uint16_t;
constexpr Cell wall = 0;
constexpr int mostCells = 512;

/// A Direction, as an index.
using Side = int;
constexpr int sideCount = 4;
constexpr Side opposite(Side side) {
    return side ^ 1;
}

class CellSet {
public:
    static constexpr int wordCount = mostCells / wordBits;

    bool has(Cell cell) const { return hasCell(m_words.data(), cell); }
    void add(Cell cell) { addCell(m_words.data(), cell); }
    void remove(Cell cell) { removeCell(m_words.data(), cell); }
    bool empty() const { return isEmpty(m_words); }
    int size() const { return countCells(m_words); }
    template <class Visit>
    void forEach(const Visit& visit) const {
        forEachCell(m_words, [&](int cell) { visit(static_cast<Cell>(cell)); });
    }
    Word* words() { return m_words.data(); }
    const Word* words() const { return m_words.data(); }

    bool operator==(const CellSet&) const = default;
    friend CellSet operator&(CellSet one, const CellSet& other) { return one.combine(other, std::bit_and()); }
    friend CellSet operator|(CellSet one, const CellSet& other) { return one.combine(other, std::bit_or()); }
    friend CellSet operator-(CellSet one, const CellSet& other) {
        return one.combine(other, [](Word own, Word taken) { return own & ~taken; });
    }

private:
    template <class Operation>
    CellSet& combine(const CellSet& other, const Operation& operation) {
        std::transform(m_words.begin(), m_words.end(), other.m_words.begin(), m_words.begin(), operation);
        return *this;
    }

    std::array<Word, wordCount> m_words{};
};

struct Position {
    CellSet pieces;
    Cell player = wall;
};

/// A search runs forward by pushes, or backward by pulls.
enum class Motion : std::uint8_t { Push, Pull };

constexpr Motion reverseOf(Motion motion) {
    return motion == Motion::Push ? Motion::Pull : Motion::Push;
}

/// The cells of a level that are no wall, as a graph.
class FloorPlan {
public:
    /// `isFloor` must have fewer than `mostCells`.
    explicit FloorPlan(const Grid<std::uint8_t>& isFloor);

    /// The wall counts as one.
    Cell cellCount() const { return static_cast<Cell>(m_beside.size()); }
    /// Those of a CellSet that can be in use.
    int wordCount() const { return wordOf(cellCount() - 1) + 1; }
    Cell cellAt(QPoint point) const { return m_cells[point]; }
    Cell beside(Cell cell, Side side) const { return m_beside[cell][side]; }
    const std::array<Cell, sideCount>& around(Cell cell) const { return m_beside[cell]; }

    /// Where a piece goes when the player moves it from that side.
    Cell pieceAfter(Cell piece, Side side, Motion motion) const {
        return beside(piece, motion == Motion::Push ? opposite(side) : side);
    }

private:
    Grid<Cell> m_cells;
    std::vector<std::array<Cell, sideCount>> m_beside;
};

/// The cells that can be walked to from one.
class Region {
public:
    void flood(const FloorPlan& floor, const CellSet& pieces, Cell start);

    bool has(Cell cell) const { return m_marks[cell] == Mark::Reached; }
    /// It stands for the whole region.
    Cell lowest() const { return m_lowest; }
    int size() const { return static_cast<int>(m_size); }
    CellSet asSet() const;

private:
    enum class Mark : std::uint8_t { Free, Reached, Blocked };

    std::array<Mark, mostCells> m_marks{};
    std::array<Cell, mostCells + 1> m_cells{};
    std::size_t m_size = 0;
    Cell m_lowest = wall;
};

/// The first cell of each region that the free cells are in.
std::vector<Cell> regionsAround(const FloorPlan& floor, const CellSet& pieces, Region& scratch);

/// A level: as many pieces as goals.
struct PushLevel {
    FloorPlan floor;
    Position start;
    CellSet goals;
};

} // namespace pw::packing
