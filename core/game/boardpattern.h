#pragma once

#include "base/grid.h"
#include "base/objectset.h"

#include <QString>

#include <memory>

namespace pw {

/// The left side of a rule, as a test of a board at rest.
struct BoardPattern {
    struct Cell {
        std::vector<ObjectSet> oneOfEach;
        ObjectSet noneOf;
    };
    /// Cells in a row: a pair of brackets, or the piece of it between ellipses.
    struct Run {
        std::vector<Cell> cells;
        bool followsEllipsis = false;
    };
    struct Variant {
        Direction direction = Direction::Down;
        std::vector<Run> runs;
    };

    QString text;                  ///< As the designer wrote it.
    std::vector<Variant> variants; ///< It matches if any of them does.
};
using PatternPtr = std::shared_ptr<const BoardPattern>;

} // namespace pw
