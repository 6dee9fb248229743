#pragma once

#include "puzzlescript/program/reach.h"

namespace pw {

/// Whether a change matters in itself, whatever it is a change of. Any change keeps "again" going and counts towards
/// the limit that loops share, and any draw moves chance on.
bool everyChangeCounts(const Script& game, const Reach& reach);

/// Which planes can have a say in whether a level is won. The rest is decoration, which a search leaves out.
/// It takes for granted that not every change counts. `watchedRules` lists source rules whose firing must be seen
/// whatever they do, and `watchedObjects` what must be seen whatever it is.
std::vector<bool> relevantPlanes(const Script& game, const Reach& reach, const std::vector<int>& watchedRules,
                                 const std::vector<ObjectSet>& watchedObjects);

} // namespace pw
