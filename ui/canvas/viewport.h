#pragma once

#include <QRectF>

#include <cmath>

namespace pw {

/// Where a level lies in a widget. A pixel of a sprite covers a whole number of screen pixels, unless the level is too
/// large for that.
class Viewport {
public:
    void setPixelRatio(qreal ratio) { m_ratio = ratio; }
    /// In the pixels of sprites.
    void setCell(QSize cell) { m_cell = cell; }
    QSize cell() const { return m_cell; }
    /// The width of a cell.
    qreal cellSize() const { return m_zoom * m_cell.width() / m_ratio; }
    QPointF extentOf(QPoint cells) const {
        return QPointF(cells.x() * m_cell.width(), cells.y() * m_cell.height()) * m_zoom / m_ratio;
    }

    QRectF rectOf(const QRect& cells) const {
        return QRectF(QPointF(), extentOf({cells.width(), cells.height()}))
            .translated(m_origin / m_ratio + extentOf(cells.topLeft()));
    }
    QRectF rectOf(QPoint cell) const { return rectOf(QRect(cell, QSize(1, 1))); }
    QPoint cellAt(QPointF position) const {
        const QPointF inside = position - m_origin / m_ratio;
        const QPointF one = extentOf({1, 1});
        return {static_cast<int>(std::floor(inside.x() / one.x())), static_cast<int>(std::floor(inside.y() / one.y()))};
    }
    QRect cellsIn(const QRectF& area) const { return {cellAt(area.topLeft()), cellAt(area.bottomRight())}; }

    void fit(QSize cells, const QRectF& room) {
        const QPointF pixels(cells.width() * m_cell.width(), cells.height() * m_cell.height());
        const qreal most = m_ratio * std::min(room.width() / pixels.x(), room.height() / pixels.y());
        m_zoom = most >= 1 ? std::min(std::floor(most), std::ceil(80 * m_ratio / m_cell.width()))
                           : std::max(most, leastZoom);
        m_origin = (room.center() * m_ratio - pixels * m_zoom / 2).toPoint();
    }

    /// Keeps the point at `anchor` in place.
    void zoom(bool isInwards, QPointF anchor) {
        const qreal old = m_zoom;
        if (isInwards)
            m_zoom =
                old < 1 ? std::min(1.0, old * 2) : std::min(std::ceil(320.0 / m_cell.width()), std::ceil(old * 1.2));
        else
            m_zoom = old <= 1 ? std::max(leastZoom, old / 2) : std::floor(old / 1.2);
        m_origin = (anchor * m_ratio - (anchor * m_ratio - m_origin) * m_zoom / old).toPoint();
    }

    void pan(QPointF distance) { m_origin += (distance * m_ratio).toPoint(); }

private:
    static constexpr qreal leastZoom = 0.01;

    QSize m_cell{5, 5};
    qreal m_ratio = 1;
    qreal m_zoom = 8;
    QPointF m_origin; ///< In screen pixels.
};

} // namespace pw
