#include "generate/layout/patcheditor.h"

#include "base/basics.h"

namespace pw {
namespace {

/// The first and last cell along one axis.
using Stretch = std::pair<int, int>;

/// A stretch that touches the ends of `now` as `own` touches those of `before`.
std::optional<Stretch> placedLike(Stretch own, Stretch before, Stretch now, bool mayFlip, Random& random) {
    const int length = own.second - own.first;
    bool isAtStart = own.first <= before.first;
    bool isAtEnd = own.second >= before.second;
    if (isAtStart && isAtEnd)
        return now;
    if (length + (isAtStart || isAtEnd ? 1 : 2) > now.second - now.first)
        return std::nullopt;
    if (mayFlip && random.flip())
        std::swap(isAtStart, isAtEnd);
    int first = now.first;
    if (isAtEnd)
        first = now.second - length;
    else if (!isAtStart)
        first = random.between(now.first + 1, now.second - length - 1);
    return Stretch{first, first + length};
}

} // namespace

PatchEditor::PatchEditor(Layout& layout, const EditScope& scope)
    : m_layout(layout), m_scope(scope), m_random(scope.random), m_area(layout.frame->area) {}

bool PatchEditor::isFree(const Patch& patch) const {
    const QRect& rect = patch.rect;
    if (rect.isEmpty() || !m_area.contains(rect))
        return false;
    // Locked cells keep their ground, so it is enough that some of it can change.
    return m_scope.isFree(rect.topLeft()) || m_scope.isFree(rect.bottomRight()) || m_scope.isFree(rect.center());
}

bool PatchEditor::isAllowed(GroundId ground) const {
    const Allowance& allowance = m_scope.allowance;
    const ObjectSet& objects = m_scope.style.grounds.objectsOf(ground);
    const auto quota = std::find_if(allowance.cast.begin(), allowance.cast.end(),
                                    [&](const Quota& each) { return each.objects.intersects(objects); });
    if (quota != allowance.cast.end())
        return quota->most > 0;
    return ground == m_scope.style.grounds.wall() || allowance.texture.grounds[ground].cells > 0;
}

int PatchEditor::pickPatch() const {
    if (m_layout.patches.empty())
        return -1;
    const int index = m_random.below(sizeOf(m_layout.patches));
    return isFree(m_layout.patches[index]) ? index : -1;
}

bool PatchEditor::place(Patch patch, const QRect& from) {
    const Reflection& symmetry = m_random.pick(m_scope.style.symmetries);
    const auto turned = [&](const QRect& rect) {
        return symmetry.transposes ? QRect(rect.topLeft().transposed(), rect.size().transposed()) : rect;
    };
    const QRect own = turned(patch.rect);
    const QRect before = turned(from);
    const auto flipsUpDown = [](const Reflection& each) { return each.flipsUpDown; };
    const bool hasNoUp = std::any_of(m_scope.style.symmetries.begin(), m_scope.style.symmetries.end(), flipsUpDown);
    const auto across = placedLike({own.left(), own.right()}, {before.left(), before.right()},
                                   {m_area.left(), m_area.right()}, true, m_random);
    const auto down = placedLike({own.top(), own.bottom()}, {before.top(), before.bottom()},
                                 {m_area.top(), m_area.bottom()}, hasNoUp, m_random);
    if (!across || !down)
        return false;
    patch.rect = QRect(QPoint(across->first, down->first), QPoint(across->second, down->second));
    m_layout.patches.push_back(patch);
    return isFree(patch);
}

bool PatchEditor::move() {
    const int index = pickPatch();
    if (index < 0)
        return false;
    const Patch patch = m_layout.patches[index];
    m_layout.patches.erase(m_layout.patches.begin() + index);
    return place(patch, m_area);
}

bool PatchEditor::nudge() {
    const int index = pickPatch();
    if (index < 0)
        return false;
    Patch& patch = m_layout.patches[index];
    patch.rect.translate(stepOf(m_random.pick(allDirections)));
    return isFree(patch);
}

bool PatchEditor::resize() {
    const int index = pickPatch();
    if (index < 0)
        return false;
    Patch& patch = m_layout.patches[index];
    std::array<int, 4> sides{};
    int& side = m_random.pick(sides);
    side = m_random.flip() ? 1 : -1;
    patch.rect.adjust(sides[0], sides[1], sides[2], sides[3]);
    return isFree(patch);
}

bool PatchEditor::add() {
    if (m_scope.style.patches.empty())
        return false;
    const LayoutStyle::KnownPatch& known = m_random.pick(m_scope.style.patches);
    const bool staysBare = known.isPlain && m_scope.allowance.texture.corners == 0;
    return !staysBare && isAllowed(known.patch.ground) &&
           place({known.patch.rect, known.patch.ground, m_layout.terrainMirrors}, known.area);
}

bool PatchEditor::remove() {
    const int index = pickPatch();
    if (index >= 0)
        m_layout.patches.erase(m_layout.patches.begin() + index);
    return index >= 0;
}

bool PatchEditor::moveDoor() {
    const GroundGrid terrain = terrainOf(m_layout);
    const Grounds& grounds = m_scope.style.grounds;
    std::vector<std::pair<QPoint, GroundId>> gaps;
    std::vector<std::pair<QPoint, GroundId>> thinWalls;
    for (int cell = 0; cell < terrain.cellCount(); ++cell) {
        const QPoint at = terrain.pointOf(cell);
        if (!m_scope.isFree(at) || terrain.isOnEdge(cell))
            continue;
        for (const QPoint along : {QPoint(1, 0), QPoint(0, 1)}) {
            const QPoint through = along.transposed();
            const bool isInWall = grounds.isWall(terrain[at + along]) && grounds.isWall(terrain[at - along]);
            if (!isInWall || grounds.isWall(terrain[at + through]) || grounds.isWall(terrain[at - through]))
                continue;
            if (grounds.isWall(terrain[cell]))
                thinWalls.emplace_back(at, terrain[at + through]);
            else
                gaps.emplace_back(at, terrain[at + along]);
        }
    }
    if (gaps.empty() || thinWalls.empty())
        return false;
    for (const auto* choices : {&gaps, &thinWalls}) {
        const auto& [at, ground] = m_random.pick(*choices);
        m_layout.patches.push_back({{at, at}, ground, m_layout.terrainMirrors});
    }
    return true;
}

} // namespace pw
