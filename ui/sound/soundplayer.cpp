#include "sound/soundplayer.h"

#include "base/basics.h"
#include "game/offers/sounds.h"
#include "sound/audiooutput.h"

#include <QCache>
#include <QTimer>

#include <deque>

namespace pw {

class SoundPlayer::Mixer final : public QObject {
public:
    explicit Mixer(SoundPlayer& soundPlayer) : m_soundPlayer(soundPlayer) {
        m_timer.setInterval(10);
        connect(&m_timer, &QTimer::timeout, this, &Mixer::feed);
    }

    void add(const Sounds& sounds, SoundSeed seed) {
        if (m_output == nullptr && !open())
            return;
        if (!m_made.contains(seed)) {
            auto* made = new Samples(sounds.samplesOf(seed));
            m_made.insert(seed, made, sizeOf(*made));
        }
        const Samples& samples = *m_made.object(seed);
        m_ahead.resize(std::max(m_ahead.size(), samples.size()));
        std::transform(samples.begin(), samples.end(), m_ahead.begin(), m_ahead.begin(), std::plus());
        m_silence = 0;
        feed();
    }

private:
    static constexpr int bufferedSamples = samplesPerSecond / 12;

    bool open() {
        m_output = AudioOutput::open(samplesPerSecond, bufferedSamples);
        if (m_output != nullptr) {
            m_timer.start();
        } else if (!m_hasReportedNoDevice) {
            m_hasReportedNoDevice = true;
            emit m_soundPlayer.foundNoDevice();
        }
        return m_output != nullptr;
    }

    /// Silence keeps the device open between the sounds of a play, since opening it takes a moment.
    void feed() {
        constexpr int longestSilence = 10 * samplesPerSecond;
        while (m_silence <= longestSilence && !m_output->hasFailed()) {
            const int room = m_output->room();
            if (room == 0)
                return;
            m_output->write(takeSamples(room));
        }
        m_timer.stop();
        m_output.reset();
        m_ahead.clear();
    }

    std::vector<std::int16_t> takeSamples(int count) {
        std::vector<std::int16_t> block(count);
        for (std::int16_t& sample : block) {
            if (m_ahead.empty()) {
                ++m_silence;
                continue;
            }
            sample = static_cast<std::int16_t>(std::clamp(m_ahead.front(), -1.0F, 1.0F) * INT16_MAX);
            m_ahead.pop_front();
        }
        return block;
    }

    SoundPlayer& m_soundPlayer;
    QTimer m_timer{this};
    std::unique_ptr<AudioOutput> m_output;
    QCache<SoundSeed, Samples> m_made{qsizetype{120} * samplesPerSecond};
    std::deque<float> m_ahead; ///< The sum of all that is still to be heard.
    int m_silence = 0;
    bool m_hasReportedNoDevice = false;
};

SoundPlayer::SoundPlayer() : m_mixer(new Mixer(*this)) {
    m_mixer->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_mixer, &QObject::deleteLater);
}

SoundPlayer::~SoundPlayer() {
    if (!m_thread.isRunning())
        delete m_mixer;
    m_thread.quit();
    m_thread.wait();
}

void SoundPlayer::play(const GamePtr& game, SoundSeed seed) {
    if (game->offers().sounds == nullptr)
        return;
    if (!m_thread.isRunning())
        m_thread.start();
    QMetaObject::invokeMethod(m_mixer, [mixer = m_mixer, game, seed] { mixer->add(*game->offers().sounds, seed); });
    emit played(seed);
}

} // namespace pw
