#pragma once

#include "generate/pipeline/pipeline.h"

/// Each method is a way to propose candidates and select among them. The pipeline does the rest.
namespace pw::methods {

void runAuto(Pipeline& pipeline);
void runConstructive(Pipeline& pipeline);
void runGenetic(Pipeline& pipeline);
void runRandom(Pipeline& pipeline);
void runFi2Pop(Pipeline& pipeline);
void runSteadyState(Pipeline& pipeline);
void runFeatures(Pipeline& pipeline);
void runTransform(Pipeline& pipeline);
/// For Mode::Simplify and Mode::Seal, whatever the method.
void runSimplify(Pipeline& pipeline);
void runSeal(Pipeline& pipeline);

} // namespace pw::methods
