#pragma once

#include "generate/methods/auto/cardpicker.h"

namespace pw {

/// Cards that are picked early are soon outdone, so most wait until this share of a run is over.
constexpr double shareBeforePicking = 0.6;

/// Says when cards are picked, and how far the bar is lowered while the gallery is short.
class CardSchedule {
public:
    CardSchedule(Pipeline& pipeline, CardPicker& picker, int usualFewestMoves);

    /// To be called after each task of the search.
    void pickWhatIsDue();
    /// The best come first, since the time may run out.
    void pickTheRest();
    /// With so many cards, the gallery is not short.
    int wantedCount() const { return m_wantedCount; }
    /// Whether the archive has too few unlike levels to fill the gallery, this far into the run.
    bool lacksCards() const { return m_lacksCards; }

private:
    /// Picks one card, by the highest bar that allows one at this share of the run.
    bool pickOne(double fraction);

    Pipeline& m_pipeline;
    CardPicker& m_picker;
    int m_usualFewestMoves;
    int m_wantedCount;
    bool m_lacksCards = false;
};

} // namespace pw
