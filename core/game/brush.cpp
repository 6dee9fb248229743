#include "game/brush.h"

#include <algorithm>
#include <cmath>

namespace pw {

template <class Cover>
Brush& Brush::paint(Rgba color, const Cover& coverAt) {
    constexpr unsigned alphaBits = 24;
    for (int index = 0; index < side * side; ++index) {
        Rgba& pixel = m_pixels[index];
        const QPoint corner(index % side, index / side);
        const double over = coverAt(QPointF(corner) + QPointF(0.5, 0.5)) * (color >> alphaBits) / 255.0;
        if (over <= 0)
            continue;
        const double under = (1 - over) * (pixel >> alphaBits) / 255.0;
        Rgba mixed = static_cast<Rgba>(std::lround(255 * (over + under))) << alphaBits;
        for (unsigned bits = 0; bits < alphaBits; bits += 8) {
            const double value = (over * (color >> bits & 255U) + under * (pixel >> bits & 255U)) / (over + under);
            mixed |= static_cast<Rgba>(std::lround(value)) << bits;
        }
        pixel = mixed;
    }
    return *this;
}

Brush& Brush::box(const QRect& area, Rgba color) {
    return paint(color, [&](QPointF point) { return QRectF(area).contains(point) ? 1 : 0; });
}

Brush& Brush::line(QPointF from, QPointF to, double width, Rgba color) {
    const QPointF along = to - from;
    return paint(color, [&](QPointF point) {
        const double share =
            along.isNull() ? 0 : QPointF::dotProduct(point - from, along) / QPointF::dotProduct(along, along);
        const QPointF off = point - from - along * std::clamp(share, 0.0, 1.0);
        return std::clamp(width / 2 + 0.5 - std::sqrt(QPointF::dotProduct(off, off)), 0.0, 1.0);
    });
}

Brush& Brush::polygon(const std::vector<QPointF>& corners, Rgba color) {
    return paint(color, [&](QPointF point) {
        double least = side;
        double most = -side;
        QPointF from = corners.back();
        for (const QPointF to : corners) {
            const QPointF normal(from.y() - to.y(), to.x() - from.x());
            const double inside =
                QPointF::dotProduct(point - from, normal) / std::sqrt(QPointF::dotProduct(normal, normal));
            least = std::min(least, inside);
            most = std::max(most, inside);
            from = to;
        }
        // The corners may go either way round.
        return std::clamp(std::max(least, -most) + 0.5, 0.0, 1.0);
    });
}

} // namespace pw
