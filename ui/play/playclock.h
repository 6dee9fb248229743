#pragma once

#include <QTimer>

namespace pw {

/// Times a level in play, at full speed or in slow motion: the ticks of real time, and the turns of an `again` chain.
class PlayClock : public QObject {
    Q_OBJECT

public:
    PlayClock();

    bool isRunning() const { return m_tickTimer.isActive(); }
    bool isPaused() const { return m_isPaused; }

    /// Ends a pause. Ticks begin, unless they run already or `seconds` is not positive.
    void start(double seconds);
    /// For ticks that are running. The same interval leaves them undisturbed.
    void setInterval(double seconds);
    // Each of these three ends the ticks.
    /// A pause stays.
    void stop() { m_tickTimer.stop(); }
    void pause();
    /// A pause ends.
    void reset();

    /// It holds from the next start.
    void setSlow(bool isSlow) { m_isSlow = isSlow; }

    void scheduleAgain(double seconds) { m_againTimer.start(milliseconds(seconds)); }
    void cancelAgain() { m_againTimer.stop(); }

signals:
    void ticked();
    void againDue();

private:
    int milliseconds(double seconds) const;

    bool m_isPaused = false;
    bool m_isSlow = false;
    QTimer m_againTimer;
    QTimer m_tickTimer;
};

} // namespace pw
