#pragma once

#include "generate/pipeline/pipeline.h"

namespace pw {

/// Looks for the fewest changes that make the draft winnable.
void repairDraft(Pipeline& pipeline);

} // namespace pw
