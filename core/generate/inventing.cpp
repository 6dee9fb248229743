#include "generate/inventing.h"

namespace pw {

InventRun::InventRun(const InventRequest& request, const StopToken& stop, const InventListener& listener)
    : m_request(request), m_listener(listener), m_stop(stop.within(request.seconds)), m_random(request.seed) {}

bool InventRun::goesOn(std::int64_t done, std::int64_t planned) {
    if (m_request.seconds <= 0)
        m_progress.fraction = static_cast<double>(done) / static_cast<double>(planned);
    return !m_stop.isRequested() && (m_request.seconds > 0 || done < planned);
}

void InventRun::reportProgress() {
    m_progress.seconds = secondsSince(m_start);
    if (m_request.seconds > 0)
        m_progress.fraction = std::min(1.0, m_progress.seconds / m_request.seconds);
    if (m_listener.onProgress && m_progress.seconds >= m_lastReport + 0.1) {
        m_lastReport = m_progress.seconds;
        m_listener.onProgress(m_progress);
    }
}

void InventRun::run(const std::function<Task()>& next) {
    streamTasks(threads(), [&]() -> Task {
        reportProgress();
        if (m_stop.isRequested() || m_followUps.empty())
            return m_stop.isRequested() ? Task() : next();
        Task task = std::move(m_followUps.front());
        m_followUps.pop_front();
        return task;
    });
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
    m_progress.seconds = secondsSince(m_start);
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
