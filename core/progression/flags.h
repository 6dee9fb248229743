#pragma once

#include "progression/chart.h"

namespace pw {

/// Something about the order of levels that a designer may want to mend.
struct Flag {
    enum class Kind : std::uint8_t { Untaught, Jump, Repeat, Unneeded };

    Kind kind = Kind::Untaught;
    int level = -1; ///< None for Unneeded.
    int other = -1; ///< The level that it is compared with, if there is one.
    MechanicSet mechanics;
    QString text;
};

/// In lower case.
QString nameOf(Flag::Kind kind);

/// It was solved, and there was time to measure it.
bool hasRating(const ChartedLevel& level);

/// In points of difficulty, over the hardest level before.
constexpr double smallestJump = 2;

/// Of the mechanics that a level is the first to need, those that come too soon: one of `others` shows them in simpler
/// company, or shows that two of them have nothing to do with each other. Mechanics that only ever work together are
/// one lesson.
MechanicSet untaughtIn(const MechanicSet& needed, const MechanicSet& taught, const std::vector<MechanicSet>& others);

/// By level, and then those on the whole game. None is raised that an unknown solution, need or rating might answer.
std::vector<Flag> flagsOf(const Chart& chart);

} // namespace pw
