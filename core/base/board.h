#pragma once

#include "base/grid.h"
#include "base/objectset.h"

namespace pw {

/// The objects in each cell of a level. The engine has its own form; this one is for everything else.
using Board = Grid<ObjectSet>;

template <class Cell, class HashOfCell>
std::size_t hashOfGrid(const Grid<Cell>& grid, const HashOfCell& hashOfCell) {
    auto mixed = static_cast<std::uint64_t>(grid.width());
    for (const Cell& cell : grid)
        mixed = (std::rotl(mixed, 23) ^ hashOfCell(cell)) * 0xD6E8FEB86659FD93ULL;
    return mixed ^ (mixed >> 32U);
}

inline std::size_t hashOf(const Board& board) {
    return hashOfGrid(board, [](const ObjectSet& cell) { return cell.hash(); });
}

/// The cells that hold any of `objects`.
inline std::vector<int> cellsWith(const Board& board, const ObjectSet& objects) {
    std::vector<int> cells;
    for (int index = 0; index < board.cellCount(); ++index) {
        if (board[index].intersects(objects))
            cells.push_back(index);
    }
    return cells;
}

inline int countOf(const Board& board, const ObjectSet& objects) {
    int count = 0;
    for (const ObjectSet& cell : board)
        count += cell.intersects(objects) ? 1 : 0;
    return count;
}

inline ObjectSet objectsOn(const Board& board) {
    ObjectSet objects;
    for (const ObjectSet& cell : board)
        objects |= cell;
    return objects;
}

/// How many cells differ; boards of different sizes differ everywhere.
inline int cellsApart(const Board& one, const Board& other) {
    if (one.size() != other.size())
        return one.cellCount() + other.cellCount();
    int count = 0;
    for (int index = 0; index < one.cellCount(); ++index)
        count += one[index] == other[index] ? 0 : 1;
    return count;
}

} // namespace pw
