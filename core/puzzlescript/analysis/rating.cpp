#include "judge/difficulty.h"
#include "puzzlescript/analysis/decisions.h"
#include "puzzlescript/solve/scriptsolver.h"
#include "puzzlescript/solve/warnings.h"

#include <cmath>

namespace pw {
namespace {

int setbacksIn(SearchSpace& space, const Moves& moves) {
    std::vector<Word> state(space.puzzle().start(), space.puzzle().start() + space.puzzle().stateWords());
    const auto distance = [&] {
        const Estimate estimate = space.estimator().estimate(state.data());
        return estimate.distance + estimate.unmet;
    };
    int setbacks = 0;
    bool wasRising = false;
    Successors next;
    int before = moves.empty() ? 0 : distance();
    for (const Move move : moves) {
        next.reset(sizeOf(state));
        if (!space.simulator().play(state.data(), move, next))
            continue;
        std::copy_n(next.state(0), state.size(), state.begin());
        const int now = distance();
        setbacks += now > before && !wasRising ? 1 : 0;
        wasRising = now == before ? wasRising : now > before;
        before = now;
    }
    return setbacks;
}

} // namespace

Difficulty Script::rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const {
    if (contains(moves, Move::Undo))
        return {10, true, "It can be won only by a trick with the undo key.", {}};
    // More would cost time and say no more. They are counts, so a level has one rating in the list and on a card.
    constexpr std::int64_t mostPositions = 6'000;
    constexpr std::int64_t mostWork = 1'500'000;
    SearchLimits sample = limits;
    // A walk takes longer with a level's area and with its width. This binds from 2,000 cells.
    constexpr double mostWalking = 5e8;
    const auto fittingPositions = static_cast<std::int64_t>(mostWalking / std::pow(board.cellCount(), 1.5));
    sample.states = std::min({limits.states, mostPositions, fittingPositions});
    sample.work = std::min(limits.work, mostWork);
    // The sample ends between positions. Being told to stop abandons it, since a part would give another rating.
    spaceOf(solver).open(*this, board, {}, {.stop = limits.stop});
    const StateGraph graph = decisionsAround(spaceOf(solver), moves, sample);
    const PlayEvents events = replay(*this, board, moves, {"0", limits.stop}).events;
    if (limits.stop.isRequested())
        throw TurnAbandoned{};
    const QSet<int> fired(events.firedRules.begin(), events.firedRules.end());
    Difficulty difficulty = rateGraph(graph, {sizeOf(moves), sizeOf(fired), sizeOf(rules)}, *this);
    difficulty.facts.work = spaceOf(solver).work();
    if (const QString warning = warningOnPlay(*this, events); !warning.isEmpty())
        difficulty.explanation += " Warning: " + warning + '.';
    return difficulty;
}

int Script::setbacksAlong(Solver& solver, const Moves& moves) const {
    try {
        return setbacksIn(spaceOf(solver), moves);
    } catch (const TurnAbandoned&) {
        return 0;
    }
}

} // namespace pw
