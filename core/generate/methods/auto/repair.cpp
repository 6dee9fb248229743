#include "generate/methods/auto/repair.h"

#include "base/basics.h"
#include "generate/methods/auto/candidatesolver.h"

namespace pw {
namespace {

constexpr std::int64_t usualEffort = 75'000'000;
constexpr std::int64_t effortOfARepeat = 1'500;
constexpr std::int64_t leastWorkOnARepair = 200'000;
/// Later candidates get this share of the effort so far.
constexpr int growthOfBudget = 60;

/// A repair is as small as can be, so it changes single cells and bodies where a variation changes whole elements.
void changeALittle(Board& board, const Draft& draft, Random& random) {
    const Bodies& bodies = draft.parts().bodies;
    const Style& style = draft.style();
    const std::vector<PlacedBody> present = bodies.on(board, draft.openMask());
    const int cell = random.pick(draft.openCells());
    enum Change : std::uint8_t { Ground, Add, Remove, Nudge, Move };
    const auto change = static_cast<Change>(random.below(present.empty() ? Remove : Move + 1));
    if (change == Ground && style.stackOf(board[cell]).empty()) {
        const bool clears = !style.isEmpty(board[cell]) || style.grounds().empty();
        draft.setCore(board, cell, clears ? style.floor() : random.pick(style.grounds()).first);
    } else if (change == Add && !bodies.sorts().empty()) {
        bodies.place(board, {random.pick(bodies.sorts()).body, board.pointOf(cell)}, draft.openMask());
    } else if (change >= Remove) {
        const PlacedBody& placed = random.pick(present);
        const QPoint to = change == Nudge ? placed.at + stepOf(random.pick(allDirections)) : board.pointOf(cell);
        Board changed = board;
        bodies.lift(changed, placed);
        bool isSound = false;
        if (change == Remove) {
            // Without a player, many a win condition is met for nothing.
            isSound = countOf(changed, draft.game().player.objects) > 0 || !draft.hasPlayer();
        } else {
            isSound = bodies.place(changed, {placed.body, to}, draft.openMask());
        }
        if (isSound)
            board = std::move(changed);
    }
}

/// No small change repairs a level that lacks a piece that all the game's levels have.
void supplyEssentials(Board& board, const Draft& draft, Random& random) {
    const Bodies& bodies = draft.parts().bodies;
    for (const ObjectSet& essential : draft.parts().habits.essentials()) {
        const auto hasIt = [&](const Bodies::Sort& sort) { return sort.body.objects().intersects(essential); };
        const auto sort = std::find_if(bodies.sorts().begin(), bodies.sorts().end(), hasIt);
        if (countOf(board, essential) == 0 && sort != bodies.sorts().end())
            bodies.place(board, {sort->body, board.pointOf(random.pick(draft.openCells()))}, draft.openMask());
    }
}

} // namespace

void repairDraft(Pipeline& pipeline) {
    const Draft& draft = pipeline.draft();
    pipeline.noteRepairing();
    const int breachesBefore = draft.parts().habits.breaches(draft.board());
    const int levelsToTry = pipeline.request().settings.population;
    std::int64_t effort = 0;
    std::int64_t tried = 0;
    const auto judge = [&](Trial& trial, Solver& solver, std::int64_t work) {
        Candidate candidate;
        candidate.board = trial.board;
        CandidateSolver candidateSolver(pipeline.examiner(), draft, solver, pipeline.stop());
        candidateSolver.solveAfresh(candidate, work);
        if (candidate.isWinnable())
            candidateSolver.checkWishes(candidate);
        const int broken = std::max(0, draft.parts().habits.breaches(trial.board) - breachesBefore);
        candidate.score = 1 / (cellsApart(trial.board, draft.board()) + broken + 1 -
                               lengthScore(candidate.solution.cost, trial.board));
        candidate.score = std::min(1.0, candidate.score);
        candidate.solution.work = candidateSolver.effort();
        trial = candidate;
    };
    pipeline.run([&]() -> Task {
        const bool goesOn =
            levelsToTry > 0 ? pipeline.goesOn(tried, levelsToTry) : pipeline.goesOn(effort, usualEffort);
        if (!goesOn)
            return {};
        ++tried;
        Random& random = pipeline.random();
        Board board = draft.board();
        const bool hasFound = !pipeline.published().empty();
        // Of one to four changes. Once there is a repair, larger ones are worth less.
        const std::array odds = hasFound ? std::array{8, 3, 1, 0} : std::array{8, 3, 2, 1};
        for (int count = 1 + random.weighted(odds); count > 0; --count)
            changeALittle(board, draft, random);
        supplyEssentials(board, draft, random);
        draft.conform(board, random);
        const std::int64_t work = std::max(leastWorkOnARepair, effort / growthOfBudget);
        return pipeline.taskFor(
            std::move(board), [&judge, work](Trial& trial, Solver& solver) { judge(trial, solver, work); },
            [&](const Trial& trial) {
                effort += trial.solution.work + effortOfARepeat;
                pipeline.offer(trial);
            });
    });
}

} // namespace pw
