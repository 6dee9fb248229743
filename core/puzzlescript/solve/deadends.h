#pragma once

#include "puzzlescript/solve/jams.h"

namespace pw {

/// Recognises, by proof from the rules, states from which the win conditions can never be met.
class DeadEnds {
public:
    /// The two sides of a win condition; `on` is meaningless where the condition has none.
    struct Sides {
        ObjectClass subject;
        ObjectClass on;
    };

    /// Why no state at all can win.
    struct Obstacle {
        enum class Kind : std::uint8_t {
            NoWayToWin,
            NeverLeaves,  ///< What has to go, or be apart, stays at `cell`.
            NeverMeet,    ///< The two sides have no cell in common, or the subject is nowhere.
            NeverCovered, ///< The subject at `cell` stays, and the other side cannot get there.
            Stranded,     ///< The supply at `cell` cannot reach the other side.
            Unmatched,    ///< Too many of the supply can reach only the same few places.
            TooFew,       ///< Only `found` of the supply can reach the `needed` places.
        };
        Kind kind = Kind::NoWayToWin;
        int goal = 0;
        bool subjectIsSupply = false;
        int cell = -1;
        int found = 0;
        int needed = 0;
    };

    void analyse(const Puzzle& puzzle);

    bool isHopeless() const { return m_obstacle.has_value(); }
    const std::optional<Obstacle>& obstacle() const { return m_obstacle; }
    /// A restart cannot rescue a board whose checkpoint is lost too.
    bool isDead(const Word* state) const {
        return isLost(state) && (m_checkpointAt < 0 || isLost(state + m_checkpointAt));
    }
    bool prunes() const { return !m_needs.empty(); }
    const Sides& sidesOf(int goal) const { return m_sides[goal]; }
    /// Whether meeting the win conditions is the only way to win, and a state's objects are all that it can draw on.
    bool goalsDecide() const { return m_goalsDecide; }

private:
    /// Enough of `supply` must stand on usable cells: `fixedCount` of them, or as many as there are of `demand`.
    struct Need {
        int goal = 0;
        bool subjectIsSupply = false;
        Program::Filter supply;
        int usableCells = 0; ///< Where in m_cells.
        int fixedCount = 0;
        std::optional<Program::Filter> demand = {};
        /// In m_jams, or -1. A jammed piece is of use only on one of the destinations.
        int jams = -1;
        int destinations = 0; ///< Where in m_cells. The same as `usableCells` in a need of `addMatching`.
    };

    bool isLost(const Word* board) const {
        for (const Need& need : m_needs) {
            if (spareOf(need, board) < 0)
                return true;
        }
        return false;
    }
    int spareOf(const Need& need, const Word* state) const;
    /// Narrows the cells of the supply to the usable ones that are jammed off their destinations; false if there are
    /// none.
    bool findJammed(const Need& need, Jams::Cells& cells) const;
    Plane cellsAt(int offset) { return Plane(m_cells).subspan(offset, m_program->words()); }
    int addCells(ConstPlane cells);
    void widenToAllThatReach(const ObjectClass& objects, Plane cells);
    void addNeed(Need need, const ObjectClass& objects, ConstPlane destinations);
    void addMatching(const Need& whole, const ObjectClass& objects, ConstPlane destinations, bool fillsAll);
    void keep(const Need& need, bool canFail);
    void analyseGoal(int index);
    void noteObstacle(Obstacle::Kind kind, int goal, int cell);
    Obstacle obstacleOf(const Need& need) const;

    const Program* m_program = nullptr;
    const Word* m_start = nullptr;
    std::vector<Sides> m_sides;
    std::vector<Need> m_needs;
    std::vector<Jams> m_jams;
    std::vector<Word> m_cells;
    PlaneArray m_scratch;
    int m_checkpointAt = -1;
    std::optional<Obstacle> m_obstacle;
    bool m_goalsDecide = false;
};

} // namespace pw
