#include "generate/methods/auto/workbench.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

constexpr double nearTheSolution = 0.6;
/// Against 1 for a part that the level has.
constexpr double weightOfStrangers = 0.25;
constexpr int triesToPlace = 12;

} // namespace

Kit::Kit(const Draft& source) : draft(source), parts(source.parts()), symmetries(source.game().symmetries()) {
    const Wishes& wishes = draft.wishes();
    for (const Board& level : parts.style.examples()) {
        draft.throwIfStopped();
        examples.emplace_back(level, parts.frames.openCellsOf(level), parts, true);
    }
    std::erase_if(examples, [](const Site& site) { return site.cells.empty(); });
    for (const Bodies::Sort& sort : parts.bodies.sorts()) {
        if (!sort.body.objects().intersects(wishes.banned))
            sorts.push_back(&sort);
    }
    std::copy_if(parts.style.grounds().begin(), parts.style.grounds().end(), std::back_inserter(grounds),
                 [&](const auto& ground) { return !ground.first.intersects(wishes.banned | parts.frames.fixtures()); });
    if (grounds.empty())
        grounds.emplace_back(ObjectSet(), 1);
    const auto isWished = [&](const ObjectSet& objects) {
        return objects.intersects(wishes.banned) ||
               std::any_of(wishes.counts.begin(), wishes.counts.end(),
                           [&](const CountWish& wish) { return wish.objects.intersects(objects); });
    };
    std::copy_if(parts.style.balances().begin(), parts.style.balances().end(), std::back_inserter(balances),
                 [&](const Balance& balance) { return !isWished(balance.one) || !isWished(balance.other); });
}

QPoint Workbench::near(QPoint point, int reach) {
    const int across = random.between(-reach, reach);
    return point + QPoint(across, random.between(-reach, reach));
}

QPoint Workbench::anyCell() {
    kit.draft.throwIfStopped();
    if (!focus.empty() && random.chance(nearTheSolution)) {
        if (const QPoint point = near(board.pointOf(random.pick(focus)), 1); isOpen(point))
            return point;
    }
    return board.pointOf(random.pick(site.cells));
}

const ObjectSet& Workbench::anyGround() {
    const ObjectSet present = objectsOn(board);
    std::vector<double> weights;
    for (const auto& [ground, share] : kit.grounds)
        weights.push_back(std::sqrt(share) * (present.includes(ground) ? 1 : weightOfStrangers));
    return kit.grounds[random.weighted(weights)].first;
}

const Body* Workbench::anySort(const ObjectSet& among) {
    const ObjectSet present = objectsOn(board) | site.objects;
    std::vector<double> weights;
    for (const Bodies::Sort* sort : kit.sorts) {
        const ObjectSet objects = sort->body.objects();
        const bool isWanted = among.empty() ? !isPlayer(sort->body) : objects.intersects(among);
        weights.push_back(isWanted ? std::log2(1.0 + sort->seen) * (present.includes(objects) ? 1 : weightOfStrangers)
                                   : 0);
    }
    const int drawn = random.weighted(weights);
    return weights.empty() || weights[drawn] == 0 ? nullptr : &kit.sorts[drawn]->body;
}

std::optional<PlacedBody> Workbench::bodyAt(QPoint point) {
    const std::vector<ObjectSet> pieces = isOpen(point) ? bodies().piecesIn(board[point]) : std::vector<ObjectSet>();
    if (pieces.empty())
        return std::nullopt;
    PlacedBody placed = bodies().bodyAt(board, board.indexOf(point), random.pick(pieces));
    const auto isFree = [&](const Body::Limb& limb) { return isOpen(point + limb.offset); };
    return std::all_of(placed.body.limbs.begin(), placed.body.limbs.end(), isFree) ? std::optional(std::move(placed))
                                                                                   : std::nullopt;
}

std::optional<PlacedBody> Workbench::anyBody(const ObjectSet& among) {
    std::vector<int> cells;
    std::copy_if(site.cells.begin(), site.cells.end(), std::back_inserter(cells), [&](int cell) {
        return (among.empty() || board[cell].intersects(among)) && !style().stackOf(board[cell]).empty();
    });
    for (int tries = 0; tries < 3 && !cells.empty(); ++tries) {
        std::optional<PlacedBody> placed = bodyAt(board.pointOf(random.pick(cells)));
        if (placed && (among.empty() || placed->body.objects().intersects(among)))
            return placed;
    }
    return std::nullopt;
}

std::optional<QPoint> Workbench::placeSomewhere(const Body& body, std::optional<QPoint> wanted) {
    for (int tries = 0; tries < triesToPlace; ++tries) {
        const QPoint point = wanted && tries < triesToPlace / 3 ? near(*wanted, std::min(tries, 2)) : anyCell();
        // Its own ground is looked for first, so that it does not leave patches of that about.
        const bool fitsIn = isOpen(point) && (2 * tries >= triesToPlace ||
                                              bodies().standsOn(body.limbs[0].objects, style().groundOf(board[point])));
        if (fitsIn && place({body, point}))
            return point;
    }
    return std::nullopt;
}

bool Workbench::move(const PlacedBody& placed, QPoint to) {
    if (to == placed.at || !isOpen(to))
        return false;
    const Board before = board;
    bodies().lift(board, placed);
    if (place({placed.body, to}))
        return true;
    board = before;
    return false;
}

bool Workbench::paint(QPoint point, const ObjectSet& ground) {
    if (!isOpen(point) || style().groundOf(board[point]) == ground)
        return false;
    const std::vector<ObjectSet> pieces = bodies().piecesIn(board[point]);
    if (!std::all_of(pieces.begin(), pieces.end(),
                     [&](const ObjectSet& piece) { return bodies().standsOn(piece, ground); }))
        return false;
    setCore(point, kit.draft.game().withObjects(ground, style().stackOf(board[point])));
    return true;
}

void Workbench::rebalance(bool adds, std::optional<QPoint> wanted) {
    const ObjectSet& players = kit.draft.game().player.objects;
    for (const Balance& balance : kit.balances) {
        for (int tries = 0; tries < triesToPlace; ++tries) {
            const int surplus = countOf(board, balance.one) - countOf(board, balance.other);
            if (surplus == 0)
                break;
            const ObjectSet& more = surplus > 0 ? balance.one : balance.other;
            const ObjectSet& fewer = surplus > 0 ? balance.other : balance.one;
            const bool mustAdd = countOf(board, fewer) == 0 && more.intersects(players);
            if (const std::optional<PlacedBody> spare = adds || mustAdd ? std::nullopt : anyBody(more))
                bodies().lift(board, *spare);
            else if (const Body* body = anySort(fewer))
                placeSomewhere(*body, wanted);
        }
    }
}

void Workbench::supplyEssentials() {
    std::vector<ObjectSet> needed = kit.parts.habits.essentials();
    needed.insert(needed.begin(), kit.draft.game().player.objects);
    for (const Piece& piece : style().pieces()) {
        if (!piece.isOptional && piece.kind == Piece::Kind::Thing)
            needed.push_back(piece.objects);
    }
    for (const ObjectSet& objects : needed) {
        if (const Body* body = countOf(board, objects) == 0 ? anySort(objects) : nullptr)
            placeSomewhere(*body);
    }
    rebalance(true);
}

bool Workbench::settle(const Board& before) {
    for (const int cell : site.bindingMirrors.empty() ? std::vector<int>() : site.cells) {
        if (board[cell] == before[cell])
            continue;
        const ObjectSet ground = style().groundOf(board[cell]);
        if (ground == style().groundOf(before[cell]))
            continue;
        for (const Reflection& mirror : site.bindingMirrors) {
            const QPoint image = board.pointOf(site.imageOf(cell, mirror));
            if (style().groundOf(board[image]) != ground && !paint(image, ground))
                return false;
        }
    }
    kit.parts.frames.chequer().lay(board, site.open);
    return true;
}

} // namespace pw
