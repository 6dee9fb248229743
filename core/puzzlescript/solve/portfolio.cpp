#include "puzzlescript/solve/portfolio.h"

namespace pw {
namespace {

constexpr int breadthFirstSide = 0;
/// By side: it plays one turn for so many of the Explorer's, and may hold that part of the memory.
constexpr std::array turnsForOne{4, 8};

/// An easy level gets its shortest solution. This costs a few milliseconds, and a small part of any limit.
std::int64_t turnsOfBriefSearch(const Program& program, const SearchLimits& limits) {
    constexpr std::int64_t effort = 1'500'000;
    const std::int64_t turnCost = 16 + sizeOf(program.steps) / 4 * program.words();
    return std::min(effort / turnCost, limits.states);
}

} // namespace

SearchSpace& Portfolio::run(SearchSpace& space, CheapestFirst& cheapestFirst, Explorer& explorer, const Board& board,
                            const SolveOptions& options, Solution& solution) {
    const std::int64_t briefTurns = turnsOfBriefSearch(space.puzzle().program(), options.limits);
    cheapestFirst.begin(space, CheapestFirst::Guide::None);
    if (cheapestFirst.resume(space, briefTurns, solution))
        return space;
    explorer.begin(space, Explorer::Temper::Daring);
    // Turns are the same on any number of threads, and so then is the search that ends first.
    for (std::int64_t turns = 3 * briefTurns + 1;; turns += turns / 4 + 1) {
        giveRestTo(space, space, options.limits, options.limits.memoryBytes);
        if (explorer.resume(space, turns, solution))
            return space;
        space.rest();
        for (int index = 0; index < sizeOf(m_sides); ++index) {
            const bool repeatsBriefSearch = index == breadthFirstSide && turns / turnsForOne[index] <= briefTurns;
            if (!repeatsBriefSearch && resumeSide(index, space, turns, board, options, solution))
                return m_sides[index]->space;
        }
    }
}

/// Returns whether that ends the whole search.
bool Portfolio::resumeSide(int index, const SearchSpace& main, std::int64_t mainTurns, const Board& board,
                           const SolveOptions& options, Solution& solution) {
    const bool isNew = !m_sides[index];
    if (isNew)
        m_sides[index] = std::make_unique<Side>();
    Side& side = *m_sides[index];
    if (side.isOutOfMemory)
        return false;
    if (isNew) {
        side.space.open(main.puzzle().game(), board, options.puzzle, options.limits);
        side.search.begin(side.space, index == breadthFirstSide ? CheapestFirst::Guide::None
                                                                : CheapestFirst::bestGuideIn(side.space));
    }
    giveRestTo(side.space, main, options.limits, options.limits.memoryBytes / turnsForOne[index]);
    const bool hasEnded = side.search.resume(side.space, mainTurns / turnsForOne[index], solution);
    side.space.rest();
    if (solution.cutoff != Cutoff::Memory)
        return hasEnded;
    side.isOutOfMemory = true;
    solution.cutoff = Cutoff::None;
    return false;
}

void Portfolio::giveRestTo(SearchSpace& space, const SearchSpace& main, const SearchLimits& limits,
                           std::size_t mostBytes) const {
    Solution all;
    all.expanded = main.expanded();
    all.work = main.work();
    all.bytes = main.bytes();
    addEffortTo(all);
    const std::size_t bytesOfOthers = std::min(all.bytes - space.bytes(), limits.memoryBytes);
    space.limitTo(limits.states - (all.expanded - space.expanded()), limits.work - (all.work - space.work()),
                  std::min(mostBytes, limits.memoryBytes - bytesOfOthers));
}

void Portfolio::addEffortTo(Solution& solution) const {
    for (const std::unique_ptr<Side>& side : m_sides) {
        if (!side)
            continue;
        solution.expanded += side->space.expanded();
        solution.stored += side->space.size();
        solution.turns += side->space.tally().turns;
        solution.work += side->space.work();
        solution.bytes += side->space.bytes();
    }
}

} // namespace pw
