#pragma once

#include "puzzlescript/solve/objectclass.h"

namespace pw {

/// How many moves an object needs from each cell to a destination, going round what never gives way.
/// Rows are worked out on first use, by breadth-first search, so each thread has its own table.
class Distances {
public:
    /// With `isProof` they are true lower bounds. Otherwise they also go round what looks like a wall.
    void reset(const Puzzle& puzzle, const ObjectClass& mover, bool isProof);

    /// Cells with no way there get `beyondReach` plus the straight distance.
    static constexpr int beyondReach = 40;
    int between(int from, int to) {
        if (m_rowOf.empty())
            return straight(from, to);
        return m_rows[(m_rowOf[to] >= 0 ? m_rowOf[to] : addRow(to)) + from];
    }

    /// The cells from which a step that way is counted on.
    ConstPlane leaves(Direction direction) const { return m_leaves[static_cast<int>(direction)]; }

private:
    int straight(int from, int to) const {
        return (m_geometry->pointOf(from) - m_geometry->pointOf(to)).manhattanLength();
    }
    int addRow(int to);

    const Geometry* m_geometry = nullptr;
    PlaneArray m_leaves;
    std::vector<int> m_rowOf; ///< Empty for a level too large for rows.
    std::vector<std::int16_t> m_rows;
    std::vector<int> m_queue;
};

} // namespace pw
