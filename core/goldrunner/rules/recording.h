#pragma once

#include "goldrunner/rules/world.h"

#include <QString>

namespace pw::goldrunner {

/// A play of a level, in KGoldrunner's own codes. docs/kgoldrunner.md lists them.
struct Recording {
    static constexpr int pointerMode = 2;
    static constexpr int keyboardMode = 3;
    static constexpr int clickedKeys = 5;
    static constexpr int heldKeys = 6;
    static constexpr int slowest = 2;
    static constexpr int fastest = 20;

    Layout layout;
    Rules rules;
    int speed = 10;
    int mode = keyboardMode;
    int keyOption = clickedKeys;
    QByteArray content;
    QByteArray draws;
    QString damage = {}; ///< What could not be read.

    /// That, or what is wrong with `content`; empty if nothing is.
    QString fault() const;
};

/// Plays a recording that has no fault, which must outlive it.
class Playback {
public:
    Playback(const Recording& recording, World& world);

    bool hasEnded() const;
    /// One beat of the game's timer. The world stands still until the first input, and false is returned.
    bool step(World& world);

private:
    int byteAt(int index) const;

    const Recording* m_recording;
    int m_next = 0;
    int m_ticksLeft = 0;
    int m_mode;
    int m_keyOption;
    QPoint m_keys;
    QPoint m_pointer;
    bool m_hasBegun = false;
};

/// Writes down what a world is given from its start.
class Recorder {
public:
    Recorder();

    void addTick(const Input& input);
    void addDig(Move side);
    Recording finished(const Layout& layout, Rules rules, const QByteArray& draws) const;

private:
    QByteArray m_content;
    Input m_last;
    bool m_canExtend = false;
};

Recording recordingOf(const Layout& layout, Rules rules, const Moves& moves, std::uint64_t seed);

} // namespace pw::goldrunner
