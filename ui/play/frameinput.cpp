#include "play/frameinput.h"

namespace pw {

void FrameInput::takeOver() {
    stopReplay();
    m_tapped = m_steering.keys;
    m_isLive = true;
}

PlayInput FrameInput::nextFrame() {
    const QPoint tapped = std::exchange(m_tapped, {});
    const bool isHeld = !m_steering.keys.isNull() || m_steering.pointer;
    const Steering steering = isHeld ? m_steering : Steering{tapped, {}};
    return {m_isLive ? PlayInput::Kind::Steer : PlayInput::Kind::Again, Move::Tick, steering};
}

PlayInput FrameInput::nextOfReplay() {
    const PlayInput input = m_replay.front();
    m_replay.pop_front();
    return input;
}

} // namespace pw
