#pragma once

#include "puzzlescript/invent/inventor.h"

namespace pw::inventing {

void fromTemplates(Inventor& inventor);
void atRandom(Inventor& inventor);
/// A genetic algorithm.
void byEvolution(Inventor& inventor);
/// FI-2Pop, the genetic algorithm with a feasible and an infeasible population.
void byTwoPopulations(Inventor& inventor);
void byVariation(Inventor& inventor);

} // namespace pw::inventing
