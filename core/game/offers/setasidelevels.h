#pragma once

#include "game/game.h"

namespace pw {

/// For a kind in whose source a level can be commented out.
class SetAsideLevels {
public:
    virtual ~SetAsideLevels() = default;

    virtual std::vector<Board> levelsSetAside() const = 0;
};

inline std::vector<Board> levelsSetAsideIn(const Game& game) {
    const SetAsideLevels* offer = game.offers().setAsideLevels;
    return offer != nullptr ? offer->levelsSetAside() : std::vector<Board>();
}

} // namespace pw
