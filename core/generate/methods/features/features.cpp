#include "base/basics.h"
#include "generate/methods/features/featurelist.h"
#include "generate/methods/methods.h"

namespace pw::methods {
namespace {

constexpr int paperGenerations = 5000;
constexpr int plagueSize = 50;
constexpr int bakeInterval = 500;
/// A population is nearly one level, so only the best of a run is offered, if enough of it is new. The first run
/// also offers its best of so many generations, to show something soon.
constexpr int offerInterval = 100;
constexpr double shareOfCellsApart = 0.05;

class BestOfRun {
public:
    explicit BestOfRun(Pipeline& pipeline) : m_pipeline(pipeline) {}

    void consider(const Trial& trial) {
        const auto isNear = [&](const Board& other) {
            return cellsApart(other, trial.board) < shareOfCellsApart * other.cellCount();
        };
        if (trial.isWinnable() && trial.score > std::max(m_best.score, m_pipeline.scoreToBeat()) &&
            std::none_of(m_offered.begin(), m_offered.end(), isNear))
            m_best = trial;
    }
    void offer() {
        if (!m_best.isWinnable())
            return;
        m_offered.push_back(m_best.board);
        m_pipeline.offer(std::exchange(m_best, {}));
    }

private:
    Pipeline& m_pipeline;
    Trial m_best;
    std::vector<Board> m_offered;
};

/// A base needs its player and an exit, which features do not add.
Board baseOf(const Draft& draft, const StagedJudge& judge, Random& random) {
    Board base = draft.board();
    for (const ObjectSet& needed : {draft.game().player.objects, judge.routeGoals().exits}) {
        const Piece* piece = draft.pieceAmong(needed);
        const int cell =
            piece != nullptr && countOf(base, needed) == 0 ? draft.placeFor(base, piece->objects, random) : -1;
        if (cell >= 0)
            draft.put(base, cell, piece->objects);
    }
    return base;
}

} // namespace

/// Goldspinner's evolutionary algorithm, whose population grows until a plague cuts it back.
void runFeatures(Pipeline& pipeline) {
    const Draft& draft = pipeline.draft();
    const MethodSettings& settings = pipeline.request().settings;
    const StagedJudge judge(pipeline);
    const FeatureOperators operators(draft, judge);
    const int crowded = std::max(5, settings.population > 0 ? settings.population : plagueSize);
    std::vector<FeatureLevel> population;
    BestOfRun best(pipeline);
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
            best.consider(trial);
        });
    };
    const int planned = settings.generations > 0 ? settings.generations : paperGenerations;
    // With time to spare it runs again from the base, as the paper suggests, which gives unrelated levels.
    for (int run = 0; run == 0 || (pipeline.request().seconds > 0 && !pipeline.stop().isRequested()); ++run) {
        population = {{baseOf(draft, judge, pipeline.random()), {}, -2}};
        Task first = taskFor(population.front());
        pipeline.run([&] { return std::exchange(first, {}); });
        int generation = 0;
        pipeline.run([&]() -> Task {
            if (generation >= planned || !pipeline.goesOn(generation, planned))
                return {};
            ++generation;
            if (generation % offerInterval == 0 && run == 0)
                best.offer();
            if (generation % bakeInterval == 0) {
                for (FeatureLevel& level : population)
                    operators.bake(level);
            }
            return taskFor(operators.breed(population, pipeline.random()));
        });
        best.offer();
    }
}

} // namespace pw::methods
