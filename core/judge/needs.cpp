#include "judge/needs.h"

#include "base/basics.h"
#include "judge/mechanicchoices.h"

namespace pw {

NeedFinder::NeedFinder(const Game& game) : m_game(game), m_mechanics(mechanicsOf(game)) {
    m_without.reserve(m_mechanics.size());
    for (const Mechanic& mechanic : m_mechanics)
        m_without.push_back(game.offers().mechanics->withoutRules(mechanic.rules));
}

bool NeedFinder::isAbsent(int mechanic, const std::vector<bool>& mayFire) const {
    const std::vector<int>& rules = m_mechanics[mechanic].rules;
    return std::none_of(rules.begin(), rules.end(), [&](int rule) { return mayFire[rule]; });
}

Need NeedFinder::tryWithout(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                            const SearchLimits& limits, Moves& winsEitherWay) const {
    if (!solution.isSolved() || limits.stop.isRequested())
        return Need::Unknown;
    const Game& without = *m_without[mechanic];
    // Without a rule that ends it, a chain of turns may run on.
    constexpr std::int64_t workPerTurn = 200'000;
    const Replay same = replay(without, board, solution.moves, {"0", limits.stop, workPerTurn});
    const bool stillWins = same.won && same.isFaithful;
    winsEitherWay = solution.moves;
    if (stillWins && (!solution.isShortest || same.movesPlayed < sizeOf(solution.moves)))
        return solution.isShortest ? Need::InTheWay : Need::Spare;
    SolveOptions options{solution.isShortest ? Algorithm::BreadthFirst : Algorithm::Explore, {}, limits};
    options.wantsProofInWords = false;
    const Solution other = solver.solve(without, board, options);
    const bool otherWinsEitherWay =
        !stillWins && other.isSolved() && replay(m_game, board, other.moves, {"0", limits.stop, workPerTurn}).won;
    // The limits on states and work are part of what `Used` means. The clock and the memory are not.
    if (limits.stop.isRequested() || other.cutoff == Cutoff::Memory)
        return Need::Unknown;
    if (other.isSolved() && solution.isShortest && other.moves.size() < solution.moves.size())
        return Need::InTheWay;
    if (otherWinsEitherWay)
        winsEitherWay = other.moves;
    if (stillWins || otherWinsEitherWay)
        return Need::Spare;
    return other.verdict == Verdict::Unsolvable ? Need::Needed : Need::Used;
}

Need NeedFinder::needOf(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                        const SearchLimits& limits) const {
    if (isAbsent(mechanic, m_game.offers().mechanics->rulesThatMayFire(board)))
        return Need::Absent;
    Moves unused;
    return tryWithout(mechanic, solver, board, solution, limits, unused);
}

LevelNeeds NeedFinder::needsOf(Solver& solver, const Board& board, const Solution& solution,
                               const SearchLimits& limits) const {
    LevelNeeds found{std::vector<Need>(m_mechanics.size(), Need::Unknown), {}};
    if (m_mechanics.empty() || limits.stop.isRequested())
        return found;
    const std::vector<bool> mayFire = m_game.offers().mechanics->rulesThatMayFire(board);
    for (int mechanic = 0; mechanic < sizeOf(m_mechanics); ++mechanic) {
        Moves moves;
        found.needs[mechanic] =
            isAbsent(mechanic, mayFire) ? Need::Absent : tryWithout(mechanic, solver, board, solution, limits, moves);
        if (found.needs[mechanic] == Need::Spare)
            found.spareBy[mechanic] = std::move(moves);
    }
    return found;
}

} // namespace pw
