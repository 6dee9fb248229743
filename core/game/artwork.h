#pragma once

#include "base/grid.h"
#include "game/tiles.h"

#include <QJsonArray>

namespace pw {

/// How one object looks where a Sprite cannot say it: as pixels of any size, as text, or as a drawing on a canvas.
struct Artwork {
    QPoint offset; ///< From the top left corner of its cell to its own, in the pixels of sprites.
    Grid<Rgba> pixels = {};

    QString text = {};
    Rgba textColor = 0;
    double textHeight = 1; ///< In cells.

    QSize canvasCells = {};  ///< Invalid for an object without a canvas.
    QJsonArray strokes = {}; ///< Calls and settings of a browser's canvas, each an object with one name.
    int quarterTurns = 0;
    bool isFlippedAcross = false;
    bool isFlippedDown = false;

    bool operator==(const Artwork& other) const = default;
};

/// The names among `strokes` that are drawn.
const QStringList& knownStrokes();

/// Collision layers that are drawn together, cell by cell, and so under all of the next group.
struct LayerGroup {
    int firstLayer = 0;
    Direction along = Direction::Right;
    Direction then = Direction::Down;

    bool operator==(const LayerGroup& other) const = default;
};

/// For a game whose objects do not all keep to square cells of pixels.
struct Artworks {
    QSize cell;                   ///< In the pixels of sprites.
    std::vector<Artwork> objects; ///< By object.
    std::vector<LayerGroup> groups;

    bool operator==(const Artworks& other) const = default;
};

} // namespace pw
