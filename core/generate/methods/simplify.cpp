#include "base/basics.h"
#include "generate/methods/methods.h"
#include "generate/methods/tidier.h"

namespace pw::methods {

void runSimplify(Pipeline& pipeline) {
    const Examiner& examiner = pipeline.examiner();
    Trial trial;
    trial.board = pipeline.draft().board();
    trial.record(examiner.solve(pipeline.solver(), trial.board, Algorithm::BreadthFirst,
                                examiner.limitsOf(2'000'000, pipeline.stop())));
    if (trial.outcome == Trial::Outcome::Unsolvable)
        throw Refusal("This level cannot be won, so it has no solution to keep. Repair it first.");
    if (!trial.isWinnable())
        throw Refusal("Simplifying needs the shortest solution, and " +
                      cutoffReason(trial.solution, pipeline.draft().game()) + '.');
    const Edits edits(pipeline.draft());
    Tidier(pipeline.draft(), edits, examiner).simplify(trial, pipeline.solver(), pipeline.stop());
    if (trial.board == pipeline.draft().board() && !pipeline.stop().isRequested())
        throw Refusal("Nothing can be taken out of this level without changing the length of its solution.");
    trial.score = lengthScore(trial.solution.cost, trial.board);
    pipeline.publish(std::move(trial));
}

} // namespace pw::methods
