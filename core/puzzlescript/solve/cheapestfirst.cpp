#include "puzzlescript/solve/cheapestfirst.h"

namespace pw {
namespace {

/// Leaps repeat work for each way into a room, which pays only if most of their moves need no playing.
constexpr SearchSpace::Folding foldingToFindShortest{.fewestCellsInALeap = 6, .mostPlayedShare = 0.2};
/// The last batch goes on past the win, so batches stay a small part of the search.
constexpr int expandedForAShare = 512;
constexpr int mostShares = 64;

} // namespace

CheapestFirst::Guide CheapestFirst::bestGuideIn(SearchSpace& space) {
    return space.estimator().hasLowerBound() ? Guide::LowerBound : Guide::Guess;
}

void CheapestFirst::run(SearchSpace& space, Guide guide, Solution& solution) {
    begin(space, guide);
    resume(space, {}, solution);
}

void CheapestFirst::begin(SearchSpace& space, Guide guide) {
    m_guide = guide;
    m_win = {};
    space.restart(
        {.stride = space.foldsAsWellAs(foldingToFindShortest) ? Stride::Leap : Stride::Move, .seesOnlyGains = true});
    m_queue.clear();
    m_queue.push(0, 0);
}

bool CheapestFirst::resume(SearchSpace& space, const Pause& pause, Solution& solution) {
    const int leastStep = m_guide == Guide::None && space.puzzle().options().cost == Cost::Inputs ? 1 : 0;
    while (!m_queue.empty() && m_queue.lowest() + leastStep < m_win.cost) {
        if (pause && pause())
            return false;
        solution.cutoff = space.cutoff(m_queue.bytes());
        if (solution.cutoff != Cutoff::None)
            return true;
        const auto shares =
            static_cast<int>(std::clamp<std::int64_t>(space.expanded() / expandedForAShare, 1, mostShares));
        takeBatch(space, space.batchSize(shares * space.statesInLanes()));
        m_found.clear();
        space.expand(m_batch, [&](StateId parent, const Transition& transition, StateId child, bool isNew) {
            const int cost = space.node(parent).cost() + transition.cost;
            if (transition.wins && cost < m_win.cost)
                m_win = {parent, transition, cost};
            if (child == noState || (!isNew && cost >= space.node(child).cost()))
                return false;
            // Opening a state again would change the chance of all that was found from it.
            if (space.node(child).isExpanded() && (m_guide == Guide::Guess || space.puzzle().chanceAt() >= 0))
                return false;
            if (m_guide == Guide::None)
                m_queue.push(cost, child);
            else
                m_found.push_back(child);
            return true;
        });
        queueFound(space);
        if (m_guide == Guide::Guess && m_win.from != noState)
            break;
    }
    if (m_win.from == noState) {
        solution.verdict = Verdict::Unsolvable;
        return true;
    }
    space.claim(m_win, solution);
    solution.isShortest = m_guide != Guide::Guess;
    return true;
}

void CheapestFirst::takeBatch(SearchSpace& space, int size) {
    m_batch.clear();
    const int priority = m_queue.lowest();
    while (sizeOf(m_batch) < size && !m_queue.empty() && m_queue.lowest() == priority) {
        const StateId id = m_queue.pop();
        if (space.node(id).markExpanded()) {
            m_batch.push_back(id);
        }
    }
}

void CheapestFirst::queueFound(SearchSpace& space) {
    m_estimates.resize(m_found.size());
    space.shareEstimates(sizeOf(m_found), [&](int index, int thread) {
        const Word* state = space.state(m_found[index]);
        if (m_guide == Guide::LowerBound) {
            m_estimates[index] = space.estimator(thread).lowerBound(state);
        } else {
            const Estimate estimate = space.estimator(thread).estimate(state);
            m_estimates[index] = estimate.distance + estimate.approach;
        }
    });
    for (int index = 0; index < sizeOf(m_found); ++index)
        m_queue.push(space.node(m_found[index]).cost() + m_estimates[index], m_found[index]);
}

} // namespace pw
