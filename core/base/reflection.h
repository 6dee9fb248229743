#pragma once

#include "base/board.h"

namespace pw {

/// One of the eight ways to turn or mirror a grid. It is transposed first.
struct Reflection {
    bool transposes = false;
    bool flipsLeftRight = false;
    bool flipsUpDown = false;

    bool operator==(const Reflection&) const = default;
    Direction of(Direction direction) const;
    template <class Cell>
    Grid<Cell> of(const Grid<Cell>& grid) const {
        const QSize size = transposes ? grid.size().transposed() : grid.size();
        return grid.remapped(size, [&](QPoint point) {
            const QPoint flipped(flipsLeftRight ? size.width() - 1 - point.x() : point.x(),
                                 flipsUpDown ? size.height() - 1 - point.y() : point.y());
            return transposes ? flipped.transposed() : flipped;
        });
    }
};

/// Equal for boards that one of `symmetries` turns into each other.
std::size_t symmetricHash(const Board& board, const std::vector<Reflection>& symmetries);

} // namespace pw
