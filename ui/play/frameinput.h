#pragma once

#include "game/session.h"

#include <deque>

namespace pw {

/// Supplies the input for each frame of a game that runs in frames, from the keys and the pointer or from a replay.
class FrameInput {
public:
    /// The keys and the pointer count only then. Otherwise a frame goes on with the last move.
    bool isLive() const { return m_isLive; }
    void setLive(bool isLive) { m_isLive = isLive; }
    void setSteering(const Steering& steering) { m_steering = steering; }
    /// The steering ends any replay, and counts for the next frame even if its keys are up by then.
    void takeOver();
    PlayInput nextFrame();

    bool isReplaying() const { return !m_replay.empty(); }
    void startReplay(const std::vector<PlayInput>& inputs) { m_replay.assign(inputs.begin(), inputs.end()); }
    void stopReplay() { m_replay.clear(); }
    /// Only while it `isReplaying`.
    PlayInput nextOfReplay();

private:
    Steering m_steering;
    QPoint m_tapped; ///< Keys that went down since the last frame, and may be up again.
    bool m_isLive = false;
    std::deque<PlayInput> m_replay; ///< What is still to come.
};

} // namespace pw
