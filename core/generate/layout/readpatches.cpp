#include "base/basics.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

/// A door or a pillar may break a symmetry that the rest of the terrain has.
bool isNearlySymmetric(const GroundGrid& terrain, const Frame& frame, const Reflection& mirror) {
    constexpr int cellsForEachMisfit = 8;
    int drawn = 0;
    int misfits = 0;
    for (int cell = 0; cell < terrain.cellCount(); ++cell) {
        if (frame.open[cell] == 0 || terrain[cell] == frame.grounds[cell])
            continue;
        ++drawn;
        misfits += terrain[imageOf(terrain.pointOf(cell), mirror, frame.area)] != terrain[cell] ? 1 : 0;
    }
    return misfits * cellsForEachMisfit <= drawn;
}

/// Covers the terrain with rectangles, greedily: each begins at the first cell left, and takes as many more as it can.
class PatchReader {
public:
    PatchReader(Layout& layout, const GroundGrid& terrain)
        : m_layout(layout), m_frame(*layout.frame), m_terrain(terrain), m_isLeft(terrain.size()) {
        for (int cell = 0; cell < terrain.cellCount(); ++cell)
            m_isLeft[cell] = m_frame.open[cell] != 0 && terrain[cell] != m_frame.grounds[cell] ? 1 : 0;
    }

    /// Only cells that each of `mirrors` maps onto their like are covered.
    void cover(const std::vector<Reflection>& mirrors) {
        m_mirrors = mirrors;
        for (int cell = 0; cell < m_terrain.cellCount(); ++cell) {
            const QPoint corner = m_terrain.pointOf(cell);
            if (m_isLeft[cell] == 0 || !fits(corner, m_terrain[cell]))
                continue;
            const Patch patch{largestFrom(corner), m_terrain[cell], mirrors};
            for (const QRect& rect : patch.rectsIn(m_frame.area))
                markCovered(rect);
            m_layout.patches.push_back(patch);
        }
    }

private:
    bool fits(QPoint point, GroundId ground) const {
        const auto isAlike = [&](const Reflection& mirror) {
            return m_terrain[imageOf(point, mirror, m_frame.area)] == ground;
        };
        return m_frame.isOpen(point) && m_terrain[point] == ground &&
               std::all_of(m_mirrors.begin(), m_mirrors.end(), isAlike);
    }

    QRect largestFrom(QPoint corner) const {
        const GroundId ground = m_terrain[corner];
        QRect best(corner, corner);
        int mostNew = 0;
        std::vector<int> newByWidth(m_terrain.width() + 1);
        int width = m_terrain.width() - corner.x();
        for (int y = corner.y(); width > 0; ++y) {
            int newInRow = 0;
            for (int across = 1; across <= width; ++across) {
                const QPoint point(corner.x() + across - 1, y);
                if (!fits(point, ground)) {
                    width = across - 1;
                    break;
                }
                newInRow += m_isLeft[point];
                newByWidth[across] += newInRow;
                if (newByWidth[across] > mostNew) {
                    mostNew = newByWidth[across];
                    best = QRect(corner, point);
                }
            }
        }
        return best;
    }

    void markCovered(const QRect& rect) {
        for (int y = rect.top(); y <= rect.bottom(); ++y) {
            for (int x = rect.left(); x <= rect.right(); ++x)
                m_isLeft[QPoint(x, y)] = 0;
        }
    }

    Layout& m_layout;
    const Frame& m_frame;
    const GroundGrid& m_terrain;
    CellMask m_isLeft;
    std::vector<Reflection> m_mirrors;
};

} // namespace

void readPatches(Layout& layout, const GroundGrid& terrain) {
    for (const Reflection& mirror : mirrorsOf(layout.frame->area)) {
        if (isNearlySymmetric(terrain, *layout.frame, mirror))
            layout.terrainMirrors.push_back(mirror);
    }
    PatchReader reader(layout, terrain);
    reader.cover(layout.terrainMirrors);
    reader.cover({});
}

} // namespace pw
