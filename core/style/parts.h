#pragma once

#include "style/bodies.h"
#include "style/frames.h"

namespace pw {

/// All that is learned about how a game's levels are built. The game must outlive it. Threads may share it.
struct Parts {
    /// `pieces` are taken for pieces, however much of the levels they cover.
    Parts(const Game& game, const Board& draft, const ObjectSet& pieces = {});
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;
    ~Parts() = default;

    Role roleOf(ObjectId object) const;
    /// The board without a body: once for each partner that could go with it, or else just once.
    std::vector<Board> withoutBody(Board board, const PlacedBody& placed, const CellMask& open) const;

    RuleAnalysis analysis;
    Style style;
    Habits habits;
    Frames frames;
    Bodies bodies;
};

} // namespace pw
