#include "progression/shrinker.h"

#include "base/basics.h"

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
            for (const auto kind : {&Shrinker::withoutAKind, &Shrinker::withoutABody, &Shrinker::withoutALine,
                                    &Shrinker::withABodyNearer, &Shrinker::withoutGround}) {
                while (goesOn() && takeAny((this->*kind)())) {
                }
            }
            while (goesOn() && m_level.solution.cost > mostMovesInALesson &&
                   takeAny(withABodyElsewhere(), m_level.solution.cost - 1)) {
            }
        }
        return std::move(m_level);
    }

private:
    using Boards = std::vector<Board>;

    bool goesOn() const { return m_work < m_limits.work && !m_limits.stop.isRequested(); }
    /// A large level has more ways to shrink than could be held, let alone tried.
    bool wantsMore(const Boards& boards) const {
        constexpr std::int64_t mostCells = 2'000'000;
        return std::ssize(boards) * m_level.board.cellCount() < mostCells && goesOn();
    }

    const Style& style() const { return m_parts.style; }
    CellMask openCells() const { return m_parts.frames.openCellsOf(m_level.board); }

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

    void clear(Board& board, int cell) const { board[cell] = style().dressed(style().floor(), board[cell]); }

    /// All of one piece or ground at once, which is the quick way to lose a mechanic.
    Boards withoutAKind() const {
        const CellMask open = openCells();
        Boards boards;
        for (const Piece& piece : style().pieces()) {
            Board board = m_level.board;
            for (const int cell : cellsWith(board, piece.objects)) {
                if (open[cell] != 0 && piece.kind != Piece::Kind::Player && !style().isWall(board[cell]))
                    board[cell] =
                        style().dressed(style().without(style().coreOf(board[cell]), piece.objects), board[cell]);
            }
            if (board != m_level.board)
                boards.push_back(std::move(board));
        }
        return boards;
    }

    Boards withoutABody() const {
        Boards boards;
        const CellMask open = openCells();
        for (const PlacedBody& placed : m_parts.bodies.on(m_level.board, open)) {
            if (!wantsMore(boards))
                break;
            const Boards choices = m_parts.withoutBody(m_level.board, placed, open);
            boards.insert(boards.end(), choices.begin(), choices.end());
        }
        return boards;
    }

    /// Closes the gaps between pieces, which lets lines go.
    Boards withABodyNearer() const {
        const CellMask open = openCells();
        const std::vector<PlacedBody> bodies = m_parts.bodies.on(m_level.board, open);
        const auto remoteness = [&](const PlacedBody& placed, QPoint at) {
            return std::accumulate(bodies.begin(), bodies.end(), 0, [&](int sum, const PlacedBody& other) {
                return sum + (&other == &placed ? 0 : (other.at - at).manhattanLength());
            });
        };
        Boards boards;
        for (const PlacedBody& placed : bodies) {
            if (!wantsMore(boards))
                break;
            for (const Direction direction : allDirections) {
                const QPoint to = placed.at + stepOf(direction);
                if (remoteness(placed, to) >= remoteness(placed, placed.at))
                    continue;
                Board board = m_level.board;
                m_parts.bodies.lift(board, placed);
                if (m_parts.bodies.place(board, {placed.body, to}, open))
                    boards.push_back(std::move(board));
            }
        }
        return boards;
    }

    /// A bare level can still be a long one, where its pieces lie badly.
    Boards withABodyElsewhere() const {
        constexpr int placesForEach = 24;
        const CellMask open = openCells();
        Boards boards;
        for (const PlacedBody& placed : m_parts.bodies.on(m_level.board, open)) {
            for (int tries = 0; tries < placesForEach && wantsMore(boards); ++tries) {
                Board board = m_level.board;
                m_parts.bodies.lift(board, placed);
                if (m_parts.bodies.place(board, {placed.body, board.pointOf(m_random.below(board.cellCount()))}, open))
                    boards.push_back(std::move(board));
            }
        }
        return boards;
    }

    Boards withoutALine() const {
        const Board& board = m_level.board;
        const int fixtures = countOf(board, m_parts.frames.fixtures());
        Boards boards;
        for (const QPoint across : {QPoint(1, 0), QPoint(0, 1)}) {
            const QSize size = board.size() - QSize(across.x(), across.y());
            const int lines = across.x() * board.width() + across.y() * board.height();
            for (int line = 0; line < lines && lines > 3 && wantsMore(boards); ++line) {
                Board smaller = board.remapped(size, [&](QPoint point) {
                    return QPoint::dotProduct(point, across) >= line ? point + across : point;
                });
                m_parts.frames.chequer().lay(smaller, CellMask(size, 1));
                if (countOf(smaller, m_parts.frames.fixtures()) == fixtures)
                    boards.push_back(std::move(smaller));
            }
        }
        return boards;
    }

    /// One cell of ground, walls too: what is left of them is what the lesson needs.
    Boards withoutGround() const {
        const CellMask open = openCells();
        Boards boards;
        for (int cell = 0; cell < open.cellCount(); ++cell) {
            const ObjectSet& tile = m_level.board[cell];
            if (open[cell] != 0 && style().stackOf(tile).empty() && !style().isEmpty(tile) && wantsMore(boards))
                clear(boards.emplace_back(m_level.board), cell);
        }
        return boards;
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
