#pragma once

#include <QScrollBar>

namespace pw {

/// The whole level in small, with a frame around what is in view.
class Minimap : public QWidget {
    Q_OBJECT

public:
    explicit Minimap(QWidget* canvas);
    /// `view` is in shares of the level's width and height, as is the point in `pointedAt`.
    void setContent(const QImage& level, const QRectF& view);

signals:
    void pointedAt(QPointF point);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* /*event*/) override {}

private:
    QImage m_picture;
    qint64 m_pictureKey = 0;
    QRectF m_view;
};

/// Scroll bars and a minimap, for as long as a level does not fit its canvas. They lie over the canvas, so that their
/// coming and going moves nothing.
class Navigator : public QObject {
    Q_OBJECT

public:
    explicit Navigator(QWidget* canvas);
    /// `place` is where the level lies in the canvas.
    void follow(const QRectF& place, const QImage& level);

signals:
    void panRequested(QPointF distance);

private:
    QWidget* m_canvas;
    QScrollBar* m_across;
    QScrollBar* m_down;
    Minimap* m_minimap;
    QRectF m_place;
};

} // namespace pw
