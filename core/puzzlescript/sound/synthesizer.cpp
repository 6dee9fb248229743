#include "base/random.h"
#include "puzzlescript/sound/patch.h"

#include <algorithm>
#include <cmath>
#include <numbers>

// A tick is 1/44,100 s. Pitch, loudness and sweeps move once a tick, and the wave eight times.
namespace pw::sound {
namespace {

constexpr int wavesPerTick = 8;
constexpr int ticksPerSample = 8;
/// The official engine makes 5,512 samples a second, and holds each for four of the output's.
constexpr int heldFor = 4;

double squared(double value) {
    return value * value;
}

double signedSquare(double value) {
    return value * std::abs(value);
}

int ticksAtSpeed(double speed) {
    return static_cast<int>(squared(1 - speed) * 20'000 + 32);
}

/// The wave's period and duty over time: a slide, one leap and vibrato, all but the last of which may start again.
class Melody {
public:
    explicit Melody(const Patch& patch)
        : m_patch(patch), m_longest(periodOf(patch[LowestPitch])),
          m_slideChange(-std::pow(patch[SlideChange], 3) * 1e-6), m_leapTick(ticksAtSpeed(patch[LeapSpeed])),
          m_phrase(patch[RepeatSpeed] == 0 ? 0 : ticksAtSpeed(patch[RepeatSpeed])) {
        beginPhrase();
    }

    void advance(int tick) {
        if (m_phrase != 0 && (tick + 1) % m_phrase == 0)
            beginPhrase();
        // The leap is timed from the start of the sound, so in later phrases it comes at once.
        if (tick >= m_leapTick && !m_hasLeapt) {
            m_hasLeapt = true;
            m_period *= 1 - signedSquare(m_patch[Leap]) * (m_patch[Leap] >= 0 ? 0.9 : 10);
        }
        m_slide += m_slideChange;
        m_period = std::min(m_longest, m_period * m_slide);
        m_duty = std::clamp(m_duty - m_patch[DutySweep] * 0.00005, 0.0, 0.5);
        m_vibrato += squared(m_patch[VibratoSpeed]) * 0.01;
    }

    int period() const {
        constexpr double shortest = 8;
        constexpr double inaudible = 1e9;
        const double depth = std::max(0.0, m_patch[VibratoDepth] * 0.5);
        const double period = depth > 0 ? m_period * (1 + std::sin(m_vibrato) * depth) : m_period;
        return static_cast<int>(std::clamp(period, shortest, inaudible));
    }
    double duty() const { return m_duty; }

private:
    static double periodOf(double pitch) { return 100 / (squared(pitch) + 0.001); }

    void beginPhrase() {
        m_period = periodOf(m_patch[Pitch]);
        m_slide = 1 - std::pow(m_patch[Slide], 3) * 0.01;
        m_duty = 0.5 - m_patch[Duty] * 0.5;
        m_hasLeapt = false;
    }

    const Patch& m_patch;
    double m_longest;
    double m_slideChange;
    int m_leapTick;
    int m_phrase;
    double m_period = 0;
    double m_slide = 0;
    double m_duty = 0;
    double m_vibrato = 0;
    bool m_hasLeapt = false;
};

class Oscillator {
public:
    explicit Oscillator(Wave wave) : m_wave(wave) { drawNoise(); }

    double next(int period, double duty) {
        ++m_phase;
        if (m_phase >= period) {
            m_phase %= period;
            drawNoise();
        }
        const double part = static_cast<double>(m_phase) / period;
        switch (m_wave) {
        case Wave::Square: return part < duty ? 0.5 : -0.5;
        case Wave::Sawtooth: return 1 - 2 * part;
        case Wave::Sine: return std::sin(2 * std::numbers::pi * part);
        case Wave::Triangle: return std::abs(1 - 2 * part) - 1;
        case Wave::Breaker: return std::abs(1 - 2 * squared(part)) - 1;
        case Wave::Noise: break;
        }
        return m_noise[static_cast<std::size_t>(part * static_cast<double>(m_noise.size()))];
    }

private:
    void drawNoise() {
        if (m_wave == Wave::Noise)
            std::generate(m_noise.begin(), m_noise.end(), [this] { return 2 * m_random.unit() - 1; });
    }

    Wave m_wave;
    int m_phase = 0;
    std::array<double, 32> m_noise{}; ///< One period of it.
    Random m_random{1};
};

/// A resonant low-pass filter, a high-pass filter and a short echo in a row, each of which sweeps.
class Effects {
public:
    explicit Effects(const Patch& patch)
        : m_patch(patch), m_pull(std::pow(patch[LowPass], 3) * 0.1),
          m_damping(std::min(0.8, 5 / (1 + squared(patch[Resonance]) * 20) * (0.01 + m_pull))),
          m_leak(squared(patch[HighPass]) * 0.1), m_delay(signedSquare(patch[EchoOffset]) * 1020) {}

    void advance() {
        m_leak = std::clamp(m_leak * (1 + m_patch[HighPassSweep] * 0.0003), 0.00001, 0.1);
        m_delay += signedSquare(m_patch[EchoSweep]);
        m_lag = std::min(static_cast<std::size_t>(std::abs(std::floor(m_delay))), m_past.size() - 1);
    }

    double apply(double input) {
        const double before = m_low;
        m_low = m_patch[LowPass] == 1 ? input : followed(input);
        m_high = (m_high + m_low - before) * (1 - m_leak);
        m_past[++m_now % m_past.size()] = m_high;
        return m_high + m_past[(m_now - m_lag) % m_past.size()];
    }

private:
    /// A weight on a damped spring.
    double followed(double input) {
        m_pull = std::clamp(m_pull * (1 + m_patch[LowPassSweep] * 0.0001), 0.0, 0.1);
        m_speed = (m_speed + (input - m_low) * m_pull) * (1 - m_damping);
        return m_low + m_speed;
    }

    const Patch& m_patch;
    double m_pull;
    double m_damping;
    double m_leak;
    double m_delay;
    double m_low = 0;
    double m_speed = 0;
    double m_high = 0;
    std::array<double, 1024> m_past{};
    std::size_t m_now = 0;
    std::size_t m_lag = 0;
};

/// The loudness at each tick.
std::vector<double> envelopeOf(const Patch& patch) {
    std::vector<double> envelope;
    const auto addStage = [&](Knob length, double from, double to) {
        const auto ticks = static_cast<int>(squared(patch[length]) * 100'000);
        for (int tick = 1; tick <= ticks; ++tick)
            envelope.push_back(std::lerp(from, to, static_cast<double>(tick) / ticks));
    };
    addStage(Attack, 0, 1);
    addStage(Sustain, 1 + 2 * patch[Punch], 1);
    addStage(Decay, 1, 0);
    return envelope;
}

} // namespace

Samples synthesize(const Patch& patch) {
    const double gain = std::expm1(0.25) / (wavesPerTick * ticksPerSample);
    const std::vector<double> envelope = envelopeOf(patch);
    Melody melody(patch);
    Oscillator oscillator(patch.wave);
    Effects effects(patch);
    std::vector<double> sums((envelope.size() + ticksPerSample - 1) / ticksPerSample);
    for (std::size_t tick = 0; tick < envelope.size(); ++tick) {
        melody.advance(static_cast<int>(tick));
        effects.advance();
        const int period = melody.period();
        for (int wave = 0; wave < wavesPerTick; ++wave)
            sums[tick / ticksPerSample] += effects.apply(oscillator.next(period, melody.duty())) * envelope[tick];
    }
    Samples samples;
    for (const double sum : sums)
        samples.insert(samples.end(), heldFor, static_cast<float>(sum * gain));
    return samples;
}

Samples softened(Samples samples) {
    // Web Audio's low-pass biquad at 1,600 Hz, with its usual resonance of one decibel.
    const double angle = 2 * std::numbers::pi * 1600 / samplesPerSecond;
    const double alpha = std::sin(angle) / (2 * std::pow(10, 1 / 20.0));
    const double forward = (1 - std::cos(angle)) / 2 / (1 + alpha);
    const std::array back{-2 * std::cos(angle) / (1 + alpha), (1 - alpha) / (1 + alpha)};
    for (int pass = 0; pass < 3; ++pass) {
        std::array<double, 2> carried{};
        for (float& sample : samples) {
            const double input = forward * sample;
            const double output = input + carried[0];
            carried = {2 * input - back[0] * output + carried[1], input - back[1] * output};
            sample = static_cast<float>(output);
        }
    }
    return samples;
}

} // namespace pw::sound
