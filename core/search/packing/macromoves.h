#pragma once

#include "search/packing/goalreach.h"

namespace pw::packing {

/// One piece is taken any distance, while no other moves.
struct MacroMove {
    Cell from = wall;
    Cell to = wall;
    Cell player = wall; ///< Afterwards.
};

inline Position after(Position position, const MacroMove& move) {
    position.pieces.remove(move.from);
    position.pieces.add(move.to);
    position.player = move.player;
    return position;
}

/// Finds all the places that one piece can be taken to.
class MacroMoves {
public:
    struct Found {
        MacroMove move;
        /// How many more regions the free cells are then in.
        int regionsAdded = 0;
        int cellsInReach = 0; ///< Of the player, afterwards.
        /// It lets the player into a region behind the piece.
        bool opensRegion = false;
    };

    /// One move for each cell and each part of the level that the player can be left in, the shortest first. Places
    /// from which the piece reaches no goal are left out. It is valid until the next call.
    std::span<const Found> of(const FloorPlan& floor, Motion motion, const GoalReach& reach, const CellSet& pieces,
                              const Region& playerRegion, Cell piece);
    /// How many more regions there would be without that piece.
    int regionsAddedByLifting() const { return 1 - m_partsBefore; }
    /// The cells that the last call has looked at.
    int work() const { return m_blocks.size(); }

private:
    Blocks m_blocks;
    int m_partsBefore = 0;
    std::vector<Found> m_found;
    std::array<std::uint8_t, mostCells> m_sidesReached{};
};

} // namespace pw::packing
