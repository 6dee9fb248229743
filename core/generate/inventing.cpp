#include "generate/inventing.h"

namespace pw {

InventRun::InventRun(const InventRequest& request, const StopToken& stop, const InventListener& listener)
    : TaskRun(
          {request.seed, request.threads, request.seconds, stop.within(request.seconds), stop.within(request.seconds)}),
      m_request(request), m_listener(listener) {}

void InventRun::reportProgress() {
    m_progress.seconds = seconds();
    m_progress.fraction = fraction();
    if (m_listener.onProgress)
        m_listener.onProgress(m_progress);
}

void InventRun::countDesign(bool isValid, bool isWon) {
    ++m_progress.tried;
    m_progress.valid += isValid ? 1 : 0;
    m_progress.playable += isWon ? 1 : 0;
}

void InventRun::publish(const Invention& invention) {
    ++m_progress.distinct;
    m_inventions.push_back(invention);
    std::stable_sort(m_inventions.begin(), m_inventions.end(),
                     [](const Invention& a, const Invention& b) { return a.score > b.score; });
    const bool isAmongBest = sizeOf(m_inventions) <= m_request.count || m_inventions.back().game != invention.game;
    m_inventions.resize(std::min(sizeOf(m_inventions), m_request.count));
    if (isAmongBest && m_listener.onInvention)
        m_listener.onInvention(invention);
}

InventReport InventRun::finish(const QString& shortfall) {
    m_progress.seconds = seconds();
    m_progress.fraction = 1;
    if (!m_inventions.empty())
        return {m_inventions, m_progress, {}};
    return {{},
            m_progress,
            "No game was found. Of " + counted(m_progress.tried, "design") +
                QString(", %1 compiled and %2 could be won, but none ").arg(m_progress.valid).arg(m_progress.playable) +
                shortfall};
}

} // namespace pw
