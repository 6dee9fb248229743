#include "sound/audiooutput.h"

#include <QtGlobal>

#if defined(QT_MULTIMEDIA_LIB)
#include <QAudioSink>
#include <QMediaDevices>
#elif defined(Q_OS_WIN)
#include <qt_windows.h>

#include <array>
#include <mmsystem.h>
#include <vector>
#endif

namespace pw {

#if defined(QT_MULTIMEDIA_LIB)
namespace {

class SinkOutput final : public AudioOutput {
public:
    SinkOutput(const QAudioDevice& device, const QAudioFormat& format, int bufferedSamples) : m_sink(device, format) {
        m_sink.setBufferSize(format.bytesForFrames(bufferedSamples));
        m_stream = m_sink.start();
    }

    bool hasFailed() const override {
        return m_stream == nullptr || (m_sink.error() != QAudio::NoError && m_sink.error() != QAudio::UnderrunError);
    }
    int room() const override {
        return static_cast<int>(std::max<qsizetype>(0, m_sink.bytesFree()) / sizeof(std::int16_t));
    }
    void write(std::span<const std::int16_t> samples) override {
        m_stream->write(reinterpret_cast<const char*>(samples.data()), std::ssize(std::as_bytes(samples)));
    }

private:
    QAudioSink m_sink;
    QIODevice* m_stream = nullptr;
};

} // namespace

std::unique_ptr<AudioOutput> AudioOutput::open(int samplesPerSecond, int bufferedSamples) {
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull())
        return nullptr;
    QAudioFormat format;
    format.setSampleRate(samplesPerSecond);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    auto output = std::make_unique<SinkOutput>(device, format, bufferedSamples);
    return output->hasFailed() ? nullptr : std::move(output);
}

#elif defined(Q_OS_WIN)
namespace {

/// Hands Windows a ring of blocks, and fills each again once it has been played.
class WaveOutput final : public AudioOutput {
public:
    WaveOutput(HWAVEOUT device, int bufferedSamples) : m_device(device), m_blockSamples(bufferedSamples / blockCount) {}
    ~WaveOutput() override {
        waveOutReset(m_device);
        for (Block& block : m_blocks)
            waveOutUnprepareHeader(m_device, &block.header, sizeof(WAVEHDR));
        waveOutClose(m_device);
    }

    bool hasFailed() const override { return m_hasFailed; }
    int room() const override { return (m_blocks[m_next].header.dwFlags & WHDR_INQUEUE) != 0 ? 0 : m_blockSamples; }
    void write(std::span<const std::int16_t> samples) override {
        Block& block = m_blocks[m_next];
        m_next = (m_next + 1) % blockCount;
        waveOutUnprepareHeader(m_device, &block.header, sizeof(WAVEHDR));
        block.samples.assign(samples.begin(), samples.end());
        block.header = {};
        block.header.lpData = reinterpret_cast<LPSTR>(block.samples.data());
        block.header.dwBufferLength = static_cast<DWORD>(samples.size_bytes());
        if (waveOutPrepareHeader(m_device, &block.header, sizeof(WAVEHDR)) != MMSYSERR_NOERROR ||
            waveOutWrite(m_device, &block.header, sizeof(WAVEHDR)) != MMSYSERR_NOERROR)
            m_hasFailed = true;
    }

private:
    static constexpr int blockCount = 4;
    struct Block {
        WAVEHDR header{};
        std::vector<std::int16_t> samples;
    };

    HWAVEOUT m_device;
    int m_blockSamples;
    std::array<Block, blockCount> m_blocks;
    int m_next = 0;
    bool m_hasFailed = false;
};

} // namespace

std::unique_ptr<AudioOutput> AudioOutput::open(int samplesPerSecond, int bufferedSamples) {
    WAVEFORMATEX format{};
    format.wFormatTag = WAVE_FORMAT_PCM;
    format.nChannels = 1;
    format.wBitsPerSample = 16;
    format.nBlockAlign = sizeof(std::int16_t);
    format.nSamplesPerSec = samplesPerSecond;
    format.nAvgBytesPerSec = format.nSamplesPerSec * format.nBlockAlign;
    HWAVEOUT device = nullptr;
    if (waveOutOpen(&device, WAVE_MAPPER, &format, 0, 0, CALLBACK_NULL) != MMSYSERR_NOERROR)
        return nullptr;
    return std::make_unique<WaveOutput>(device, bufferedSamples);
}

#else
std::unique_ptr<AudioOutput> AudioOutput::open(int /*samplesPerSecond*/, int /*bufferedSamples*/) {
    return nullptr;
}
#endif

} // namespace pw
