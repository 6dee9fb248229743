#pragma once

#include "game/game.h"

#include <QThread>

namespace pw {

/// Plays a game's sounds, several at once. They are made and mixed on a thread of its own, which also waits for the
/// audio device. With no device, nothing is heard and all else goes on.
class SoundPlayer : public QObject {
    Q_OBJECT

public:
    SoundPlayer();
    ~SoundPlayer() override;

    void play(const GamePtr& game, SoundSeed seed);

signals:
    void played(SoundSeed seed);
    /// Once, when the first sound finds no device.
    void foundNoDevice();

private:
    class Mixer;

    QThread m_thread;
    Mixer* m_mixer;
};

} // namespace pw
