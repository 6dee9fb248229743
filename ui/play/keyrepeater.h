#pragma once

#include "game/moves.h"

#include <QTimer>

namespace pw {

/// Repeats held keys as PuzzleScript's engine does: on the game's own timer, from the first press, and each in turn.
class KeyRepeater : public QObject {
    Q_OBJECT

public:
    KeyRepeater();

    /// Unless `isThrottled`, several held keys repeat faster than one.
    void hold(Move move, double seconds, bool isThrottled);
    void release(Move move);
    void releaseAll();

signals:
    void repeated(Move move);

private:
    void restartTimer();

    std::vector<Move> m_held; ///< The next to repeat first.
    double m_seconds = 0;
    bool m_isThrottled = false;
    QTimer m_timer;
};

} // namespace pw
