#pragma once

#include "game/game.h"

namespace pw {

/// For a kind whose levels have a numbered file each.
class LevelFiles {
public:
    virtual ~LevelFiles() = default;

    /// The file that a level would be in, if it has none. Otherwise it is empty.
    virtual QString missingFileOf(int level) const = 0;
};

inline QString missingFileOf(const Game& game, int level) {
    const LevelFiles* files = game.offers().levelFiles;
    return files != nullptr ? files->missingFileOf(level) : QString();
}

} // namespace pw
