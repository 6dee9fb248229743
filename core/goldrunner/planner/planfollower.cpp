#include "goldrunner/planner/planfollower.h"

#include "base/basics.h"

namespace pw::goldrunner {
namespace {

constexpr int mostMoves = 2000;
constexpr int farthestThreat = 3;
constexpr int mostWaits = 12;

using Group = GroupGraph::Group;
using Kind = GroupGraph::Kind;

/// By group, the fewest doors on the way to a goal, by Bellman and Ford's method.
std::vector<int> doorsTo(const GroupGraph& graph, const GroupGraph::Groups& goals, Group start) {
    std::vector<int> distances(graph.size(), gridCells);
    bool hasShrunk = true;
    while (hasShrunk) {
        hasShrunk = false;
        for (Group group = graph.size() - 1; group >= 0; --group) {
            if (!graph[start].reach[group] || (graph[group].reach & goals).none())
                continue;
            int distance = goals[group] ? 0 : distances[group];
            for (const GroupGraph::Door& door : graph[group].doors)
                distance = std::min(distance, distances[graph.groupOf(door.to)] + 1);
            hasShrunk = hasShrunk || distance != distances[group];
            distances[group] = distance;
        }
    }
    return distances;
}

} // namespace

bool PlanFollower::play(Move move) {
    if (!m_world.isRunning() || sizeOf(m_moves) >= mostMoves)
        return false;
    m_moves.push_back(move);
    m_world.play(move);
    return m_world.isRunning();
}

/// A dig counts from the row that the hero has left until he stands in the next, and needs any gold there gone.
bool PlanFollower::digAside(Heading heading) {
    const Move dig = heading == Heading::Left ? Move::DigLeft : Move::DigRight;
    const Cell brick = here() + offsetOf(heading) + stride;
    if (m_world.terrain()[brick] != Tile::Brick || (rowOf(here()) != rowOf(m_world.hero().cell) && !play(Move::Tick)))
        return false;
    return m_world.brickToDig(dig) == brick && play(dig);
}

bool PlanFollower::trapAhead(Heading heading) {
    const Cell brick = here() + offsetOf(heading) + stride;
    const auto isInTheWay = [&](const Runner& enemy) {
        const int distance = (enemy.cell - here()) * offsetOf(heading);
        return rowOf(enemy.cell) == rowOf(here()) && distance > 1 && distance <= farthestThreat;
    };
    if (std::none_of(m_world.enemies().begin(), m_world.enemies().end(), isInTheWay) || !digAside(heading))
        return m_world.isRunning();
    const auto isTrapped = [&](const Runner& enemy) { return enemy.cell == brick; };
    for (int waits = 0; std::none_of(m_world.enemies().begin(), m_world.enemies().end(), isTrapped); ++waits) {
        if (waits == mostWaits || !play(Move::Tick))
            return false;
    }
    return true;
}

bool PlanFollower::step(Heading heading) {
    const Cell next = here() + offsetOf(heading);
    return (heading == Heading::Up || heading == Heading::Down || trapAhead(heading)) &&
           play(static_cast<Move>(heading)) && here() == next;
}

/// To the nearest of them, without leaving the group.
bool PlanFollower::walkTo(const GroupGraph& graph, const CellSet& goals) {
    const Cell start = here();
    const Group group = graph.groupOf(start);
    const Terrain& terrain = m_world.goldLeft() > 0 ? m_world.setup().bare : m_world.setup().revealed;
    std::array<Heading, gridCells> arrivals{};
    CellSet seen;
    seen.add(start);
    std::vector<Cell> queue{start};
    std::size_t next = 0;
    for (; next < queue.size() && !goals.has(queue[next]); ++next) {
        const Exits exits =
            terrain.exitsFrom(queue[next]) & (graph[group].kind == Kind::Freefall ? exitOf(Heading::Down) : ~0U);
        for (const Heading heading : allHeadings) {
            if (const Cell cell = queue[next] + offsetOf(heading);
                allows(exits, heading) && graph.groupOf(cell) == group && !seen.has(cell)) {
                seen.add(cell);
                arrivals[cell] = heading;
                queue.push_back(cell);
            }
        }
    }
    if (next == queue.size())
        return false;
    std::vector<Heading> path;
    for (Cell cell = queue[next]; cell != start; cell -= offsetOf(arrivals[cell]))
        path.push_back(arrivals[cell]);
    return std::all_of(path.rbegin(), path.rend(), [&](Heading heading) { return step(heading); });
}

bool PlanFollower::collectIn(const GroupGraph& graph, Group group) {
    for (;;) {
        CellSet gold;
        m_world.gold().forEach([&](Cell cell) {
            if (graph.groupOf(cell) == group && cell != here())
                gold.add(cell);
        });
        if (gold.empty())
            return true;
        if (graph.groupOf(here()) != group || !walkTo(graph, gold))
            return false;
    }
}

bool PlanFollower::pass(const GroupGraph& graph, const GroupGraph::Door& door) {
    CellSet from;
    from.add(door.from);
    if (!walkTo(graph, from))
        return false;
    const int across = columnOf(door.to) - columnOf(door.from);
    const Heading heading = across != 0 ? headingAcross(across) : headingUpright(rowOf(door.to) - rowOf(door.from));
    if (graph[graph.groupOf(door.to)].kind != Kind::Diggable)
        return step(heading);
    return across != 0 && (m_world.terrain()[door.to] == Tile::Hole || digAside(heading)) &&
           play(static_cast<Move>(heading)) && step(Heading::Down) && here() == door.to;
}

/// Within bricks he cannot walk, so a door into them has to lead to a door out, and he can take only that.
/// A fall that is made for its gold has to start above it all.
std::optional<GroupGraph::Door> PlanFollower::nextDoor(const GroupGraph& graph, const std::vector<int>& distances) {
    const Group group = graph.groupOf(here());
    const auto isCloser = [&](const GroupGraph::Door& door) {
        return distances[graph.groupOf(door.to)] < distances[graph.groupOf(door.from)];
    };
    std::vector<GroupGraph::Door> doors;
    for (const GroupGraph::Door& door : graph[group].doors) {
        const GroupGraph::Node& beyond = graph[graph.groupOf(door.to)];
        const auto leadsOn = [&](const GroupGraph::Door& onward) { return onward.from == door.to && isCloser(onward); };
        bool missesGold = false;
        for (Cell above = door.to - stride;
             beyond.kind == Kind::Freefall && graph.groupOf(above) == graph.groupOf(door.to); above -= stride)
            missesGold = missesGold || (distances[graph.groupOf(above)] == 0 && m_world.gold().has(above));
        if (isCloser(door) && !missesGold && (graph[group].kind != Kind::Diggable || door.from == here()) &&
            (beyond.kind != Kind::Diggable || std::any_of(beyond.doors.begin(), beyond.doors.end(), leadsOn)))
            doors.push_back(door);
    }
    return doors.empty() ? std::nullopt : std::optional(m_random.pick(doors));
}

bool PlanFollower::travelTo(const GroupGraph& graph, const GroupGraph::Groups& goals) {
    if (graph.groupOf(here()) == GroupGraph::none)
        return false;
    const std::vector<int> distances = doorsTo(graph, goals, graph.groupOf(here()));
    while (!goals[graph.groupOf(here())]) {
        const std::optional<GroupGraph::Door> door = nextDoor(graph, distances);
        if (!door || !pass(graph, *door))
            return false;
    }
    return true;
}

bool PlanFollower::leaveByTheTop(const GroupGraph& graph) {
    // The last gold shows the hidden ladders only once he has reached it.
    if (m_world.goldLeft() > 0 && m_world.gold().has(here()))
        play(Move::Tick);
    GroupGraph::Groups onTop;
    for (Group group = 0; group < graph.size(); ++group)
        onTop[group] = graph[group].isOnTop;
    CellSet topRow;
    for (int column = 1; column <= columns; ++column)
        topRow.add(cellAt(column, 1));
    if (m_world.goldLeft() <= 0 && travelTo(graph, onTop) && walkTo(graph, topRow))
        play(Move::Tick);
    return m_world.hasWon();
}

} // namespace pw::goldrunner
