#pragma once

#include "base/random.h"
#include "generate/methods/auto/origin.h"

#include <map>

namespace pw {

/// The best design for each origin and kind of solution, as in MAP-Elites. Effort is shared among the best origins.
class Archive {
public:
    /// `family` numbers its origin.
    void add(int family, const DesignPtr& design);
    /// For a design whose solution has turned out to be roundabout. Those of its family that share the doubt go too.
    void correct(const DesignPtr& design, const DesignPtr& shortened);
    bool isEmpty() const { return m_families.empty(); }

    struct Choice {
        int family = 0;
        DesignPtr design;
    };
    /// One to improve, for a gallery of so many cards.
    Choice choose(Random& random, int wantedCount) const;
    /// Those that could be cards, best first.
    std::vector<DesignPtr> best(double leastNovelty) const;

private:
    struct Family {
        std::map<std::size_t, DesignPtr> byKind;
        double bestValue = 0;
    };

    std::map<int, Family> m_families;
};

} // namespace pw
