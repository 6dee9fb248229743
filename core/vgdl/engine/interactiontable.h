#pragma once

#include "base/grid.h"
#include "vgdl/engine/ruleset.h"

namespace pw::vgdl {

/// What the rules let each type do to each other, with groups resolved.
class InteractionTable {
public:
    explicit InteractionTable(const RuleSet& rules);

    /// The traits of all effects with these as their first and second sprite. An effect that only may kill adds
    /// Conditional in place of KillsFirst.
    unsigned between(TypeId first, TypeId second) const { return m_traits[QPoint(first, second)]; }
    bool meet(TypeId one, TypeId other) const { return (between(one, other) | between(other, one)) != 0; }
    bool blocks(TypeId wall, TypeId mover) const;
    /// Outright, or by wearing down its health.
    bool harms(TypeId killer, TypeId victim) const;

    struct Facts {
        int mentions = 0;
        bool isAvatar = false;
        bool isShot = false; ///< An avatar makes it.
        bool isMortal = false;
        bool isPushed = false;
        bool teleports = false;
        bool isMade = false;
        bool isAutonomous = false; ///< It does something by itself.
        bool isGoal = false;       ///< A way to win counts it.
        Types successors;          ///< What it can be turned into.
    };
    const Facts& of(TypeId type) const { return m_facts[type]; }

private:
    void note(const Effect& effect, const Types& firsts, const Types& seconds);
    void mention(TypeId type);

    const RuleSet& m_rules;
    Grid<unsigned> m_traits;
    std::vector<Facts> m_facts;
};

} // namespace pw::vgdl
