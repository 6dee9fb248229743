#pragma once

#include "generate/methods/auto/workbench.h"
#include "generate/pipeline/pipeline.h"

namespace pw {

/// Looks for the fewest changes that make the draft winnable.
void repairDraft(Pipeline& pipeline, const Kit& kit);

} // namespace pw
