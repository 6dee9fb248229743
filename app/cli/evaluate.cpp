#include "cli/commands.h"
#include "cli/levelrunner.h"
#include "judge/insight.h"
#include "judge/levelscore.h"

namespace pw::cli {
namespace {

QJsonObject partsOf(const LevelScore& score) {
    return {{"playing", rounded(score.playing)},
            {"length", rounded(score.length)},
            {"objects", rounded(score.objects)},
            {"box_line", rounded(score.boxLine)},
            {"applied_rules", rounded(score.appliedRules)},
            {"exploration", rounded(score.exploration)}};
}

QString ratingOf(const std::optional<Difficulty>& difficulty) {
    if (!difficulty)
        return {};
    return (difficulty->isEstimate ? "~" : "") + QString::number(difficulty->rating, 'f', 1);
}

void print(const Invocation& call, const Game& game, int level, const Assessment& assessment, const LevelScore& score) {
    const std::optional<Difficulty>& difficulty = assessment.difficulty;
    if (!call.wantsJson()) {
        call.print(QString("%1  %2 %3 %4  ")
                       .arg(level + 1, 5)
                       .arg(nameOf(assessment.solution.verdict), -10)
                       .arg(score.total(), 5, 'f', 2)
                       .arg(ratingOf(difficulty), 11) +
                   (difficulty ? difficulty->explanation : ""));
        return;
    }
    QJsonObject object = toJson(level, assessment.solution, game, "0");
    object["score"] = rounded(score.total());
    object["parts"] = partsOf(score);
    if (difficulty) {
        object["difficulty"] = rounded(difficulty->rating);
        object["difficulty_estimated"] = difficulty->isEstimate;
        object["explanation"] = difficulty->explanation;
    }
    call.print(object);
}

int evaluate(const Invocation& call) {
    const GamePtr game = call.game();
    const RuleAnalysis analysis = game->analyseRules();
    bool isFirst = true;
    forEachLevel(call, *game, [&](int level, Solver& solver, const SearchLimits& limits) {
        const Board& board = game->levels[level].board;
        const LevelScore score = scoreLevel(solver, game->forLevel(level), analysis, board, limits).score;
        return [&, level, score, assessment = assessLevel(solver, game->forLevel(level), board, limits)] {
            if (isFirst && !call.wantsJson())
                call.print("Level  Status     Score  Difficulty  Why");
            isFirst = false;
            print(call, *game, level, assessment, score);
        };
    });
    return 0;
}

} // namespace

Command evaluateCommand() {
    return {"evaluate",
            "Rate each level's difficulty, and give it the thesis's score.",
            QList<QCommandLineOption>{levelOption("Only this level, counted from 1.")} + limitOptions(),
            {"example:sokoban", "example:blockfaker --level 2 --json"},
            evaluate};
}

} // namespace pw::cli
