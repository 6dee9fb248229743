#pragma once

#include "search/packing/goalreach.h"
#include "search/statestore.h"

#include <deque>

namespace pw::packing {

/// Recognises positions from which the pieces can never all reach goals, and remembers what it has worked out.
/// These are Sokoban's freeze, bipartite and corral deadlocks.
class Deadlocks {
public:
    Deadlocks(const FloorPlan& floor, Motion motion, const CellSet& goals);

    const GoalReach& reach() const { return m_reaches.front(); }
    /// It looks around the piece that has just moved. `region` is the player's.
    bool isDead(const Position& position, const Region& region, Cell moved);
    /// In cells looked at.
    std::int64_t work() const { return m_work; }
    std::size_t bytes() const;
    /// Frees what it has remembered.
    void forget();

private:
    /// Those that can never move again, since each holds another fast.
    CellSet frozenAmong(const CellSet& pieces) const;
    bool isHeld(const CellSet& pieces, Cell piece) const;
    const GoalReach& reachAround(const CellSet& frozen);
    bool hasNoMatching(const CellSet& pieces);
    CellSet piecesBeside(const CellSet& cells, const CellSet& pieces) const;
    /// A corral is a region that the player is shut out of, and its fence is the pieces around it.
    bool hasDeadCorral(const Position& position, const Region& region, Cell moved);
    bool isDeadAlone(Position fence, const CellSet& corral);
    bool cannotBeCleared(const Position& fence, const CellSet& zone);
    template <class Visit>
    void forEachStep(const Position& position, const Visit& visit) const;

    const FloorPlan& m_floor;
    Motion m_motion;
    CellSet m_goals;
    std::int64_t m_work = 0;
    StateStore m_frozenSets;
    std::deque<GoalReach> m_reaches; ///< For each of those.
    /// A fence and the player's region, and then whether that is proved dead.
    StateStore m_verdicts;
    StateStore m_seen;
    Region m_region;
};

} // namespace pw::packing
