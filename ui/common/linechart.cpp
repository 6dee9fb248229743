#include "common/linechart.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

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
    double last = m_content.unknowns.empty() ? 1 : m_content.unknowns.back();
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

std::vector<LineChart::Label> LineChart::labels() const {
    if (m_content.series.empty())
        return {};
    const QList<QPointF>& points = m_content.series.front().points;
    const QRectF area = plotArea();
    const qreal line = fontMetrics().height();
    QList<QRectF> taken;
    for (const QPointF point : points)
        taken << QRectF(place(point) - QPointF(5, 5), QSizeF(10, 10));
    std::vector<Label> labels;
    for (const QPointF point : points) {
        const auto x = static_cast<int>(point.x());
        const QStringList names = m_content.marks.value(x);
        if (names.empty())
            continue;
        const QString more = names.size() > 1 ? tr(" and %1 more").arg(names.size() - 1) : QString();
        const QString text = fontMetrics().elidedText(names.front(), Qt::ElideRight, qRound(11 * line)) + more;
        QRectF box(0, 0, fontMetrics().horizontalAdvance(text) + 6, line);
        box.moveLeft(std::max(area.left(), std::min(place(point).x() - 3, area.right() - box.width())));
        // The nearest free line to the dot, above or below it.
        for (int step = 1; step < 2 * area.height() / line; ++step) {
            const int lines = (step + 1) / 2;
            box.moveTop(place(point).y() - line / 2 + (step % 2 == 1 ? -lines : lines) * line);
            const auto isCovered = [&](const QRectF& other) { return other.intersects(box); };
            if (box.top() >= area.top() - line / 2 && box.bottom() <= area.bottom() &&
                std::none_of(taken.begin(), taken.end(), isCovered)) {
                taken << box;
                labels.push_back({x, text, box});
                break;
            }
        }
    }
    return labels;
}

void LineChart::paintLine(QPainter& painter, const Series& series) const {
    painter.setPen(QPen(series.color, 1.6));
    for (qsizetype index = 1; index < series.points.size(); ++index) {
        const QPointF from = series.points[index - 1];
        const QPointF to = series.points[index];
        if (!m_content.hasDots || to.x() - from.x() < 1.5)
            painter.drawLine(place(from), place(to));
    }
}

void LineChart::paintDots(QPainter& painter, const Series& series) const {
    const std::vector<Label> written = labels();
    for (const QPointF point : series.points) {
        const auto x = static_cast<int>(point.x());
        const auto label = std::find_if(written.begin(), written.end(), [x](const Label& each) { return each.x == x; });
        if (label != written.end()) {
            painter.setPen(QPen(theme::faint(), 1, Qt::DotLine));
            painter.drawLine(place(point), {place(point).x(), label->box.center().y()});
        }
        painter.setPen(x == m_content.current ? QPen(palette().color(QPalette::Text), 2) : QPen(Qt::NoPen));
        painter.setBrush(theme::ofDifficulty(point.y()));
        painter.drawEllipse(place(point), 4.5, 4.5);
    }
    painter.setPen(palette().color(QPalette::Text));
    for (const Label& label : written) {
        painter.fillRect(label.box, palette().base());
        painter.drawText(label.box, Qt::AlignCenter, label.text);
    }
}

void LineChart::paintEvent(QPaintEvent* /*event*/) {
    if (m_content.series.empty() || m_content.series.front().points.empty())
        return paintEmptyState(this, m_emptyText);
    QPainter painter(this);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Series& series : m_content.series)
        paintLine(painter, series);
    if (m_content.hasDots)
        paintDots(painter, m_content.series.front());
    const qreal line = fontMetrics().height();
    painter.setPen(theme::caution());
    for (const int x : std::as_const(m_content.unknowns))
        painter.drawText(QRectF(place({1.0 * x, 0}) - QPointF(line, line), QSizeF(2 * line, line)), Qt::AlignCenter,
                         "?");
}

int LineChart::xAt(qreal pixel) const {
    const auto [first, last] = range();
    return static_cast<int>(std::lround(first + (pixel - plotArea().left()) / plotArea().width() * (last - first)));
}

bool LineChart::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString names = m_content.marks.value(xAt(help->x())).join('\n');
    QToolTip::showText(help->globalPos(), names.isEmpty() ? names : plainToolTip(names), this);
    return true;
}

void LineChart::mousePressEvent(QMouseEvent* event) {
    if (m_content.hasDots)
        emit dotChosen(xAt(event->position().x()));
}

} // namespace pw
