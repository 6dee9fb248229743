#include "generate/layout/elements.h"

#include "base/basics.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

using Kind = ElementMap::Kind;

QString nameOf(const Figure& figure, const Game& game) {
    const QString pieces = game.namesOf(figure.objects()).join(" and ");
    const QString several = QString::number(figure.limbs.size()) + ' ' + pieces;
    switch (figure.shape) {
    case Figure::Shape::Single: return "a lone " + pieces;
    case Figure::Shape::Row: return "a row of " + several;
    case Figure::Shape::Block: return "a block of " + several;
    case Figure::Shape::Diagonal: return "a diagonal of " + several;
    case Figure::Shape::SpacedRow: return "a spaced row of " + several;
    case Figure::Shape::Cluster: return "a cluster of " + several;
    case Figure::Shape::Body: break;
    }
    return "a body of " + pieces;
}

QString nameOf(const Patch& patch, const Grounds& grounds) {
    const QStringList names = grounds.style().game().namesOf(grounds.objectsOf(patch.ground));
    const bool isBar = patch.rect.width() == 1 || patch.rect.height() == 1;
    const QString ground = patch.ground == Grounds::floor || names.empty() ? "floor" : names.back();
    return (isBar ? "a bar of " : "a patch of ") + ground;
}

QString mirrored(const QString& name, bool isMirrored) {
    return isMirrored ? name + ", mirrored" : name;
}

} // namespace

std::vector<QPoint> ElementMap::cellsAt(QPoint cell) const {
    std::vector<QPoint> cells;
    if (!indices.isInside(cell) || indices[cell] == none)
        return cells;
    for (int other = 0; other < indices.cellCount(); ++other) {
        if (indices[other] == indices[cell])
            cells.push_back(indices.pointOf(other));
    }
    return cells;
}

QRect ElementMap::boundsAt(QPoint cell) const {
    QRect bounds;
    if (!indices.isInside(cell) || indices[cell] == none)
        return bounds;
    const Grid<int> distances = floodDistances(indices.size(), {indices.indexOf(cell)},
                                               [&](int other) { return indices[other] == indices[cell]; });
    for (int other = 0; other < distances.cellCount(); ++other) {
        if (distances[other] >= 0)
            bounds |= QRect(distances.pointOf(other), QSize(1, 1));
    }
    return bounds;
}

ElementMap elementsOf(const Board& board, const Grounds& grounds) {
    const Layout layout = readLayout(board, grounds);
    const Frame& frame = *layout.frame;
    ElementMap map{{{Kind::Frame, "the frame"}}, Grid<int>(board.size(), ElementMap::none)};
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (frame.open[cell] == 0)
            map.indices[cell] = 0;
    }
    for (const Patch& patch : layout.patches) {
        const std::vector<QRect> rects = patch.rectsIn(frame.area);
        for (const QRect& rect : rects) {
            for (int index = 0; index < rect.width() * rect.height(); ++index) {
                if (const QPoint cell = rect.topLeft() + QPoint(index % rect.width(), index / rect.width());
                    frame.isOpen(cell))
                    map.indices[cell] = sizeOf(map.elements);
            }
        }
        map.elements.push_back({Kind::Terrain, mirrored(nameOf(patch, grounds), rects.size() > 1)});
    }
    for (const Figure& figure : layout.figures) {
        const std::vector<Figure::Limb> limbs = figure.limbsIn(frame.area);
        for (const Figure::Limb& limb : limbs)
            map.indices[limb.at] = sizeOf(map.elements);
        map.elements.push_back(
            {Kind::Figure, mirrored(nameOf(figure, grounds.style().game()), limbs.size() > figure.limbs.size())});
    }
    for (const Leftover& leftover : layout.remainder) {
        map.indices[leftover.cell] = sizeOf(map.elements);
        map.elements.push_back({Kind::Remainder, "a cell that no element explains"});
    }
    return map;
}

} // namespace pw
