#include "generate/pipeline/judges.h"

#include "judge/levelscore.h"

namespace pw {

Pipeline::Judge thesisJudge(Pipeline& pipeline) {
    return [&pipeline](Trial& trial, Solver& solver) {
        const Draft& draft = pipeline.draft();
        ScoredPlay scored = scoreLevel(solver, draft.game(), draft.analysis(), trial.board,
                                       pipeline.examiner().limitsOf(thesisPlayerStates, pipeline.stop()));
        trial.fitness = trial.score = scored.score.total();
        // A level that is won whatever the first move does is no puzzle.
        if (scored.play.isSolved() && scored.play.startCloseness >= 1)
            trial.failure = "met the win conditions from the start";
        trial.record(std::move(scored.play));
    };
}

Pipeline::Judge lengthJudge(Pipeline& pipeline, std::int64_t states) {
    return [&pipeline, states](Trial& trial, Solver& solver) {
        const Examiner& examiner = pipeline.examiner();
        trial.record(
            examiner.solve(solver, trial.board, Algorithm::BreadthFirst, examiner.limitsOf(states, pipeline.stop())));
        if (!trial.isWinnable())
            return;
        trial.fitness = trial.solution.cost;
        trial.score = lengthScore(trial.solution.cost, trial.board);
        trial.failure = examiner.objectionToLength(trial.solution);
    };
}

Pipeline::Judge contenderJudge(Pipeline& pipeline, std::int64_t states) {
    const double bar = pipeline.scoreToBeat();
    if (bar < 0 || pipeline.request().wishes.boundsLength())
        return lengthJudge(pipeline, states);
    return [&pipeline, states, bar](Trial& trial, Solver& solver) {
        const Examiner& examiner = pipeline.examiner();
        trial.record(
            examiner.solve(solver, trial.board, Algorithm::Explore, examiner.limitsOf(states, pipeline.stop())));
        if (!trial.isWinnable())
            return;
        trial.score = lengthScore(trial.solution.cost, trial.board);
        if (trial.score > bar)
            lengthJudge(pipeline, states)(trial, solver);
    };
}

} // namespace pw
