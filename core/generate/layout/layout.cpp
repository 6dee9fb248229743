#include "generate/layout/layout.h"

#include "base/basics.h"

#include <QHash>

namespace pw {

QPoint imageOf(QPoint point, const Reflection& mirror, const QRect& area) {
    QPoint inside = point - area.topLeft();
    if (mirror.transposes)
        inside = inside.transposed();
    if (mirror.flipsLeftRight)
        inside.setX(area.width() - 1 - inside.x());
    if (mirror.flipsUpDown)
        inside.setY(area.height() - 1 - inside.y());
    return inside + area.topLeft();
}

std::vector<Reflection> mirrorsOf(const QRect& area) {
    std::vector<Reflection> mirrors{{false, true, false}, {false, false, true}, {false, true, true}};
    if (area.width() == area.height())
        mirrors.insert(mirrors.end(),
                       {{true, false, false}, {true, true, true}, {true, true, false}, {true, false, true}});
    return mirrors;
}

int cellsOutOfSymmetry(const Board& board, const Frame& frame, const Reflection& mirror) {
    int count = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const auto isDrawn = [&](QPoint point) { return board[point] != frame.backdrop[point]; };
        const QPoint point = board.pointOf(cell);
        count += frame.open[cell] != 0 && isDrawn(point) && !isDrawn(imageOf(point, mirror, frame.area)) ? 1 : 0;
    }
    return count;
}

std::vector<QRect> Patch::rectsIn(const QRect& area) const {
    std::vector<QRect> rects{rect};
    for (const Reflection& mirror : mirrors)
        addUnique(rects, QRect::span(imageOf(rect.topLeft(), mirror, area), imageOf(rect.bottomRight(), mirror, area)));
    return rects;
}

std::vector<Figure::Limb> Figure::limbsIn(const QRect& area) const {
    std::vector<Limb> all = limbs;
    for (const Image& image : images) {
        for (Limb limb : limbs) {
            limb.at = imageOf(limb.at, image.mirror, area);
            const auto isThere = [&](const Limb& other) { return other.at == limb.at; };
            if (std::any_of(all.begin(), all.end(), isThere))
                continue;
            const auto isOfIt = [&](const auto& swap) { return swap.first == limb.piece; };
            if (const auto swap = std::find_if(image.swaps.begin(), image.swaps.end(), isOfIt);
                swap != image.swaps.end())
                limb.piece = swap->second;
            all.push_back(std::move(limb));
        }
    }
    return all;
}

QRect Figure::bounds() const {
    QRect bounds;
    for (const Limb& limb : limbs)
        bounds |= QRect(limb.at, limb.at);
    return bounds;
}

ObjectSet Figure::objects() const {
    ObjectSet objects;
    for (const Limb& limb : limbs)
        objects |= limb.piece;
    return objects;
}

void Figure::moveBy(QPoint step) {
    for (Limb& limb : limbs)
        limb.at += step;
}

int Layout::pieceCount() const {
    int count = 0;
    for (const Figure& figure : figures)
        count += sizeOf(figure.limbsIn(frame->area));
    return count;
}

std::vector<std::size_t> Layout::elementKeys() const {
    std::vector<std::size_t> keys;
    for (const Figure& figure : figures) {
        std::size_t& key = keys.emplace_back();
        for (const Figure::Limb& limb : figure.limbsIn(frame->area))
            key += qHashMulti(1, limb.at.x(), limb.at.y(), limb.piece.hash());
    }
    for (const Patch& patch : patches) {
        std::size_t& key = keys.emplace_back();
        for (const QRect& rect : patch.rectsIn(frame->area))
            key += qHashMulti(2, rect.left(), rect.top(), rect.right(), rect.bottom(), patch.ground);
    }
    return keys;
}

} // namespace pw
