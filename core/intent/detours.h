#pragma once

#include "intent/ideas.h"

namespace pw {

/// A winning play without its dithering. Stretches that end where they began are cut out, undone moves among them, and
/// walks are pulled taut like a string, so that they still pass each obstacle on the same side. Every cut is checked by
/// replay, and keeps the ideas that the play keeps. If it is stopped, it gives what it has so far.
Walkthrough withoutDetours(const Game& game, const Board& board, Walkthrough play, const std::vector<Idea>& ideas,
                           const StopToken& stop = {});

} // namespace pw
