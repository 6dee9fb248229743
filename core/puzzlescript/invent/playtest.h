#pragma once

#include "game/offers/inventing.h"
#include "puzzlescript/invent/design.h"
#include "puzzlescript/script/script.h"
#include "puzzlescript/solve/scriptsolver.h"

namespace pw {

/// What trying a design on levels of its own has shown.
struct Tryout {
    ScriptPtr game; ///< Null if it does not compile at all.
    bool isValid = false;
    double thesisScore = 0;
    Board level; ///< The best that was won, or else the best.
    Moves solution;
    bool isWon = false;
};

/// Tests designs for one game and outline. Threads may share it. All its limits are counts.
class Playtest {
public:
    /// Throws Refusal if there are too few objects, or no room in the outline.
    Playtest(const InventRequest& request, const StopToken& stop);

    const Cast& cast() const { return m_cast; }

    Tryout tryOut(const Design& design, Solver& solver) const;
    /// The design without the rules that do not fire in the tryout's solution.
    Design pruned(const Design& design, const Tryout& tryout) const;
    /// Equal for games that behave alike on a fixed set of probe levels.
    std::size_t behaviourOf(const Script& game) const;
    ScriptPtr compiled(const Design& design) const;

    /// Makes levels for a design, and returns the whole game if some of them need all of its rules.
    std::optional<Invention> develop(const Design& design, const Tryout& tryout, Solver& solver) const;

    /// Whether a level is won by these moves but not at the start or by waiting, with all `rules` firing, and
    /// whether in `without` it is proved unsolvable or to have a shortest solution of another length.
    bool needsItsRules(const Script& game, const Script& without, const Board& level, const Moves& solution,
                       const std::vector<int>& rules, Solver& solver) const;
    SearchLimits limitsOf(std::int64_t states) const;

private:
    const InventRequest& m_request;
    StopToken m_stop;
    Cast m_cast;
    Board m_outline;
    ScriptPtr m_base; ///< The game with the outline as its only level.
    std::vector<Board> m_probes;
};

} // namespace pw
