#include "solve/explorer.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr unsigned seenBits = 19;
/// Searches with a plan are short and many, and would spend their time clearing the table.
constexpr unsigned seenBitsWithPlan = 14;
constexpr int mostDistance = 1023;

enum Queue : std::uint8_t {
    NovelThenNear, ///< By how familiar a state is among those with as many goals met, then by distance.
    NovelAtItsDistance,
    Nearest,
    Cheapest,
};
/// The first queue solves the most by itself, so it has half of the turns.
constexpr std::array turnOrder{NovelThenNear, Cheapest, NovelThenNear, NovelAtItsDistance, NovelThenNear, Nearest};

} // namespace

void Explorer::run(SearchSpace& space, Solution& solution, const Plan* plan) {
    const auto [cellsPerLeap, playedShare] = space.probeWalking();
    space.restart(cellsPerLeap >= 2 && playedShare < 0.4, true);
    m_timesSeen.assign(std::size_t{1} << (plan != nullptr ? seenBitsWithPlan : seenBits), 0);
    for (BucketQueue& queue : m_queues) {
        queue.clear();
        queue.push(0, 0);
    }
    m_turn = 0;
    m_plan = plan;
    m_alongPlan.clear();
    m_progress.clear();
    if (plan != nullptr) {
        m_deedsLeft.assign(plan->size() + 1, 0);
        for (int step = sizeOf(*plan) - 1; step >= 0; --step)
            m_deedsLeft[step] = m_deedsLeft[step + 1] + ((*plan)[step].isDeed || !space.folds() ? 1 : 0);
        m_progress.assign(1, {});
        m_alongPlan.push(0, 0);
    }
    const std::int64_t expandedBefore = space.expanded();
    SearchSpace::Win win;
    while (win.from == noState) {
        solution.cutoff = space.cutoff(bytes());
        if (solution.cutoff != Cutoff::None)
            return;
        takeBatch(space, space.batchSize(static_cast<int>(
                             std::clamp<std::int64_t>((space.expanded() - expandedBefore) / 1024, queueCount, 1024))));
        if (m_batch.empty()) {
            solution.verdict = Verdict::Unsolvable;
            return;
        }
        m_found.clear();
        space.expand(m_batch, [&](StateId parent, const Transition& transition, StateId child, bool isNew) {
            const int cost = space.node(parent).cost() + transition.cost;
            if (transition.wins && cost < win.cost)
                win = {parent, transition, cost};
            if (isNew)
                m_found.push_back(child);
            if (isNew && m_plan != nullptr)
                follow(space, parent, transition);
            return child != noState && !space.node(child).isExpanded() && cost < space.node(child).cost();
        });
        m_estimates.resize(m_found.size());
        space.share(sizeOf(m_found), [&](int index, int thread) {
            m_estimates[index] = space.estimator(thread).estimate(space.state(m_found[index]));
        });
        for (int index = 0; index < sizeOf(m_found); ++index)
            queue(space, m_found[index], m_estimates[index]);
    }
    space.claim(win, solution);
}

/// Notes the progress of the newest state. Where walking folds, the way to a step may differ, and a deed may be left
/// out.
void Explorer::follow(const SearchSpace& space, StateId parent, const Transition& transition) {
    const Plan& plan = *m_plan;
    const Progress before = m_progress[parent];
    const bool hasWalked = transition.from >= 0;
    const QPoint from = hasWalked ? space.puzzle().program().geometry.pointOf(transition.from) : QPoint();
    for (int step = before.step; step < sizeOf(plan) && m_deedsLeft[before.step] - m_deedsLeft[step] <= 1; ++step) {
        if (plan[step].move == transition.move && (!hasWalked || plan[step].from == from)) {
            m_progress.push_back({step + 1, before.strays + m_deedsLeft[before.step] - m_deedsLeft[step]});
            return;
        }
    }
    m_progress.push_back({before.step, before.strays + 1});
}

bool Explorer::takeFromPlan(SearchSpace& space, bool onlyIfOnIt) {
    while (!m_alongPlan.empty() && (!onlyIfOnIt || m_alongPlan.lowest() == 0)) {
        if (const StateId id = m_alongPlan.pop(); space.node(id).markExpanded()) {
            m_batch.push_back(id);
            return true;
        }
    }
    return false;
}

void Explorer::takeBatch(SearchSpace& space, int size) {
    m_batch.clear();
    // The plan is followed by itself until it breaks, and has half of the turns after that.
    if (takeFromPlan(space, true))
        return;
    while (2 * sizeOf(m_batch) < size && takeFromPlan(space, false)) {
    }
    // Each queue holds every state, so all are done once one is empty.
    while (sizeOf(m_batch) < size && !m_queues[turnOrder[m_turn]].empty()) {
        const StateId id = m_queues[turnOrder[m_turn]].pop();
        if (space.node(id).markExpanded()) {
            m_batch.push_back(id);
            m_turn = (m_turn + 1) % sizeOf(turnOrder);
        }
    }
}

void Explorer::queue(SearchSpace& space, StateId id, const Estimate& estimate) {
    const int distance =
        std::min(mostDistance, estimate.distance + estimate.unmet + (space.folds() ? 0 : estimate.approach / 2));
    const auto rank = [](int times) { return static_cast<int>(std::bit_width(static_cast<unsigned>(times))); };
    constexpr int otherPartitions = 100'000;
    m_queues[NovelThenNear].push(rank(familiarity(space, id, estimate.unmet)) * (mostDistance + 1) + distance, id);
    m_queues[NovelAtItsDistance].push(std::min(4000, familiarity(space, id, otherPartitions + estimate.distance)), id);
    m_queues[Nearest].push(distance, id);
    if (m_plan != nullptr) {
        constexpr int deedsForAStray = 3;
        const auto [step, strays] = m_progress[id];
        m_alongPlan.push(strays == 0 ? 0 : m_deedsLeft[step] + deedsForAStray * strays + estimate.distance / 2, id);
    }
    m_queues[Cheapest].push(space.node(id).cost() + distance, id);
}

/// The fewest times that any of the changes that led to this state has been seen before.
int Explorer::familiarity(SearchSpace& space, StateId id, int partition) {
    const Word* state = space.state(id);
    const Word* parent = space.state(space.node(id).parent());
    int fewest = UINT16_MAX;
    for (int word = 0; word < space.puzzle().program().boardWords(); ++word) {
        forEachBit(state[word] ^ parent[word], word, [&](int bit) {
            const auto atom = 2 * static_cast<Word>(bit) + (hasCell(state, bit) ? 1 : 0);
            std::uint16_t& times =
                m_timesSeen[(atom + static_cast<Word>(partition) * 0x9E3779B1U) % m_timesSeen.size()];
            fewest = std::min<int>(fewest, times);
            times = static_cast<std::uint16_t>(times + (times < UINT16_MAX ? 1 : 0));
        });
    }
    return fewest;
}

std::size_t Explorer::bytes() const {
    std::size_t sum =
        m_timesSeen.size() * sizeof(std::uint16_t) + m_progress.size() * sizeof(Progress) + m_alongPlan.bytes();
    for (const BucketQueue& queue : m_queues)
        sum += queue.bytes();
    return sum;
}

} // namespace pw
