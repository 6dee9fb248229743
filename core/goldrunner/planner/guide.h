#pragma once

#include "goldrunner/planner/wayfinder.h"
#include "goldrunner/rules/world.h"
#include "search/hashcounts.h"

#include <optional>
#include <unordered_map>

namespace pw::goldrunner {

/// What the map says about a position.
struct Outlook {
    Wayfinder::Spot spot = 0;
    std::uint64_t subgoal = 0; ///< Equal while the same gold lies about, and as much of it can be reached.
    int work = 0;              ///< What is left to do, by the piece of gold.
    int stranded = 0;          ///< Gold that only an enemy can fetch or lead to, and the way out if that is so too.
    int distance = 0;          ///< To the nearest gold that is safe to take next, or to the way out.
};

/// Judges the positions of one level, whose Setup must outlive it.
class Guide {
public:
    explicit Guide(const Setup& setup);

    Outlook outlookOf(const World& world);
    std::int64_t steps() const { return m_steps + m_hidden.steps() + (m_revealed ? m_revealed->steps() : 0); }

private:
    using Targets = std::vector<const std::uint16_t*>; ///< The distances to each.

    Wayfinder& lastMap() { return m_revealed ? *m_revealed : m_hidden; }
    Targets targetsAmong(const CellSet& gold, Cell hero);

    Wayfinder m_hidden;
    std::optional<Wayfinder> m_revealed; ///< Where there are hidden ladders.
    CellSet m_leadingOut;                ///< Once those show.
    std::unordered_map<std::uint64_t, Targets> m_targets;
    std::int64_t m_steps = 0;
};

} // namespace pw::goldrunner
