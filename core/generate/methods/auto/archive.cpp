#include "generate/methods/auto/archive.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr std::size_t mostFamilies = 150;
constexpr std::size_t mostKinds = 12;

bool isWorse(const std::pair<const std::size_t, DesignPtr>& one, const std::pair<const std::size_t, DesignPtr>& other) {
    return one.second->value < other.second->value;
}

} // namespace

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

void Archive::correct(const DesignPtr& design, const DesignPtr& shortened) {
    const auto holdsIt = [&](const auto& family) {
        const auto& kinds = family.second.byKind;
        return std::any_of(kinds.begin(), kinds.end(), [&](const auto& kind) { return kind.second == design; });
    };
    const auto found = std::find_if(m_families.begin(), m_families.end(), holdsIt);
    if (found == m_families.end())
        return;
    Family& family = found->second;
    const int mostBelievable = shortened->level.solution.cost * 5 / 4;
    std::erase_if(family.byKind, [&](const auto& kind) {
        const Candidate& level = kind.second->level;
        return kind.second == design ||
               (!level.solution.isShortest && !level.isAudited && level.solution.cost > mostBelievable);
    });
    add(found->first, shortened);
    family.bestValue = std::max_element(family.byKind.begin(), family.byKind.end(), isWorse)->second->value;
}

Archive::Choice Archive::choose(Random& random, int wantedCount) const {
    std::vector<std::pair<double, int>> ranked;
    for (const auto& [number, family] : m_families)
        ranked.emplace_back(-family.bestValue, number);
    // Each card needs a family of its own.
    const int rank = random.below(std::min(wantedCount, sizeOf(ranked)));
    std::nth_element(ranked.begin(), ranked.begin() + rank, ranked.end());
    const int number = ranked[rank].second;
    const Family& family = m_families.at(number);
    // Its best, or else any, which gets it out of a dead end.
    const auto chosen = random.flip() ? std::max_element(family.byKind.begin(), family.byKind.end(), isWorse)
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
