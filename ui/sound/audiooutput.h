#pragma once

#include <cstdint>
#include <memory>
#include <span>

namespace pw {

/// The system's audio device, open for one channel of 16-bit samples.
class AudioOutput {
public:
    /// Null if there is no device, or if the program was built without sound.
    static std::unique_ptr<AudioOutput> open(int samplesPerSecond, int bufferedSamples);

    AudioOutput() = default;
    AudioOutput(const AudioOutput&) = delete;
    AudioOutput& operator=(const AudioOutput&) = delete;
    virtual ~AudioOutput() = default;

    virtual bool hasFailed() const = 0;
    /// How many samples the next `write` may have.
    virtual int room() const = 0;
    virtual void write(std::span<const std::int16_t> samples) = 0;
};

} // namespace pw
