#pragma once

#include "generate/pipeline/pipeline.h"

namespace pw {

/// Judges by the thesis's player and its six-part score.
Pipeline::Judge thesisJudge(Pipeline& pipeline);

/// Judges by the length of the shortest solution, within so many states.
Pipeline::Judge lengthJudge(Pipeline& pipeline, std::int64_t states);

} // namespace pw
