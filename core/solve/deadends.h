#pragma once

#include "solve/objectclass.h"

namespace pw {

/// Recognises, by proof from the rules, states from which the win conditions can never be met.
class DeadEnds {
public:
    /// The two sides of a win condition; `on` is meaningless where the condition has none.
    struct Sides {
        ObjectClass subject;
        ObjectClass on;
    };

    void analyse(const Puzzle& puzzle);

    /// No state at all can win.
    bool isHopeless() const { return m_isHopeless; }
    /// A restart cannot rescue a board whose checkpoint is lost too.
    bool isDead(const Word* state) const {
        return isLost(state) && (m_checkpointAt < 0 || isLost(state + m_checkpointAt));
    }
    const Sides& sidesOf(int goal) const { return m_sides[goal]; }
    /// Whether meeting the win conditions is the only way to win, and a state's objects are all that it can draw on.
    bool goalsDecide() const { return m_goalsDecide; }

private:
    /// Enough of `supply` must stand on usable cells: `fixedCount` of them, or as many as there are of `demand`.
    struct Need {
        Program::Filter supply;
        int usableCells = 0; ///< In m_usable.
        int fixedCount = 0;
        std::optional<Program::Filter> demand;
    };

    bool isLost(const Word* board) const {
        for (const Need& need : m_needs) {
            if (!isMet(need, board))
                return true;
        }
        return false;
    }
    bool isMet(const Need& need, const Word* state) const;
    void addNeed(const Program::Filter& supply, const ObjectClass& objects, ConstPlane destinations, int fixedCount,
                 const std::optional<Program::Filter>& demand);
    void analyseGoal(const Program::Goal& goal, const Sides& sides);

    const Program* m_program = nullptr;
    const Word* m_start = nullptr;
    std::vector<Sides> m_sides;
    std::vector<Need> m_needs;
    PlaneArray m_usable;
    int m_checkpointAt = -1;
    bool m_isHopeless = false;
    bool m_goalsDecide = false;
};

} // namespace pw
