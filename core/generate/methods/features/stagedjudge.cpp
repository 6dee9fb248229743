#include "generate/methods/features/stagedjudge.h"

#include "base/basics.h"

#include <deque>

namespace pw {
namespace {

constexpr double looksSolvable = 11'000'000;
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

} // namespace

StagedJudge::StagedJudge(const Pipeline& pipeline) : m_pipeline(pipeline), m_draft(pipeline.draft()) {
    const Game& game = m_draft.game();
    const RuleAnalysis& analysis = m_draft.analysis();
    const ObjectSet collectible = objectsWhere(analysis, &ObjectRole::isCollectible);
    for (const WinCondition& condition : game.winConditions) {
        const ObjectSet named = condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
        if (condition.quantifier == WinCondition::Quantifier::No && named.intersects(collectible))
            m_goals |= named & collectible;
        else if (condition.quantifier != WinCondition::Quantifier::No && named.intersects(game.player.objects))
            m_exits |= named - game.player.objects;
        else
            throw Refusal(QString("features plans routes to things that the player collects or stands on, and the win "
                                  "condition on line %1 is of another kind. Use auto instead.")
                              .arg(condition.line));
    }
    if (game.winConditions.empty())
        throw Refusal("features plans routes by the win conditions, and this game wins by a rule. Use auto instead.");
    m_enemies = objectsWhere(analysis,
                             [](const ObjectRole& role) { return role.isHarmful && (role.moves || role.teleports); }) -
                m_goals;
    m_solid = m_draft.style().wallObjects() - objectsWhere(analysis, &ObjectRole::isDestroyed);
}

double StagedJudge::planBonus(int wins) {
    return wins < 3 ? 1e9 * wins : 3.3e9 - 1e8 * wins;
}

bool StagedJudge::floodReachesAll(const Board& board) const {
    const Grid<int> reached = floodDistances(board.size(), cellsWith(board, m_draft.game().player.objects),
                                             [&](int cell) { return !board[cell].intersects(m_solid); });
    const auto isReached = [&](int cell) { return reached[cell] >= 0; };
    const std::vector<int> goals = cellsWith(board, m_goals);
    const std::vector<int> exits = cellsWith(board, m_exits);
    return std::all_of(goals.begin(), goals.end(), isReached) &&
           (m_exits.empty() || std::any_of(exits.begin(), exits.end(), isReached));
}

void StagedJudge::open(Solver& solver, const Board& board, const ObjectSet& leftOut, bool usesShortcuts) const {
    Board plain = board;
    for (ObjectSet& cell : plain)
        cell -= leftOut;
    PuzzleOptions options;
    options.usesShortcuts = usesShortcuts;
    solver.space().open(m_draft.game(), plain, options, m_pipeline.examiner().limitsOf(100'000, m_pipeline.stop()));
}

double StagedJudge::surveyMoves(const Board& board, Solver& solver, Maps& maps) const {
    open(solver, board, m_enemies, false);
    const Program& program = solver.space().puzzle().program();
    const int start = playerCellOf(program, solver.space().puzzle().start());
    for (const int cell : cellsWith(board, m_goals))
        maps.goalCells.push_back(program.geometry.cellAt(board.pointOf(cell)));
    maps.open.build(solver.space(), {});
    if (start < 0 ||
        !std::all_of(maps.goalCells.begin(), maps.goalCells.end(), [&](int cell) { return maps.open.isReached(cell); }))
        return 0;
    if (m_exits.empty()) {
        maps.stepsToExit.assign(board.cellCount() + 1, 0);
    } else {
        open(solver, board, m_enemies | m_goals, false);
        maps.afterGoals.build(solver.space(), maps.goalCells);
        maps.stepsToExit = maps.afterGoals.stepsTo(MoveGraph::exit);
    }
    const bool allLeadOn = std::all_of(maps.goalCells.begin(), maps.goalCells.end(),
                                       [&](int cell) { return maps.stepsToExit[cell] >= 0; });
    return 1000 + (allLeadOn ? 1e7 : 0) + (maps.stepsToExit[start] >= 0 ? 1e6 : 0);
}

std::optional<Moves> StagedJudge::tryPlan(SearchSpace& space, const Maps& maps, Random& random) const {
    Runner runner(space);
    const Program& program = space.puzzle().program();
    std::vector<int> left(maps.goalCells.size());
    std::iota(left.begin(), left.end(), 0);
    random.shuffle(left);
    const auto isCollected = [&](int goal) {
        bool isThere = false;
        for (const ObjectId object : m_goals)
            isThere = isThere || (program.slotOfPlane[object] >= 0 &&
                                  hasCell(program.cellsOf(program.slotOfPlane[object], runner.state()).data(),
                                          maps.goalCells[goal]));
        return !isThere;
    };
    while (std::erase_if(left, isCollected), !left.empty() && !runner.hasWon()) {
        // A feasible order never goes to a goal from which another cannot be reached.
        const auto next = std::find_if(left.begin(), left.end(), [&](int goal) {
            return std::all_of(left.begin(), left.end(),
                               [&](int other) { return maps.stepsToGoal[other][maps.goalCells[goal]] >= 0; });
        });
        if (next == left.end() || !runner.goTo(maps.open, maps.stepsToGoal[*next], random))
            return std::nullopt;
        left.erase(next);
    }
    runner.goTo(maps.afterGoals, maps.stepsToExit, random);
    return runner.hasWon() ? std::optional(runner.moves()) : std::nullopt;
}

void StagedJudge::judge(Trial& trial, Solver& solver, int featureCount) const {
    const Board& board = trial.board;
    trial.fitness = -1;
    trial.failure = "had a goal that was walled off";
    if (!floodReachesAll(board))
        return;
    const int enemies = countOf(board, m_enemies);
    const int goals = countOf(board, m_goals);
    trial.fitness = (featureCount <= 10 ? 10 * featureCount : 110 - featureCount) +
                    (enemies > 0 ? 250 - 50 * enemies : 0) + 30 * goals;
    trial.failure = goals == 0 && !m_goals.empty() ? "had nothing to collect" : "had a goal with no way there and on";
    int wins = 0;
    try {
        Maps maps;
        const double reachability = surveyMoves(board, solver, maps);
        trial.fitness += reachability;
        if (reachability < looksSolvable || (goals == 0 && !m_goals.empty()))
            return;
        for (const int cell : maps.goalCells)
            maps.stepsToGoal.push_back(maps.open.stepsTo(cell));
        open(solver, board, {}, true);
        trial.outcome = Trial::Outcome::Undecided;
        trial.failure.clear();
        Random random(hashOf(board));
        for (int plan = 0; plan < planCount; ++plan) {
            const std::optional<Moves> moves = tryPlan(solver.space(), maps, random);
            if (moves && (wins++ == 0 || moves->size() < trial.solution.moves.size()))
                trial.solution.moves = *moves;
        }
    } catch (const TurnAbandoned&) {
        return;
    }
    trial.fitness += planBonus(wins);
    if (wins == 0)
        return;
    trial.outcome = Trial::Outcome::Winnable;
    trial.solution.verdict = Verdict::Solved;
    trial.solution.cost = sizeOf(trial.solution.moves);
    trial.solution.dependsOnSeed = solver.space().puzzle().dependsOnSeed();
    trial.score = 0.8 * planBonus(wins) / planBonus(3) + 0.2 * goals / (goals + 10.0);
}

} // namespace pw
