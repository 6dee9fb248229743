#include "vgdl/solve/planner.h"

#include "base/basics.h"

namespace pw::vgdl {
namespace {

constexpr int ticksBetweenKeptWorlds = 4;
constexpr int workOfANode = 10;

// What each is worth, in quarters of a cell nearer.
constexpr std::int64_t forUnmet = 100;
constexpr std::int64_t forScore = 20;
constexpr std::int64_t forResources = 15;
constexpr std::int64_t forHaul = 8;
constexpr std::int64_t forVisit = 4;
constexpr std::int64_t forLife = 8;
/// More than all those together can differ by.
constexpr std::int64_t first = std::int64_t{1} << 36U;

std::size_t bytesOf(const World& world) {
    return sizeof(World) + world.actors.size() * sizeof(Actor) +
           (world.census.size() + world.tiles.size()) * sizeof(std::uint64_t) +
           (world.holdings.size() + world.timers.size()) * sizeof(Holding) + world.pursuits.size() * sizeof(Pursuit);
}

} // namespace

int Planner::add(int parent, Move move, const World& world) {
    if (!world.isRunning() || world.avatar < 0 || m_seen.add(fingerprintOf(world, m_stage)) > 0)
        return -1;
    const int node = sizeOf(m_nodes);
    m_nodes.push_back({parent, -1, move});
    const Evaluation evaluation = m_heuristic.evaluate(world);
    const std::uint64_t here = mixed(evaluation.situation, evaluation.spot);
    const std::int64_t visits = m_visits.add(here);
    const std::int64_t visitsInLayout = m_visits.add(mixed(here, evaluation.layout) + 1);
    const std::int64_t visitsAtThisTime = m_visits.add(mixed(2, world.ticks));
    std::int64_t rarest = visits;
    if (visitsInLayout == 0) {
        for (const TypeId type : m_heuristic.things()) {
            for (const Actor& actor : world.actorsOf(type))
                rarest = std::min<std::int64_t>(
                    rarest, m_visits.add(mixed(mixed(evaluation.situation, type), m_stage.nearestIndex(actor.place))));
        }
    }
    const std::int64_t gain = forScore * std::clamp<std::int64_t>(world.score, -100'000, 100'000) -
                              forUnmet * evaluation.unmet + forResources * evaluation.resources;
    const std::int64_t remaining = evaluation.distance + forHaul * evaluation.haul - gain;
    const std::int64_t health = std::clamp(world.actors[world.avatar].health, 0, 1000);
    const std::array<std::int64_t, 5> ranks{
        remaining + forVisit * visits,
        first * rarest + remaining + world.ticks,
        first * visitsInLayout + remaining + 2 * world.ticks,
        first * visitsInLayout + world.ticks,
        visitsAtThisTime + evaluation.distance / 4 - gain / 2 - forLife * (world.ticks + health),
    };
    for (std::size_t queue = 0; queue < m_queues.size(); ++queue)
        m_queues[queue].emplace(ranks[queue], node);
    return node;
}

/// A shot pays off only when it lands, which the queues would be slow to find out.
void Planner::followShot(int node, const World& world) {
    constexpr int longestFlight = 20;
    const int unmet = m_heuristic.unmetIn(world);
    const int shots = m_heuristic.shotsIn(world);
    m_ahead = world;
    int flight = 0;
    for (;
         flight < longestFlight && m_ahead.isRunning() && m_ahead.avatar >= 0 && m_heuristic.shotsIn(m_ahead) >= shots;
         ++flight)
        m_ticker.tick(m_ahead, Move::Tick);
    if (!m_ahead.hasWon() &&
        (!m_ahead.isRunning() || (m_ahead.score <= world.score && m_heuristic.unmetIn(m_ahead) >= unmet)))
        return;
    for (m_ahead = world; flight > 0 && node >= 0; --flight) {
        m_ticker.tick(m_ahead, Move::Tick);
        node = add(node, Move::Tick, m_ahead);
    }
}

/// Every node is in every queue, so all are done when one is.
int Planner::nextNode() {
    constexpr std::array<std::size_t, 8> usual{0, 1, 2, 4, 0, 1, 3, 2};
    constexpr std::array<std::size_t, 8> toSurvive{4, 4, 0, 4, 4, 1, 4, 2};
    const auto& order = m_heuristic.isSurvival() ? toSurvive : usual;
    Queue& queue = m_queues[order[m_turn / 4 % order.size()]];
    ++m_turn;
    for (; !queue.empty(); queue.pop()) {
        const int node = queue.top().second;
        if (!m_nodes[node].isExpanded) {
            m_nodes[node].isExpanded = true;
            return node;
        }
    }
    return -1;
}

void Planner::restore(int node) {
    m_way.clear();
    int from = node;
    for (; from != m_currentNode && m_nodes[from].world < 0; from = m_nodes[from].parent)
        m_way.push_back(m_nodes[from].move);
    if (from != m_currentNode)
        m_current = m_worlds[m_nodes[from].world];
    for (auto move = m_way.rbegin(); move != m_way.rend(); ++move)
        m_ticker.tick(m_current, *move);
    m_currentNode = node;
    if (m_nodes[node].world < 0 && m_current.ticks % ticksBetweenKeptWorlds == 0) {
        m_nodes[node].world = sizeOf(m_worlds);
        m_worldBytes += bytesOf(m_worlds.emplace_back(m_current));
    }
}

Moves Planner::movesTo(int node) const {
    Moves moves;
    for (; m_nodes[node].parent >= 0; node = m_nodes[node].parent)
        moves.push_back(m_nodes[node].move);
    std::reverse(moves.begin(), moves.end());
    return moves;
}

std::int64_t Planner::work() const {
    return m_ticker.work() + m_heuristic.work() + workOfANode * std::ssize(m_nodes);
}

std::size_t Planner::bytes() const {
    constexpr std::size_t roomToGrow = 2;
    return m_worldBytes + m_seen.bytes() + m_visits.bytes() +
           roomToGrow * m_nodes.size() * (sizeof(Node) + m_queues.size() * sizeof(Entry));
}

Solution Planner::search(const World& start, const SearchLimits& limits, const Plan& plan) {
    m_ticker.stopAt(limits.stop);
    m_heuristic.stopAt(limits.stop);
    Solution solution;
    const auto finish = [&](Cutoff cutoff) {
        // Stopped worlds are dropped like lost ones.
        solution.cutoff = cutoff == Cutoff::NoMoreIdeas && limits.stop.isRequested() ? Cutoff::Time : cutoff;
        solution.stored = std::ssize(m_nodes);
        solution.turns = m_turns;
        solution.work = work();
        solution.bytes = bytes();
        return solution;
    };
    const auto winWith = [&](Moves moves) {
        solution.verdict = Verdict::Solved;
        solution.moves = std::move(moves);
        solution.cost = sizeOf(solution.moves);
        solution.bestCloseness = 1;
        return finish(Cutoff::None);
    };
    World child = start;
    Moves followed;
    for (; followed.size() < plan.size() && child.isRunning(); ++m_turns)
        m_ticker.tick(child, followed.emplace_back(plan[followed.size()].move));
    if (child.hasWon())
        return winWith(followed);

    int node = add(-1, Move::Tick, start);
    if (node < 0)
        return finish(Cutoff::NoMoreIdeas);
    m_nodes[node].world = 0;
    m_worlds.push_back(start);
    // The plan is of use as far as the avatar is where it expects.
    for (const PlanStep& step : plan) {
        restore(node);
        if (!m_current.isRunning() || m_stage.nearestCell(m_current.actors[m_current.avatar].place) != step.from)
            break;
        m_ticker.tick(child = m_current, step.move);
        const int next = add(node, step.move, child);
        if (next < 0)
            break;
        node = next;
    }
    for (node = nextNode(); node >= 0; node = nextNode()) {
        if (solution.expanded >= limits.states || work() >= limits.work)
            return finish(Cutoff::States);
        if (limits.stop.isRequested() || bytes() > limits.memoryBytes)
            return finish(bytes() > limits.memoryBytes ? Cutoff::Memory : Cutoff::Time);
        ++solution.expanded;
        restore(node);
        for (const Move move : m_heuristic.movesIn(m_current)) {
            m_ticker.tick(child = m_current, move);
            ++m_turns;
            if (child.hasWon()) {
                Moves moves = movesTo(node);
                moves.push_back(move);
                return winWith(std::move(moves));
            }
            const int added = add(node, move, child);
            if (added >= 0 && move == Move::Action && m_heuristic.shotsIn(child) > m_heuristic.shotsIn(m_current))
                followShot(added, child);
        }
    }
    return finish(Cutoff::NoMoreIdeas);
}

} // namespace pw::vgdl
