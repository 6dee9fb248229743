#include "generate/construction/builder.h"
#include "generate/methods/genetic/breeding.h"
#include "generate/methods/methods.h"
#include "generate/pipeline/judges.h"

namespace pw::methods {
namespace {

constexpr int thesisPopulation = 50;
constexpr int thesisGenerations = 20;
constexpr int startingMutations = 20;

std::vector<Board> firstGeneration(Pipeline& pipeline, int size) {
    const Draft& draft = pipeline.draft();
    const GeneticStart start = pipeline.request().settings.start;
    const Builder builder(draft, pipeline.request().settings.steps);
    std::vector<Board> boards;
    for (int index = 0; index < size; ++index) {
        // A mixed start is a quarter built, a quarter built and mutated, and half mutated from the draft.
        const bool isBuilt = start == GeneticStart::Constructive || (start == GeneticStart::Mixed && index < size / 2);
        const bool isMutated = start == GeneticStart::Random || (start == GeneticStart::Mixed && index >= size / 4);
        Board board = isBuilt ? builder.build(pipeline.random()) : draft.board();
        for (int mutation = 0; isMutated && mutation < startingMutations; ++mutation)
            breeding::mutate(board, draft, pipeline.random());
        draft.conform(board, pipeline.random());
        boards.push_back(std::move(board));
    }
    return boards;
}

} // namespace

/// A generational genetic algorithm with elitism.
void runGenetic(Pipeline& pipeline) {
    const MethodSettings& settings = pipeline.request().settings;
    const int size = settings.population > 0 ? settings.population : thesisPopulation;
    const int generations = settings.generations > 0 ? settings.generations : thesisGenerations;
    std::vector<Trial> population = pipeline.judgeAll(firstGeneration(pipeline, size), thesisJudge(pipeline));
    for (std::int64_t generation = 0; pipeline.goesOn(generation, generations); ++generation) {
        breeding::rank(population);
        population = pipeline.judgeAll(
            breeding::offspring({&population}, size, {}, pipeline.draft(), pipeline.random()), thesisJudge(pipeline));
    }
}

} // namespace pw::methods
