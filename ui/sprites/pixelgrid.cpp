#include "sprites/pixelgrid.h"

#include "base/basics.h"
#include "canvas/tools.h"
#include "common/widgets.h"

#include <QKeyEvent>
#include <QPainter>

namespace pw {

PixelGrid::PixelGrid() {
    named(this, tr("Pixels"));
    setAccessibleDescription(
        tr("Arrows move the cursor, and Space paints. A digit chooses a colour, and the full stop none."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(150, 130);
    setBackgroundRole(QPalette::AlternateBase);
    setAutoFillBackground(true);
}

void PixelGrid::setDrawing(const Drawing& drawing) {
    m_beforeStroke.reset();
    const bool keepsInk = !m_drawing.inks.empty() && m_ink < sizeOf(drawing.inks);
    m_drawing = drawing;
    if (!drawing.pixels.isInside(m_cursor))
        m_cursor = {};
    setInk(keepsInk ? m_ink : 0);
}

void PixelGrid::setInk(int ink) {
    m_ink = std::min(ink, sizeOf(m_drawing.inks) - 1);
    update();
}

QRect PixelGrid::rectOfPixel(QPoint pixel) const {
    const int count = std::max(1, m_drawing.pixels.width());
    const int side = std::max(
        1, std::min((width() - 12) / count, (height() - inkSide() - 22) / std::max(1, m_drawing.pixels.height())));
    return {QPoint((width() - side * count) / 2, inkSide() + 16) + pixel * side, QSize(side, side)};
}

QRect PixelGrid::rectOfInk(int ink) const {
    return {6 + (ink + 1) * inkSide(), 7, inkSide() - 3, inkSide() - 3};
}

QPoint PixelGrid::pixelAt(QPoint position) const {
    const QRect first = rectOfPixel({});
    const QPointF place = QPointF(position - first.topLeft()) / first.width();
    return {qFloor(place.x()), qFloor(place.y())};
}

std::optional<int> PixelGrid::inkAt(QPoint position) const {
    for (int ink = Drawing::clear; ink < sizeOf(m_drawing.inks); ++ink) {
        if (rectOfInk(ink).contains(position))
            return ink;
    }
    return std::nullopt;
}

/// What lets the layers below show through is chequered.
void PixelGrid::paintInk(QPainter& painter, const QRect& square, int ink) const {
    if (ink != Drawing::clear && qAlpha(m_drawing.inks[ink].color) != 0)
        return painter.fillRect(square, QColor(m_drawing.inks[ink].color));
    painter.fillRect(square, palette().base());
    painter.fillRect(QRect(square.topLeft(), square.center()), palette().mid());
    painter.fillRect(QRect(square.center() + QPoint(1, 1), square.bottomRight()), palette().mid());
}

void PixelGrid::paintEvent(QPaintEvent* /*event*/) {
    if (m_drawing.pixels.empty())
        return paintEmptyState(this, tr("The sprites of a PuzzleScript game can be painted here."));
    QPainter painter(this);
    for (int cell = 0; cell < m_drawing.pixels.cellCount(); ++cell) {
        const QRect square = rectOfPixel(m_drawing.pixels.pointOf(cell));
        paintInk(painter, square, m_drawing.pixels[cell]);
        painter.setPen(QColor(128, 128, 128, square.width() >= 8 ? 90 : 0));
        painter.drawRect(square);
    }
    for (int ink = Drawing::clear; ink < sizeOf(m_drawing.inks); ++ink) {
        paintInk(painter, rectOfInk(ink), ink);
        painter.setPen(ink == m_ink ? QPen(palette().color(QPalette::Text), 2) : QPen(palette().color(QPalette::Mid)));
        painter.drawRect(rectOfInk(ink).adjusted(-1, -1, ink == m_ink ? 1 : 0, ink == m_ink ? 1 : 0));
        painter.setPen(ink >= 0 && qGray(m_drawing.inks[ink].color) > 140 ? Qt::black : Qt::white);
        painter.drawText(rectOfInk(ink), Qt::AlignCenter, ink >= 0 ? QString::number(ink) : QString());
    }
    for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
        painter.setPen(m_showsCursor && hasFocus() ? pen : Qt::NoPen);
        painter.drawRect(rectOfPixel(m_cursor));
    }
}

void PixelGrid::begin(QPoint pixel, bool fills) {
    Grid<std::int8_t>& pixels = m_drawing.pixels;
    if (!pixels.isInside(pixel))
        return;
    m_beforeStroke = m_drawing;
    m_cursor = pixel;
    const Grid<int> reached = floodDistances(pixels.size(), {pixels.indexOf(pixel)},
                                             [&](int cell) { return fills && pixels[cell] == pixels[pixel]; });
    for (int cell = 0; cell < pixels.cellCount(); ++cell) {
        if (reached[cell] >= 0)
            pixels[cell] = static_cast<std::int8_t>(m_ink);
    }
    update();
}

void PixelGrid::finish() {
    const std::optional<Drawing> before = std::exchange(m_beforeStroke, {});
    if (before && *before != m_drawing)
        emit drawn(Drawing(m_drawing));
}

void PixelGrid::mousePressEvent(QMouseEvent* event) {
    m_showsCursor = false;
    const QPoint pixel = pixelAt(event->position().toPoint());
    if (const std::optional<int> ink = inkAt(event->position().toPoint()))
        setInk(*ink);
    else if (event->button() == Qt::RightButton && m_drawing.pixels.isInside(pixel))
        setInk(m_drawing.pixels[pixel]);
    else if (event->button() == Qt::LeftButton)
        begin(pixel, event->modifiers().testFlag(Qt::ShiftModifier));
}

void PixelGrid::mouseDoubleClickEvent(QMouseEvent* event) {
    if (inkAt(event->position().toPoint()).value_or(Drawing::clear) != Drawing::clear)
        emit inkOpened();
    else
        mousePressEvent(event);
}

void PixelGrid::mouseMoveEvent(QMouseEvent* event) {
    if (!m_beforeStroke)
        return;
    const QPoint pixel = pixelAt(event->position().toPoint());
    for (const QPoint point : lineBetween(m_cursor, pixel)) {
        if (m_drawing.pixels.isInside(point))
            m_drawing.pixels[point] = static_cast<std::int8_t>(m_ink);
    }
    m_cursor = pixel;
    update();
}

void PixelGrid::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    mouseMoveEvent(event);
    if (!m_drawing.pixels.isInside(m_cursor))
        m_cursor = {};
    finish();
}

void PixelGrid::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QList<int> arrows{Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right};
    if (arrows.contains(key)) {
        const QPoint next = m_cursor + stepOf(static_cast<Direction>(arrows.indexOf(key)));
        if (m_drawing.pixels.isInside(next))
            m_cursor = next;
    } else if (key == Qt::Key_Space) {
        begin(m_cursor, event->modifiers().testFlag(Qt::ShiftModifier));
        finish();
    } else if (key == Qt::Key_Period || (key >= Qt::Key_0 && key <= Qt::Key_9)) {
        setInk(key == Qt::Key_Period ? Drawing::clear : key - Qt::Key_0);
    } else {
        return QWidget::keyPressEvent(event);
    }
    m_showsCursor = true;
    update();
}

} // namespace pw
