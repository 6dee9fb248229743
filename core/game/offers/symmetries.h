#pragma once

#include "base/reflection.h"
#include "game/game.h"

namespace pw {

/// For a kind whose rules may work alike in a mirror.
class Symmetries {
public:
    virtual ~Symmetries() = default;

    /// The reflections under which a level and its image are one puzzle, first of all the one that changes nothing.
    /// They tell repeats, and prove no verdict.
    virtual std::vector<Reflection> symmetries() const = 0;
};

inline std::vector<Reflection> symmetriesOf(const Game& game) {
    const Symmetries* offer = game.offers().symmetries;
    return offer != nullptr ? offer->symmetries() : std::vector{Reflection()};
}

} // namespace pw
