#include "generate/methods/auto/edits.h"

#include "base/basics.h"

namespace pw::edits {
namespace {

constexpr int longestRun = 5;
constexpr int largestPatch = 12;
constexpr int widestLoan = 5;

ObjectSet groundAt(const Workbench& bench, QPoint point) {
    return bench.style().groundOf(bench.board[point]);
}

bool mayUse(const Workbench& bench, const ObjectSet& ground) {
    return std::any_of(bench.kit.grounds.begin(), bench.kit.grounds.end(),
                       [&](const auto& each) { return each.first == ground; });
}

bool paintAll(Workbench& bench, const std::vector<QPoint>& points, const ObjectSet& ground) {
    const bool isTwinned = bench.wantsTwin();
    bool changed = false;
    for (const QPoint point : mayUse(bench, ground) ? points : std::vector<QPoint>()) {
        if (!bench.paint(point, ground))
            continue;
        changed = true;
        if (isTwinned)
            bench.paint(bench.imageOf(point), ground);
    }
    return changed;
}

/// Mostly that of a neighbour, so that shapes grow rather than specks.
ObjectSet groundFor(Workbench& bench, QPoint point) {
    const QPoint beside = point + stepOf(bench.random.pick(allDirections));
    const bool copies = bench.board.isInside(beside) && groundAt(bench, beside) != groundAt(bench, point);
    return copies ? groundAt(bench, beside) : bench.anyGround();
}

std::vector<QPoint> pointsIn(const QRect& area) {
    std::vector<QPoint> points;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            points.emplace_back(x, y);
    }
    return points;
}

QRect anyRegion(Workbench& bench) {
    const QRect& bounds = bench.site.bounds;
    const QPoint corner = bench.anyCell();
    QRect region = QRect::span(corner, bench.anyCell());
    // Often it runs right across, so that walls stay joined.
    if (bench.random.chance(0.35))
        region = QRect(QPoint(bounds.left(), region.top()), QPoint(bounds.right(), region.bottom()));
    else if (bench.random.chance(0.5))
        region = QRect(QPoint(region.left(), bounds.top()), QPoint(region.right(), bounds.bottom()));
    return region;
}

/// Each line across the region takes its cells from `source`, unless it crosses the frame.
template <class Source>
bool rearrange(Workbench& bench, const QRect& region, bool isAcross, const Source& source) {
    const Board before = bench.board;
    const int length = isAcross ? region.width() : region.height();
    const QPoint along = isAcross ? QPoint(1, 0) : QPoint(0, 1);
    for (const QPoint first :
         pointsIn({region.topLeft(), isAcross ? QSize(1, region.height()) : QSize(region.width(), 1)})) {
        bool isFree = true;
        for (int step = 0; step < length; ++step)
            isFree = isFree && bench.isOpen(first + along * step);
        for (int step = 0; step < length && isFree; ++step)
            bench.setCore(first + along * step, bench.style().coreOf(before[first + along * source(step, length)]));
    }
    return bench.board != before;
}

} // namespace

bool dab(Workbench& bench) {
    const QPoint point = bench.anyCell();
    return paintAll(bench, {point}, groundFor(bench, point));
}

bool stroke(Workbench& bench) {
    const QPoint point = bench.anyCell();
    const int length = bench.random.between(2, longestRun);
    const QSize size(length, bench.random.chance(0.3) ? std::min(length, bench.random.between(2, 3)) : 1);
    const QSize turned = bench.random.chance(0.5) ? size : size.transposed();
    const bool startsThere = bench.random.chance(0.5);
    const QRect area(startsThere ? point : point - QPoint(turned.width() - 1, turned.height() - 1), turned);
    return paintAll(bench, pointsIn(area), groundFor(bench, point));
}

bool pushFace(Workbench& bench) {
    constexpr int tries = 12;
    for (int attempt = 0; attempt < tries; ++attempt) {
        const QPoint point = bench.anyCell();
        const QPoint behind = stepOf(bench.random.pick(allDirections));
        if (!bench.board.isInside(point + behind) || groundAt(bench, point + behind) == groundAt(bench, point))
            continue;
        const auto isOnFace = [&](QPoint each) {
            return bench.isOpen(each) && groundAt(bench, each) == groundAt(bench, point) &&
                   groundAt(bench, each + behind) == groundAt(bench, point + behind);
        };
        std::vector<QPoint> face{point};
        for (const QPoint along : {behind.transposed(), -behind.transposed()}) {
            for (QPoint next = point + along; isOnFace(next); next += along)
                face.push_back(next);
        }
        return paintAll(bench, face, groundAt(bench, point + behind));
    }
    return false;
}

bool movePatch(Workbench& bench) {
    std::vector<int> drawn;
    std::copy_if(bench.site.cells.begin(), bench.site.cells.end(), std::back_inserter(drawn),
                 [&](int cell) { return bench.style().groundOf(bench.board[cell]) != bench.style().floor(); });
    if (drawn.empty())
        return false;
    std::vector<QPoint> patch{bench.board.pointOf(bench.random.pick(drawn))};
    const ObjectSet ground = groundAt(bench, patch.front());
    for (std::size_t next = 0; next < patch.size() && sizeOf(patch) <= largestPatch; ++next) {
        for (const Direction direction : allDirections) {
            if (const QPoint point = patch[next] + stepOf(direction);
                bench.isOpen(point) && groundAt(bench, point) == ground)
                addUnique(patch, point);
        }
    }
    if (sizeOf(patch) > largestPatch)
        return false;
    const QPoint distance = bench.near({}, 2);
    const bool isCopied = bench.random.chance(0.2);
    if (!isCopied)
        paintAll(bench, patch, bench.style().floor());
    for (QPoint& point : patch)
        point += isCopied ? 2 * distance : distance;
    paintAll(bench, patch, ground);
    return !distance.isNull();
}

bool borrow(Workbench& bench) {
    if (bench.kit.examples.empty())
        return false;
    const Site& source = bench.random.pick(bench.kit.examples);
    const int width = bench.random.between(2, widestLoan);
    const QSize size(width, bench.random.between(2, widestLoan));
    const QPoint middle(size.width() / 2, size.height() / 2);
    const QRect from = QRect(source.root.pointOf(bench.random.pick(source.cells)) - middle, size) & source.root.rect();
    const Reflection& reflection = bench.random.pick(bench.kit.symmetries);
    const Board patch = reflection.of(source.root.cropped(from));
    const CellMask isOffered = reflection.of(source.open.cropped(from));
    const QPoint corner = bench.anyCell() - middle;
    const bool takesPieces = bench.random.chance(0.35);
    const Board before = bench.board;
    const ObjectSet barred = bench.kit.draft.game().player.objects | bench.kit.draft.wishes().banned;
    for (int cell = 0; cell < patch.cellCount(); ++cell) {
        const QPoint point = corner + patch.pointOf(cell);
        const ObjectSet ground = bench.style().groundOf(patch[cell]);
        if (!bench.isOpen(point) || !mayUse(bench, ground) || (isOffered[cell] == 0 && !bench.style().isWall(ground)))
            continue;
        if (takesPieces && isOffered[cell] != 0 && !(patch[cell] | bench.board[point]).intersects(barred))
            bench.setCore(point, bench.style().coreOf(patch[cell]));
        else
            bench.paint(point, ground);
    }
    if (takesPieces) {
        bench.bodies().mend(bench.board, bench.site.open, bench.random);
        bench.rebalance(bench.random.chance(0.5));
    }
    return bench.board != before;
}

bool shiftRegion(Workbench& bench) {
    const QRect region = anyRegion(bench);
    const bool isForwards = bench.random.chance(0.5);
    return rearrange(bench, region, bench.random.chance(0.5),
                     [&](int step, int length) { return (step + (isForwards ? length - 1 : 1)) % length; });
}

bool flipRegion(Workbench& bench) {
    const QRect region = anyRegion(bench);
    return rearrange(bench, region, bench.random.chance(0.5), [](int step, int length) { return length - 1 - step; });
}

void cross(Workbench& bench, const Board& other) {
    const QRect whole = bench.board.rect();
    const QPoint inner = bench.anyCell();
    const QRect area = QRect::span(inner, bench.random.pick(std::array{whole.topLeft(), whole.topRight(),
                                                                       whole.bottomLeft(), whole.bottomRight()}));
    const ObjectSet& players = bench.kit.draft.game().player.objects;
    const int playersBefore = countOf(bench.board, players);
    for (const QPoint point : pointsIn(area)) {
        if (bench.isOpen(point))
            bench.board[point] = other[point];
    }
    if (const auto spare = countOf(bench.board, players) > playersBefore ? bench.anyBody(players) : std::nullopt)
        bench.bodies().lift(bench.board, *spare);
    bench.bodies().mend(bench.board, bench.site.open, bench.random);
    bench.supplyEssentials();
}

} // namespace pw::edits
