#include "puzzlescript/solve/explorer.h"

#include <numeric>

namespace pw {
namespace {

constexpr unsigned seenBits = 18;
/// Searches by cost are short and many, and would spend their time clearing the tables.
constexpr unsigned seenBitsWhenShort = 13;
constexpr int mostTimes = 4000;
/// A change that has been seen twice as often counts as so many moves further off.
constexpr int movesForFamiliarity = 3;

/// Leaps pay where there is room to walk, and most moves need no playing.
constexpr SearchSpace::Folding foldingToExplore{.fewestCellsInALeap = 3, .mostPlayedShare = 0.3};
/// Several players have many more ways to stand.
constexpr int mostPlayerMovesAlone = 6;
constexpr int mostPlayerMovesTogether = 2;

/// A batch is chosen without seeing what comes of it, so it stays a small share of the search.
constexpr int expandedForOneInABatch = 64;
constexpr int largestBatch = 2048;

enum Queue : std::uint8_t {
    NovelThenNear, ///< By how familiar a state is among those as near to a win, then by distance.
    NearAndNovel,  ///< By distance, plus how familiar it is among those with as many goals met.
    RareKind,      ///< By how many before it had its distance and its cost.
    Nearest,
};
constexpr std::array turnOrder{NovelThenNear, NearAndNovel, RareKind, NovelThenNear, NearAndNovel, Nearest};

} // namespace

void Explorer::begin(SearchSpace& space, Order order, const Plan* plan) {
    m_order = order;
    m_plan = plan;
    m_expandedBefore = space.expanded();
    const bool leaps = space.foldsAsWellAs(foldingToExplore);
    space.restart(
        {.stride = leaps ? Stride::Leap : Stride::Move, .seesOnlyGains = true, .mergesWalks = m_plan == nullptr});
    const bool isLong = m_order == Order::ByNovelty;
    for (Novelty* novelty : {&m_amongAsManyGoals, &m_amongAsNear, &m_kindsOfState})
        novelty->reset(isLong && novelty != &m_kindsOfState ? seenBits : seenBitsWhenShort);
    clearQueues(space);
    m_alongPlan.clear();
    m_progress.clear();
    if (m_plan == nullptr)
        return;
    m_deedsLeft.assign(m_plan->size() + 1, 0);
    for (int step = sizeOf(*m_plan) - 1; step >= 0; --step)
        m_deedsLeft[step] = m_deedsLeft[step + 1] + ((*m_plan)[step].isDeed || !space.folds() ? 1 : 0);
    m_progress.assign(1, {});
    m_alongPlan.push(0, 0);
}

void Explorer::clearQueues(const SearchSpace& space) {
    for (int queue = 0; queue < queueCount; ++queue) {
        m_queues[queue].clear(m_order != Order::ByCost && queue <= NearAndNovel);
        m_queues[queue].push(0, 0);
    }
    if (m_order == Order::ByFeatures)
        m_byFeatures.clear();
    m_turn = 0;
    m_best = 0;
    m_bestEstimate = {INT32_MAX};
    preparePlayerMoves(space);
}

bool Explorer::forgetMost(SearchSpace& space) {
    constexpr StateId statesForOneKept = 256;
    const StateId before = space.size();
    m_afterPlayerMoves.clear();
    std::vector<StateId> kept{m_best};
    do {
        takeBatch(space, largestBatch);
        kept.insert(kept.end(), m_batch.begin(), m_batch.end());
    } while (!m_batch.empty() && kept.size() < before / statesForOneKept);
    kept.resize(std::min<std::size_t>(kept.size(), 1 + before / statesForOneKept));
    space.keepOnly(kept);
    clearQueues(space);
    m_playerMovesInARow.resize(m_mostPlayerMoves > 0 ? space.size() : 1);
    m_found.resize(space.size() - 1);
    std::iota(m_found.begin(), m_found.end(), 1);
    queueFound(space);
    return space.size() < before / 2 && space.cutoff(2 * bytes() + space.bytes()) != Cutoff::Memory;
}

void Explorer::run(SearchSpace& space, Solution& solution, Order order, const Plan* plan) {
    begin(space, order, plan);
    resume(space, {}, solution);
}

bool Explorer::resume(SearchSpace& space, const Pause& pause, Solution& solution) {
    const int smallestBatch = m_order != Order::ByCost ? 4 * queueCount : queueCount;
    SearchSpace::Win win;
    while (win.from == noState) {
        if (pause && pause())
            return false;
        solution.cutoff = space.cutoff(bytes());
        if (solution.cutoff != Cutoff::None)
            return true;
        const std::int64_t share = (space.expanded() - m_expandedBefore) / expandedForOneInABatch;
        takeBatch(space, static_cast<int>(std::clamp<std::int64_t>(share, smallestBatch, largestBatch)));
        if (m_batch.empty()) {
            solution.verdict = Verdict::Unsolvable;
            return true;
        }
        m_found.clear();
        space.expand(m_batch, [&](StateId parent, const Transition& transition, StateId child, bool isNew) {
            const int cost = space.node(parent).cost() + transition.cost;
            if (transition.wins && cost < win.cost)
                win = {parent, transition, cost};
            if (!isNew)
                return child != noState && !space.node(child).isExpanded() && cost < space.node(child).cost();
            (isPlayerMove(space, parent, child) ? m_afterPlayerMoves : m_found).push_back(child);
            if (m_plan != nullptr)
                follow(space, parent, transition);
            return false;
        });
        queueFound(space);
    }
    space.claim(win, solution);
    return true;
}

void Explorer::preparePlayerMoves(const SearchSpace& space) {
    const Program& program = space.puzzle().program();
    const bool isAlone = lonePlayerOf(program, space.state(0)).cell >= 0;
    const bool isWalkingFolded = space.folds() && isAlone;
    m_mostPlayerMoves = 0;
    if (!isWalkingFolded && m_plan == nullptr && space.puzzle().options().usesShortcuts)
        m_mostPlayerMoves = isAlone ? mostPlayerMovesAlone : mostPlayerMovesTogether;
    m_playerMovesInARow.assign(1, 0);
    m_afterPlayerMoves.clear();
    m_otherWords.clear();
    for (int word = 0; word < program.boardWords() && m_mostPlayerMoves > 0; ++word) {
        if (!contains(program.slotsOf(program.playerFilter), word / program.words()))
            m_otherWords.push_back(word);
    }
}

/// To be asked once for each new state, in order.
bool Explorer::isPlayerMove(const SearchSpace& space, StateId parent, StateId child) {
    if (m_mostPlayerMoves == 0)
        return false;
    const Word* before = space.state(parent);
    const Word* after = space.state(child);
    const bool onlyMovesPlayers =
        m_playerMovesInARow[parent] < m_mostPlayerMoves &&
        std::all_of(m_otherWords.begin(), m_otherWords.end(), [&](int word) { return before[word] == after[word]; });
    m_playerMovesInARow.push_back(static_cast<std::uint8_t>(onlyMovesPlayers ? m_playerMovesInARow[parent] + 1 : 0));
    return onlyMovesPlayers;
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
    const int playerMoves =
        std::min(sizeOf(m_afterPlayerMoves), space.batchSize(std::max(size, space.statesInLanes())));
    size = space.batchSize(size);
    while (2 * sizeOf(m_batch) < size && takeFromPlan(space, false)) {
    }
    for (const StateId id : std::span(m_afterPlayerMoves).first(playerMoves)) {
        space.node(id).markExpanded();
        m_batch.push_back(id);
    }
    m_afterPlayerMoves.erase(m_afterPlayerMoves.begin(), m_afterPlayerMoves.begin() + playerMoves);
    while (sizeOf(m_batch) < size) {
        const StateId id = m_order == Order::ByFeatures ? m_byFeatures.take(space) : takeFromQueues(space);
        if (id == noState)
            return;
        m_batch.push_back(id);
    }
}

StateId Explorer::takeFromQueues(SearchSpace& space) {
    // Each queue holds every state, so all are done once one is empty.
    const StateId id = space.takeUnexpanded(m_queues[turnOrder[m_turn]]);
    if (id != noState)
        m_turn = (m_turn + 1) % sizeOf(turnOrder);
    return id;
}

void Explorer::queueFound(SearchSpace& space) {
    m_estimates.resize(m_found.size());
    space.shareEstimates(sizeOf(m_found), [&](int index, int thread) {
        Estimator& estimator = space.estimator(thread);
        if (m_plan == nullptr)
            estimator.heedSubgoals();
        m_estimates[index] = estimator.estimate(space.state(m_found[index]));
    });
    for (int index = 0; index < sizeOf(m_found); ++index) {
        const Estimate& estimate = m_estimates[index];
        if (std::pair(estimate.unmet, estimate.distance) < std::pair(m_bestEstimate.unmet, m_bestEstimate.distance)) {
            m_bestEstimate = estimate;
            m_best = m_found[index];
        }
    }
    if (m_order == Order::ByFeatures) {
        for (int index = 0; index < sizeOf(m_found); ++index)
            queueByFeatures(space, m_found[index], m_estimates[index]);
        return;
    }
    space.share(2, sizeOf(m_found) > Estimator::atOnce ? 1 : 2, [&](int half, int) {
        for (int index = 0; index < sizeOf(m_found); ++index)
            queue(space, half, m_found[index], m_estimates[index]);
    });
}

int Explorer::distanceOf(const SearchSpace& space, const Estimate& estimate) {
    return std::min(mostDistance, estimate.distance + estimate.unmet + (space.folds() ? 0 : estimate.approach / 2));
}

void Explorer::queueByFeatures(SearchSpace& space, StateId id, const Estimate& estimate) {
    StateId lastQueued = space.node(id).parent();
    while (m_mostPlayerMoves > 0 && m_playerMovesInARow[lastQueued] > 0)
        lastQueued = space.node(lastQueued).parent();
    m_byFeatures.push(space, id, lastQueued, estimate.unmet, distanceOf(space, estimate));
}

/// Each half has its own queues and its own counts, so two threads can do one each.
void Explorer::queue(SearchSpace& space, int half, StateId id, const Estimate& estimate) {
    const int distance = distanceOf(space, estimate);
    const int cost = space.node(id).cost();
    const auto familiarity = [&](Novelty& novelty, int progress) {
        const ConstPlane before(space.state(space.node(id).parent()), space.puzzle().program().boardWords());
        return familiarityOf(novelty.note(before, space.state(id), progress));
    };
    if (half == 0) {
        m_queues[NearAndNovel].push(distance + movesForFamiliarity * familiarity(m_amongAsManyGoals, estimate.unmet),
                                    id);
        m_queues[RareKind].push(std::min(mostTimes, m_kindsOfState.note(cost / 2, distance)), id);
        return;
    }
    m_queues[NovelThenNear].push(familiarity(m_amongAsNear, estimate.distance) * (mostDistance + 1) + distance, id);
    m_queues[Nearest].push(distance + (m_order == Order::ByCost ? cost : 0), id);
    if (m_plan != nullptr) {
        constexpr int deedsForAStray = 3;
        const auto [step, strays] = m_progress[id];
        m_alongPlan.push(strays == 0 ? 0 : m_deedsLeft[step] + deedsForAStray * strays + estimate.distance / 2, id);
    }
}

std::size_t Explorer::bytes() const {
    std::size_t sum = m_amongAsManyGoals.bytes() + m_amongAsNear.bytes() + m_playerMovesInARow.size() +
                      m_progress.size() * sizeof(Progress) + m_alongPlan.bytes() + m_byFeatures.bytes();
    for (const BucketQueue& queue : m_queues)
        sum += queue.bytes();
    return sum;
}

} // namespace pw
