#pragma once

#include "game/compilation.h"

namespace pw {

/// Finds the pictures that a game names in a folder "sprites" beside it, or up to three folders above, where a
/// checkout of GVGAI has it. Empty if there is no such folder.
ImageFinder imagesNear(const QString& gamePath);

} // namespace pw
