#include "judge/synopsis.h"

#include "base/basics.h"
#include "game/diagnostics.h"
#include "game/session.h"
#include "judge/needs.h"
#include "style/style.h"

namespace pw {
namespace {

/// The more surprising come first.
enum TurnKind : std::uint8_t { GoalUndone, Return, LateMechanic, LongWalk, TurnKindCount };

struct Turn {
    QString words;
    int move = 0;
};

/// Follows a solution, and keeps the best turn of each kind.
class TurnWatcher {
public:
    TurnWatcher(const Style& style, const Board& start)
        : m_game(style.game()), m_board(start), m_left(start.size()),
          m_things(objectsOn(start) - m_game.player.objects - style.decoration() - m_game.backgroundLayer()) {}

    const ObjectSet& things() const { return m_things; }

    /// For each move that changes one of the things.
    void noteDeed(int move, Board board) {
        constexpr int shortestLongWalk = 6;
        ObjectSet changed;
        for (int cell = 0; cell < board.cellCount(); ++cell) {
            if (board[cell] == m_board[cell])
                continue;
            const ObjectSet came = (board[cell] - m_board[cell]) & m_things;
            const ObjectSet went = (m_board[cell] - board[cell]) & m_things;
            // A thing that steps into the place of another of its kind is not coming back.
            for (const ObjectId object : came& m_left[cell]) {
                if (isGoingBack(object, cell, board))
                    keepFirst(Return, nameOf({object}) + " goes back", move);
            }
            m_left[cell] |= went;
            changed |= came | went;
        }
        noteSteps(board);
        noteGoals(move, board, changed);
        if (const int walk = move - m_lastDeed - 1;
            !changed.empty() && m_lastDeed > 0 && walk >= std::max(shortestLongWalk, m_longestWalk + 1)) {
            m_longestWalk = walk;
            m_turns[LongWalk] = {"a long way round to " + nameOf(changed), move};
        }
        m_lastDeed = move;
        m_board = std::move(board);
    }

    void keepFirst(TurnKind kind, const QString& words, int move) {
        if (m_turns[kind].words.isEmpty())
            m_turns[kind] = {words, move};
    }

    Turn best() const {
        const auto* const found =
            std::find_if(m_turns.begin(), m_turns.end(), [](const Turn& turn) { return !turn.words.isEmpty(); });
        return found == m_turns.end() ? Turn() : *found;
    }

private:
    QString nameOf(const ObjectSet& objects) const { return m_game.objects[objects.first()].spelling; }

    /// The one cell that the object has left in this move, and the one that it has reached.
    std::optional<std::pair<int, int>> stepOf(ObjectId object, const Board& board) const {
        std::vector<int> from;
        std::vector<int> to;
        for (int cell = 0; cell < board.cellCount(); ++cell) {
            const bool wasThere = m_board[cell].has(object);
            const bool isThere = board[cell].has(object);
            if (wasThere && !isThere)
                from.push_back(cell);
            else if (isThere && !wasThere)
                to.push_back(cell);
        }
        return from.size() == 1 && to.size() == 1 ? std::optional(std::pair(from.front(), to.front())) : std::nullopt;
    }

    bool isGoingBack(ObjectId object, int cell, const Board& board) const {
        const std::optional<std::pair<int, int>> step = stepOf(object, board);
        const auto trail = step ? m_trails.find({object, step->first}) : m_trails.end();
        return trail != m_trails.end() && contains(trail->second, cell);
    }

    void noteSteps(const Board& board) {
        for (const ObjectId object : m_things) {
            if (const std::optional<std::pair<int, int>> step = stepOf(object, board)) {
                std::vector<int> trail = std::move(m_trails[{object, step->first}]);
                m_trails.erase({object, step->first});
                trail.push_back(step->first);
                m_trails[{object, step->second}] = std::move(trail);
            }
        }
    }

    void noteGoals(int move, const Board& board, const ObjectSet& changed) {
        for (const WinCondition& condition : m_game.winConditions) {
            const auto isMet = [&](const ObjectSet& cell) {
                return condition.subject.accepts(cell) && (!condition.on || condition.on->accepts(cell));
            };
            const auto gain =
                std::count_if(board.begin(), board.end(), isMet) - std::count_if(m_board.begin(), m_board.end(), isMet);
            const ObjectSet subject = condition.subject.objects & m_things;
            const ObjectSet on = condition.on ? condition.on->objects & m_things : ObjectSet();
            const auto [mover, mark] = changed.intersects(subject) ? std::pair(subject, on) : std::pair(on, subject);
            if (condition.quantifier == WinCondition::Quantifier::All && gain < 0 && !subject.empty() && !on.empty())
                keepFirst(GoalUndone, nameOf(mover) + " leaves " + nameOf(mark), move);
            else if (condition.quantifier == WinCondition::Quantifier::No && gain > 0 && !subject.empty())
                keepFirst(GoalUndone, "more " + nameOf(subject) + " first", move);
        }
    }

    const Game& m_game;
    Board m_board;
    Board m_left; ///< The things that have left each cell.
    ObjectSet m_things;
    /// The cells that a thing has come through, by its kind and where it is now.
    std::map<std::pair<ObjectId, int>, std::vector<int>> m_trails;
    std::array<Turn, TurnKindCount> m_turns;
    int m_lastDeed = 0;
    int m_longestWalk = 0;
};

/// Plays the solution, and gives for each mechanic the first move in which it fires, or 0.
std::vector<int> watch(TurnWatcher& watcher, Session& session, const Moves& moves,
                       const std::vector<Mechanic>& mechanics, const StopToken& stop) {
    std::vector<int> firstMoves(mechanics.size(), 0);
    CellMask active(session.board().size());
    for (int move = 1; move <= sizeOf(moves) && !stop.isRequested(); ++move) {
        session.markBoard();
        session.press(moves[move - 1]);
        session.finishAgain(stop);
        const std::vector<int> fired = session.takeEvents().firedRules;
        for (int mechanic = 0; mechanic < sizeOf(mechanics); ++mechanic) {
            const std::vector<int>& own = mechanics[mechanic].rules;
            if (firstMoves[mechanic] == 0 &&
                std::find_first_of(fired.begin(), fired.end(), own.begin(), own.end()) != fired.end())
                firstMoves[mechanic] = move;
        }
        if (session.changesSinceMark(active).intersects(watcher.things()))
            watcher.noteDeed(move, session.board());
    }
    return firstMoves;
}

QString listed(QStringList names) {
    for (QString& name : names)
        name = quoted(name);
    return names.size() == 1 ? names.front() : names.first(names.size() - 1).join(", ") + " and " + names.back();
}

} // namespace

QString Synopsis::text() const {
    QStringList sentences;
    if (!sealInFull.isEmpty())
        sentences << sealInFull;
    if (!needed.empty())
        sentences << "It cannot be won without " + listed(needed) + '.';
    if (!used.empty())
        sentences << "Its solution uses " + listed(used) + '.';
    if (!turn.isEmpty())
        sentences << QString("The turning point is at move %1: ").arg(turnMove) + turn + '.';
    return sentences.join(' ');
}

Synopsis synopsisOf(const NeedFinder& finder, const Style& style, Solver& solver, const Board& board,
                    const Solution& solution, const SearchLimits& limits) {
    // Where things move by themselves, what they do is no turn of the solution.
    if (style.game().traits.runsInFrames())
        return {};
    const std::vector<Mechanic>& mechanics = finder.mechanics();
    const std::unique_ptr<Session> session = style.game().start(board, {"0", limits.stop});
    session->finishAgain(limits.stop);
    session->takeEvents();
    TurnWatcher watcher(style, session->board());
    const std::vector<int> firstMoves = watch(watcher, *session, solution.moves, mechanics, limits.stop);

    Synopsis synopsis;
    int latest = -1;
    for (int mechanic = 0; mechanic < sizeOf(mechanics); ++mechanic) {
        const Need need =
            firstMoves[mechanic] == 0 ? Need::Absent : finder.needOf(mechanic, solver, board, solution, limits);
        if (!matters(need))
            continue;
        if (need == Need::Needed)
            synopsis.needed << mechanics[mechanic].name;
        else
            synopsis.used << mechanics[mechanic].name;
        // What fires only in the last move is the win itself.
        if (firstMoves[mechanic] < sizeOf(solution.moves) && (latest < 0 || firstMoves[mechanic] > firstMoves[latest]))
            latest = mechanic;
    }
    if (latest >= 0 && synopsis.needed.size() + synopsis.used.size() > 1 &&
        2 * firstMoves[latest] > sizeOf(solution.moves))
        watcher.keepFirst(LateMechanic, mechanics[latest].name + " comes in late", firstMoves[latest]);
    const Turn turn = watcher.best();
    synopsis.turn = turn.words;
    synopsis.turnMove = turn.move;
    return synopsis;
}

} // namespace pw
