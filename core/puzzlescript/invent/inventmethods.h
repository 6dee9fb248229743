#pragma once

#include "puzzlescript/invent/inventor.h"

namespace pw::inventing {

void fromTemplates(Inventor& inventor);
void atRandom(Inventor& inventor);
void byEvolution(Inventor& inventor);
void byTwoPopulations(Inventor& inventor);
void byVariation(Inventor& inventor);

} // namespace pw::inventing
