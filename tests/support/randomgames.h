#pragma once

#include "base/random.h"
#include "support/tinygame.h"

namespace pw {

/// A few rules and one level of 4×4 open cells.
TinyGame randomGame(Random& random);
/// One in which restarts, checkpoints and chains of turns meet.
TinyGame randomRestartingGame(Random& random);
/// One with rules whose order of matches matters: ellipses, several brackets, loops, rigid groups and chance.
TinyGame randomTangledGame(Random& random);

} // namespace pw
