#include "generate/methods/auto/edits.h"

#include "base/basics.h"

namespace pw::edits {
namespace {

bool moveWithTwin(Workbench& bench, const PlacedBody& placed, QPoint to) {
    const QPoint opposite = bench.imageOf(placed.at);
    const auto isOwn = [&](const Body::Limb& limb) { return placed.at + limb.offset == opposite; };
    const bool mayHaveTwin =
        std::none_of(placed.body.limbs.begin(), placed.body.limbs.end(), isOwn) && bench.wantsTwin();
    const std::optional<PlacedBody> twin = mayHaveTwin ? bench.bodyAt(opposite) : std::nullopt;
    if (!bench.move(placed, to))
        return false;
    if (twin)
        bench.move(*twin, bench.imageOf(to));
    return true;
}

/// Next to its like, as designers group things, or else anywhere.
std::optional<QPoint> placeFor(Workbench& bench, const Body& body) {
    const std::optional<PlacedBody> like =
        bench.random.chance(bench.site.look.of[Look::Grouping]) ? bench.anyBody(body.objects()) : std::nullopt;
    if (!like)
        return std::nullopt;
    const Direction direction = bench.random.pick(allDirections);
    return like->at + stepOf(direction) * bench.random.between(1, 2);
}

} // namespace

bool nudge(Workbench& bench) {
    const std::optional<PlacedBody> placed = bench.anyBody();
    return placed && moveWithTwin(bench, *placed, bench.near(placed->at, bench.random.between(1, 2)));
}

bool relocate(Workbench& bench) {
    const std::optional<PlacedBody> placed = bench.anyBody();
    if (!placed)
        return false;
    const std::optional<QPoint> wanted = placeFor(bench, placed->body);
    return moveWithTwin(bench, *placed, wanted ? *wanted : bench.anyCell());
}

bool swap(Workbench& bench) {
    const std::optional<PlacedBody> one = bench.anyBody();
    const std::optional<PlacedBody> other = bench.anyBody();
    if (!one || !other || one->body.objects() == other->body.objects() || one->at == other->at)
        return false;
    const Board before = bench.board;
    bench.bodies().lift(bench.board, *one);
    bench.bodies().lift(bench.board, *other);
    if (bench.place({one->body, other->at}) && bench.place({other->body, one->at}))
        return true;
    bench.board = before;
    return false;
}

bool add(Workbench& bench) {
    const Body* body = bench.anySort();
    const std::optional<QPoint> at =
        body != nullptr ? bench.placeSomewhere(*body, placeFor(bench, *body)) : std::nullopt;
    if (!at)
        return false;
    const bool isTwinned = bench.wantsTwin();
    bench.rebalance(true, isTwinned ? bench.imageOf(*at) : bench.near(*at, 3));
    if (isTwinned && bench.place({*body, bench.imageOf(*at)}))
        bench.rebalance(true);
    return true;
}

bool remove(Workbench& bench) {
    const std::optional<PlacedBody> placed = bench.anyBody();
    if (!placed)
        return false;
    bench.bodies().lift(bench.board, *placed);
    if (const auto twin = bench.wantsTwin() ? bench.bodyAt(bench.imageOf(placed->at)) : std::nullopt;
        twin && !bench.isPlayer(twin->body))
        bench.bodies().lift(bench.board, *twin);
    bench.rebalance(false);
    return true;
}

bool convert(Workbench& bench) {
    const std::optional<PlacedBody> placed = bench.anyBody();
    if (!placed)
        return false;
    // A player stays one, and a body is as likely to take another of its own shapes as to become something else.
    const bool keepsKind = placed->body.limbs.size() > 1 && bench.random.chance(0.5);
    const Body* body = bench.anySort(bench.isPlayer(placed->body) ? bench.kit.draft.game().player.objects
                                     : keepsKind                  ? placed->body.objects()
                                                                  : ObjectSet());
    if (body == nullptr || body->hasShapeOf(placed->body))
        return false;
    const Board before = bench.board;
    bench.bodies().lift(bench.board, *placed);
    if (!bench.place({*body, placed->at - bench.random.pick(body->limbs).offset})) {
        bench.board = before;
        return false;
    }
    bench.rebalance(bench.random.chance(0.5));
    return true;
}

bool bend(Workbench& bench) {
    const ObjectSet& limbs = bench.bodies().limbObjects();
    const std::optional<PlacedBody> placed = limbs.empty() ? std::nullopt : bench.anyBody(limbs);
    if (!placed)
        return false;
    const Body::Limb& limb = bench.random.pick(placed->body.limbs);
    const PlacedBody link{{{{{}, limb.objects, limb.ground}}}, placed->at + limb.offset};
    const QPoint anchor = placed->at + bench.random.pick(placed->body.limbs).offset;
    const QPoint beside = anchor + stepOf(bench.random.pick(allDirections));
    switch (bench.random.below(3)) {
    case 0: return bench.place({link.body, beside});
    case 1: return bench.move(link, beside);
    default: bench.bodies().lift(bench.board, link); return true;
    }
}

bool align(Workbench& bench) {
    const Style& style = bench.style();
    std::vector<QPoint> lonePieces;
    std::vector<QPoint> loneGround;
    for (const int cell : bench.site.cells) {
        const QPoint point = bench.board.pointOf(cell);
        const ObjectSet& opposite = bench.board[bench.imageOf(point)];
        if (!style.stackOf(bench.board[cell]).empty() && style.stackOf(opposite).empty())
            lonePieces.push_back(point);
        else if (style.groundOf(bench.board[cell]) != style.groundOf(opposite))
            loneGround.push_back(point);
    }
    if (lonePieces.size() >= 2 && (loneGround.empty() || bench.random.chance(0.5))) {
        const std::optional<PlacedBody> placed = bench.bodyAt(bench.random.pick(lonePieces));
        return placed && bench.move(*placed, bench.imageOf(bench.random.pick(lonePieces)));
    }
    if (loneGround.empty())
        return false;
    const QPoint point = bench.random.pick(loneGround);
    return bench.paint(point, style.groundOf(bench.board[bench.imageOf(point)]));
}

} // namespace pw::edits
