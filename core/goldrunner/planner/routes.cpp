#include "goldrunner/planner/routes.h"

#include "base/basics.h"
#include "goldrunner/planner/planfollower.h"

namespace pw::goldrunner {
namespace {

using Group = GroupGraph::Group;

template <class CanMove>
CellSet flood(const CellSet& starts, const Terrain& terrain, const CanMove& canMove) {
    CellSet reached = starts;
    std::vector<Cell> waiting;
    for (starts.forEach([&](Cell cell) { waiting.push_back(cell); }); !waiting.empty();) {
        const Cell cell = waiting.back();
        waiting.pop_back();
        for (const Heading heading : allHeadings) {
            if (const Cell next = cell + offsetOf(heading);
                terrain[next] != Tile::Concrete && !reached.has(next) && canMove(terrain, cell, heading)) {
                reached.add(next);
                waiting.push_back(next);
            }
        }
    }
    return reached;
}

/// All the gold, and then the top row.
template <class CanMove>
bool reachesAll(const Setup& setup, const CanMove& canMove) {
    CellSet start;
    start.add(setup.hero);
    const CellSet first = flood(start, setup.bare, canMove);
    bool reachesTop = false;
    flood(first, setup.revealed, canMove).forEach([&](Cell cell) { reachesTop = reachesTop || rowOf(cell) == 1; });
    return reachesTop && (first & setup.gold) == setup.gold;
}

/// The groups with gold, in cliques of those that all reach each other, in the order that they can be visited in.
/// Empty if there is no such order.
std::vector<std::vector<Group>> cliquesOf(const GroupGraph& graph, const CellSet& gold) {
    std::vector<Group> groups;
    gold.forEach([&](Cell cell) { addUnique(groups, graph.groupOf(cell)); });
    std::stable_sort(groups.begin(), groups.end(),
                     [&](Group a, Group b) { return graph[a].reach.count() > graph[b].reach.count(); });
    std::vector<std::vector<Group>> cliques;
    for (const Group group : groups) {
        if (!cliques.empty() && !graph[cliques.back().front()].reach[group])
            return {};
        if (cliques.empty() || !graph[group].reach[cliques.back().front()])
            cliques.emplace_back();
        cliques.back().push_back(group);
    }
    return cliques;
}

/// Each clique in a random order, with up to two detours.
std::vector<Group> groupPlan(const GroupGraph& graph, Group start, std::vector<std::vector<Group>> cliques,
                             Random& random) {
    std::vector<Group> plan{start};
    for (std::vector<Group>& clique : cliques) {
        random.shuffle(clique);
        plan.insert(plan.end(), clique.begin(), clique.end());
    }
    for (int detours = random.between(0, 2); detours > 0; --detours) {
        const int before = 1 + random.below(sizeOf(plan) - 1);
        std::vector<Group> between;
        for (Group group = 0; group < graph.size(); ++group) {
            if (graph[plan[before - 1]].reach[group] && graph[group].reach[plan[before]] &&
                graph[group].kind != GroupGraph::Kind::Diggable)
                between.push_back(group);
        }
        if (!between.empty())
            plan.insert(plan.begin() + before, random.pick(between));
    }
    plan.erase(plan.begin());
    return plan;
}

bool follow(PlanFollower& follower, const GroupGraph& graph, const std::vector<Group>& plan) {
    return std::all_of(plan.begin(), plan.end(), [&](Group group) {
        const World& world = follower.world();
        const bool hasAllGold = world.goldLeft() == (world.gold().has(world.hero().destination()) ? 1 : 0);
        return hasAllGold ||
               (follower.travelTo(graph, GroupGraph::Groups().set(group)) && follower.collectIn(graph, group));
    });
}

} // namespace

RouteReport tryRoutes(const Setup& setup, int plans, std::uint64_t seed, const StopToken& stop) {
    RouteReport report;
    report.isWalledOff = setup.hero == 0 || !reachesAll(setup, [](const Terrain&, Cell, Heading) { return true; });
    if (report.isWalledOff)
        return report;
    report.reachesAll = reachesAll(setup, [](const Terrain& terrain, Cell cell, Heading heading) {
        return heading == Heading::Up ? terrain[cell] == Tile::Ladder
                                      : heading == Heading::Down || terrain.supports(cell);
    });
    const GroupGraph graph(setup.bare);
    const GroupGraph hidden = setup.hiddenLadders.empty() ? graph : GroupGraph(setup.revealed);
    report.allLeadOn = true;
    setup.gold.forEach([&](Cell cell) {
        report.allLeadOn = report.allLeadOn && graph.reaches(setup.hero, cell) && hidden.leadsOut(cell);
    });
    report.startLeadsOn = hidden.leadsOut(setup.hero);
    if (!report.looksSolvable() || plans == 0)
        return report;

    report.wasPlayed = true;
    report.dependsOnSeed = !setup.enemies.empty();
    const std::vector<std::vector<Group>> cliques = cliquesOf(graph, setup.gold);
    Random random(seed);
    for (int plan = 0; plan < plans && !cliques.empty() && !stop.isRequested(); ++plan) {
        PlanFollower follower(setup, random);
        const bool hasGold = follow(follower, graph, groupPlan(graph, graph.groupOf(setup.hero), cliques, random));
        if (follower.world().hasWon() || (hasGold && follower.leaveByTheTop(hidden)))
            report.addWin(follower.moves());
    }
    return report;
}

} // namespace pw::goldrunner
