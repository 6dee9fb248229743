#include "judge/difficulty.h"
#include "puzzlescript/analysis/decisions.h"
#include "puzzlescript/solve/scriptsolver.h"

namespace pw {

Difficulty Script::rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const {
    if (contains(moves, Move::Undo))
        return {10, true, "It can be won only by an undo into the middle of a chain of turns.", {}};
    // More would cost time and say no more. They are counts, so a level has one rating in the list and on a card.
    constexpr std::int64_t mostPositions = 6'000;
    constexpr std::int64_t mostWork = 1'500'000;
    SearchLimits sample = limits;
    sample.states = std::min(limits.states, mostPositions);
    sample.work = std::min(limits.work, mostWork);
    sample.stop = {limits.stop.flag};
    // The sample ends between positions. Only being told to stop cuts it short within one.
    spaceOf(solver).open(*this, board, {}, {.stop = sample.stop});
    const StateGraph graph = decisionsAround(spaceOf(solver), moves, sample);
    const std::vector<int> fired = replay(*this, board, moves, {"0", sample.stop}).events.firedRules;
    return rateGraph(graph, {sizeOf(moves), sizeOf(QSet<int>(fired.begin(), fired.end())), sizeOf(rules)}, *this);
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
