#pragma once

#include "base/random.h"
#include "goldrunner/planner/groupgraph.h"
#include "goldrunner/rules/world.h"

#include <optional>

namespace pw::goldrunner {

/// Goldspinner's agent. It goes from group to group in the real game, takes the gold in each, digs through one layer of
/// brick, and traps an enemy that is in its way. A step returns false if the plan has failed.
class PlanFollower {
public:
    PlanFollower(const Setup& setup, Random& random) : m_world(setup), m_random(random) {}

    const World& world() const { return m_world; }
    const Moves& moves() const { return m_moves; }

    /// By a random shortest path of groups, with random doors between them.
    bool travelTo(const GroupGraph& graph, const GroupGraph::Groups& goals);
    bool collectIn(const GroupGraph& graph, GroupGraph::Group group);
    bool leaveByTheTop(const GroupGraph& graph);

private:
    Cell here() const { return m_world.hero().destination(); }
    bool play(Move move);
    bool step(Heading heading);
    bool trapAhead(Heading heading);
    bool digAside(Heading heading);
    bool walkTo(const GroupGraph& graph, const CellSet& goals);
    bool pass(const GroupGraph& graph, const GroupGraph::Door& door);
    std::optional<GroupGraph::Door> nextDoor(const GroupGraph& graph, const std::vector<int>& distances);

    World m_world;
    Random& m_random;
    Moves m_moves;
};

} // namespace pw::goldrunner
