#pragma once

#include "intent/playrecord.h"

namespace pw {

/// The objects that can affect a win, without the plain background and what only keeps count.
ObjectSet objectsInPlay(const Game& game);

/// Those of them that deeds are about in one play. Left out are the players, also while they wait their turn, and what
/// changes with nearly every move, like a tail or a tide.
ObjectSet thingsIn(const PlayRecord& record, const Moves& moves, const Game& game, const ObjectSet& inPlay);

} // namespace pw
