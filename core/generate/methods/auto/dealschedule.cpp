#include "generate/methods/auto/dealschedule.h"

namespace pw {
namespace {

/// A gallery with so many cards is not short, however many were asked for.
constexpr int fullGallery = 10;
/// The bar is lowered before the end of a run, since each card still has to be audited and rated.
constexpr double shareBeforeConcessions = 0.8;

} // namespace

DealSchedule::DealSchedule(Pipeline& pipeline, Dealer& dealer, int usualFewestMoves)
    : m_pipeline(pipeline), m_dealer(dealer), m_usualFewestMoves(usualFewestMoves),
      m_wantedCount(std::min(pipeline.request().count, fullGallery)) {}

bool DealSchedule::dealOne(double fraction) {
    using Concession = Dealer::Concession;
    const auto deal = [this](Concession concession, int fewestMoves) {
        return m_dealer.deal(m_pipeline.request().count, {fewestMoves, concession});
    };
    const bool keepsIdea = m_pipeline.draft().wishes().keepsIdea;
    if (deal(Concession::None, m_usualFewestMoves))
        return true;
    if (fraction < shareBeforeConcessions || m_dealer.standingCount() >= m_wantedCount)
        return false;
    if (!keepsIdea && deal(Concession::OldIdea, m_usualFewestMoves))
        return true;
    if (m_dealer.hasCardAbove(Concession::Short))
        return false;
    if (deal(Concession::Short, 1))
        return true;
    return !keepsIdea && !m_dealer.hasCardAbove(Concession::NearCopy) && deal(Concession::NearCopy, 1);
}

void DealSchedule::dealWhatIsDue() {
    // A long run fills the gallery within this time, and spends the rest on better cards.
    constexpr double secondsToFill = 20;
    const Request& request = m_pipeline.request();
    const double fraction =
        std::max(m_pipeline.fraction(), request.seconds > 0 ? m_pipeline.seconds() / secondsToFill : 0);
    const double early = std::min(fraction, shareBeforeDealing) / 3;
    const double late = std::max(0.0, fraction - shareBeforeDealing) / (1 - shareBeforeDealing);
    if (m_dealer.standingCount() < 1 + request.count * (early + late))
        dealOne(m_pipeline.fraction());
    m_lacksCards =
        fraction > shareBeforeDealing / 2 && m_dealer.countUnlike(m_wantedCount, m_usualFewestMoves) < m_wantedCount;
}

void DealSchedule::dealTheRest() {
    constexpr int cardsAtOnce = 4;
    for (bool hasDealt = true; hasDealt && !m_pipeline.finishStop().isRequested();) {
        hasDealt = false;
        for (int card = 0; card < cardsAtOnce; ++card)
            hasDealt = dealOne(1) || hasDealt;
        m_pipeline.flush();
    }
}

} // namespace pw
