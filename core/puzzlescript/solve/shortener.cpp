#include "puzzlescript/solve/shortener.h"

#include "base/basics.h"
#include "puzzlescript/solve/playback.h"
#include "search/bucketqueue.h"

#include <deque>

namespace pw {

std::unordered_set<Word> hashesAlong(SearchSpace& space, const Moves& moves) {
    std::unordered_set<Word> hashes;
    Playback playback(space.puzzle(), space.simulator());
    for (const Move move : moves) {
        playback.play(move);
        hashes.insert(space.hashOf(playback.state()));
    }
    return hashes;
}

void Shortener::explore(SearchSpace& space, const Moves& known, std::int64_t work) {
    const std::unordered_set<Word> onSolution = hashesAlong(space, known);
    m_edges.clear();
    m_edgesOf.assign(1, {});
    std::deque<StateId> waiting{0};
    for (int urgent = 1; !waiting.empty() && (urgent > 0 || (space.work() < work && space.cutoff(0) == Cutoff::None));
         urgent = std::max(0, urgent - 1)) {
        const StateId id = waiting.front();
        waiting.pop_front();
        space.node(id).markExpanded();
        const int firstEdge = sizeOf(m_edges);
        space.expand(std::span(&id, 1), [&](StateId, const Transition& transition, StateId child, bool isNew) {
            if (child != noState || transition.wins)
                m_edges.push_back({child, transition});
            if (isNew && onSolution.contains(space.hashOf(space.state(child)))) {
                waiting.push_front(child);
                ++urgent;
            } else if (isNew) {
                waiting.push_back(child);
            }
            return false;
        });
        m_edgesOf.resize(space.size());
        m_edgesOf[id] = {firstEdge, sizeOf(m_edges)};
    }
}

void Shortener::run(SearchSpace& space, const Moves& known, std::int64_t work, Solution& solution) {
    const bool leaps = space.foldsAsWellAs({.fewestCellsInALeap = 2, .mostPlayedShare = 0.4});
    space.restart({.stride = leaps ? Stride::WholeLeap : Stride::Move});
    explore(space, known, work);

    std::vector<int> costs(space.size(), INT32_MAX);
    std::vector<bool> isExplored;
    for (StateId id = 0; id < space.size(); ++id)
        isExplored.push_back(space.node(id).isExpanded());
    int nearestUnexplored = INT32_MAX;
    SearchSpace::Win win;
    BucketQueue queue;
    queue.push(costs[0] = 0, 0);
    while (!queue.empty() && queue.lowest() < win.cost) {
        const int cost = queue.lowest();
        const StateId id = queue.pop();
        if (cost > costs[id])
            continue;
        if (!isExplored[id])
            nearestUnexplored = std::min(nearestUnexplored, cost);
        for (const Edge& edge : m_edgesOf[id].of(m_edges)) {
            const int total = cost + edge.transition.cost;
            if (edge.to == noState && total < win.cost) {
                win = {id, edge.transition, total};
            } else if (edge.to != noState && total < costs[edge.to]) {
                space.node(edge.to) = {id, total};
                queue.push(costs[edge.to] = total, edge.to);
            }
        }
    }
    if (win.from == noState)
        return;
    space.claim(win, solution);
    solution.isShortest = nearestUnexplored >= win.cost;
}

} // namespace pw
