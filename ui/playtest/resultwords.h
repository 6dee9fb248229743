#pragma once

#include "playtest/report.h"

/// Testers' figures in words, for every part of the window that shows them.
namespace pw {

/// Like "3/5". Empty if nobody has played the level as it is.
QString winsOf(const LevelResults* results);
/// The median, like "3:07". Empty likewise.
QString timeOf(const LevelResults* results);
/// Both, for one short line.
QString briefOf(const LevelResults* results);
/// A sentence, for a tool tip.
QString accountOf(const LevelResults* results);
/// Like "★★★☆☆".
QString starsOf(int rating);

} // namespace pw
