#include "generate/pipeline/examiner.h"

#include "base/basics.h"
#include "game/session.h"
#include "generate/pipeline/obstacles.h"
#include "intent/bypasses.h"
#include "judge/needs.h"

namespace pw {
namespace {

/// Rule tries allowed for each state. Games with costly turns get fewer states, and so take about as long.
constexpr std::int64_t workPerState = 250;
constexpr std::int64_t statesToFinish = 40'000;
/// A level without a mechanic that it needs mostly has few positions, so a short search proves most needs.
constexpr std::int64_t workToProveANeed = 60'000;

} // namespace

SearchLimits Examiner::limitsOf(std::int64_t states, const StopToken& stop) const {
    SearchLimits limits;
    limits.states = m_request.statesPerLevel > 0 ? m_request.statesPerLevel : states;
    limits.work = limits.states > SearchLimits::none / workPerState
                      ? SearchLimits::none
                      : std::max<std::int64_t>(200'000, limits.states * workPerState);
    limits.memoryBytes = std::size_t{256} << 20U;
    limits.stop = stop;
    return limits;
}

Solution Examiner::solve(Solver& solver, const Board& board, Algorithm algorithm, const SearchLimits& limits) const {
    return solver.solve(m_draft.game(), board, optionsFor(algorithm, limits));
}

SolveOptions Examiner::optionsFor(Algorithm algorithm, const SearchLimits& limits) const {
    SolveOptions options{algorithm, {}, limits};
    options.mayUndo = false; // A level that needs such a trick is no suggestion.
    options.wantsProofInWords = false;
    options.puzzle.cost = m_request.wishes.cost;
    options.puzzle.countedRules = m_request.wishes.countedRules;
    options.puzzle.keepsChanceApart = m_request.wishes.boundsLength(); // Only then can a length be proved.
    return options;
}

QString Examiner::objectionToLength(const Solution& solution) const {
    const Wishes& wishes = m_request.wishes;
    if (solution.moves.empty())
        return "were won before the first move";
    if (m_draft.game().traits.runsInFrames() &&
        std::count(solution.moves.begin(), solution.moves.end(), Move::Tick) == std::ssize(solution.moves))
        return "were won by doing nothing";
    if (solution.cost < wishes.fewestMoves)
        return "had too short a solution";
    if (wishes.boundsLength() && !solution.isShortest && m_draft.game().traits.provesShortest)
        return "were too hard to prove a shortest length for";
    return wishes.mostMoves > 0 && solution.cost > wishes.mostMoves ? "had too long a solution" : "";
}

QString Examiner::objectionToRules(Solver& solver, const Board& board, const Solution& solution,
                                   const SearchLimits& limits) const {
    const Wishes& wishes = m_request.wishes;
    if (wishes.requiredRules.empty() && wishes.avoidedRules.empty())
        return {};
    const Game& game = m_draft.game();
    const std::vector<int> atStart = replay(game, board, {}, {"0", limits.stop}).events.firedRules;
    const std::vector<int> fired = replay(game, board, solution.moves, {"0", limits.stop}).events.firedRules;
    const auto isImpossible = [&](Watch watch, const std::vector<int>& rules) {
        SolveOptions options{Algorithm::BreadthFirst, {}, limits};
        options.puzzle.watch = watch;
        options.puzzle.watchedRules = rules;
        return solver.solve(game, board, options).verdict == Verdict::Unsolvable;
    };
    for (const int rule : wishes.requiredRules) {
        if (!contains(fired, rule) || (!contains(atStart, rule) && !isImpossible(Watch::Forbid, {rule})))
            return QString("were not proved always to fire the rule on line %1").arg(game.rules[rule].line);
    }
    const bool usesAvoided =
        std::any_of(fired.begin(), fired.end(), [&](int rule) { return contains(wishes.avoidedRules, rule); });
    if (!wishes.avoidedRules.empty() && (usesAvoided || !isImpossible(Watch::Require, wishes.avoidedRules)))
        return "could be won with a rule that is to be avoided";
    return {};
}

double Examiner::missOnMechanics(Solver& solver, const Board& board, const Solution& solution,
                                 const SearchLimits& limits) const {
    const Wishes& wishes = m_request.wishes;
    const auto needOf = [&](int mechanic) { return needFinder().needOf(mechanic, solver, board, solution, limits); };
    double miss = 0;
    // A level whose solution uses a mechanic is a few edits from needing it.
    constexpr double whenUsed = 0.5;
    for (const int mechanic : wishes.neededMechanics) {
        if (matters(needOf(mechanic)))
            continue;
        const std::vector<int> fired =
            replay(m_draft.game(), board, solution.moves, {"0", limits.stop}).events.firedRules;
        const std::vector<int>& own = needFinder().mechanics()[mechanic].rules;
        miss += std::find_first_of(fired.begin(), fired.end(), own.begin(), own.end()) != fired.end() ? whenUsed : 1;
    }
    for (const int mechanic : wishes.untaughtMechanics)
        miss += matters(needOf(mechanic)) ? 1 : 0;
    return miss;
}

double Examiner::missOnIdeas(Solver& solver, const Board& board, const Solution& solution,
                             const SearchLimits& limits) const {
    // A level whose solution keeps an idea is a few edits from one in which all do.
    constexpr double whenKeptBySolution = 0.5;
    const Wishes& wishes = m_request.wishes;
    if (wishes.ideas.empty() || wishes.mode == Mode::Seal)
        return 0;
    const PlayRecord record = recordOf(m_draft.game(), board, {solution.moves}, limits.stop);
    double miss = 0;
    for (const Idea& idea : wishes.ideas) {
        SolveOptions options = optionsToMeet(idea.breach(), "0", limits);
        options.algorithm = Algorithm::Explore;
        if (!idea.isKeptBy(record))
            miss += 1;
        else if (solver.solve(m_draft.game(), board, options).verdict != Verdict::Unsolvable)
            miss += whenKeptBySolution;
    }
    return miss;
}

Difficulty Examiner::difficultyOf(Solver& solver, const Board& board, const Solution& solution,
                                  const StopToken& stop) const {
    return rateDifficulty(solver, m_draft.game(), board, solution, limitsOf(SearchLimits::none, stop));
}

QString Examiner::firstObjection(Solver& solver, const Board& board, const Solution& solution,
                                 const SearchLimits& limits) const {
    if (QString objection = m_draft.objection(board); !objection.isEmpty())
        return objection;
    if (QString objection = objectionToLength(solution); !objection.isEmpty())
        return objection;
    if (QString objection = objectionToRules(solver, board, solution, limits); !objection.isEmpty())
        return objection;
    if (missOnMechanics(solver, board, solution, limits) > 0)
        return neededOtherMechanics;
    if (missOnIdeas(solver, board, solution, limits) > 0)
        return brokeAnIdea;
    return {};
}

bool Examiner::winsFromText(const Board& board, const Moves& moves, const StopToken& stop) const {
    const GamePtr written = m_draft.game().compileLike(m_draft.game().withOnlyLevels({board}));
    return written && !written->levels.empty() && written->levels.front().board == board &&
           winsExactly(*written, board, moves, {"0", stop});
}

const NeedFinder& Examiner::needFinder() const {
    std::call_once(m_needFinderMade, [this] {
        const std::shared_ptr<const NeedFinder>& given = m_request.wishes.needFinder;
        m_needFinder = given ? given : std::make_shared<NeedFinder>(m_draft.game());
    });
    return *m_needFinder;
}

std::optional<Suggestion> Examiner::finish(Solver& solver, Trial& trial, const StopToken& stop) const {
    const Game& game = m_draft.game();
    const SearchLimits limits = limitsOf(statesToFinish, stop);
    Solution& solution = trial.solution;
    if (!game.traits.provesShortest) {
        if (!trial.isAudited)
            solution = solver.shorten(game, trial.board, optionsFor(Algorithm::Explore, limits), solution);
    } else if (!solution.isShortest && !trial.isAudited &&
               (!solution.dependsOnSeed || m_request.wishes.boundsLength())) {
        if (Solution shortest = solve(solver, trial.board, Algorithm::BreadthFirst, limits); shortest.isSolved())
            solution = std::move(shortest);
    }
    trial.failure = firstObjection(solver, trial.board, solution, limits);
    if (!trial.failure.isEmpty())
        return std::nullopt;
    const Difficulty difficulty = difficultyOf(solver, trial.board, solution, stop);
    if (difficulty.rating < m_request.wishes.leastDifficulty || difficulty.rating > m_request.wishes.mostDifficulty) {
        trial.failure = difficulty.rating < m_request.wishes.leastDifficulty ? "were too easy" : "were too hard";
        return std::nullopt;
    }
    Suggestion suggestion{trial.board,
                          solution.moves,
                          solution.cost,
                          solution.isShortest,
                          trial.score,
                          difficulty.rating,
                          difficulty.isEstimate,
                          difficulty.explanation,
                          difficulty.facts.choices,
                          m_draft.countPieces(trial.board),
                          cellsApart(trial.board, m_draft.board()),
                          solution.dependsOnSeed,
                          game.reliabilityOf(solver, trial.board, solution, stop)};
    if (suggestion.reliability && !suggestion.reliability->isHumane && !m_request.wishes.allowsExactTiming) {
        trial.failure = stop.isRequested() ? "" : neededExactTiming;
        return std::nullopt;
    }
    SearchLimits limitsForNeeds = limits;
    limitsForNeeds.work = workToProveANeed;
    suggestion.synopsis = synopsisOf(needFinder(), m_draft.style(), solver, trial.board, solution, limitsForNeeds);
    // Whatever was cut short above is not to be shown.
    if (!winsFromText(trial.board, solution.moves, stop) || stop.isRequested()) {
        trial.failure = stop.isRequested() ? "" : "did not replay from their text";
        return std::nullopt;
    }
    return suggestion;
}

} // namespace pw
