#include "base/random.h"
#include "puzzlescript/analysis/movegraph.h"
#include "puzzlescript/solve/scriptsolver.h"

#include <deque>
#include <numeric>

namespace pw {
namespace {

constexpr int mostDetourStates = 40;

/// Plays towards a cell along a MoveGraph, in the real game. When that fails, it looks a few moves ahead.
class Runner {
public:
    explicit Runner(SearchSpace& space) : m_space(space), m_program(space.puzzle().program()) {
        m_now.state.assign(space.puzzle().start(), space.puzzle().start() + space.puzzle().stateWords());
    }

    bool hasWon() const { return m_now.won; }
    const Moves& moves() const { return m_now.moves; }
    const Word* state() const { return m_now.state.data(); }
    int cell() const { return playerCellOf(m_program, state()); }

    bool goTo(const MoveGraph& graph, const std::vector<int>& steps, Random& random) {
        while (!hasWon() && cell() >= 0 && steps[cell()] > 0) {
            if (!followEdge(graph, steps, random) && !findDetour(steps))
                return false;
        }
        return hasWon() || (cell() >= 0 && steps[cell()] == 0);
    }

private:
    struct Position {
        std::vector<Word> state;
        Moves moves;
        bool won = false;
    };

    bool play(Position& position, Move move) {
        m_next.reset(sizeOf(position.state));
        if (!m_space.simulator().play(position.state.data(), move, m_next))
            return false;
        std::copy_n(m_next.state(0), position.state.size(), position.state.begin());
        position.moves.push_back(move);
        position.won = m_next[0].wins;
        return position.won || playerCellOf(m_program, position.state.data()) >= 0;
    }

    bool isCloser(const Position& position, const std::vector<int>& steps) const {
        const int left = position.won ? 0 : steps[playerCellOf(m_program, position.state.data())];
        return position.won || (left >= 0 && left < steps[cell()]);
    }

    bool followEdge(const MoveGraph& graph, const std::vector<int>& steps, Random& random) {
        std::vector<MoveGraph::Edge> edges = graph.edgesFrom(cell());
        std::erase_if(edges, [&](const auto& edge) {
            return (edge.to == MoveGraph::exit ? steps.back() : steps[edge.to]) != steps[cell()] - 1;
        });
        if (edges.empty())
            return false;
        const MoveGraph::Edge& edge = random.pick(edges);
        Position tried = m_now;
        for (int index = 0; index < edge.moveCount && !tried.won; ++index) {
            if (!play(tried, edge.moves[index]))
                return false;
        }
        if (!isCloser(tried, steps))
            return false;
        m_now = std::move(tried);
        return true;
    }

    bool findDetour(const std::vector<int>& steps) {
        std::deque<Position> waiting{m_now};
        std::vector<Word> seen;
        for (int tried = 0; tried < mostDetourStates && !waiting.empty(); ++tried, waiting.pop_front()) {
            for (const Move move : m_space.puzzle().inputs()) {
                Position next = waiting.front();
                if (!play(next, move) || contains(seen, m_space.hashOf(next.state.data())))
                    continue;
                if (isCloser(next, steps)) {
                    m_now = std::move(next);
                    return true;
                }
                seen.push_back(m_space.hashOf(next.state.data()));
                waiting.push_back(std::move(next));
            }
        }
        return false;
    }

    SearchSpace& m_space;
    const Program& m_program;
    Position m_now;
    Successors m_next;
};

/// Goldspinner's graphs and plans, for any game in which the player visits things.
class Router {
public:
    Router(const Script& game, const Board& board, const RouteGoals& routeGoals, SearchSpace& space,
           const SearchLimits& limits)
        : m_game(game), m_board(board), m_routeGoals(routeGoals), m_space(space), m_limits(limits) {}

    void survey(RouteReport& report) {
        open(m_routeGoals.enemies, false);
        const Program& program = m_space.puzzle().program();
        const int start = playerCellOf(program, m_space.puzzle().start());
        for (const int cell : cellsWith(m_board, m_routeGoals.goals))
            m_goalCells.push_back(program.geometry.cellAt(m_board.pointOf(cell)));
        m_open.build(m_space, {});
        if (start < 0 ||
            !std::all_of(m_goalCells.begin(), m_goalCells.end(), [&](int cell) { return m_open.isReached(cell); }))
            return;
        if (m_routeGoals.exits.empty()) {
            m_stepsToExit.assign(m_board.cellCount() + 1, 0);
        } else {
            open(m_routeGoals.enemies | m_routeGoals.goals, false);
            m_afterGoals.build(m_space, m_goalCells);
            m_stepsToExit = m_afterGoals.stepsTo(MoveGraph::exit);
        }
        report.reachesAll = true;
        report.allLeadOn =
            std::all_of(m_goalCells.begin(), m_goalCells.end(), [&](int cell) { return m_stepsToExit[cell] >= 0; });
        report.startLeadsOn = m_stepsToExit[start] >= 0;
    }

    void play(int plans, RouteReport& report) {
        for (const int cell : m_goalCells) {
            if (m_limits.stop.isRequested())
                return;
            m_stepsToGoal.push_back(m_open.stepsTo(cell));
        }
        open({}, true);
        report.wasPlayed = true;
        report.dependsOnSeed = m_space.puzzle().dependsOnSeed();
        Random random(hashOf(m_board));
        for (int plan = 0; plan < plans; ++plan) {
            if (const std::optional<Moves> moves = tryPlan(random))
                report.addWin(*moves);
        }
    }

private:
    void open(const ObjectSet& leftOut, bool usesShortcuts) {
        Board plain = m_board;
        for (ObjectSet& cell : plain)
            cell -= leftOut;
        PuzzleOptions options;
        options.usesShortcuts = usesShortcuts;
        m_space.open(m_game, plain, options, m_limits);
    }

    std::optional<Moves> tryPlan(Random& random) const {
        Runner runner(m_space);
        const Program& program = m_space.puzzle().program();
        std::vector<int> left(m_goalCells.size());
        std::iota(left.begin(), left.end(), 0);
        random.shuffle(left);
        const auto isCollected = [&](int goal) {
            bool isThere = false;
            for (const ObjectId object : m_routeGoals.goals)
                isThere = isThere || (program.slotOfPlane[object] >= 0 &&
                                      hasCell(program.cellsOf(program.slotOfPlane[object], runner.state()).data(),
                                              m_goalCells[goal]));
            return !isThere;
        };
        while (std::erase_if(left, isCollected), !left.empty() && !runner.hasWon()) {
            if (m_limits.stop.isRequested())
                return std::nullopt;
            // A feasible order never goes to a goal from which another cannot be reached.
            const auto next = std::find_if(left.begin(), left.end(), [&](int goal) {
                return std::all_of(left.begin(), left.end(),
                                   [&](int other) { return m_stepsToGoal[other][m_goalCells[goal]] >= 0; });
            });
            if (next == left.end() || !runner.goTo(m_open, m_stepsToGoal[*next], random))
                return std::nullopt;
            left.erase(next);
        }
        runner.goTo(m_afterGoals, m_stepsToExit, random);
        return runner.hasWon() ? std::optional(runner.moves()) : std::nullopt;
    }

    const Script& m_game;
    const Board& m_board;
    const RouteGoals& m_routeGoals;
    SearchSpace& m_space;
    const SearchLimits& m_limits;
    std::vector<int> m_goalCells;
    MoveGraph m_open;
    MoveGraph m_afterGoals; ///< With all goals collected, when hidden ladders show.
    std::vector<std::vector<int>> m_stepsToGoal;
    std::vector<int> m_stepsToExit;
};

} // namespace

RouteGoals Script::routeGoals() const {
    const RuleAnalysis analysis = analyseRules();
    const ObjectSet collectible = objectsWhere(analysis, &ObjectRole::isCollectible);
    RouteGoals found;
    for (const WinCondition& condition : winConditions) {
        const ObjectSet named = condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
        if (condition.quantifier == WinCondition::Quantifier::No && named.intersects(collectible))
            found.goals |= named & collectible;
        else if (condition.quantifier != WinCondition::Quantifier::No && named.intersects(player.objects))
            found.exits |= named - player.objects;
        else
            throw Refusal(QString("features plans routes to things that the player collects or stands on, and the win "
                                  "condition on line %1 is of another kind. Use auto instead.")
                              .arg(condition.line));
    }
    if (winConditions.empty())
        throw Refusal("features plans routes by the win conditions, and this game wins by a rule. Use auto instead.");
    found.enemies =
        objectsWhere(analysis,
                     [](const ObjectRole& role) { return role.isHarmful && (role.moves || role.teleports); }) -
        found.goals;
    return found;
}

RouteReport Script::tryRoutes(Solver& solver, const Board& board, const RouteGoals& routeGoals, int plans,
                              const SearchLimits& limits) const {
    RouteReport report;
    try {
        Router router(*this, board, routeGoals, spaceOf(solver), limits);
        router.survey(report);
        if (report.looksSolvable() && plans > 0)
            router.play(plans, report);
    } catch (const TurnAbandoned&) {
        report.wins = 0;
    }
    return report;
}

} // namespace pw
