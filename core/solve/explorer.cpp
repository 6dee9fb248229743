#include "solve/explorer.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr unsigned seenBits = 19;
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

void Explorer::run(SearchSpace& space, Solution& solution) {
    const auto [cellsPerLeap, playedShare] = space.probeWalking();
    space.restart(cellsPerLeap >= 2 && playedShare < 0.4, true);
    m_timesSeen.assign(std::size_t{1} << seenBits, 0);
    for (BucketQueue& queue : m_queues) {
        queue.clear();
        queue.push(0, 0);
    }
    m_turn = 0;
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

void Explorer::takeBatch(SearchSpace& space, int size) {
    m_batch.clear();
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
    std::size_t sum = m_timesSeen.size() * sizeof(std::uint16_t);
    for (const BucketQueue& queue : m_queues)
        sum += queue.bytes();
    return sum;
}

} // namespace pw
