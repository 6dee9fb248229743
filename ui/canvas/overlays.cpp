#include "canvas/overlays.h"

#include "base/basics.h"
#include "common/theme.h"

#include <QApplication>
#include <QPalette>

namespace pw {
namespace {

using Kind = CellEffect::Kind;

/// The lines between blocks of that many cells.
void paintLines(QPainter& painter, const Viewport& view, const QRect& visible, QSize block) {
    const QRectF area = view.rectOf(visible);
    for (int x = (visible.left() / block.width() + 1) * block.width(); x <= visible.right(); x += block.width()) {
        const qreal left = view.rectOf(QPoint(x, 0)).left();
        painter.drawLine(QLineF(left, area.top(), left, area.bottom()));
    }
    for (int y = (visible.top() / block.height() + 1) * block.height(); y <= visible.bottom(); y += block.height()) {
        const qreal top = view.rectOf(QPoint(0, y)).top();
        painter.drawLine(QLineF(area.left(), top, area.right(), top));
    }
}

/// The signs and numbers say the same as the colours.
struct EffectLook {
    QRgb color;
    QString sign;
    QString meaning;
};

EffectLook lookOf(Kind kind) {
    switch (kind) {
    case Kind::Unknown: return {0xA0606060, "?", Overlays::tr("undecided")};
    case Kind::Unsolvable: return {0xB0D42A30, "×", Overlays::tr("unsolvable")};
    case Kind::Shorter: return {0xB02A6FD4, "−", Overlays::tr("shorter")};
    case Kind::Same: return {0x50000000, "", Overlays::tr("the same")};
    case Kind::Longer: return {0xB0E08A00, "+", Overlays::tr("longer")};
    case Kind::NotTried: break;
    }
    return {0, {}, {}};
}

/// Beside a path, the sign keeps to a corner, since the path takes the middle and the ways to the four sides.
void paintEffect(QPainter& painter, const QRectF& cell, const CellEffect& effect, int shortest, bool sharesCell) {
    const EffectLook look = lookOf(effect.kind);
    painter.fillRect(cell.adjusted(1, 1, -1, -1), QColor::fromRgba(look.color));
    const bool hasNumber = effect.kind == Kind::Shorter || effect.kind == Kind::Longer;
    const QString text = look.sign + (hasNumber ? QString::number(std::abs(effect.length - shortest)) : "");
    const qreal side = cell.width() * 0.45;
    const QRectF room = sharesCell ? QRectF(cell.left(), cell.bottom() - side, side, side) : cell;
    constexpr int legible = 7;
    const int pixels =
        std::min(16, qRound(room.width() * 1.55 / static_cast<qreal>(std::max<qsizetype>(2, text.size()))));
    if (pixels < legible)
        return;
    QFont font = painter.font();
    font.setPixelSize(pixels);
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(room, Qt::AlignCenter | Qt::TextDontClip, text);
}

/// Lays the key out in lines, and draws it if there is a painter. Returns its height.
int layOutKey(QPainter* painter, const QFontMetrics& metrics, const QRect& area) {
    const int line = metrics.height();
    QPoint at = area.topLeft() + QPoint(8, 3);
    const auto place = [&](int width) {
        if (at.x() + width > area.right() && at.x() > area.left() + 8)
            at = {area.left() + 8, at.y() + line + 2};
        const QRect room(at, QSize(width, line));
        at += QPoint(width + line / 2, 0);
        return room;
    };
    const QString heading = Overlays::tr("With the cell walled or cleared:");
    if (const QRect room = place(metrics.horizontalAdvance(heading)); painter != nullptr)
        painter->drawText(room, Qt::TextDontClip, heading);
    for (const Kind kind : {Kind::Shorter, Kind::Same, Kind::Longer, Kind::Unsolvable, Kind::Unknown}) {
        const EffectLook look = lookOf(kind);
        const QRect room = place(line + 3 + metrics.horizontalAdvance(look.meaning));
        if (painter == nullptr)
            continue;
        const QRect swatch(room.topLeft(), QSize(line, line));
        painter->fillRect(swatch, Qt::gray);
        painter->fillRect(swatch, QColor::fromRgba(look.color));
        painter->drawText(room, Qt::AlignRight, look.meaning);
        const QPen ink = painter->pen();
        painter->setPen(Qt::white);
        painter->drawText(swatch, Qt::AlignCenter, look.sign);
        painter->setPen(ink);
    }
    return at.y() + line + 3 - area.top();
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

QColor colorOf(ElementMap::Kind kind) {
    switch (kind) {
    case ElementMap::Kind::Frame: return {0xC8C8C8};
    case ElementMap::Kind::Terrain: return {0x5CD0FF};
    case ElementMap::Kind::Figure: return {0xFFE27A};
    case ElementMap::Kind::Remainder: break;
    }
    return {0xFF7A9C};
}

/// Each outline keeps inside its own cells, so that two elements that touch are both seen whole.
void paintElements(QPainter& painter, const Viewport& view, const QRect& visible, const ElementMap& map) {
    const qreal inset = std::clamp(view.cellSize() / 14, 1.0, 3.0);
    std::map<ElementMap::Kind, QList<QLineF>> edges;
    const QRect area = visible & map.indices.rect();
    for (int index = 0; index < area.width() * area.height(); ++index) {
        const QPoint cell = area.topLeft() + QPoint(index % area.width(), index / area.width());
        const int element = map.indices[cell];
        if (element == ElementMap::none)
            continue;
        const auto gapTo = [&](QPoint step) {
            return map.indices.isInside(cell + step) && map.indices[cell + step] == element ? 0 : inset;
        };
        const QMarginsF gaps(gapTo({-1, 0}), gapTo({0, -1}), gapTo({1, 0}), gapTo({0, 1}));
        const QRectF box = view.rectOf(cell) - gaps;
        for (const auto& [gap, edge] : {std::pair(gaps.left(), QLineF(box.topLeft(), box.bottomLeft())),
                                        std::pair(gaps.top(), QLineF(box.topLeft(), box.topRight())),
                                        std::pair(gaps.right(), QLineF(box.topRight(), box.bottomRight())),
                                        std::pair(gaps.bottom(), QLineF(box.bottomLeft(), box.bottomRight()))}) {
            if (gap > 0)
                edges[map.elements[element].kind] << edge;
        }
    }
    for (const auto& [kind, lines] : edges) {
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), inset + 1.5), QPen(colorOf(kind), inset * 0.7)}) {
            painter.setPen(pen);
            painter.drawLines(lines);
        }
    }
}

/// It changes colour from start to end, and an arrowhead on each step tells the way. A jump is dotted.
void paintPath(QPainter& painter, const Viewport& view, const std::vector<QPoint>& path) {
    const qreal width = std::clamp(view.cellSize() / 18, 1.0, 3.0);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool isOutline : {true, false}) {
        for (int index = 1; index < sizeOf(path); ++index) {
            const QLineF step(view.rectOf(path[index - 1]).center(), view.rectOf(path[index]).center());
            const QColor color =
                QColor::fromHsvF(0.5F - 0.38F * static_cast<float>(index) / static_cast<float>(path.size()), 0.55F, 1);
            const bool isJump = path[index].x() != path[index - 1].x() && path[index].y() != path[index - 1].y();
            if (isJump && isOutline)
                continue;
            painter.setPen(QPen(isOutline ? QColor(0, 0, 0, 150) : color, width + (isOutline ? 2 : 0),
                                isJump ? Qt::DotLine : Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(step);
            if (step.isNull() || view.cellSize() < 16)
                continue;
            const QPointF along = (step.p2() - step.p1()) * view.cellSize() / step.length() / 14;
            const QPointF across(along.y(), -along.x());
            const QPointF tip = step.p2() - 3 * along;
            painter.drawPolyline(QPolygonF({tip - along + across, tip, tip - along - across}));
        }
    }
    painter.setBrush(Qt::white);
    painter.drawEllipse(view.rectOf(path.back()).center(), 1.5 * width, 1.5 * width);
}

} // namespace

void Overlays::paint(QPainter& painter, const Viewport& view, const QRect& visible, const CellMask& locks) const {
    painter.save();
    painter.setPen(QPen(QColor(0, 0, 0, 70), 0));
    if (showsGrid && view.cellSize() >= 8)
        paintLines(painter, view, visible, {1, 1});
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            const QPoint cell(x, y);
            if (showsHeat && effects.isInside(cell))
                paintEffect(painter, view.rectOf(cell), effects[cell], shortest, path.size() > 1);
            if (showsIdle && effects.isInside(cell) && effects[cell].isIdle)
                paintBadge(painter, view.rectOf(cell), "idle", Qt::AlignLeft, QColor(255, 255, 255, 90));
            if (locks.isInside(cell) && locks[cell] != 0)
                paintBadge(painter, view.rectOf(cell), "lock", Qt::AlignRight, QColor(60, 120, 255, 80));
            else if (fixtures.isInside(cell) && fixtures[cell] != 0)
                paintBadge(painter, view.rectOf(cell), "lock", Qt::AlignRight, QColor(128, 128, 128, 50));
        }
    }
    if (elements)
        paintElements(painter, view, visible, *elements);
    if (path.size() > 1)
        paintPath(painter, view, path);
    painter.restore();
}

int Overlays::keyHeight(const QFontMetrics& metrics, int width) const {
    return showsHeat ? layOutKey(nullptr, metrics, {0, 0, width, 1}) : 0;
}

void Overlays::paintKey(QPainter& painter, const QRect& area) const {
    if (!showsHeat)
        return;
    painter.fillRect(area, QApplication::palette().base());
    painter.setPen(QApplication::palette().color(QPalette::Text));
    layOutKey(&painter, painter.fontMetrics(), area);
}

QString Overlays::describe(QPoint cell) const {
    if (fixtures.isInside(cell) && fixtures[cell] != 0)
        return tr("a fixture, which suggestions keep (see Roles)");
    if (elements && !showsHeat && elements->indices.isInside(cell) && elements->indices[cell] != ElementMap::none)
        return elements->elements[elements->indices[cell]].name;
    if (!effects.isInside(cell) || !(showsHeat || showsIdle))
        return {};
    const CellEffect& effect = effects[cell];
    if (effect.isIdle)
        return tr("plays no part");
    if (!showsHeat || effect.kind == Kind::NotTried)
        return {};
    if (effect.kind == Kind::Unknown || effect.kind == Kind::Unsolvable)
        return tr("changed, the level is %1").arg(lookOf(effect.kind).meaning);
    return tr("changed, the solution has %n move(s)", nullptr, effect.length);
}

void paintScreens(QPainter& painter, const Viewport& view, const QRect& visible, QSize screen) {
    if (screen.isEmpty())
        return;
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 3), QPen(QColor(0xFFE27A), 1, Qt::DashLine)}) {
        painter.setPen(pen);
        paintLines(painter, view, visible, screen);
    }
}

} // namespace pw
