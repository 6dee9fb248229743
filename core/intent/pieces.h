#pragma once

#include "intent/playrecord.h"

namespace pw {

/// The way that one piece takes in a play.
struct PieceJourney {
    struct Stop {
        int move = 0;
        QPoint cell;
    };

    ObjectSet kind;          ///< The forms of the piece, such as a crate that is lit on a target.
    std::vector<Stop> stops; ///< Its origin, and at least one more.
    std::optional<int> goneAt = {};

    int firstMoveTo(QPoint cell) const;
};

/// Of the `things` that are there at the start, those that move. `movers` are those that the rules are known to move.
std::vector<PieceJourney> journeysIn(const PlayRecord& record, const Game& game, const ObjectSet& things,
                                     const ObjectSet& movers);

} // namespace pw
