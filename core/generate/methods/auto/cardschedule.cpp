#include "generate/methods/auto/cardschedule.h"

namespace pw {
namespace {

/// A gallery with so many cards is not short, however many were asked for.
constexpr int fullGallery = 10;
/// The bar is lowered before the end of a run, since each card still has to be audited and rated.
constexpr double shareBeforeConcessions = 0.8;

} // namespace

CardSchedule::CardSchedule(Pipeline& pipeline, CardPicker& picker, int usualFewestMoves)
    : m_pipeline(pipeline), m_picker(picker), m_usualFewestMoves(usualFewestMoves),
      m_wantedCount(std::min(pipeline.request().count, fullGallery)) {}

bool CardSchedule::pickOne(double fraction) {
    using Concession = CardPicker::Concession;
    const auto pick = [this](Concession concession, int fewestMoves) {
        return m_picker.pick(m_pipeline.request().count, {fewestMoves, concession});
    };
    const bool keepsIdea = m_pipeline.draft().wishes().keepsIdea;
    if (pick(Concession::None, m_usualFewestMoves))
        return true;
    if (fraction < shareBeforeConcessions || m_picker.standingCount() >= m_wantedCount)
        return false;
    if (!keepsIdea && pick(Concession::OldIdea, m_usualFewestMoves))
        return true;
    if (m_picker.hasCardAbove(Concession::Short))
        return false;
    if (pick(Concession::Short, 1))
        return true;
    return !keepsIdea && !m_picker.hasCardAbove(Concession::NearCopy) && pick(Concession::NearCopy, 1);
}

void CardSchedule::pickWhatIsDue() {
    // A long run fills the gallery within this time, and spends the rest on better cards.
    constexpr double secondsToFill = 20;
    const Request& request = m_pipeline.request();
    const double fraction =
        std::max(m_pipeline.fraction(), request.seconds > 0 ? m_pipeline.seconds() / secondsToFill : 0);
    const double early = std::min(fraction, shareBeforePicking) / 3;
    const double late = std::max(0.0, fraction - shareBeforePicking) / (1 - shareBeforePicking);
    if (m_picker.standingCount() < 1 + request.count * (early + late))
        pickOne(m_pipeline.fraction());
    m_lacksCards =
        fraction > shareBeforePicking / 2 && m_picker.countUnlike(m_wantedCount, m_usualFewestMoves) < m_wantedCount;
}

void CardSchedule::pickTheRest() {
    constexpr int cardsAtOnce = 4;
    for (bool hasPicked = true; hasPicked && !m_pipeline.finishStop().isRequested();) {
        hasPicked = false;
        for (int card = 0; card < cardsAtOnce; ++card) {
            if (pickOne(1))
                hasPicked = true;
        }
        m_pipeline.flush();
    }
}

} // namespace pw
