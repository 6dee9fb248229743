#include "judge/difficulty.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/shortener.h"

#include <deque>

namespace pw {
namespace {

/// Explores outwards from a known solution until the space's limits are reached, `enough` says so, or about `work`
/// has been done.
StateGraph graphAround(SearchSpace& space, const Moves& solution, const StopToken& enough, std::int64_t work) {
    std::vector<StateGraph::Node> nodes(1);
    std::vector<StateGraph::Edge> edges;
    space.restart({.stride = Stride::WholeLeap});
    const std::unordered_set<Word> onSolution = hashesAlong(space, solution);
    nodes[0].estimate = space.estimator().estimate(space.state(0));
    std::deque<StateId> waiting{0};
    // The solution's own states come first, and are explored whatever the limits say.
    for (int urgent = 1; !waiting.empty(); urgent = std::max(0, urgent - 1)) {
        const std::size_t bytes = edges.size() * sizeof(StateGraph::Edge) + nodes.size() * sizeof(StateGraph::Node);
        if (urgent == 0 &&
            (space.cutoff(bytes) != Cutoff::None || space.simulator().work() >= work || enough.isRequested()))
            break;
        const StateId id = waiting.front();
        waiting.pop_front();
        const int firstEdge = sizeOf(edges);
        space.expand(std::span(&id, 1), [&](StateId, const Transition& transition, StateId child, bool isNew) {
            edges.push_back({transition.wins    ? StateGraph::win
                             : child == noState ? StateGraph::deadEnd
                                                : static_cast<int>(child),
                             transition.cost});
            if (!isNew)
                return false;
            nodes.emplace_back().estimate = space.estimator().estimate(space.state(child));
            if (onSolution.contains(space.hashOf(space.state(child)))) {
                waiting.push_front(child);
                ++urgent;
            } else {
                waiting.push_back(child);
            }
            return false;
        });
        nodes[id].edges = {firstEdge, sizeOf(edges)};
        nodes[id].isExplored = true;
    }
    return {std::move(nodes), std::move(edges), waiting.empty()};
}

} // namespace

Difficulty Script::rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const {
    if (contains(moves, Move::Undo))
        return {10, true, "It can be won only by an undo into the middle of a chain of turns.", {}};
    // The graph stops between states at its limits. Only being told to stop cuts it short within one.
    SearchLimits graphLimits = limits;
    graphLimits.threads = 1;
    graphLimits.work = SearchLimits::none;
    graphLimits.stop.deadline = Clock::time_point::max();
    spaceOf(solver).open(*this, board, {}, graphLimits);
    return rateGraph(graphAround(spaceOf(solver), moves, limits.stop, limits.work), sizeOf(moves), *this);
}

int Script::setbacksAlong(Solver& solver, const Moves& moves) const {
    SearchSpace& space = spaceOf(solver);
    std::vector<Word> state(space.puzzle().start(), space.puzzle().start() + space.puzzle().stateWords());
    const auto distance = [&] {
        const Estimate estimate = space.estimator().estimate(state.data());
        return estimate.distance + estimate.unmet;
    };
    int setbacks = 0;
    bool wasRising = false;
    Successors next;
    for (int index = 0, before = moves.empty() ? 0 : distance(); index < sizeOf(moves); ++index) {
        next.reset(sizeOf(state));
        if (!space.simulator().play(state.data(), moves[index], next))
            continue;
        std::copy_n(next.state(0), state.size(), state.begin());
        const int now = distance();
        setbacks += now > before && !wasRising ? 1 : 0;
        wasRising = now == before ? wasRising : now > before;
        before = now;
    }
    return setbacks;
}

} // namespace pw
