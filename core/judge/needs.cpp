#include "judge/needs.h"

#include "base/basics.h"

namespace pw {

NeedFinder::NeedFinder(const Game& game) : m_game(game), m_mechanics(game.mechanics()) {
    m_without.reserve(m_mechanics.size());
    for (const Mechanic& mechanic : m_mechanics)
        m_without.push_back(game.withoutRules(mechanic.rules));
}

bool NeedFinder::isAbsent(int mechanic, const std::vector<bool>& mayFire) const {
    const std::vector<int>& rules = m_mechanics[mechanic].rules;
    return std::none_of(rules.begin(), rules.end(), [&](int rule) { return mayFire[rule]; });
}

Need NeedFinder::tryWithout(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                            const SearchLimits& limits) const {
    if (!solution.isSolved() || limits.stop.isRequested())
        return Need::Unknown;
    const Game& without = *m_without[mechanic];
    // Without a rule that ends it, a chain of turns may run on.
    constexpr std::int64_t workPerTurn = 200'000;
    const Replay same = replay(without, board, solution.moves, {"0", limits.stop, workPerTurn});
    const bool stillWins = same.won && same.isFaithful;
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
    if (stillWins || otherWinsEitherWay)
        return Need::Spare;
    return other.verdict == Verdict::Unsolvable ? Need::Needed : Need::Used;
}

Need NeedFinder::needOf(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                        const SearchLimits& limits) const {
    return isAbsent(mechanic, m_game.rulesThatMayFire(board)) ? Need::Absent
                                                              : tryWithout(mechanic, solver, board, solution, limits);
}

std::vector<Need> NeedFinder::needsOf(Solver& solver, const Board& board, const Solution& solution,
                                      const SearchLimits& limits) const {
    std::vector<Need> needs(m_mechanics.size(), Need::Unknown);
    if (limits.stop.isRequested())
        return needs;
    const std::vector<bool> mayFire = m_game.rulesThatMayFire(board);
    for (int mechanic = 0; mechanic < sizeOf(needs); ++mechanic)
        needs[mechanic] =
            isAbsent(mechanic, mayFire) ? Need::Absent : tryWithout(mechanic, solver, board, solution, limits);
    return needs;
}

} // namespace pw
