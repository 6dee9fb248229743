#include "goldrunner/planner/planner.h"

#include "base/basics.h"
#include "base/random.h"
#include "search/hashcounts.h"

#include <queue>

namespace pw::goldrunner {
namespace {

constexpr std::int64_t workOfAPosition = 12;
constexpr int stepsInWork = 4;
constexpr int expansionsInABurst = 40;
constexpr int expansionsAfterAGain = 100;
constexpr int expansionsOfFirstAttempt = 50'000;
constexpr double growthOfAttempts = 1.5;
// The weights by which tiers share the effort.
constexpr double headStart = 300;
constexpr double forBacktracking = 3;
constexpr double forDoubt = 4;
/// In moves of distance, for one attempt after another.
constexpr std::array forRepeat{3, 1, 10};
constexpr int movesWorthOneOfDistance = 4;
constexpr int nearby = 4;
constexpr int triesToRejoin = 2;

/// One run of a greedy best-first search, from the start to its budget.
///
/// Positions are kept in tiers by the work that is left. Most effort goes to the furthest tier, and less and less to
/// those before it, where the mistake may lie that dooms it. Within a tier, a position ranks by its distance from the
/// next gold, by how many like it there have been, and a little by the moves that it took.
class Attempt {
public:
    Attempt(const World& start, Guide& guide, const Plan& plan, int number, Solution& solution)
        : m_guide(guide), m_plan(plan), m_solution(solution), m_parent(start), m_child(start), m_random(number),
          m_rejoins(plan.size(), 0), m_forRepeat(forRepeat[number % forRepeat.size()]) {
        add(-1, Move::Tick);
        follow(0, 0);
    }

    /// Returns whether it has anything left to try.
    bool runBurst() {
        m_tier = chooseTier();
        if (m_tier < 0)
            return false;
        for (m_burstLeft = expansionsInABurst;
             m_burstLeft > 0 && !m_tiers[m_tier].open.empty() && !m_solution.isSolved(); --m_burstLeft) {
            Tier& tier = m_tiers[m_tier];
            const int node = tier.open.top().second;
            tier.open.pop();
            ++tier.spent;
            expand(node);
        }
        return true;
    }

    std::size_t bytes() const {
        return m_states.capacity() + 2 * m_nodes.capacity() * sizeof(Node) + m_seen.bytes() + m_alike.bytes();
    }

private:
    struct Node {
        std::size_t state = 0;
        int parent = -1;
        int depth = 0;
        int step = 0;                   ///< Of the plan: the first that it has not followed.
        std::int16_t leastStranded = 0; ///< On the way here.
        Move move = Move::Tick;
    };
    /// Two for each amount of work: the second is for positions that have stranded something on the way.
    struct Tier {
        using Entry = std::pair<int, int>; ///< A rank and a node.
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
        int spent = 0;
    };

    int chooseTier() const {
        int best = -1;
        double least = 0;
        std::array furthest{-1, -1};
        for (int index = 0; index < sizeOf(m_tiers); ++index) {
            if (m_tiers[index].open.empty())
                continue;
            int& first = furthest[index % 2];
            first = first < 0 ? index : first;
            const double cost = (m_tiers[index].spent + headStart) * (1 + forBacktracking * (index - first) / 4) *
                                (index % 2 == 0 ? 1 : forDoubt);
            if (best < 0 || cost < least) {
                best = index;
                least = cost;
            }
        }
        return best;
    }

    bool isWorthTrying(Move move) const {
        if (isDig(move))
            return m_parent.brickToDig(move) != 0;
        const Runner& hero = m_parent.hero();
        const Cell cell = hero.destination();
        const Exits exits = m_parent.terrain().exitsFrom(cell);
        if (move == Move::Tick || (move == Move::Up && m_parent.goldLeft() == 1 && m_parent.gold().has(cell)))
            return true;
        const auto mayBear = [&](const Runner& enemy) {
            return std::abs(enemy.x - hero.x) <= quarters + 1 && std::abs(enemy.y - hero.y - quarters) <= 2;
        };
        return allows(exits, static_cast<Heading>(move)) &&
               (allows(exits, Heading::Stand) ||
                std::any_of(m_parent.enemies().begin(), m_parent.enemies().end(), mayBear));
    }

    void expand(int node) {
        ++m_solution.expanded;
        m_parent.restore(&m_states[m_nodes[node].state]);
        for (const Move move :
             {Move::Tick, Move::Up, Move::Down, Move::Left, Move::Right, Move::DigLeft, Move::DigRight}) {
            if (!m_solution.isSolved() && isWorthTrying(move)) {
                m_child = m_parent;
                play(node, move);
            }
        }
        const QPoint here = pointOf(m_parent.hero().destination());
        for (int step = m_nodes[node].step; step < sizeOf(m_plan); ++step) {
            if (m_plan[step].from == here && m_plan[step].move != Move::Tick && m_rejoins[step] < triesToRejoin)
                follow(node, step);
        }
    }

    /// As long as the hero is where the plan has him.
    void follow(int node, int step) {
        m_child.restore(&m_states[m_nodes[node].state]);
        for (; node >= 0 && step < sizeOf(m_plan) && m_plan[step].from == pointOf(m_child.hero().destination()) &&
               !m_solution.isSolved();
             ++step) {
            ++m_rejoins[step];
            node = play(node, m_plan[step].move, true);
            if (node >= 0)
                m_nodes[node].step = step + 1;
        }
    }

    /// Plays on `m_child`. Returns its node, or -1 if it is not kept.
    int play(int parent, Move move, bool keepsRepeats = false) {
        m_solution.work += workOfTicks(m_child.play(move), m_child.setup()) + workOfAPosition;
        ++m_solution.turns;
        if (m_child.hasWon()) {
            m_solution.verdict = Verdict::Solved;
            m_solution.moves = {move};
            for (int node = parent; node > 0; node = m_nodes[node].parent)
                m_solution.moves.push_back(m_nodes[node].move);
            std::reverse(m_solution.moves.begin(), m_solution.moves.end());
        }
        return m_child.isRunning() && (m_seen.add(fingerprint()) == 0 || keepsRepeats) ? add(parent, move) : -1;
    }

    /// Leaves out small differences of timing.
    std::uint64_t fingerprint() const {
        constexpr int millisecondsAlike = 512;
        const Runner& hero = m_child.hero();
        std::uint64_t hash =
            mixed(m_child.gold().hash(), hero.destination() * 2 + (std::abs(offsetOf(hero.heading)) == stride ? 1 : 0));
        for (const Runner& enemy : m_child.enemies()) {
            const int waiting =
                enemy.interval == m_child.setup().pace.enemyIsTrapped ? enemy.timeLeft / (millisecondsAlike / 4) : 0;
            hash = mixed(hash, enemy.x | enemy.y << 8U | enemy.quarter << 16U | static_cast<int>(enemy.heading) << 20U |
                                   waiting << 24U);
        }
        for (const Hole& hole : m_child.holes())
            hash += mixed(hole.cell, (hole.closesAt - m_child.milliseconds()) / millisecondsAlike << 12U);
        return hash;
    }

    /// How many positions there have been with the hero at this spot, and the nearest enemy placed alike. One counts as
    /// nearly new if any enemy is where none has been.
    int repeatsOf(const Outlook& outlook) {
        const Cell cell = m_child.hero().destination();
        int nearest = nearby + 1;
        int threat = 0;
        bool isNovel = false;
        for (const Runner& enemy : m_child.enemies()) {
            const int state = enemy.destination() * 4 + (enemy.hasGold ? 1 : 0) +
                              (m_child.terrain()[enemy.destination()] == Tile::FullHole ? 2 : 0);
            if (const int distance = (pointOf(enemy.destination()) - pointOf(cell)).manhattanLength();
                distance < nearest) {
                nearest = distance;
                threat = state;
            }
            isNovel = m_alike.add(mixed(outlook.subgoal, ~state)) == 0 || isNovel;
        }
        const int repeats = m_alike.add(mixed(mixed(outlook.subgoal, outlook.spot), threat));
        return isNovel ? std::min(repeats, 1) : repeats;
    }

    int add(int parent, Move move) {
        constexpr int ties = 16;
        const Outlook outlook = m_guide.outlookOf(m_child);
        const int leastStranded =
            parent < 0 ? outlook.stranded : std::min<int>(outlook.stranded, m_nodes[parent].leastStranded);
        const int tier = 2 * outlook.work + (outlook.stranded > leastStranded ? 1 : 0);
        if (tier >= sizeOf(m_tiers))
            m_tiers.resize(tier + 1);
        const int depth = parent < 0 ? 0 : m_nodes[parent].depth + 1;
        m_tiers[tier].open.emplace(depth * ties / movesWorthOneOfDistance +
                                       (outlook.distance + m_forRepeat * repeatsOf(outlook)) * ties +
                                       m_random.below(ties),
                                   sizeOf(m_nodes));
        // A gain that is new is followed up at once.
        if (tier < m_tier && tier % 2 <= m_tier % 2 && m_alike.add(outlook.subgoal) == 0) {
            m_tier = tier;
            m_burstLeft = expansionsAfterAGain;
        }
        m_nodes.push_back({m_states.size(), parent, depth, parent < 0 ? 0 : m_nodes[parent].step,
                           static_cast<std::int16_t>(leastStranded), move});
        m_child.saveTo(m_states);
        return sizeOf(m_nodes) - 1;
    }

    Guide& m_guide;
    const Plan& m_plan;
    Solution& m_solution;
    World m_parent;
    World m_child;
    Random m_random;
    std::vector<int> m_rejoins; ///< By step of the plan.
    int m_forRepeat;
    std::vector<Node> m_nodes;
    std::vector<std::byte> m_states;
    std::vector<Tier> m_tiers;
    int m_tier = -1;
    int m_burstLeft = 0;
    HashCounts m_seen;
    HashCounts m_alike;
};

void playAsItIs(World world, const Plan& plan, Solution& solution) {
    Moves moves;
    for (auto step = plan.begin();
         step != plan.end() && world.isRunning() && step->from == pointOf(world.hero().destination()); ++step) {
        solution.work += workOfTicks(world.play(step->move), world.setup()) + 1;
        ++solution.turns;
        moves.push_back(step->move);
    }
    if (world.hasWon()) {
        solution.verdict = Verdict::Solved;
        solution.moves = std::move(moves);
    }
}

} // namespace

Solution Planner::search(const World& start, const SearchLimits& limits, const Plan& plan) {
    Solution solution;
    playAsItIs(start, plan, solution);
    const std::int64_t stepsBefore = m_guide ? m_guide->steps() : 0;
    const auto workOfGuide = [&] { return m_guide ? (m_guide->steps() - stepsBefore) / stepsInWork : 0; };
    const auto goesOn = [&] {
        if (solution.expanded >= limits.states || solution.work + workOfGuide() >= limits.work)
            solution.cutoff = Cutoff::States;
        else if (limits.stop.isRequested())
            solution.cutoff = Cutoff::Time;
        return !solution.isSolved() && solution.cutoff == Cutoff::None;
    };
    // Each attempt is longer than the last. The first that runs out of memory ends the search.
    double expansions = expansionsOfFirstAttempt;
    for (int number = 0; start.isRunning() && goesOn(); ++number, expansions *= growthOfAttempts) {
        if (!m_guide)
            m_guide.emplace(m_setup);
        Attempt attempt(start, *m_guide, plan, number, solution);
        for (const double last = static_cast<double>(solution.expanded) + expansions;
             static_cast<double>(solution.expanded) < last && goesOn();) {
            if (!attempt.runBurst())
                solution.cutoff = Cutoff::NoMoreIdeas;
            else if (attempt.bytes() > limits.memoryBytes / 2)
                solution.cutoff = Cutoff::Memory;
        }
        solution.bytes = std::max(solution.bytes, attempt.bytes());
    }
    solution.work += workOfGuide();
    if (solution.isSolved())
        solution.cutoff = Cutoff::None;
    else if (!start.isRunning())
        solution.cutoff = Cutoff::NoMoreIdeas;
    solution.cost = sizeOf(solution.moves);
    return solution;
}

Plan planOf(World world, const Moves& moves) {
    Plan plan;
    for (const Move move : moves) {
        plan.push_back({pointOf(world.hero().destination()), move, isDig(move)});
        world.play(move);
    }
    return plan;
}

} // namespace pw::goldrunner
