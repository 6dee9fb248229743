#pragma once

#include "generate/methods/auto/bandit.h"
#include "generate/methods/auto/edits.h"
#include "generate/methods/auto/prover.h"
#include "generate/methods/auto/seeds.h"

#include <unordered_set>

namespace pw {

/// One level that is kept solved while it is edited, step by step, towards the game's standards and away from the
/// levels that there are. One task at a time works on it.
class Lineage {
public:
    /// What all lineages of a run share.
    struct Setting {
        const Kit& kit;
        const Critic& critic;
        const Seeds& seeds;
        const Board& partner; ///< To cross with; may be empty.
        std::int64_t workPerTurn = 0;
    };
    /// One task's share of the work.
    struct Stint {
        std::shared_ptr<const Landmarks> landmarks;
        std::uint64_t seed = 0;
        double tolerance = 0;         ///< The shortfall that a card may have.
        int stintsToNeaten = 0;       ///< After meeting the standards, unless cards are late.
        bool seeksLength = false;     ///< Only a longer proved solution than the draft's counts.
        bool isDesperate = false;     ///< Much of the run is over, and few levels have met the standards.
        std::int64_t workToAudit = 0; ///< 0 if no card is due.

        std::vector<Trial> trials; ///< Without their boards.
        int unlikeTheGame = 0;     ///< Edits that were dropped unsearched.
        bool hasCard = false;
    };

    explicit Lineage(const Setting& setting) : m_setting(setting) {}

    void work(Stint& stint, Prover& prover);

    bool hasLevel() const { return m_site != nullptr; }
    const Candidate& level() const { return m_level; }
    const SitePtr& site() const { return m_site; }
    /// The game's level that it began as, fitted to its size; none for the draft or a new one.
    const std::optional<Landmark>& origin() const { return m_origin; }
    Rating rating() const { return m_look + m_play; }
    /// Whether its level may be finished as a card.
    bool isRipeFor(const Stint& stint) const;
    /// Stints since it last came nearer to the standards, or since it began without a level.
    int idleStints() const { return m_idleStints; }

    void startOver();
    void adopt(const Lineage& other);

private:
    struct Work;

    void sow(Work& work);
    void tryEdit(Work& work);
    /// Makes the board the level if it is solved and its value is at least `bar`.
    bool tryBoard(Work& work, Board board, const Rating& look, double bar);
    void record(Work& work, const Candidate& candidate, const Rating& rating) const;
    Rating playOf(const Candidate& candidate, const Work& work) const;
    void rate(Work& work);
    void tidy(Work& work);
    void finish(Work& work);

    const Setting& m_setting;
    bool m_seeksLength = false;
    SitePtr m_site;
    std::optional<Landmark> m_origin;
    Candidate m_level;
    Rating m_look;
    Rating m_play;
    Bandit m_edits{static_cast<int>(edits::all.size())};
    std::unordered_set<std::size_t> m_tried;
    int m_failedSeeds = 0;
    int m_idleStints = 0;
    int m_stintsAtStandard = 0;
};

/// From 0 to 1. A level that meets every standard has over a half.
double scoreOf(const Rating& rating);

} // namespace pw
