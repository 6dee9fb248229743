#include "progression/shrinker.h"

#include "base/basics.h"
#include "style/reductions.h"

#include <unordered_set>

namespace pw {
namespace {

/// A level of one or two moves is won before its lesson is seen.
constexpr int fewestMovesInALesson = 4;
constexpr int mostMovesInALesson = 7;

class Shrinker {
public:
    Shrinker(ChartedLevel level, const MechanicSet& kept, const NeedFinder& finder, const Parts& parts, Solver& solver,
             Random& random, const SearchLimits& limits)
        : m_level(std::move(level)), m_kept(kept), m_finder(finder), m_parts(parts), m_game(parts.style.game()),
          m_solver(solver), m_random(random), m_limits(limits),
          m_fewestMoves(std::min(fewestMovesInALesson, m_level.solution.cost)), m_gaps(gapsIn(m_level.board)),
          m_breaches(breachesIn(m_level.board)) {}

    ChartedLevel run() {
        for (Board before; before != m_level.board && goesOn();) {
            before = m_level.board;
            for (const auto kind : {&Reductions::withoutAKind, &Reductions::withoutABody, &Reductions::withoutALine,
                                    &Reductions::withABodyNearer, &Reductions::withoutGround}) {
                while (goesOn() && takeAny((reductions().*kind)())) {
                }
            }
            while (goesOn() && m_level.solution.cost > mostMovesInALesson &&
                   takeAny(reductions().withABodyElsewhere(m_random), m_level.solution.cost - 1)) {
            }
        }
        return std::move(m_level);
    }

private:
    using Boards = std::vector<Board>;

    bool goesOn() const { return m_work < m_limits.work && !m_limits.stop.isRequested(); }

    const Style& style() const { return m_parts.style; }
    Reductions reductions() const {
        return {m_parts, m_level.board, m_parts.frames.openCellsOf(m_level.board), m_limits.stop};
    }

    /// The cells on the edge that are open to the pieces.
    int gapsIn(const Board& board) const {
        const auto isNoWall = [&](int cell) { return !style().isWall(board[cell]); };
        const Grid<int> distances =
            floodDistances(board.size(), cellsWith(board, style().stackOf(objectsOn(board))), isNoWall);
        int gaps = 0;
        for (int cell = 0; cell < board.cellCount(); ++cell)
            gaps += board.isOnEdge(cell) && isNoWall(cell) && distances[cell] >= 0 ? 1 : 0;
        return gaps;
    }
    /// A lesson may well have fewer pieces than any of the game's levels.
    int breachesIn(const Board& board) const { return m_parts.habits.breaches(board, objectsOn(m_level.board)); }

    bool takeAny(Boards boards, int mostMoves = INT32_MAX) {
        m_random.shuffle(boards);
        return std::any_of(boards.begin(), boards.end(), [&](const Board& board) { return take(board, mostMoves); });
    }

    bool take(const Board& board, int mostMoves) {
        constexpr std::int64_t workToPrepare = 3'000;
        constexpr std::int64_t leastWork = 40'000;
        constexpr std::int64_t mostWork = 400'000;
        if (!goesOn() || !m_tried.insert(hashOf(board)).second || breachesIn(board) > m_breaches ||
            (m_gaps == 0 && gapsIn(board) > 0))
            return false;
        SolveOptions options{Algorithm::Auto, {}, m_limits, false, false};
        options.limits.work = std::min(mostWork, leastWork + 2 * m_level.solution.work);
        Solution solution = m_solver.solve(m_game, board, options);
        m_work += workToPrepare + solution.work;
        if (!solution.isSolved() || solution.cost < m_fewestMoves || solution.cost > mostMoves)
            return false;
        for (const int mechanic : m_kept) {
            m_work += workToPrepare + solution.work;
            if (m_finder.needOf(mechanic, m_solver, board, solution, options.limits) < m_level.needs[mechanic])
                return false;
        }
        ChartedLevel smaller = chartLevel(m_finder, style(), m_solver, board, solution, options.limits);
        m_work += (workToPrepare + solution.work) * m_level.needed.size();
        if (!smaller.needed.includes(m_kept) || !(m_level.needed | m_kept).includes(smaller.needed))
            return false;
        m_level = std::move(smaller);
        return true;
    }

    ChartedLevel m_level;
    const MechanicSet& m_kept;
    const NeedFinder& m_finder;
    const Parts& m_parts;
    const Game& m_game;
    Solver& m_solver;
    Random& m_random;
    const SearchLimits& m_limits;
    int m_fewestMoves;
    int m_gaps;
    int m_breaches;
    std::unordered_set<std::size_t> m_tried;
    std::int64_t m_work = 0;
};

} // namespace

ChartedLevel shrunk(ChartedLevel level, const MechanicSet& kept, const NeedFinder& finder, const Parts& parts,
                    Solver& solver, Random& random, const SearchLimits& limits) {
    return Shrinker(std::move(level), kept, finder, parts, solver, random, limits).run();
}

} // namespace pw
