#pragma once

#include "base/random.h"
#include "generate/methods/auto/profile.h"
#include "generate/pipeline/trial.h"

#include <map>

namespace pw {

struct Elite {
    Trial trial;
    Profile profile;
    int pieces = 0;
    int lineage = 0; ///< Which fresh start it comes from, so that one family does not fill the archive.
    bool meetsWishes = false;
    bool wasOffered = false;
};

/// The best level of each kind (MAP-Elites). Kinds differ in length, moments, number of pieces and family.
class Archive {
public:
    using Entry = std::shared_ptr<Elite>;

    /// With `isExact`, every length is a kind of its own.
    explicit Archive(bool isExact) : m_isExact(isExact) {}

    bool empty() const { return m_elites.empty(); }
    const std::vector<Entry>& elites() const { return m_elites; }

    /// Returns whether it was kept.
    bool add(const Entry& elite);
    /// The fittest of a few drawn at random.
    const Entry& draw(int rivals, Random& random) const;

private:
    bool m_isExact;
    std::map<std::array<int, 4>, int> m_placeOfKind;
    std::vector<Entry> m_elites;
};

/// Chooses suggestions that differ from each other and span the range of difficulty, always with the best and the
/// longest among them.
std::vector<Suggestion> chooseVaried(std::vector<Suggestion> suggestions, int count);

} // namespace pw
