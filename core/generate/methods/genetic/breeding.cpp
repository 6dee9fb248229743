#include "generate/methods/genetic/breeding.h"

#include "base/basics.h"

#include <cmath>

namespace pw::breeding {
namespace {

std::vector<int> occupiedCells(const Board& board, const Draft& draft) {
    std::vector<int> cells = draft.openCells();
    std::erase_if(cells, [&](int cell) { return draft.style().isEmpty(board[cell]); });
    return cells;
}

} // namespace

void cross(Board& one, Board& other, Random& random) {
    std::swap_ranges(one.begin(), one.begin() + random.below(one.cellCount()), other.begin());
}

void create(Board& board, const Draft& draft, Random& random) {
    const std::vector<int> empty = draft.emptyCells(board);
    if (empty.empty() || draft.pieces().empty())
        return;
    const int cell = random.pick(empty);
    const ObjectSet& piece = random.pick(draft.pieces())->objects;
    draft.put(board, cell, piece);
    for (const WinCondition& condition : draft.game().winConditions) {
        if (condition.quantifier != WinCondition::Quantifier::No || !condition.on)
            continue;
        const bool isSubject = piece.intersects(condition.subject.objects);
        const Piece* partner = draft.pieceAmong(isSubject ? condition.on->objects : condition.subject.objects);
        if (partner != nullptr && (isSubject || piece.intersects(condition.on->objects)))
            draft.put(board, cell, partner->objects);
    }
}

void destroy(Board& board, const Draft& draft, Random& random) {
    if (const std::vector<int> occupied = occupiedCells(board, draft); !occupied.empty())
        draft.setCore(board, random.pick(occupied), draft.style().floor());
}

void shift(Board& board, const Draft& draft, Random& random) {
    const std::vector<int> occupied = occupiedCells(board, draft);
    const std::vector<int> empty = draft.emptyCells(board);
    if (occupied.empty() || empty.empty())
        return;
    const int from = random.pick(occupied);
    draft.setCore(board, random.pick(empty), draft.style().coreOf(board[from]));
    draft.setCore(board, from, draft.style().floor());
}

void mutate(Board& board, const Draft& draft, Random& random) {
    constexpr std::array operators{create, destroy, shift};
    operators[random.weighted(std::array{0.35, 0.1, 0.55})](board, draft, random);
}

void rank(std::vector<Trial>& population) {
    std::stable_sort(population.begin(), population.end(),
                     [](const Trial& a, const Trial& b) { return a.fitness > b.fitness; });
}

const Trial& select(const std::vector<Trial>& ranked, Random& random) {
    const int first = random.below(sizeOf(ranked));
    return ranked[std::min(first, random.below(sizeOf(ranked)))];
}

std::vector<Board> offspring(const std::vector<const std::vector<Trial>*>& pools, int size, const Rates& rates,
                             const Draft& draft, Random& random) {
    std::vector<double> sizes;
    std::vector<Board> children;
    for (const std::vector<Trial>* pool : pools) {
        sizes.push_back(sizeOf(*pool));
        for (int elite = 0; elite < std::ceil(rates.elitism * sizeOf(*pool)); ++elite)
            children.push_back((*pool)[elite].board);
    }
    while (sizeOf(children) < size) {
        const std::vector<Trial>& pool = *pools[random.weighted(sizes)];
        std::array<Board, 2> pair{select(pool, random).board, select(pool, random).board};
        if (random.chance(rates.crossover))
            cross(pair[0], pair[1], random);
        for (Board& child : pair) {
            // A copy of a sibling teaches nothing, and a population of copies stops searching.
            if (random.chance(rates.mutation) || contains(children, child))
                mutate(child, draft, random);
            draft.conform(child, random);
            children.push_back(std::move(child));
        }
    }
    children.resize(size);
    return children;
}

} // namespace pw::breeding
