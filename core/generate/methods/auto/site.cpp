#include "generate/methods/auto/site.h"

namespace pw {

Site::Site(Board start, CellMask openMask, const Parts& parts, bool keepsSymmetry)
    : root(std::move(start)), open(std::move(openMask)), objects(objectsOn(root)),
      look(parts.look.measure(root, open)) {
    for (int cell = 0; cell < root.cellCount(); ++cell) {
        if (open[cell] != 0) {
            cells.push_back(cell);
            bounds |= QRect(root.pointOf(cell), QSize(1, 1));
        }
    }
    const Style& style = parts.style;
    int mostAlike = -1;
    for (const Reflection& mirror : mirrors) {
        bool mapsTerrain = true;
        int alike = 0;
        for (const int cell : cells) {
            const int image = imageOf(cell, mirror);
            const bool isSameGround = style.groundOf(root[cell]) == style.groundOf(root[image]);
            mapsTerrain = mapsTerrain && isSameGround && open[image] != 0;
            alike += isSameGround && style.stackOf(root[cell]).empty() == style.stackOf(root[image]).empty() ? 1 : 0;
        }
        if (mapsTerrain && keepsSymmetry)
            bindingMirrors.push_back(mirror);
        if (alike > mostAlike)
            bestMirror = mirror;
        mostAlike = std::max(mostAlike, alike);
    }
    // A bare rectangle has every symmetry, but was not drawn to have them. It keeps the one that its pieces favour.
    const auto isFloor = [&](int cell) { return style.groundOf(root[cell]) == style.floor(); };
    if (bindingMirrors.size() > 1 && std::all_of(cells.begin(), cells.end(), isFloor))
        bindingMirrors = {bestMirror};
}

int Site::imageOf(int cell, const Reflection& mirror) const {
    const QPoint point = root.pointOf(cell);
    return root.indexOf({mirror.flipsLeftRight ? root.width() - 1 - point.x() : point.x(),
                         mirror.flipsUpDown ? root.height() - 1 - point.y() : point.y()});
}

} // namespace pw
