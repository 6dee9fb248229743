#include "goldrunner/planner/guide.h"

#include "base/basics.h"

namespace pw::goldrunner {
namespace {

constexpr int mostTargets = 8;
constexpr std::size_t mostSubgoalsKept = 200'000;
// Shares of Outlook::work.
constexpr int forGold = 2;
constexpr int forCarriedGold = 3;
constexpr int forStranded = 2;
/// Gold is taken from an enemy by a hole, which needs room.
constexpr int distanceToTrap = 3;

} // namespace

Guide::Guide(const Setup& setup) : m_hidden(setup.bare, !setup.enemies.empty()) {
    if (!setup.hiddenLadders.empty() && !setup.gold.empty())
        m_revealed.emplace(setup.revealed, !setup.enemies.empty());
    forEachCell([&](Cell cell) {
        if (!isSolid(setup.bare[cell]) && lastMap().bestReachOf(cell).has(Wayfinder::top))
            m_leadingOut.add(cell);
    });
}

/// The nearest of those that cut the hero off from the least.
Guide::Targets Guide::targetsAmong(const CellSet& gold, Cell hero) {
    std::vector<std::array<int, 3>> ranked;
    gold.forEach([&](Cell cell) {
        const CellSet& reach = m_hidden.bestReachOf(cell);
        const int kept = (gold & reach).size() + ((reach & m_leadingOut).empty() ? 0 : 1);
        ranked.push_back({-kept, (pointOf(cell) - pointOf(hero)).manhattanLength(), cell});
    });
    std::sort(ranked.begin(), ranked.end());
    m_steps += 4 * std::ssize(ranked);
    Targets targets;
    for (const auto& [loss, distance, cell] : ranked) {
        if (loss == ranked.front().front() && sizeOf(targets) < mostTargets)
            targets.push_back(m_hidden.distancesTo(cell).data());
    }
    return targets;
}

Outlook Guide::outlookOf(const World& world) {
    const Cell cell = world.hero().destination();
    if (world.goldLeft() <= 0) {
        Wayfinder& map = lastMap();
        const Wayfinder::Spot spot = map.spotAt(cell, world.terrain());
        const int stranded = map.reachOf(spot).has(Wayfinder::top) ? 0 : 1;
        return {spot, 0, forStranded * stranded, stranded, map.distancesTo(Wayfinder::top)[spot]};
    }
    Outlook outlook{m_hidden.spotAt(cell, world.terrain())};
    const CellSet& reach = m_hidden.reachOf(outlook.spot);
    const CellSet inReach = world.gold() & reach;
    const int lying = world.gold().size();
    outlook.subgoal = mixed(world.gold().hash(), inReach.hash() + world.goldLeft());
    outlook.stranded = lying - inReach.size() + ((reach & m_leadingOut).empty() ? 1 : 0);
    outlook.work = forGold * lying + forCarriedGold * (world.goldLeft() - lying) + forStranded * outlook.stranded;

    if (m_targets.size() > mostSubgoalsKept)
        m_targets.clear();
    const auto [entry, isNew] = m_targets.try_emplace(outlook.subgoal);
    if (isNew)
        entry->second = targetsAmong(inReach.empty() ? world.gold() : inReach, cell);
    outlook.distance = UINT16_MAX;
    for (const std::uint16_t* distances : entry->second)
        outlook.distance = std::min<int>(outlook.distance, distances[outlook.spot]);
    if (!inReach.empty())
        return outlook;
    for (const Runner& enemy : world.enemies()) {
        if (enemy.hasGold)
            outlook.distance = std::min(outlook.distance,
                                        std::max<int>(distanceToTrap, m_hidden.distancesTo(enemy.cell)[outlook.spot]));
    }
    return outlook;
}

} // namespace pw::goldrunner
