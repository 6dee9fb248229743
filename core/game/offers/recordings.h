#pragma once

#include "game/game.h"

namespace pw {

/// For a kind whose own engine records plays in files.
class Recordings {
public:
    static constexpr const char* whyMissing = "This file holds no recordings.";

    virtual ~Recordings() = default;

    /// One for each level if the game was read from such a file, and otherwise none.
    virtual const QStringList& recordingNames() const = 0;
    /// Plays the recording of a level, a frame for each `playAgain`. Throws Refusal if it has none that can be played.
    virtual std::unique_ptr<Session> watch(int level) const = 0;
};

inline QStringList recordingNamesOf(const Game& game) {
    const Recordings* recordings = game.offers().recordings;
    return recordings != nullptr ? recordings->recordingNames() : QStringList();
}

} // namespace pw
