#pragma once

#include "generate/methods/auto/critic.h"
#include "generate/methods/constructive/builder.h"

namespace pw {

/// A level to grow others from. It may well be unsolvable.
struct Seed {
    SitePtr site;
    Board board;
    /// The game's level that it is made from, which its offspring have to leave behind. May be null.
    const Candidate* origin = nullptr;
    std::optional<Landmark> landmark;
};

/// Makes seeds from coarse to fine: a frame, terrain in it, and pieces on that. Threads may share it.
class Seeds {
public:
    /// `levels` has a searched candidate for each of the kit's examples, and `draft` is one for the draft.
    Seeds(const Kit& kit, const Critic& critic, const std::vector<Candidate>& levels, const Candidate& draft);

    const SitePtr& draftSite() const { return m_draftSite; }
    /// `failures` counts the seeds that have come to nothing, after which it cuts deeper and looks further afield.
    /// When `isDesperate`, a variation may start from one of the game's other levels.
    Seed next(int failures, bool isDesperate, Random& random) const;

private:
    Seed draw(int failures, bool isDesperate, Random& random) const;
    /// A level of the game, fitted to the draft's size and what is fixed in it.
    Seed fromExample(Random& random) const;
    /// Mirrors one half of a seed onto the other.
    void fold(Seed& seed, Random& random) const;
    /// Leaves a part of the pieces and the terrain, so that a level that is too hard has a core that can be solved.
    void cutDown(Seed& seed, Random& random) const;
    /// New pieces, and terrain where there is none.
    void furnish(Seed& seed, Random& random) const;

    const Kit& m_kit;
    const std::vector<Candidate>& m_levels;
    const Candidate& m_draft;
    Builder m_builder;
    SitePtr m_draftSite;
    std::vector<double> m_fitness; ///< By example: how well it suits the draft's size.
};

} // namespace pw
