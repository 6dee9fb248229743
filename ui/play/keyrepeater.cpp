#include "play/keyrepeater.h"

#include <cmath>

namespace pw {

KeyRepeater::KeyRepeater() {
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        std::rotate(m_held.begin(), m_held.begin() + 1, m_held.end());
        emit repeated(m_held.back());
    });
}

void KeyRepeater::hold(Move move, double seconds, bool isThrottled) {
    std::erase(m_held, move);
    m_held.push_back(move);
    m_seconds = seconds;
    m_isThrottled = isThrottled;
    restartTimer();
}

void KeyRepeater::release(Move move) {
    std::erase(m_held, move);
    restartTimer();
}

void KeyRepeater::releaseAll() {
    m_held.clear();
    m_timer.stop();
}

void KeyRepeater::restartTimer() {
    if (m_held.empty())
        return m_timer.stop();
    // A browser repeats at most once a frame.
    constexpr double frame = 1.0 / 60;
    constexpr double anHour = 3600;
    const double seconds = m_isThrottled ? m_seconds : m_seconds / std::sqrt(m_held.size());
    m_timer.start(qRound(1000 * std::clamp(seconds, frame, anHour)));
}

} // namespace pw
