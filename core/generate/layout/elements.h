#pragma once

#include "generate/layout/grounds.h"

namespace pw {

/// A level's layout as a designer is shown it: each cell belongs to the element that lies on top there, if any.
struct ElementMap {
    enum class Kind : std::uint8_t { Frame, Terrain, Figure, Remainder };
    struct Element {
        Kind kind = Kind::Frame;
        QString name; ///< Such as "a row of 3 Crate, mirrored".
    };
    static constexpr int none = -1;

    std::vector<Element> elements;
    Grid<int> indices;

    /// All cells of the element at `cell`, its mirror images too. None for bare floor.
    std::vector<QPoint> cellsAt(QPoint cell) const;
    /// Around those of them that hang together with `cell`.
    QRect boundsAt(QPoint cell) const;
};

ElementMap elementsOf(const Board& board, const Grounds& grounds);

} // namespace pw
