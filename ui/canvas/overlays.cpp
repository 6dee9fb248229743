#include "canvas/overlays.h"

#include "base/basics.h"
#include "common/theme.h"

namespace pw {
namespace {

using Kind = CellEffect::Kind;

void paintGrid(QPainter& painter, const Viewport& view, const QRect& visible) {
    const QRectF area = view.rectOf(visible);
    painter.setPen(QPen(QColor(0, 0, 0, 70), 0));
    for (int x = visible.left() + 1; x <= visible.right(); ++x)
        painter.drawLine(
            QLineF(view.rectOf(QPoint(x, 0)).left(), area.top(), view.rectOf(QPoint(x, 0)).left(), area.bottom()));
    for (int y = visible.top() + 1; y <= visible.bottom(); ++y)
        painter.drawLine(
            QLineF(area.left(), view.rectOf(QPoint(0, y)).top(), area.right(), view.rectOf(QPoint(0, y)).top()));
}

void paintEffect(QPainter& painter, const QRectF& cell, const CellEffect& effect, int shortest) {
    // In the order of Kind. The signs and numbers say the same as the colours.
    constexpr std::array<QRgb, 6> colors{0, 0xA0606060, 0xB0D42A30, 0xB02A6FD4, 0x50000000, 0xB0E08A00};
    const int change = effect.length - shortest;
    const std::array<QString, 6> signs{"", "?", "×", QString::number(change), "", '+' + QString::number(change)};
    painter.fillRect(cell.adjusted(1, 1, -1, -1), QColor::fromRgba(colors[static_cast<int>(effect.kind)]));
    painter.setPen(Qt::white);
    if (cell.width() >= 18)
        painter.drawText(cell, Qt::AlignCenter, signs[static_cast<int>(effect.kind)]);
}

void paintBadge(QPainter& painter, const QRectF& cell, const QString& icon, Qt::Alignment corner, const QColor& tint) {
    painter.fillRect(cell, tint);
    const qreal side = std::min(18.0, cell.width() / 2.2);
    const QRectF badge(corner.testFlag(Qt::AlignLeft) ? cell.left() : cell.right() - side, cell.top(), side, side);
    if (side >= 8) {
        painter.fillRect(badge, QColor(0, 0, 0, 170));
        theme::icon(icon, Qt::white).paint(&painter, badge.toRect());
    }
}

/// Later stretches are drawn a little further along the diagonal, so that a cell walked twice shows both times.
void paintPath(QPainter& painter, const Viewport& view, const std::vector<QPoint>& path) {
    const auto at = [&](int index) {
        const qreal drift = (static_cast<qreal>(index) / sizeOf(path) - 0.5) * view.cellSize() * 0.55;
        return view.rectOf(path[index]).center() + QPointF(drift, drift);
    };
    const qreal width = std::clamp(view.cellSize() / 16, 1.0, 3.0);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool isOutline : {true, false}) {
        for (int index = 1; index < sizeOf(path); ++index) {
            const QColor color =
                QColor::fromHsvF(0.5F - 0.38F * static_cast<float>(index) / static_cast<float>(path.size()), 0.55F, 1);
            painter.setPen(QPen(isOutline ? QColor(0, 0, 0, 150) : color, width + (isOutline ? 2 : 0), Qt::SolidLine,
                                Qt::RoundCap));
            painter.drawLine(at(index - 1), at(index));
        }
    }
    painter.setBrush(Qt::white);
    painter.drawEllipse(at(sizeOf(path) - 1), 1.5 * width, 1.5 * width);
}

} // namespace

void Overlays::paint(QPainter& painter, const Viewport& view, const QRect& visible, const CellMask& locks) const {
    painter.save();
    if (showsGrid && view.cellSize() >= 8)
        paintGrid(painter, view, visible);
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            const QPoint cell(x, y);
            if (showsHeat && effects.isInside(cell))
                paintEffect(painter, view.rectOf(cell), effects[cell], shortest);
            if (showsIdle && effects.isInside(cell) && effects[cell].isIdle)
                paintBadge(painter, view.rectOf(cell), "idle", Qt::AlignLeft, QColor(255, 255, 255, 90));
            if (locks.isInside(cell) && locks[cell] != 0)
                paintBadge(painter, view.rectOf(cell), "lock", Qt::AlignRight, QColor(60, 120, 255, 80));
            else if (fixtures.isInside(cell) && fixtures[cell] != 0)
                paintBadge(painter, view.rectOf(cell), "lock", Qt::AlignRight, QColor(128, 128, 128, 50));
        }
    }
    if (path.size() > 1)
        paintPath(painter, view, path);
    painter.restore();
}

QString Overlays::describe(QPoint cell) const {
    if (fixtures.isInside(cell) && fixtures[cell] != 0)
        return "a fixture, which suggestions keep (see Roles)";
    if (!effects.isInside(cell) || !(showsHeat || showsIdle))
        return {};
    const CellEffect& effect = effects[cell];
    if (effect.isIdle)
        return "plays no part";
    if (!showsHeat || effect.kind == Kind::NotTried)
        return {};
    if (effect.kind == Kind::Unknown || effect.kind == Kind::Unsolvable)
        return effect.kind == Kind::Unknown ? "changed, the level is undecided" : "changed, the level is unsolvable";
    return "changed, the solution has " + counted(effect.length, "move");
}

} // namespace pw
