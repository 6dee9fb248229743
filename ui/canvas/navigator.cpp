#include "canvas/navigator.h"

#include "common/widgets.h"

#include <QMouseEvent>
#include <QPainter>

namespace pw {
namespace {

/// Beyond each edge, so that it can be reached beside a bar, and dragged.
constexpr int slack = 36;

} // namespace

Minimap::Minimap(QWidget* canvas) : QWidget(canvas) {
    named(this, tr("Minimap"));
    setCursor(Qt::OpenHandCursor);
}

void Minimap::setContent(const QImage& level, const QRectF& view) {
    const QSize room = (parentWidget()->size() / 3).boundedTo({170, 130});
    const QSize wanted = level.size().scaled(room, Qt::KeepAspectRatio).expandedTo({12, 12});
    if (m_pictureKey != level.cacheKey() || wanted != size())
        m_picture = level.scaled(wanted * devicePixelRatioF(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    m_pictureKey = level.cacheKey();
    resize(wanted);
    m_view = view;
    update();
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawImage(rect(), m_picture);
    const QRectF inside = QRectF(rect()).adjusted(0, 0, -1, -1);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawRect(inside);
    for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
        painter.setPen(pen);
        painter.drawRect(QTransform::fromScale(width(), height()).mapRect(m_view) & inside);
    }
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    emit pointedAt({std::clamp(event->position().x() / width(), 0.0, 1.0),
                    std::clamp(event->position().y() / height(), 0.0, 1.0)});
}

Navigator::Navigator(QWidget* canvas)
    : QObject(canvas), m_canvas(canvas),
      m_across(named(new QScrollBar(Qt::Horizontal, canvas), tr("Scroll the level across"))),
      m_down(named(new QScrollBar(Qt::Vertical, canvas), tr("Scroll the level down"))), m_minimap(new Minimap(canvas)) {
    for (QScrollBar* bar : {m_across, m_down}) {
        bar->setCursor(Qt::ArrowCursor);
        bar->setAutoFillBackground(true);
        bar->setSingleStep(slack);
    }
    connect(m_across, &QScrollBar::valueChanged, this, [this](int value) {
        emit panRequested({slack - value - m_place.left(), 0});
    });
    connect(m_down, &QScrollBar::valueChanged, this, [this](int value) {
        emit panRequested({0, slack - value - m_place.top()});
    });
    connect(m_minimap, &Minimap::pointedAt, this, [this](QPointF point) {
        const QPointF inLevel(point.x() * m_place.width(), point.y() * m_place.height());
        emit panRequested(QRectF(m_canvas->rect()).center() - m_place.topLeft() - inLevel);
    });
    follow({}, {});
}

void Navigator::follow(const QRectF& place, const QImage& level) {
    m_place = place;
    const QRect room = m_canvas->rect();
    const auto setBar = [](QScrollBar& bar, qreal start, qreal length, int view) {
        const QSignalBlocker blocker(bar);
        bar.setRange(0, qRound(length) + 2 * slack - view);
        bar.setPageStep(view);
        bar.setValue(qRound(slack - start));
        bar.setVisible(length > view);
    };
    setBar(*m_across, place.left(), place.width(), room.width());
    setBar(*m_down, place.top(), place.height(), room.height());
    const int thickness = m_down->sizeHint().width();
    m_across->setGeometry(0, room.height() - thickness, room.width() - (m_down->isHidden() ? 0 : thickness), thickness);
    m_down->setGeometry(room.width() - thickness, 0, thickness, room.height());
    m_minimap->setHidden(m_across->isHidden() && m_down->isHidden());
    if (m_minimap->isHidden())
        return;
    m_minimap->setContent(level, QTransform::fromScale(1 / place.width(), 1 / place.height())
                                     .mapRect(QRectF(room).translated(-place.topLeft())));
    m_minimap->move(room.width() - thickness - m_minimap->width() - 6, 6);
}

} // namespace pw
