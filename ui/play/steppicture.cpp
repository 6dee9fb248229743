#include "play/steppicture.h"

#include "common/boardimage.h"

namespace pw {
namespace {

/// Each layer's lies a little to the side of the one below, so that all can be seen.
void paintArrow(QPainter& painter, const QRectF& cell, const Snapshot::Arrow& arrow, int earlier) {
    const qreal unit = cell.width() / 6;
    const QPointF along =
        arrow.move >= Move::Action ? QPointF() : QPointF(stepOf(static_cast<Direction>(arrow.move))) * unit;
    const QPointF across(along.y(), -along.x());
    const QPointF centre = cell.center() + 2.2 * along + earlier * across;
    painter.setPen(QPen(Qt::black, 1.2));
    painter.setBrush(Qt::white);
    if (arrow.move == Move::Action)
        painter.drawEllipse(centre, unit, unit);
    else if (isMouse(arrow.move))
        painter.drawPie(QRectF(centre - QPointF(unit, unit) * 1.4, QSizeF(unit, unit) * 2.8),
                        (isRightButton(arrow.move) ? -90 : 90) * 16, 180 * 16);
    else
        painter.drawPolygon(QPolygonF(
            {centre + 1.2 * along, centre - 0.6 * along + 1.3 * across, centre - 0.6 * along - 1.3 * across}));
}

} // namespace

void StepPicture::paintMarks(QPainter& painter, const QRectF& shown, const QRect& camera) const {
    const qreal side = shown.width() / camera.width();
    const auto rectOf = [&](QPoint cell) {
        const QPoint place = cell - camera.topLeft();
        const qreal tall = shown.height() / camera.height();
        return QRectF(shown.topLeft() + QPointF(place.x() * side, place.y() * tall), QSizeF(side, tall));
    };
    painter.save();
    painter.setClipRect(shown);
    for (const QPoint cell : matched)
        frameSquare(painter, rectOf(cell), QColor(0xFFE27A));
    painter.setRenderHint(QPainter::Antialiasing);
    // A cell that fails is drawn last, and crossed as well as coloured.
    for (const bool holds : {true, false}) {
        for (const RuleVerdict::Condition& condition : conditions) {
            if (condition.holds != holds)
                continue;
            const QRectF cell = rectOf(condition.cell);
            frameSquare(painter, cell, holds ? QColor(0x62D38C) : QColor(0xFF4A50));
            const QRectF cross = cell.adjusted(side / 3, side / 3, -side / 3, -side / 3);
            if (!holds)
                painter.drawLines(
                    {QLineF(cross.topLeft(), cross.bottomRight()), QLineF(cross.topRight(), cross.bottomLeft())});
        }
    }
    QHash<QPoint, int> drawn;
    for (const Snapshot::Arrow& arrow : snapshot.arrows)
        paintArrow(painter, rectOf(arrow.cell), arrow, drawn[arrow.cell]++);
    painter.restore();
}

} // namespace pw
