#pragma once

#include "base/bits.h"
#include "puzzlescript/engine/steplog.h"

namespace pw {

/// What a machine records for play, beyond the board. A search runs without it.
struct Trace {
    /// Source rules in the order they changed something or gave a command, once for each try that did.
    std::vector<int> firedRules;
    std::vector<SoundSeed> sounds;
    std::optional<QString> message;
    /// A rule that was still changing things when the official limit on repeats ended its group or loop.
    int runawayRule = -1;
    /// Null while they are the game's own.
    using Settings = std::shared_ptr<const Prelude>;
    struct Moment {
        std::vector<Word> state;
        Settings settings;
    };
    /// To go back to; the last is the newest.
    std::vector<Moment> undoStates;
    Settings settings;
    Settings settingsAtCheckpoint;
    QString status;
    StepLog* steps = nullptr; ///< For the debugger.

    // Of the turn in progress, which may yet be cancelled:
    std::vector<SoundSeed> moveSounds;
    std::vector<SoundSeed> blockedSounds;
    ObjectSet created;
    ObjectSet destroyed;
    int messageRule = -1;
    int gotoRule = -1;
    std::vector<int> effectRules;
    std::vector<int> playersAtLateRules; ///< Their cells, for a link.

    /// `before` are the commands that the turn has had so far.
    void noteCommands(int rule, Commands added, Commands before);
    /// Changes the settings and the status line. Of several changes to one, the first counts.
    void applyEffects(const Script& game, Commands commands);
    void playEvent(const Script& game, const QString& event);
    void playCommands(const Script& game, Commands commands);
    void playObjectSounds(const Script& game);
    /// Notes the sounds for one object's movement, which either took place or was blocked.
    void noteMovement(const Script& game, ObjectId object, unsigned movements, bool wasBlocked);
    void forgetChanges();
};

} // namespace pw
