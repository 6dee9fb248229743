#include "base/basics.h"
#include "game/offers/agents.h"
#include "game/session.h"
#include "generate/construction/builder.h"
#include "generate/methods/genetic/breeding.h"
#include "generate/methods/genetic/feasibility.h"
#include "generate/methods/methods.h"

namespace pw::methods {
namespace {

constexpr int usualPopulation = 50;
constexpr int usualGenerations = 20;

/// A level in the feasible population has no failure. Its fitness is what skill gains, plus the rules that fire.
void judge(Trial& trial, Solver& solver, const Pipeline& pipeline) {
    const Draft& draft = pipeline.draft();
    const Game& game = draft.game();
    const Constraints& constraints = pipeline.request().settings.constraints;
    Feasibility feasibility = inspect(trial.board, draft, constraints);
    EpisodeOptions options{"0", hashOf(trial.board), constraints.safeTurns, 80, 3'000'000, pipeline.stop()};
    const Agents& agents = required(game.offers().agents);
    const AgentPace pace = agents.agentPace();
    Episode strong;
    if (feasibility.isWorthPlaying()) {
        const Episode idle = agents.playEpisode(solver, trial.board, Agent::DoNothing, options);
        feasibility.safeStart =
            idle.died || idle.won ? 0.5 * sizeOf(idle.moves) / std::max(1, constraints.safeTurns) : 1;
        options.mostMoves = std::max(pace.episodeMoves, 4 * constraints.fewestMoves);
        options.thoughtsPerMove = pace.thoughtsPerMove;
        options.work = pace.work;
        options.isHumanPaced = pace.isHumanPaced;
        strong = agents.playEpisode(solver, trial.board, Agent::Olets, options);
        feasibility.win = strong.result;
        trial.outcome = Trial::Outcome::Undecided;
    }
    if (strong.won) {
        // In a puzzle the strong player may dawdle, so the length that counts is the best that a search finds. In
        // frames it is the length of play at a person's pace, as in the paper.
        Solution searched;
        trial.isAudited = searched.dependsOnSeed = pace.isHumanPaced;
        if (!pace.isHumanPaced) {
            searched = pipeline.examiner().solve(solver, trial.board, Algorithm::BreadthFirst,
                                                 pipeline.examiner().limitsOf(5'000, pipeline.stop()));
        }
        if (!searched.isSolved() || searched.moves.size() > strong.moves.size()) {
            searched.moves = strong.moves;
            searched.cost = sizeOf(strong.moves);
            searched.verdict = Verdict::Solved;
        }
        feasibility.length =
            std::min(1.0, static_cast<double>(searched.moves.size()) / std::max(1, constraints.fewestMoves));
        trial.record(std::move(searched));
    }
    trial.failure = feasibility.failure();
    trial.fitness = feasibility.mean();
    if (!trial.failure.isEmpty())
        return;
    options.isHumanPaced = false;
    const double gap = strong.result - agents.playEpisode(solver, trial.board, Agent::OneStep, options).result;
    const std::vector<int> fired = replay(game, trial.board, strong.moves, {"0", pipeline.stop()}).events.firedRules;
    const double rulesUsed =
        static_cast<double>(QSet<int>(fired.begin(), fired.end()).size()) / std::max(1, sizeOf(game.rules));
    trial.fitness = trial.score = (gap + rulesUsed) / 2;
}

/// The builder fills a room as a puzzle would. This takes pieces away until the level covers a share that is drawn
/// from the allowed range, leaving one of each kind.
Board thinned(Board board, const Draft& draft, const Constraints& constraints, Random& random) {
    const double wanted = constraints.leastCover + random.unit() * (constraints.mostCover - constraints.leastCover);
    if (coverOf(board, draft) <= constraints.mostCover)
        return board;
    std::vector<int> cells = draft.openCells();
    random.shuffle(cells);
    const Board outline = draft.outline();
    for (const int cell : cells) {
        const ObjectSet pieces = board[cell] - outline[cell];
        const auto isLast = [&](ObjectId object) { return countOf(board, {object}) == 1; };
        const std::vector<ObjectId> objects = pieces.toVector();
        if (pieces.empty() || std::any_of(objects.begin(), objects.end(), isLast))
            continue;
        board[cell] = outline[cell];
        if (coverOf(board, draft) <= wanted)
            break;
    }
    return board;
}

} // namespace

/// FI-2Pop: a genetic algorithm with a feasible and an infeasible population, which each breed among themselves.
void runFi2Pop(Pipeline& pipeline) {
    const MethodSettings& settings = pipeline.request().settings;
    const Draft& draft = pipeline.draft();
    // A game without such players says so here, and not on a worker thread.
    EpisodeOptions noMoves;
    noMoves.mostMoves = 0;
    noMoves.stop = pipeline.stop();
    required(draft.game().offers().agents).playEpisode(pipeline.solver(), draft.board(), Agent::DoNothing, noMoves);
    if (draft.pieceAmong(draft.game().player.objects) == nullptr && !draft.hasPlayer())
        throw Refusal("fi2pop places one player, and in this game rules make the player. Use auto instead.");
    const int size = settings.population > 0 ? settings.population : usualPopulation;
    const Builder builder(draft, {false, draft.mode() == Mode::Room || settings.steps.buildsLayout, true, true});
    std::vector<Board> boards;
    std::generate_n(std::back_inserter(boards), size, [&] {
        return thinned(builder.build(pipeline.random()), draft, settings.constraints, pipeline.random());
    });
    const int generations = settings.generations > 0 ? settings.generations : usualGenerations;
    const auto judgeEach = [&](Trial& trial, Solver& solver) { judge(trial, solver, pipeline); };
    for (std::int64_t generation = 0;; ++generation) {
        std::vector<Trial> feasible;
        std::vector<Trial> infeasible;
        for (Trial& trial : pipeline.judgeAll(std::move(boards), judgeEach)) {
            if (trial.isWinnable() && trial.failure.isEmpty())
                feasible.push_back(std::move(trial));
            else
                infeasible.push_back(std::move(trial));
        }
        breeding::rank(feasible);
        breeding::rank(infeasible);
        boards = breeding::offspring({&feasible, &infeasible}, size, {0.7, 0.3, 0.02}, draft, pipeline.random());
        if (!pipeline.goesOn(generation, generations))
            break;
    }
}

} // namespace pw::methods
