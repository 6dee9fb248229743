#include "generate/methods/auto/repair.h"

#include "base/basics.h"
#include "generate/methods/auto/edits.h"
#include "generate/methods/auto/prover.h"

namespace pw {
namespace {

constexpr std::int64_t usualEffort = 75'000'000;
constexpr std::int64_t effortOfARepeat = 1'500;
constexpr std::int64_t leastWorkOnARepair = 200'000;
/// Later candidates get this share of the effort so far.
constexpr int growthOfBudget = 60;
constexpr std::array smallEdits{edits::nudge,   edits::relocate, edits::swap, edits::add,   edits::remove,
                                edits::convert, edits::dab,      edits::dab,  edits::stroke};

} // namespace

void repairDraft(Pipeline& pipeline, const Kit& kit) {
    const Draft& draft = pipeline.draft();
    pipeline.noteRepairing();
    const Site site(draft.board(), draft.openMask(), kit.parts, false);
    const std::vector<int> noFocus;
    const int breachesBefore = kit.parts.habits.breaches(draft.board());
    const int levelsToTry = pipeline.request().settings.population;
    std::int64_t effort = 0;
    std::int64_t tried = 0;
    const auto judge = [&](Trial& trial, Solver& solver, std::int64_t work) {
        Candidate candidate;
        candidate.board = trial.board;
        Prover prover(pipeline.examiner(), draft, solver, pipeline.stop());
        prover.solveAfresh(candidate, work);
        if (candidate.isWinnable())
            prover.checkWishes(candidate);
        const int broken = std::max(0, kit.parts.habits.breaches(trial.board) - breachesBefore);
        candidate.score = 1 / (cellsApart(trial.board, draft.board()) + broken + 1 -
                               lengthScore(candidate.solution.cost, trial.board));
        candidate.score = std::min(1.0, candidate.score);
        candidate.solution.work = prover.effort();
        trial = candidate;
    };
    pipeline.run([&]() -> Task {
        if (levelsToTry > 0 ? !pipeline.goesOn(tried++, levelsToTry) : !pipeline.goesOn(effort, usualEffort))
            return {};
        Random& random = pipeline.random();
        Workbench bench(kit, site, draft.board(), noFocus, random);
        const bool hasFound = !pipeline.published().empty();
        for (int count = 1 + random.weighted(std::array{8, 3, hasFound ? 1 : 2, hasFound ? 0 : 1}); count > 0; --count)
            random.pick(smallEdits)(bench);
        bench.supplyEssentials();
        draft.conform(bench.board, random);
        const std::int64_t work = std::max(leastWorkOnARepair, effort / growthOfBudget);
        return pipeline.taskFor(
            std::move(bench.board), [&judge, work](Trial& trial, Solver& solver) { judge(trial, solver, work); },
            [&](const Trial& trial) {
                effort += trial.solution.work + effortOfARepeat;
                pipeline.offer(trial);
            });
    });
}

} // namespace pw
