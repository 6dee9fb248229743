#pragma once

#include "generate/pipeline/pipeline.h"

namespace pw {

/// Judges by the thesis's player and its six-part score.
Pipeline::Judge thesisJudge(Pipeline& pipeline);

/// Judges by the length of the shortest solution, within so many states.
Pipeline::Judge lengthJudge(Pipeline& pipeline, std::int64_t states);

/// The same for a method that only offers what it finds. Any solution bounds the shortest, so that is looked for only
/// where the level may then be among the best so far.
Pipeline::Judge contenderJudge(Pipeline& pipeline, std::int64_t states);

} // namespace pw
