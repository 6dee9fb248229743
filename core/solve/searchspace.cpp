#include "solve/searchspace.h"

#include "base/basics.h"

namespace pw {

void SearchSpace::open(const Game& game, const Board& board, const PuzzleOptions& options, const SearchLimits& limits) {
    m_limits = limits;
    m_expanded = m_nextClockCheck = 0;
    m_workers.resize(std::max(1, limits.threads));
    for (Worker& worker : m_workers) {
        worker.simulator = nullptr;
        worker.hasEstimator = false;
    }
    m_store.reset(1, 1, limits.stop);
    m_nodes.clear();
    m_puzzle.prepare(game, board, options, limits.stop);
    m_deadEnds.analyse(m_puzzle);
    m_workers.front().simulator = &m_workers.front().simulators.attach(m_puzzle, limits.stop);
    simulator().limitWork(limits.work);
}

void SearchSpace::restart(bool folds, bool prunes) {
    m_folds = folds;
    m_prunes = prunes;
    m_store.reset(m_puzzle.stateWords(), m_puzzle.keyWords(), m_limits.stop);
    m_store.insert(m_puzzle.start(), m_store.hashOf(m_puzzle.start()));
    m_nodes.clear();
    *m_nodes.extend(1) = {};
}

Estimator& SearchSpace::estimator(int thread) {
    Worker& worker = m_workers[thread];
    if (!std::exchange(worker.hasEstimator, true))
        worker.estimator.attach(m_puzzle, m_deadEnds);
    return worker.estimator;
}

Tally SearchSpace::tally() const {
    Tally sum;
    for (const Worker& worker : m_workers) {
        if (worker.simulator != nullptr) {
            sum.turns += worker.simulator->tally().turns;
            sum.gaveUpOnAMove = sum.gaveUpOnAMove || worker.simulator->tally().gaveUpOnAMove;
            sum.droppedAWin = sum.droppedAWin || worker.simulator->tally().droppedAWin;
            sum.restartedInChain = sum.restartedInChain || worker.simulator->tally().restartedInChain;
        }
    }
    return sum;
}

std::pair<double, double> SearchSpace::probeWalking() {
    constexpr int leaps = 4;
    if (!m_puzzle.options().usesShortcuts)
        return {0, 1};
    const Tally before = simulator().tally();
    Successors& found = m_workers.front().successors;
    found.reset(m_puzzle.stateWords());
    std::vector<Word> state(m_puzzle.start(), m_puzzle.start() + m_puzzle.stateWords());
    int made = 0;
    for (; made < leaps && made <= found.size(); ++made) {
        if (made > 0)
            std::copy_n(found.state(found.size() - 1 - (made - 1) / 2), state.size(), state.begin());
        simulator().leap(state.data(), found);
    }
    const auto walked = static_cast<double>(simulator().tally().cellsWalked - before.cellsWalked);
    const auto played = static_cast<double>(simulator().tally().eventfulMoves - before.eventfulMoves);
    return {walked / made, walked > 0 ? played / (walked * sizeOf(m_puzzle.inputs())) : 1};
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
    constexpr int wordsInBatch = 1 << 16;
    const int fitting = std::min(wanted, wordsInBatch / m_puzzle.stateWords());
    return static_cast<int>(std::max<std::int64_t>(1, std::min<std::int64_t>(fitting, m_limits.states - m_expanded)));
}

int SearchSpace::sharesFor(int count) const {
    constexpr int smallestShare = 48;
    return std::clamp(count / smallestShare, 1, sizeOf(m_workers));
}

int SearchSpace::playBatch(std::span<const StateId> batch) {
    const int shares = sharesFor(sizeOf(batch));
    m_expanded += sizeOf(batch);
    if (shares == 1) {
        playShare(batch, m_workers.front());
        return 1;
    }
    runOnThreads(shares, [&](int thread) {
        const std::size_t first = batch.size() * thread / shares;
        playShare(batch.subspan(first, batch.size() * (thread + 1) / shares - first), m_workers[thread]);
    });
    return shares;
}

void SearchSpace::playShare(std::span<const StateId> states, Worker& worker) {
    if (worker.simulator == nullptr)
        worker.simulator = &worker.simulators.attach(m_puzzle, m_limits.stop);
    Successors& successors = worker.successors;
    successors.reset(m_puzzle.stateWords());
    worker.marks.clear();
    for (const StateId id : states) {
        if (m_folds)
            worker.simulator->leap(m_store[id], successors);
        else
            worker.simulator->expand(m_store[id], successors);
        for (int index = sizeOf(worker.marks); index < successors.size(); ++index) {
            const Word* state = successors.state(index);
            const bool isEnd = successors[index].wins || (m_prunes && m_deadEnds.isDead(state));
            worker.marks.push_back({isEnd ? 0 : m_store.hashOf(state), id, isEnd});
        }
    }
}

Moves SearchSpace::movesTo(StateId id) {
    std::vector<StateId> path;
    for (; id != 0; id = m_nodes[id].parent())
        path.push_back(id);
    // Reading the way back is quick, and must not be cut short by a limit that the search itself has used up.
    Simulator& player = simulator();
    player.liftLimits();
    Successors successors;
    Moves moves;
    for (auto step = path.rbegin(); step != path.rend(); ++step) {
        const Word* from = m_store[m_nodes[*step].parent()];
        successors.reset(m_puzzle.stateWords());
        if (m_folds)
            player.leap(from, successors);
        else
            player.expand(from, successors);
        int best = -1;
        for (int index = 0; index < successors.size(); ++index) {
            const bool leadsThere =
                !successors[index].wins &&
                std::equal(m_store[*step], m_store[*step] + m_puzzle.stateWords(), successors.state(index));
            if (leadsThere && (best < 0 || successors[index].cost < successors[best].cost))
                best = index;
        }
        const Moves part = player.movesOf(from, successors[best]);
        moves.insert(moves.end(), part.begin(), part.end());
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
