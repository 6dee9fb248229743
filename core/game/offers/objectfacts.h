#pragma once

#include "game/game.h"

namespace pw {

/// What the rules show about objects, beyond their roles.
class ObjectFacts {
public:
    virtual ~ObjectFacts() = default;

    /// Objects that cannot affect a win.
    virtual ObjectSet objectsWithoutEffect() const = 0;
    /// Objects that rules change, but that meet nothing on the board.
    virtual ObjectSet objectsThatOnlyCount() const = 0;
    /// Objects that GVGAI's generators place one by one, even where the game's own levels are paved with them.
    virtual ObjectSet objectsPlacedSingly() const = 0;
};

/// These give no objects for a game without the offer.
inline ObjectSet objectsWithoutEffectIn(const Game& game) {
    const ObjectFacts* facts = game.offers().objectFacts;
    return facts != nullptr ? facts->objectsWithoutEffect() : ObjectSet();
}
inline ObjectSet objectsThatOnlyCountIn(const Game& game) {
    const ObjectFacts* facts = game.offers().objectFacts;
    return facts != nullptr ? facts->objectsThatOnlyCount() : ObjectSet();
}

} // namespace pw
