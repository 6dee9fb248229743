#pragma once

#include "puzzlescript/invent/workshop.h"

namespace pw::inventing {

void fromTemplates(Workshop& workshop);
void atRandom(Workshop& workshop);
void byEvolution(Workshop& workshop);
void byTwoPopulations(Workshop& workshop);
void byVariation(Workshop& workshop);

} // namespace pw::inventing
