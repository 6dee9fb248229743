#include "playtest/stuckmap.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

StuckMap::StuckMap() {
    named(this, tr("Where testers got stuck"));
    setToolTip(tr("Each disc counts the testers who paused, undid, restarted or gave up with the player on that cell.\n"
                  "A frame marks where the chosen play's losing move was made."));
    setMinimumSize(100, 80);
}

void StuckMap::present(const GamePtr& game, const Board* board, Grid<int> stuck, std::optional<QPoint> losingCell) {
    m_hasBoard = board != nullptr;
    if (m_hasBoard)
        m_image.show(game, *board);
    m_stuck = std::move(stuck);
    m_losingCell = losingCell;
    update();
}

void StuckMap::paintEvent(QPaintEvent* /*event*/) {
    if (!m_hasBoard)
        return;
    QPainter painter(this);
    const int line = fontMetrics().height();
    painter.setPen(theme::faint());
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignHCenter,
                     fontMetrics().elidedText(accessibleName(), Qt::ElideRight, width()));
    const QRectF picture = drawCrisply(painter, m_image.image(), QRectF(rect()).adjusted(4, 4, -4, -line - 2));
    const QSize cells = m_image.board().size();
    const QSizeF cellSize(picture.width() / cells.width(), picture.height() / cells.height());
    const int most = m_stuck.empty() ? 0 : *std::max_element(m_stuck.begin(), m_stuck.end());
    painter.setRenderHint(QPainter::Antialiasing);
    for (int cell = 0; cell < m_stuck.cellCount(); ++cell) {
        if (m_stuck[cell] == 0)
            continue;
        const QPointF point = QPointF(m_stuck.pointOf(cell)) + QPointF(0.5, 0.5);
        const QPointF centre = picture.topLeft() + QPointF(point.x() * cellSize.width(), point.y() * cellSize.height());
        const qreal radius = std::max(3.0, cellSize.width() * (0.3 + 0.18 * m_stuck[cell] / most));
        painter.setPen(Qt::white);
        painter.setBrush(QColor(0xD6, 0x28, 0x39, 140 + 100 * m_stuck[cell] / most));
        painter.drawEllipse(centre, radius, radius);
        if (cellSize.height() >= line)
            painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip,
                             QString::number(m_stuck[cell]));
    }
    if (m_losingCell)
        frameCell(painter, picture, cells, *m_losingCell, theme::caution());
}

} // namespace pw
