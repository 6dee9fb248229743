#pragma once

#include <QRectF>

#include <cmath>

namespace pw {

/// Where a level lies in a widget. A pixel of a 5×5 sprite always covers a whole number of screen pixels, unless the
/// level is too large for even one.
class Viewport {
public:
    void setPixelRatio(qreal ratio) { m_ratio = ratio; }
    qreal cellSize() const { return m_zoom * spriteSize / m_ratio; }

    QRectF rectOf(const QRect& cells) const {
        return {m_origin / m_ratio + QPointF(cells.topLeft()) * cellSize(), QSizeF(cells.size()) * cellSize()};
    }
    QRectF rectOf(QPoint cell) const { return rectOf(QRect(cell, QSize(1, 1))); }
    QPoint cellAt(QPointF position) const {
        const QPointF cells = (position - m_origin / m_ratio) / cellSize();
        return {static_cast<int>(std::floor(cells.x())), static_cast<int>(std::floor(cells.y()))};
    }
    QRect cellsIn(const QRectF& area) const { return {cellAt(area.topLeft()), cellAt(area.bottomRight())}; }

    void fit(QSize cells, const QRectF& room) {
        const qreal most =
            m_ratio * std::min(room.width() / cells.width(), room.height() / cells.height()) / spriteSize;
        m_zoom = most >= 1 ? std::min(std::floor(most), std::round(16 * m_ratio)) : std::max(most, leastZoom);
        m_origin =
            (room.center() * m_ratio - QPointF(cells.width(), cells.height()) * m_zoom * spriteSize / 2).toPoint();
    }
    /// Keeps the point at `anchor` in place.
    void zoom(bool isInwards, QPointF anchor) {
        const qreal old = m_zoom;
        if (isInwards)
            m_zoom = old < 1 ? std::min(1.0, old * 2) : std::min(64.0, std::ceil(old * 1.2));
        else
            m_zoom = old <= 1 ? std::max(leastZoom, old / 2) : std::floor(old / 1.2);
        m_origin = (anchor * m_ratio - (anchor * m_ratio - m_origin) * m_zoom / old).toPoint();
    }
    void pan(QPointF distance) { m_origin += (distance * m_ratio).toPoint(); }

private:
    static constexpr int spriteSize = 5;
    static constexpr qreal leastZoom = 0.01;

    qreal m_ratio = 1;
    qreal m_zoom = 8;
    QPointF m_origin; ///< In screen pixels.
};

} // namespace pw
