#pragma once

#include "game/offers/spritetext.h"

#include <QWidget>

namespace pw {

/// A sprite in large to paint on, above its inks.
class PixelGrid : public QWidget {
    Q_OBJECT

public:
    PixelGrid();

    const Drawing& drawing() const { return m_drawing; }
    void setDrawing(const Drawing& drawing);
    /// An index into the drawing's, or Drawing::clear.
    int ink() const { return m_ink; }
    void setInk(int ink);

    QRect rectOfPixel(QPoint pixel) const;
    QRect rectOfInk(int ink) const;

signals:
    /// After each stroke that changed something.
    void drawn(const Drawing& drawing);
    /// By a double click.
    void inkOpened();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int inkSide() const {
        return std::min(30, (width() - 8) / std::max(11, static_cast<int>(m_drawing.inks.size()) + 1));
    }
    QPoint pixelAt(QPoint position) const;
    std::optional<int> inkAt(QPoint position) const;
    void paintInk(QPainter& painter, const QRect& square, int ink) const;
    void begin(QPoint pixel, bool fills);
    void finish();

    Drawing m_drawing;
    std::optional<Drawing> m_beforeStroke;
    int m_ink = 0;
    QPoint m_cursor;
    bool m_showsCursor = false;
};

} // namespace pw
