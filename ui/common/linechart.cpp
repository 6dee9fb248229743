#include "common/linechart.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace pw {

LineChart::LineChart(const QString& name, QString emptyText) : m_emptyText(std::move(emptyText)) {
    named(this, name);
    setMinimumSize(160, 100);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void LineChart::setContent(Content content) {
    m_content = std::move(content);
    update();
}

QRectF LineChart::plotArea() const {
    const int line = fontMetrics().height();
    return QRectF(rect()).adjusted(2.2 * line, 1.8 * line, -line, -1.5 * line);
}

std::pair<double, double> LineChart::range() const {
    double last = 1;
    for (const Series& series : m_content.series)
        last = std::max(last, series.points.empty() ? 0 : series.points.back().x());
    return m_content.hasDots ? std::pair(0.5, last + 0.5) : std::pair(0.0, last);
}

QPointF LineChart::place(QPointF point) const {
    const auto [first, last] = range();
    const QRectF area = plotArea();
    return {area.left() + (point.x() - first) / (last - first) * area.width(),
            area.bottom() - point.y() / m_content.highest * area.height()};
}

void LineChart::paintAxes(QPainter& painter) const {
    const QRectF area = plotArea();
    const int line = fontMetrics().height();
    for (const double share : {0.0, 0.5, 1.0}) {
        const double y = area.bottom() - share * area.height();
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
        painter.setPen(theme::faint());
        painter.drawText(QRectF(0, y - line / 2.0, area.left() - 4, line), Qt::AlignRight,
                         QString::number(share * m_content.highest));
    }
    const double last = range().second;
    const int step = static_cast<int>(std::ceil(last * 2.5 * line / area.width()));
    for (int x = step; x <= last; x += step)
        painter.drawText(QRectF(place({1.0 * x, 0}) + QPointF(-2 * line, 2), QSizeF(4 * line, line)), Qt::AlignHCenter,
                         QString::number(x));
    double left = area.left();
    for (const Series& series : m_content.series) {
        painter.setPen(series.color);
        painter.drawText(QPointF(left, 1.1 * line), series.name);
        left += fontMetrics().horizontalAdvance(series.name) + line / 2.0;
    }
    painter.setPen(theme::faint());
    painter.drawText(QPointF(left, 1.1 * line), m_content.axisName);
}

void LineChart::paintEvent(QPaintEvent* /*event*/) {
    if (m_content.series.empty() || m_content.series.front().points.empty())
        return paintEmptyState(this, m_emptyText);
    QPainter painter(this);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Series& series : m_content.series) {
        QPolygonF line;
        for (const QPointF point : series.points)
            line << place(point);
        painter.setPen(QPen(series.color, 1.6));
        painter.drawPolyline(line);
        for (const QPointF point : m_content.hasDots ? series.points : QList<QPointF>()) {
            const auto x = static_cast<int>(point.x());
            painter.setPen(x == m_content.current ? QPen(palette().color(QPalette::Text), 2) : QPen(Qt::NoPen));
            painter.setBrush(theme::ofDifficulty(point.y()));
            painter.drawEllipse(place(point), 4.5, 4.5);
            painter.setPen(palette().color(QPalette::Text));
            const double room = std::max(40.0, plotArea().width() / range().second);
            const double shift = point.y() > m_content.highest / 2 ? 8 : -8 - fontMetrics().height();
            painter.drawText(
                QRectF(place(point) + QPointF(-room / 2, shift), QSizeF(room, fontMetrics().height())),
                Qt::AlignHCenter,
                fontMetrics().elidedText(m_content.marks.value(x), Qt::ElideRight, static_cast<int>(room)));
        }
    }
}

void LineChart::mousePressEvent(QMouseEvent* event) {
    const auto [first, last] = range();
    if (m_content.hasDots)
        emit dotChosen(static_cast<int>(
            std::lround(first + (event->position().x() - plotArea().left()) / plotArea().width() * (last - first))));
}

} // namespace pw
