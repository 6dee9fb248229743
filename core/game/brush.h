#pragma once

#include "game/tiles.h"

#include <QPointF>
#include <QRect>

namespace pw {

/// Paints smooth shapes on a sprite, for games that bring no pictures of their own. The core has no QPainter.
class Brush {
public:
    static constexpr int side = 24;

    Brush() = default;
    explicit Brush(Sprite picture) : m_pixels(std::move(picture)) {}
    operator Sprite() const { return m_pixels; }

    Brush& box(const QRect& area, Rgba color);
    /// With round ends.
    Brush& line(QPointF from, QPointF to, double width, Rgba color);
    Brush& dot(QPointF centre, double width, Rgba color) { return line(centre, centre, width, color); }
    /// It has to be convex.
    Brush& polygon(const std::vector<QPointF>& corners, Rgba color);

private:
    template <class Cover>
    Brush& paint(Rgba color, const Cover& coverAt);

    Sprite m_pixels = Sprite(std::size_t{side} * side);
};

} // namespace pw
