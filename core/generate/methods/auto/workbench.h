#pragma once

#include "generate/methods/auto/site.h"
#include "generate/pipeline/draft.h"

namespace pw {

/// What the edits of one run share: the parts that may be used, and the game's levels to borrow from.
struct Kit {
    explicit Kit(const Draft& source);

    const Draft& draft;
    const Parts& parts;
    std::vector<Reflection> symmetries;
    std::vector<Site> examples;
    std::vector<const Bodies::Sort*> sorts;
    std::vector<std::pair<ObjectSet, double>> grounds;
    std::vector<Balance> balances;
};

/// One board being edited on a site. It offers the steps that edits are made of.
class Workbench {
public:
    /// `focus` lists cells where the solution goes, near which edits matter most.
    Workbench(const Kit& tools, const Site& place, Board start, const std::vector<int>& active, Random& chance)
        : kit(tools), site(place), board(std::move(start)), focus(active), random(chance) {}

    const Kit& kit;
    const Site& site;
    Board board;
    const std::vector<int>& focus;
    Random& random;

    const Style& style() const { return kit.parts.style; }
    const Bodies& bodies() const { return kit.parts.bodies; }
    bool isOpen(QPoint point) const { return board.isInside(point) && site.open[point] != 0; }
    bool isPlayer(const Body& body) const { return body.objects().intersects(kit.draft.game().player.objects); }
    QPoint imageOf(QPoint point) const { return board.pointOf(site.imageOf(board.indexOf(point), site.bestMirror)); }
    /// Whether to make the mirror image of an edit too: as often as the root is like its own.
    bool wantsTwin() { return random.chance(site.look.of[Look::Order]); }

    QPoint anyCell();
    QPoint near(QPoint point, int reach);
    /// Mostly of the kinds that the level has already, so that it stays about one thing.
    const ObjectSet& anyGround();
    const Body* anySort(const ObjectSet& among = {});
    std::optional<PlacedBody> anyBody(const ObjectSet& among = {});
    std::optional<PlacedBody> bodyAt(QPoint point);

    bool place(const PlacedBody& placed) { return bodies().place(board, placed, site.open); }
    /// Near `wanted` if it can, and else anywhere.
    std::optional<QPoint> placeSomewhere(const Body& body, std::optional<QPoint> wanted = {});
    bool move(const PlacedBody& placed, QPoint to);
    /// A piece on the cell stays if it can stand on that ground; otherwise nothing is painted.
    bool paint(QPoint point, const ObjectSet& ground);
    void setCore(QPoint point, const ObjectSet& core) { board[point] = style().dressed(core, site.root[point]); }

    /// Evens out the objects that come in equal numbers, by adding or by removing.
    void rebalance(bool adds, std::optional<QPoint> wanted = {});
    /// Adds what every level of the game has and this one lacks, a player first of all.
    void supplyEssentials();
    /// Ends an edit: repeats each change of ground since `before` in the site's binding mirrors, and lays the
    /// decoration. False if a change cannot be mirrored.
    bool settle(const Board& before);
};

} // namespace pw
