#pragma once

#include "generate/pipeline/draft.h"
#include "generate/pipeline/trial.h"
#include "judge/difficulty.h"

#include <mutex>

namespace pw {

/// Searches candidates under a request's wishes, and turns the chosen ones into suggestions.
/// All its limits are counts, so its answers do not depend on the machine's load. Threads may share it.
class Examiner {
public:
    Examiner(const Request& request, const Draft& draft) : m_request(request), m_draft(draft) {}

    /// Limits of so many states, or of the request's own number, with work to match.
    SearchLimits limitsOf(std::int64_t states, const StopToken& stop) const;
    SolveOptions optionsFor(Algorithm algorithm, const SearchLimits& limits) const;
    Solution solve(Solver& solver, const Board& board, Algorithm algorithm, const SearchLimits& limits) const;

    /// The wish on length or rules that a solved level breaks; empty if it is proved to break none.
    QString objectionToLength(const Solution& solution) const;
    QString objectionToRules(Solver& solver, const Board& board, const Solution& solution,
                             const SearchLimits& limits) const;

    /// How far a solved level is from the wishes on mechanics: 0, or about 1 for each that it breaks.
    double missOnMechanics(Solver& solver, const Board& board, const Solution& solution,
                           const SearchLimits& limits) const;
    /// Likewise for the ideas. It is 0 only if it is proved that every solution keeps them.
    double missOnIdeas(Solver& solver, const Board& board, const Solution& solution, const SearchLimits& limits) const;
    const NeedFinder& needFinder() const;

    Difficulty difficultyOf(Solver& solver, const Board& board, const Solution& solution, const StopToken& stop) const;

    /// Proves the shortest solution if it can, checks every wish, rates the level, compiles its text and replays it.
    /// On failure it sets `trial.failure` and returns nothing.
    std::optional<Suggestion> finish(Solver& solver, Trial& trial, const StopToken& stop) const;

private:
    /// The first wish that a solved level breaks, apart from the one on difficulty; empty if there is none.
    QString firstObjection(Solver& solver, const Board& board, const Solution& solution,
                           const SearchLimits& limits) const;
    bool winsFromText(const Board& board, const Moves& moves, const StopToken& stop) const;

    const Request& m_request;
    const Draft& m_draft;
    /// Made for the first suggestion, since a game with many mechanics takes a while.
    mutable std::shared_ptr<const NeedFinder> m_needFinder;
    mutable std::once_flag m_needFinderMade;
};

} // namespace pw
