#pragma once

#include "generate/pipeline/draft.h"
#include "generate/pipeline/trial.h"

/// The operators that the genetic generators of the thesis and of GVGAI share.
namespace pw::breeding {

/// One-point crossover: swaps all cells before a random one, in row order.
void cross(Board& one, Board& other, Random& random);

/// Puts a random piece in an empty cell. Under a "no" condition, its two objects are made together.
void create(Board& board, const Draft& draft, Random& random);
void destroy(Board& board, const Draft& draft, Random& random);
/// Swaps an occupied cell with an empty one.
void shift(Board& board, const Draft& draft, Random& random);
/// One of the three; shifting is the likeliest.
void mutate(Board& board, const Draft& draft, Random& random);

/// Sorts a population, fittest first.
void rank(std::vector<Trial>& population);
/// A binary tournament in a ranked population, so chances fall evenly from the first to the last.
const Trial& select(const std::vector<Trial>& ranked, Random& random);

struct Rates {
    double crossover = 0.7;
    double mutation = 0.1;
    double elitism = 0.02;
};

/// The next generation. Each parent comes from one of `pools`, drawn by size, and mates within it.
std::vector<Board> offspring(const std::vector<const std::vector<Trial>*>& pools, int size, const Rates& rates,
                             const Draft& draft, Random& random);

} // namespace pw::breeding
