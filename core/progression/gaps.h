#pragma once

#include "progression/levelsequence.h"

namespace pw {

/// A level that a game lacks.
struct Gap {
    enum class Kind : std::uint8_t {
        Lesson,      ///< The smallest that needs a mechanic.
        Combination, ///< One that needs two together.
        Step,        ///< One whose difficulty lies between that of `level` and those before it.
    };

    Kind kind = Kind::Lesson;
    MechanicSet mechanics;
    int level = -1;
};

/// Those that the chart's flags point to, and a few pairs of mechanics that no level needs together.
std::vector<Gap> gapsIn(const Chart& chart);

/// Makes at most one level for each gap, or with none for those that the game's chart shows. See `chartOf` for
/// `earlier`. Blocks until the time is up, all are filled, or `stop` is raised. Throws Refusal for a gap that cannot
/// be.
LevelSequence fillGaps(const SequenceRequest& request, std::vector<Gap> gaps, const Chart& earlier = {},
                       const StopToken& stop = {}, const SequenceListener& listener = {});

} // namespace pw
