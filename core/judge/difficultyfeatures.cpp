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
struct Taste {
    double forCloser = 1;
    double forMeetingAGoal = 1;

    double appeal(const StateGraph& graph, const Node& from, const Edge& edge) const {
        if (edge.to < 0)
            return edge.to == StateGraph::win ? 1000 : 0.02;
        const Estimate& now = from.estimate;
        const Estimate& next = graph.nodes()[edge.to].estimate;
        const double goals = next.unmet < now.unmet   ? forMeetingAGoal
                             : next.unmet > now.unmet ? 1 / forMeetingAGoal
                                                      : 1;
        return (next.distance < now.distance ? forCloser : 1) * goals / edge.moves;
    }
};

/// The least sum of `weigh(node, edge)` over any solution.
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

/// How unlikely it is that someone who follows their nose plays even the most natural solution, in nats.
double surprise(const StateGraph& graph) {
    constexpr Taste taste{8, 1};
    return lightestSolution(graph, [&](int node, const Edge& edge) {
        double total = 0;
        for (const Edge& other : graph.edgesOf(node))
            total += taste.appeal(graph, graph.nodes()[node], other);
        return -std::log(taste.appeal(graph, graph.nodes()[node], edge) / total);
    });
}

/// The mean logarithm of the moves made by a player who wanders far from the goal and goes straight when near it
/// (Jarušek and Pelánek), who tires of places already seen, and who is slow to notice that the level is lost.
double wandering(const StateGraph& graph) {
    constexpr Taste taste{4, 2};
    constexpr int runs = 100;
    constexpr int patience = 3000;
    constexpr int restartCost = 5;
    constexpr double foresight = 10;
    constexpr double noticesLoss = 0.1;
    Random random(1);
    std::vector<std::pair<int, int>> visits(graph.nodes().size(), {-1, 0}); // The run, and how often in it.
    std::vector<double> weights;
    double sum = 0;
    for (int run = 0; run < runs; ++run) {
        const auto timesSeen = [&](int node) {
            return node >= 0 && visits[node].first == run ? visits[node].second : 0;
        };
        int moves = 0;
        for (int node = 0; moves < patience && node != StateGraph::win;) {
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
                weights.push_back(taste.appeal(graph, here, edge) *
                                  (isProgress ? 1 + foresight / here.choicesToWin : 1) / (1 + timesSeen(edge.to)));
            }
            const Edge& chosen = edges[random.weighted(weights)];
            moves += chosen.moves;
            node = chosen.to == StateGraph::deadEnd ? 0 : chosen.to;
        }
        sum += std::log1p(moves);
    }
    return sum / runs;
}

/// Among the positions whose fate is known, which in a sampled graph are not all.
double lostShare(const StateGraph& graph) {
    double lost = 0;
    double known = 0;
    for (const Node& node : graph.nodes()) {
        lost += node.isLost ? 1 : 0;
        known += node.isLost || node.choicesToWin != StateGraph::noWay ? 1 : 0;
    }
    return lost / std::max(1.0, known);
}

/// Follows a solution with the fewest choices. Returns how many fatal choices beside it do not look fatal.
int walkSolution(const StateGraph& graph, DifficultyFacts& facts) {
    constexpr int early = 5;
    int hiddenTraps = 0;
    for (int node = 0; node >= 0 && graph.nodes()[node].choicesToWin > 0; ++facts.choices) {
        const Node& here = graph.nodes()[node];
        const auto edges = graph.edgesOf(node);
        Edge best{StateGraph::deadEnd, INT32_MAX};
        int fatal = 0;
        for (const Edge& edge : edges) {
            fatal += graph.isFatal(edge) ? 1 : 0;
            hiddenTraps += graph.isFatal(edge) && edge.to >= 0 ? 1 : 0;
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
    return hiddenTraps;
}

} // namespace

QStringList difficultyFeatureNames() {
    return {"long_walks", "surprise", "wandering", "lost_share", "hidden_traps"};
}

DifficultyFacts measureDifficulty(const StateGraph& graph, int moves) {
    constexpr int shortWalk = 3;
    DifficultyFacts facts;
    facts.moves = moves;
    facts.isSampled = !graph.isComplete();
    const int hiddenTraps = walkSolution(graph, facts);
    // These are the fewest that any solution has, so that the explanation can say "must".
    const auto fewestRises = [&](int Estimate::*measure) {
        return static_cast<int>(lightestSolution(graph, [&](int node, const Edge& edge) {
            return edge.to >= 0 && graph.nodes()[edge.to].estimate.*measure > graph.nodes()[node].estimate.*measure ? 1
                                                                                                                    : 0;
        }));
    };
    facts.detours = fewestRises(&Estimate::distance);
    facts.undoings = fewestRises(&Estimate::unmet);
    const double longWalks =
        lightestSolution(graph, [](int, const Edge& edge) { return edge.moves > shortWalk ? 1 : 0; });
    facts.features = {std::log1p(longWalks), std::log1p(surprise(graph)), wandering(graph), lostShare(graph),
                      std::log1p(hiddenTraps)};
    return facts;
}

} // namespace pw
