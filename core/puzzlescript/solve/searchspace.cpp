#include "puzzlescript/solve/searchspace.h"

#include <unordered_map>

namespace pw {

void SearchSpace::open(const Script& game, const Board& board, const PuzzleOptions& options,
                       const SearchLimits& limits) {
    rest();
    m_manner = {};
    m_limits = limits;
    m_expanded = m_nextClockCheck = 0;
    m_limits.threads = std::max(1, limits.threads);
    m_workers.resize(m_limits.threads);
    for (Worker& worker : m_workers) {
        worker.simulator = nullptr;
        worker.hasEstimator = false;
    }
    m_store.reset(1, 1, limits.stop);
    m_nodes.clear();
    throwIfStopped();
    m_puzzle.prepare(game, board, options, limits.stop);
    m_deadEnds.analyse(m_puzzle);
    m_workers.front().simulator = &m_workers.front().simulators.attach(m_puzzle, limits.stop);
    simulator().limitWork(limits.work);
}

void SearchSpace::limitTo(const SearchLimits& limits) {
    rest();
    m_limits = limits;
    m_limits.threads = std::clamp(limits.threads, 1, sizeOf(m_workers));
    simulator().limitWork(limits.work);
}

void SearchSpace::addEffortTo(Solution& solution) const {
    solution.expanded += m_expanded;
    solution.stored += size();
    solution.turns += tally().turns;
    solution.work += work();
    solution.bytes += bytes();
}

void SearchSpace::throwIfStopped() const {
    if (m_limits.stop.isRequested())
        throw TurnAbandoned{};
}

void SearchSpace::restart(const Manner& manner) {
    m_manner = manner;
    m_manner.mergesWalks = manner.mergesWalks && folds();
    if (m_manner.mergesWalks)
        m_regions.reset(m_puzzle, m_limits.stop);
    const auto onAllThreads = [this](int parts, const auto& job) {
        share(parts, 1, [&](int part, int) { job(part); });
    };
    m_store.reset(m_puzzle.stateWords(), m_puzzle.keyWords(), m_limits.stop,
                  m_limits.threads > 1 ? onAllThreads : StateStore::ForEach());
    m_store.insert(m_puzzle.start(), m_store.hashOf(m_puzzle.start()));
    m_nodes.clear();
    *m_nodes.extend(1) = {};
}

void SearchSpace::keepOnly(std::span<const StateId> states) {
    const std::size_t words = m_puzzle.stateWords();
    std::unordered_map<StateId, StateId> newIds{{0, 0}};
    std::vector<Word> kept;
    std::vector<Node> nodes;
    std::vector<StateId> way;
    for (StateId id : states) {
        for (way.clear(); !newIds.contains(id); id = m_nodes[id].parent())
            way.push_back(id);
        std::reverse(way.begin(), way.end());
        for (const StateId step : way) {
            kept.insert(kept.end(), m_store[step], m_store[step] + words);
            nodes.emplace_back(newIds.at(m_nodes[step].parent()), m_nodes[step].cost());
            newIds.emplace(step, static_cast<StateId>(nodes.size()));
        }
    }
    restart(m_manner);
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        m_store.insert(&kept[index * words], m_store.hashOf(&kept[index * words]));
        *m_nodes.extend(1) = nodes[index];
    }
}

Estimator& SearchSpace::estimator(int thread) {
    Worker& worker = m_workers[thread];
    if (!worker.hasEstimator) {
        worker.hasEstimator = true;
        worker.estimator.attach(m_puzzle, m_deadEnds);
    }
    return worker.estimator;
}

Tally SearchSpace::tally() const {
    Tally sum;
    for (const Worker& worker : m_workers) {
        if (worker.simulator != nullptr) {
            sum.turns += worker.simulator->tally().turns;
            sum.movesInLanes += worker.simulator->tally().movesInLanes;
            sum.gaveUpOnAMove = sum.gaveUpOnAMove || worker.simulator->tally().gaveUpOnAMove;
            sum.droppedAWin = sum.droppedAWin || worker.simulator->tally().droppedAWin;
            sum.restartedInChain = sum.restartedInChain || worker.simulator->tally().restartedInChain;
            sum.undoLeadsFurther = sum.undoLeadsFurther || worker.simulator->tally().undoLeadsFurther;
        }
    }
    return sum;
}

bool SearchSpace::foldsAsWellAs(const Folding& enough) {
    constexpr int leaps = 4;
    if (!m_puzzle.options().usesShortcuts)
        return false;
    const Tally before = simulator().tally();
    Successors& found = m_shares.front().successors;
    found.reset(m_puzzle.stateWords());
    std::vector<Word> state(m_puzzle.start(), m_puzzle.start() + m_puzzle.stateWords());
    int made = 0;
    for (; made < leaps && made <= found.size(); ++made) {
        if (made > 0)
            std::copy_n(found.state(found.size() - 1 - (made - 1) / 2), state.size(), state.begin());
        simulator().expand(std::array{std::as_const(state).data()}, Stride::Leap, found);
    }
    const auto walked = static_cast<double>(simulator().tally().cellsWalked - before.cellsWalked);
    const auto played = static_cast<double>(simulator().tally().eventfulMoves - before.eventfulMoves);
    return walked / made >= enough.fewestCellsInALeap &&
           played / (walked * sizeOf(m_puzzle.inputs())) < enough.mostPlayedShare;
}

Cutoff SearchSpace::cutoff(std::size_t extraBytes) {
    constexpr StateId mostStates = 1U << 30U;
    if (m_expanded >= m_limits.states)
        return Cutoff::States;
    if (bytes() + extraBytes >= m_limits.memoryBytes || size() >= mostStates)
        return Cutoff::Memory;
    if (m_expanded < m_nextClockCheck)
        return Cutoff::None;
    m_nextClockCheck = m_expanded + 64;
    return m_limits.stop.isRequested() ? Cutoff::Time : Cutoff::None;
}

int SearchSpace::batchSize(int wanted) const {
    // A batch's successors are held all at once, so large states come in small batches.
    constexpr int wordsInBatch = 1 << 17;
    const int fitting = std::min(wanted, wordsInBatch / m_puzzle.stateWords());
    return static_cast<int>(std::max<std::int64_t>(1, std::min<std::int64_t>(fitting, m_limits.states - m_expanded)));
}

/// The calling thread stores the results of each share, in order, while the others play the shares that follow.
void SearchSpace::playBatch(std::span<const StateId> batch, const std::function<void(const Share&)>& take) {
    const int each = statesInLanes();
    const int count = (sizeOf(batch) + each - 1) / each;
    const bool isShared = count > 1 && m_limits.threads > 1;
    // A lone thread uses one share again and again, which keeps it in cache. The walks have to wait for the last.
    const bool reusesShare = !isShared && !m_manner.mergesWalks;
    m_shares.resize(std::max(reusesShare ? 1 : count, sizeOf(m_shares)));
    m_expanded += sizeOf(batch);
    m_storedBeforeBatch = size();
    m_batchCosts.clear();
    for (const StateId id : batch)
        m_batchCosts.push_back(m_nodes[id].cost());
    const std::size_t room = isShared ? m_store.holdStill() : SIZE_MAX;
    m_nodes.reserve(isShared ? room : 0);
    const auto play = [&](int index, int thread) {
        const int first = index * each;
        playShare(batch.subspan(first, std::min(each, sizeOf(batch) - first)), &m_batchCosts[first], m_workers[thread],
                  m_shares[reusesShare ? 0 : index]);
    };
    const auto takeIfRoom = [&](int index) {
        const Share& share = m_shares[reusesShare ? 0 : index];
        if (size() + share.marks.size() >= room)
            return false;
        take(share);
        return true;
    };
    for (int index = m_team.forEach(count, m_limits.threads, std::ref(play), std::ref(takeIfRoom)); index < count;
         ++index)
        take(m_shares[index]);
    if (!m_manner.mergesWalks)
        return;
    const std::size_t words = m_puzzle.program().words();
    for (const Share& share : std::span(m_shares).first(count)) {
        for (std::size_t index = 0; index * words < share.walks.size(); ++index)
            m_regions.add(m_store[share.parents[index]], ConstPlane(share.walks).subspan(index * words, words),
                          m_workers.front().scratch);
    }
}

void SearchSpace::playShare(std::span<const StateId> states, const int* costs, Worker& worker, Share& share) {
    if (worker.simulator == nullptr)
        worker.simulator = &worker.simulators.attach(m_puzzle, m_limits.stop);
    for (const StateId id : states)
        prefetchWords(m_store[id], m_puzzle.stateWords());
    worker.states.clear();
    share.parents.clear();
    share.costs.clear();
    for (const StateId id : states) {
        const int cost = *costs++;
        if (m_manner.mergesWalks && m_regions.covers(m_store[id], worker.scratch))
            continue;
        worker.states.push_back(m_store[id]);
        share.parents.push_back(id);
        share.costs.push_back(cost);
    }
    share.successors.reset(m_puzzle.stateWords());
    worker.simulator->expand(worker.states, m_manner.stride, share.successors);
    worker.deedFilter.apply(m_puzzle, worker.states, share.successors);
    if (m_manner.mergesWalks)
        share.walks.assign(worker.simulator->walks().begin(), worker.simulator->walks().end());
    markSuccessors(worker, share);
}

/// All that can be done without writing to the store is done here, where the threads share it.
void SearchSpace::markSuccessors(Worker& worker, Share& share) const {
    const Successors& successors = share.successors;
    worker.hashes.resize(successors.size());
    for (int index = 0; index < successors.size(); ++index)
        m_store.expect(worker.hashes[index] = m_store.hashOf(successors.state(index)));
    share.marks.clear();
    for (int index = 0; index < successors.size(); ++index) {
        const Transition& transition = successors[index];
        const Word* state = successors.state(index);
        const StateId parent = share.parents[transition.source];
        const StateId known =
            transition.wins ? noState : m_store.find(state, worker.hashes[index], m_storedBeforeBatch);
        const int cost = share.costs[transition.source] + transition.cost;
        const bool isDead = !transition.wins && known == noState && m_manner.prunes && m_deadEnds.isDead(state);
        const bool isNoGain = isDead || (known != noState && m_nodes[known].cost() <= cost);
        if (!isNoGain || !m_manner.seesOnlyGains)
            share.marks.push_back(
                {worker.hashes[index], transition, state, parent, cost, known, transition.wins || isDead});
    }
}

Moves SearchSpace::movesTo(StateId id) {
    std::vector<const Word*> path{m_store[id]};
    for (; id != 0; id = m_nodes[id].parent())
        path.push_back(m_store[m_nodes[id].parent()]);
    std::reverse(path.begin(), path.end());
    // Reading the way back must not be cut short by a limit that the search itself has used up. It is quick unless
    // turns are slow, so it gets a moment beyond the stop.
    constexpr double secondsOfGrace = 0.02;
    const StopToken grace = StopToken().within(secondsOfGrace);
    const StopToken& stop = m_limits.stop;
    Simulator& player = simulator();
    player.liftLimits(stop.isRequested() ? grace : StopToken{stop.flag, std::max(stop.deadline, grace.deadline)});
    Successors& successors = m_shares.front().successors;
    Moves moves;
    constexpr std::size_t stepsAtOnce = 32;
    for (std::size_t first = 0; first + 1 < path.size(); first += stepsAtOnce) {
        const auto steps = std::span(path).subspan(first, std::min(stepsAtOnce, path.size() - 1 - first));
        successors.reset(m_puzzle.stateWords());
        player.expand(steps, m_manner.stride, successors);
        m_workers.front().deedFilter.apply(m_puzzle, steps, successors);
        std::vector<int> best(steps.size(), -1);
        for (int index = 0; index < successors.size(); ++index) {
            const Transition& each = successors[index];
            const Word* next = path[first + each.source + 1];
            if (!each.wins && std::equal(next, next + m_puzzle.stateWords(), successors.state(index)) &&
                (best[each.source] < 0 || each.cost < successors[best[each.source]].cost))
                best[each.source] = index;
        }
        for (int step = 0; step < sizeOf(steps); ++step) {
            const Moves part = player.movesOf(steps[step], successors[best[step]]);
            moves.insert(moves.end(), part.begin(), part.end());
        }
    }
    return moves;
}

void SearchSpace::claim(const Win& win, Solution& solution) {
    solution.moves = movesTo(win.from);
    const Moves last = simulator().movesOf(m_store[win.from], win.transition);
    solution.moves.insert(solution.moves.end(), last.begin(), last.end());
    solution.verdict = Verdict::Solved;
    solution.cutoff = Cutoff::None;
    solution.cost = m_puzzle.options().cost == Cost::Inputs ? sizeOf(solution.moves) : win.cost;
}

} // namespace pw
