#pragma once

#include "search/packing/macromoves.h"

namespace pw::packing {

/// The order in which goals are to be filled, and where pieces have to be parked on the way. It is only a guess.
class PackingPlan {
public:
    /// Each stage is the cells that hold pieces by then, and the last is the goals. With that alone, any order will do.
    PackingPlan(const FloorPlan& floor, Motion motion, std::vector<CellSet> stages);

    struct Progress {
        int stepsLeft = 0;
        /// Pieces that later stages would cut off from the goals.
        int stranded = 0;
    };
    /// Sets the position that the moves start from.
    void lookAt(const CellSet& pieces);
    /// One that goes nowhere gives the position's own.
    Progress after(const MacroMove& move) const;
    /// The pieces that the position has in their planned places.
    const CellSet& placed() const { return m_stages[m_reached]; }

private:
    int stageCount() const { return static_cast<int>(m_stages.size()); }
    int strandedAfter(const MacroMove& move, int stage) const;

    std::vector<CellSet> m_stages;
    std::vector<int> m_sizes;
    /// By cell: the first stage at which a piece there can reach no goal, or else the number of stages.
    std::vector<int> m_cutOffAt;

    std::vector<int> m_missing;    ///< By stage.
    std::vector<int> m_nearStages; ///< Those that lack at most one piece, the latest first.
    std::vector<Cell> m_endangered;
    int m_reached = 0;
};

} // namespace pw::packing
