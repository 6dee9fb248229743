#include "play/playclock.h"

namespace pw {

PlayClock::PlayClock() {
    m_againTimer.setSingleShot(true);
    connect(&m_againTimer, &QTimer::timeout, this, &PlayClock::againDue);
    m_tickTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_tickTimer, &QTimer::timeout, this, &PlayClock::ticked);
}

int PlayClock::milliseconds(double seconds) const {
    constexpr int slowness = 4;
    return static_cast<int>(std::max(1.0, seconds * 1000)) * (m_isSlow ? slowness : 1);
}

void PlayClock::start(double seconds) {
    m_isPaused = false;
    if (seconds > 0 && !isRunning())
        m_tickTimer.start(milliseconds(seconds));
}

void PlayClock::setInterval(double seconds) {
    if (m_tickTimer.interval() != milliseconds(seconds))
        m_tickTimer.start(milliseconds(seconds));
}

void PlayClock::pause() {
    stop();
    m_isPaused = true;
}

void PlayClock::reset() {
    stop();
    m_isPaused = false;
}

} // namespace pw
