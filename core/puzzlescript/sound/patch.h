#pragma once

#include "game/offers/sounds.h"

#include <array>

namespace pw::sound {

/// In the order of their numbers in the official synthesizer.
enum class Wave : std::uint8_t { Square, Sawtooth, Sine, Noise, Triangle, Breaker };

/// Those of sfxr, Tomas Pettersson's design, which PuzzleScript's sounds follow. Each runs from -1 or 0 to 1.
enum Knob : std::uint8_t {
    Attack,
    Sustain,
    Punch,
    Decay,
    Pitch,
    LowestPitch,
    Slide,
    SlideChange,
    VibratoDepth,
    VibratoSpeed,
    Leap,
    LeapSpeed,
    Duty,
    DutySweep,
    RepeatSpeed,
    EchoOffset,
    EchoSweep,
    LowPass,
    LowPassSweep,
    Resonance,
    HighPass,
    HighPassSweep,
    KnobCount
};

/// The settings of one sound.
struct Patch {
    Wave wave = Wave::Square;
    std::array<double, KnobCount> knobs{};

    double& operator[](Knob knob) { return knobs[knob]; }
    double operator[](Knob knob) const { return knobs[knob]; }
};

/// A seed's last digit names its kind, and all but its last two seed the chance that sets the knobs.
QStringList kindNames();
Patch patchOf(SoundSeed seed);

/// What the official synthesizer puts in its buffer. Its noise is unseeded, so that can only be alike in character.
Samples synthesize(const Patch& patch);
/// As a browser plays it: through three low-pass filters.
Samples softened(Samples samples);

} // namespace pw::sound
