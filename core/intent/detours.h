#pragma once

#include "intent/playrecord.h"

namespace pw {

/// A winning play without its dithering. Stretches that end where they began are cut out, undone moves among them, and
/// walks are pulled taut like a string, so that they still pass each obstacle on the same side. Every cut is checked by
/// replay. If it is stopped, it gives what it has so far.
Walkthrough withoutDetours(const Game& game, const Board& board, Walkthrough play, const StopToken& stop = {});

} // namespace pw
