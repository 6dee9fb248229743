#include "base/basics.h"
#include "generate/methods/features/featurelist.h"
#include "generate/methods/methods.h"

namespace pw::methods {
namespace {

constexpr int paperGenerations = 5000;
constexpr int plagueSize = 50;
constexpr int bakeInterval = 500;

/// A base needs its player and an exit, which features do not add.
Board baseOf(const Draft& draft, const StagedJudge& judge, Random& random) {
    Board base = draft.board();
    for (const ObjectSet& needed : {draft.game().player.objects, judge.exits()}) {
        const Piece* piece = draft.pieceAmong(needed);
        const int cell =
            piece != nullptr && countOf(base, needed) == 0 ? draft.placeFor(base, piece->objects, random) : -1;
        if (cell >= 0)
            draft.put(base, cell, piece->objects);
    }
    return base;
}

} // namespace

void runFeatures(Pipeline& pipeline) {
    const Draft& draft = pipeline.draft();
    const MethodSettings& settings = pipeline.request().settings;
    const StagedJudge judge(pipeline);
    const FeatureOperators operators(draft, judge);
    const int crowded = std::max(5, settings.population > 0 ? settings.population : plagueSize);
    std::vector<FeatureLevel> population;
    const auto taskFor = [&](FeatureLevel level) {
        Board board = operators.overlay(level);
        draft.conform(board, pipeline.random());
        const auto judgeIt = [&judge, count = sizeOf(level.features)](Trial& trial, Solver& solver) {
            judge.judge(trial, solver, count);
        };
        return pipeline.taskFor(std::move(board), judgeIt, [&, level = std::move(level)](const Trial& trial) mutable {
            if (trial.outcome == Trial::Outcome::Repeat)
                return;
            level.evaluation = trial.fitness;
            const auto place = std::find_if(population.begin(), population.end(),
                                            [&](const auto& other) { return other.evaluation <= level.evaluation; });
            population.insert(place, std::move(level));
            if (sizeOf(population) >= crowded)
                population.resize(crowded * 2 / 5);
            pipeline.offer(trial);
        });
    };
    Task first = taskFor({baseOf(draft, judge, pipeline.random()), {}, 0});
    pipeline.run([&] { return std::exchange(first, {}); });
    std::int64_t generation = 0;
    pipeline.run([&]() -> Task {
        if (population.empty() ||
            !pipeline.goesOn(generation, settings.generations > 0 ? settings.generations : paperGenerations))
            return {};
        for (FeatureLevel& level : ++generation % bakeInterval == 0 ? std::span(population) : std::span<FeatureLevel>())
            operators.bake(level);
        return taskFor(operators.breed(population, pipeline.random()));
    });
}

} // namespace pw::methods
