#pragma once

#include "base/textedit.h"
#include "game/session.h"

#include <QStringList>

#include <optional>

namespace pw {

/// Mono samples from -1 to 1.
using Samples = std::vector<float>;
constexpr int samplesPerSecond = 22'050;

/// A moment between turns that a game may have a sound for. Turns bring their own, in PlayEvents.
enum class Occasion : std::uint8_t { Title, StartGame, StartLevel, EndLevel, EndGame, ShowMessage, CloseMessage };

/// A sound as the source gives it.
struct SoundEntry {
    QString trigger; ///< Like "Crate move".
    SoundSeed seed = 0;
    int line = 0;
    TextSpan seedSpan;
};

/// A game's sounds, each of which is a number that a synthesizer turns into samples. A change gives the new source.
class Sounds {
public:
    virtual ~Sounds() = default;

    virtual const std::vector<SoundEntry>& soundEntries() const = 0;
    virtual std::optional<SoundSeed> soundOn(Occasion occasion) const = 0;
    /// May take a few hundredths of a second.
    virtual Samples samplesOf(SoundSeed seed) const = 0;

    virtual QStringList soundKinds() const = 0;
    /// Each `variant` gives another sound of that kind.
    virtual SoundSeed seedOfKind(int kind, unsigned variant) const = 0;
    /// All that can have a sound in this game.
    virtual QStringList soundTriggers() const = 0;
    /// Changes the seed of the trigger's entry, or adds one. Throws Refusal if the source has no place for it.
    virtual QString withSound(const QString& trigger, SoundSeed seed) const = 0;
};

} // namespace pw
