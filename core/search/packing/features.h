#pragma once

#include "search/packing/heading.h"
#include "search/packing/packingplan.h"

namespace pw::packing {

/// The measures of a position's progress. Less is better in each.
struct Features {
    /// Pieces that are in the way of the plan. When unpacking, those that are still where they began.
    int stranded = 0;
    int stepsLeft = 0;
    int regions = 0;
    int passagesBlocked = 0;
    int hindrances = 0;
    int cellsOutOfReach = 0;
    int distance = 0;
};

/// A move, with the features of the position that it leads to.
struct RatedMove {
    MacroMove move;
    Features features;
    bool opensRegion = false;
    /// When unpacking: the piece has come to a goal, and leaves the board with it.
    bool takesPieceOff = false;
};

/// Lists a position's moves with their features, without making any of them.
class FeatureMeter {
public:
    /// For packing: progress is along these stages. See PackingPlan.
    FeatureMeter(Heading& heading, std::vector<CellSet> stages);
    /// For unpacking, which takes each piece off when it reaches a goal. That is far easier than the level, and read
    /// backward it is a plan for the other direction. A seed other than 0 varies which piece goes first.
    FeatureMeter(Heading& heading, std::size_t seed);

    bool unpacks() const { return m_wayBack.has_value(); }
    /// Returns the position's own features. `region` is the player's, and `freeGoals` those that have not left.
    Features listMoves(const CellSet& pieces, const Region& region, const CellSet& freeGoals,
                       std::vector<RatedMove>& moves);
    /// In cells looked at.
    std::int64_t work() const { return m_work; }

private:
    Features lookAt(const CellSet& pieces, const Region& region, const CellSet& freeGoals);
    void ratePacking(RatedMove& rated) const;
    void rateUnpacking(RatedMove& rated, const Features& before, const CellSet& freeGoals) const;

    Heading& m_heading;
    PackingPlan m_plan;
    std::optional<GoalReach> m_wayBack;
    std::size_t m_seed = 0;
    MacroMoves m_macroMoves;
    Region m_scratch;
    std::int64_t m_work = 0;
};

} // namespace pw::packing
