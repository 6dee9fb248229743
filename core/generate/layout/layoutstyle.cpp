#include "generate/layout/layoutstyle.h"

#include "base/basics.h"
#include "game/offers/symmetries.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

std::vector<Layout> readExamples(const Grounds& grounds) {
    std::vector<Layout> levels;
    for (const Board& example : grounds.style().examples())
        levels.push_back(readLayout(example, grounds));
    return levels;
}

Figure figureOf(const Body& body, const Grounds& grounds) {
    Figure figure{body.limbs.size() == 1 ? Figure::Shape::Single : Figure::Shape::Body, {}};
    for (const Body::Limb& limb : body.limbs)
        figure.limbs.push_back({limb.offset, limb.objects, grounds.of(limb.ground)});
    return figure;
}

std::vector<ObjectId> mirrorTwinsOf(const Style& style) {
    const Game& game = style.game();
    const int side = game.traits.tileSize;
    ObjectSet used;
    for (const Board& example : style.examples())
        used |= objectsOn(example);
    std::vector<ObjectId> twins(game.objectCount());
    std::iota(twins.begin(), twins.end(), 0);
    for (const ObjectId object : used) {
        Sprite flipped = game.objects[object].sprite;
        for (int row = 0; row < side && sizeOf(flipped) == side * side; ++row)
            std::reverse(flipped.begin() + row * side, flipped.begin() + (row + 1) * side);
        for (const ObjectId other : used& game.layerOf(object)) {
            if (flipped != game.objects[object].sprite && flipped == game.objects[other].sprite)
                twins[object] = other;
        }
    }
    return twins;
}

ObjectSet labelsOf(const Style& style) {
    ObjectSet once;
    ObjectSet twice;
    for (const Board& example : style.examples()) {
        const ObjectSet objects = objectsOn(example);
        twice |= once & objects;
        once |= objects;
    }
    return sizeOf(style.examples()) > fewestLevels
               ? (once & style.decoration()) - twice - style.game().backgroundLayer()
               : ObjectSet();
}

} // namespace

LayoutStyle::LayoutStyle(const Parts& parts)
    : grounds(parts), levels(readExamples(grounds)), relations(levels, grounds),
      conventions(levels, grounds, relations), symmetries(symmetriesOf(parts.style.game())),
      mirrorTwins(mirrorTwinsOf(parts.style)), labels(labelsOf(parts.style)) {
    ObjectSet shown;
    for (const Layout& level : levels) {
        for (const Figure& figure : level.figures) {
            figures.push_back(figure);
            for (const Figure::Limb& limb : figure.limbs)
                shown |= limb.piece;
        }
        for (const Patch& patch : level.patches)
            patches.push_back({patch, level.frame->area});
    }
    const bool hasFewLevels = sizeOf(levels) < fewestLevels;
    for (const Bodies::Sort& sort : parts.bodies.sorts()) {
        if (hasFewLevels || !shown.includes(sort.body.objects()))
            figures.push_back(figureOf(sort.body, grounds));
    }
    const QRect room(0, 0, 9, 9);
    const bool lacksPatches = hasFewLevels || patches.empty();
    for (int ground = 1; ground < grounds.count() && lacksPatches; ++ground) {
        for (const QRect& rect : {QRect(3, 3, 1, 1), QRect(3, 3, 2, 1), QRect(3, 3, 1, 2), QRect(0, 0, 2, 2),
                                  QRect(0, 3, 3, 1), QRect(3, 0, 1, 3)})
            patches.push_back({{rect, static_cast<GroundId>(ground)}, room, true});
    }
}

double descriptionLength(const Layout& layout) {
    const QRect& area = layout.frame->area;
    // A place is two numbers, and one that is the middle's or another figure's is half as much to say.
    std::vector<QPoint> centres{area.topLeft() + area.bottomRight()};
    double length = 1 + sizeOf(layout.patches);
    for (const Figure& figure : layout.figures) {
        const QRect bounds = figure.bounds();
        const QPoint centre = bounds.topLeft() + bounds.bottomRight();
        const auto sharesX = [&](QPoint other) { return other.x() == centre.x(); };
        const auto sharesY = [&](QPoint other) { return other.y() == centre.y(); };
        length += std::any_of(centres.begin(), centres.end(), sharesX) ? 0.5 : 1;
        length += std::any_of(centres.begin(), centres.end(), sharesY) ? 0.5 : 1;
        if (figure.shape == Figure::Shape::Cluster)
            length += sizeOf(figure.limbs) - 1;
        centres.push_back(centre);
    }
    return length;
}

} // namespace pw
