#include "judge/difficultyfeatures.h"

#include "base/basics.h"
#include "base/random.h"

#include <cmath>
#include <queue>

namespace pw {
namespace {

using Edge = StateGraph::Edge;
using Node = StateGraph::Node;

/// How a person is drawn to a choice: to one that is near, seems to bring the goal closer, and is not plainly fatal.
double appealOf(const StateGraph& graph, const Node& from, const Edge& edge) {
    constexpr double ofAWin = 1000;
    constexpr double ofADeadEnd = 0.02;
    constexpr double forCloser = 4;
    constexpr double forMeetingAGoal = 2;
    if (edge.to < 0)
        return (edge.to == StateGraph::win ? ofAWin : ofADeadEnd) / edge.moves;
    const Estimate& now = from.estimate;
    const Estimate& next = graph.nodes()[edge.to].estimate;
    const double goals = std::pow(forMeetingAGoal, std::clamp(now.unmet - next.unmet, -1, 1));
    return (next.distance < now.distance ? forCloser : 1) * goals / edge.moves;
}

/// The least sum of `weigh(node, edge)` over any solution, by Dijkstra's algorithm.
template <class Weigh>
double lightestSolution(const StateGraph& graph, const Weigh& weigh) {
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<bool> isDone(graph.nodes().size(), false);
    for (queue.emplace(0, 0); !queue.empty();) {
        const auto [weight, node] = queue.top();
        queue.pop();
        if (node == StateGraph::win)
            return weight;
        if (isDone[node])
            continue;
        isDone[node] = true;
        for (const Edge& edge : graph.edgesOf(node)) {
            if (graph.choicesToWin(edge) != StateGraph::noWay && (edge.to < 0 || !isDone[edge.to]))
                queue.emplace(weight + weigh(node, edge), edge.to);
        }
    }
    return 0;
}

/// The decisions that do not offer themselves, in the solution that has fewest: one that needs a walk to another place
/// or side first, and at half the weight one that shows no progress, like moving a thing out of another's way.
double snags(const StateGraph& graph) {
    constexpr int shortWalk = 3;
    constexpr double forNoProgress = 0.5;
    return lightestSolution(graph, [&](int node, const Edge& edge) {
        const bool showsProgress =
            edge.to < 0 || graph.nodes()[edge.to].estimate.distance < graph.nodes()[node].estimate.distance;
        return (edge.moves > shortWalk ? 1 : 0) + (showsProgress ? 0 : forNoProgress);
    });
}

/// The mean logarithm of the moves made by a player with a short horizon, who sees the way better the nearer the
/// win is (Jarušek and Pelánek), who tires of places already seen, and who is slow to notice that the level is lost.
double wandering(const StateGraph& graph) {
    constexpr int runs = 100;
    constexpr int patience = 400;
    constexpr int restartCost = 5;
    constexpr double foresight = 100;
    constexpr double noticesLoss = 0.2;
    Random random(1);
    std::vector<std::pair<int, int>> visits(graph.nodes().size(), {-1, 0}); // The run, and how often in it.
    std::vector<double> weights;
    double sum = 0;
    for (int run = 0; run < runs; ++run) {
        const auto timesSeen = [&](int node) {
            return node >= 0 && visits[node].first == run ? visits[node].second : 0;
        };
        int moves = 0;
        for (int node = 0, choices = 0; choices < patience && node != StateGraph::win; ++choices) {
            const Node& here = graph.nodes()[node];
            const auto edges = graph.edgesOf(node);
            visits[node] = {run, timesSeen(node) + 1};
            if (edges.empty() || (here.choicesToWin == StateGraph::noWay && random.chance(noticesLoss))) {
                node = 0;
                moves += restartCost;
                continue;
            }
            weights.clear();
            for (const Edge& edge : edges) {
                const bool isProgress =
                    graph.choicesToWin(edge) != StateGraph::noWay && graph.choicesToWin(edge) < here.choicesToWin;
                weights.push_back(appealOf(graph, here, edge) * (isProgress ? 1 + foresight / here.choicesToWin : 1) /
                                  (1 + timesSeen(edge.to)));
            }
            const Edge& chosen = edges[random.weighted(weights)];
            moves += chosen.moves;
            node = chosen.to == StateGraph::deadEnd ? 0 : chosen.to;
        }
        sum += std::log1p(moves);
    }
    return sum / runs;
}

/// The share of the explored positions from which no win was found. In a tiny level nobody goes astray for long.
double strayShare(const StateGraph& graph) {
    constexpr double seenAtAGlance = 6;
    double astray = 0;
    double explored = 0;
    for (const Node& node : graph.nodes()) {
        explored += node.isExplored ? 1 : 0;
        astray += node.isExplored && node.choicesToWin == StateGraph::noWay ? 1 : 0;
    }
    return astray / (explored + seenAtAGlance);
}

/// Follows a solution with the fewest choices.
void walkSolution(const StateGraph& graph, DifficultyFacts& facts) {
    constexpr int early = 5;
    for (int node = 0; node >= 0 && graph.nodes()[node].choicesToWin > 0; ++facts.choices) {
        const Node& here = graph.nodes()[node];
        const auto edges = graph.edgesOf(node);
        Edge best{StateGraph::deadEnd, INT32_MAX};
        int fatal = 0;
        for (const Edge& edge : edges) {
            fatal += graph.isFatal(edge) ? 1 : 0;
            if (graph.choicesToWin(edge) == here.choicesToWin - 1 && edge.moves < best.moves)
                best = edge;
        }
        facts.bottlenecks += fatal > 0 && fatal == sizeOf(edges) - 1 ? 1 : 0;
        if (facts.earlyChoices < early) {
            facts.earlyChoices += sizeOf(edges);
            facts.earlyFatal += fatal;
        }
        node = best.to;
    }
}

} // namespace

QStringList difficultyFeatureNames() {
    return {"snags", "stray_share", "wandering", "seeming_distance", "rules"};
}

DifficultyFacts measureDifficulty(const StateGraph& graph, const SolutionSize& solution) {
    DifficultyFacts facts;
    facts.moves = solution.moves;
    facts.isSampled = !graph.isComplete();
    walkSolution(graph, facts);
    // These are the fewest that any solution has, so that the explanation can say "must".
    const auto fewestRises = [&](int Estimate::*measure) {
        return static_cast<int>(lightestSolution(graph, [&](int node, const Edge& edge) {
            const std::vector<Node>& nodes = graph.nodes();
            const bool rises = edge.to >= 0 && nodes[edge.to].estimate.*measure > nodes[node].estimate.*measure;
            return rises ? 1 : 0;
        }));
    };
    facts.detours = fewestRises(&Estimate::distance);
    facts.undoings = fewestRises(&Estimate::unmet);
    // Against a number that grows with the game's rules, so that a game with many does not rate all its levels high.
    constexpr double growthWithRules = 0.6;
    const double rules = std::log1p(solution.rulesFired) - growthWithRules * std::log1p(solution.rulesInGame);
    facts.features = {std::log1p(snags(graph)), strayShare(graph), wandering(graph),
                      std::log1p(graph.nodes().front().estimate.distance), rules};
    return facts;
}

} // namespace pw
