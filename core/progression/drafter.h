#pragma once

#include "progression/course.h"

namespace pw {

constexpr int mostDraftedLevels = 100;

/// Drafts a whole game of `count` new levels in rising order, from the game's rules and the levels that it has. Blocks
/// until the time is up or `stop` is raised, and keeps what was found. Throws Refusal at once if no level can be made.
Course draftGame(const CourseRequest& request, int count, const StopToken& stop = {},
                 const CourseListener& listener = {});

} // namespace pw
