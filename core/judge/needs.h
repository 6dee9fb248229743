#pragma once

#include "game/offers/mechanics.h"
#include "game/solver.h"

namespace pw {

/// What a level would be without a mechanic's rules.
enum class Need : std::uint8_t {
    Absent,   ///< Proved: none of them can fire.
    Spare,    ///< One solution wins with them and without, and none was seen to be shorter.
    Unknown,  ///< The level has no known solution, or the search without them was interrupted.
    Used,     ///< The solution that was found fails without them, and none was found that wins either way.
    InTheWay, ///< Proved: it would have a shorter solution.
    Needed,   ///< Proved: it could not be won.
};

constexpr bool matters(Need need) {
    return need >= Need::Used;
}

struct LevelNeeds {
    std::vector<Need> needs; ///< By mechanic.
    /// For each that is spare: a solution that wins with it and without.
    std::map<int, Moves> spareBy;
};

/// A game's mechanics, and the means to try a level without each. Threads may share it.
class NeedFinder {
public:
    /// The game must outlive it.
    explicit NeedFinder(const Game& game);

    const std::vector<Mechanic>& mechanics() const { return m_mechanics; }
    /// `solution` is what a search of the level gave, solved or not. `limits` are for each search.
    LevelNeeds needsOf(Solver& solver, const Board& board, const Solution& solution, const SearchLimits& limits) const;
    Need needOf(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                const SearchLimits& limits) const;

private:
    bool isAbsent(int mechanic, const std::vector<bool>& mayFire) const;
    Need tryWithout(int mechanic, Solver& solver, const Board& board, const Solution& solution,
                    const SearchLimits& limits, Moves& winsEitherWay) const;

    const Game& m_game;
    std::vector<Mechanic> m_mechanics;
    std::vector<GamePtr> m_without; ///< By mechanic.
};

} // namespace pw
