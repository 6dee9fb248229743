#pragma once

#include "generate/methods/auto/dealer.h"

namespace pw {

/// Cards that are dealt early are soon outdone, so most wait until this share of a run is over.
constexpr double shareBeforeDealing = 0.6;

/// Says when the dealer deals, and how far it lowers its bar while the gallery is short.
class DealSchedule {
public:
    DealSchedule(Pipeline& pipeline, Dealer& dealer, int usualFewestMoves);

    /// To be called after each task of the search.
    void dealWhatIsDue();
    /// The best come first, since the time may run out.
    void dealTheRest();
    /// With so many cards, the gallery is not short.
    int wantedCount() const { return m_wantedCount; }
    /// Whether the archive has too few unlike levels to fill the gallery, this far into the run.
    bool lacksCards() const { return m_lacksCards; }

private:
    /// Deals one card, by the highest bar that allows one at this share of the run.
    bool dealOne(double fraction);

    Pipeline& m_pipeline;
    Dealer& m_dealer;
    int m_usualFewestMoves;
    int m_wantedCount;
    bool m_lacksCards = false;
};

} // namespace pw
