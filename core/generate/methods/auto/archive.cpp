#include "generate/methods/auto/archive.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

constexpr std::size_t mostFamilies = 150;
constexpr std::size_t mostKinds = 12;

bool isWorse(const std::pair<const std::size_t, DesignPtr>& one, const std::pair<const std::size_t, DesignPtr>& other) {
    return one.second->value < other.second->value;
}

} // namespace

/// Twice the turns have to have bought this much, as in successive halving.
double Archive::promiseOf(const Family& family) {
    constexpr double gainForEachDoubling = 0.35;
    return family.bestValue - gainForEachDoubling * std::log2(1 + family.turns);
}

void Archive::add(int family, const DesignPtr& design) {
    const auto [entry, isFirst] = m_families.try_emplace(family);
    Family& own = entry->second;
    own.bestValue = isFirst ? design->value : std::max(own.bestValue, design->value);
    DesignPtr& holder = own.byKind[qHashMulti(design->level.profile.idea, design->isNew())];
    if (!holder || design->value >= holder->value)
        holder = design;
    if (own.byKind.size() > mostKinds)
        own.byKind.erase(std::min_element(own.byKind.begin(), own.byKind.end(), isWorse));
    if (m_families.size() > mostFamilies) {
        const auto isPoorer = [](const auto& one, const auto& other) {
            return one.second.bestValue < other.second.bestValue;
        };
        m_families.erase(std::min_element(m_families.begin(), m_families.end(), isPoorer));
    }
}

Archive::Choice Archive::choose(Random& random) {
    const auto isLessPromising = [](const auto& one, const auto& other) {
        return promiseOf(one.second) < promiseOf(other.second);
    };
    auto& [number, family] = *std::max_element(m_families.begin(), m_families.end(), isLessPromising);
    ++family.turns;
    // Mostly its best, and else any, which gets it out of a dead end.
    const auto chosen = random.chance(0.6) ? std::max_element(family.byKind.begin(), family.byKind.end(), isWorse)
                                           : std::next(family.byKind.begin(), random.below(sizeOf(family.byKind)));
    return {number, chosen->second};
}

std::vector<DesignPtr> Archive::best(double leastNovelty) const {
    std::vector<DesignPtr> designs;
    for (const auto& [number, family] : m_families) {
        for (const auto& [kind, design] : family.byKind) {
            if (design->novelty >= leastNovelty && design->level.failure.isEmpty())
                designs.push_back(design);
        }
    }
    std::stable_sort(designs.begin(), designs.end(),
                     [](const DesignPtr& a, const DesignPtr& b) { return a->value > b->value; });
    return designs;
}

} // namespace pw
