#include "puzzlescript/engine/trace.h"

#include "base/basics.h"

namespace pw {

using Verb = ObjectSound::Verb;

void Trace::playEvent(const Script& game, const QString& event) {
    if (const auto found = game.eventSounds.find(event); found != game.eventSounds.end())
        sounds.push_back(*found);
}

void Trace::playCommands(const Script& game, Commands commands) {
    for (int number = 0; number < command::soundCount; ++number) {
        if ((commands & command::FirstSound << number) != 0)
            playEvent(game, QString("sfx%1").arg(number));
    }
    if ((commands & command::Message) != 0 && messageRule >= 0)
        message = game.sourceRules[messageRule].message;
}

void Trace::playObjectSounds(const Script& game) {
    sounds.insert(sounds.end(), blockedSounds.begin(), blockedSounds.end());
    sounds.insert(sounds.end(), moveSounds.begin(), moveSounds.end());
    for (const Verb verb : {Verb::Create, Verb::Destroy}) {
        for (const ObjectSound& sound : game.objectSounds) {
            if (sound.verb == verb && sound.objects.intersects(verb == Verb::Create ? created : destroyed))
                sounds.push_back(sound.seed);
        }
    }
}

void Trace::noteMovement(const Script& game, ObjectId object, unsigned movements, bool wasBlocked) {
    for (const ObjectSound& sound : game.objectSounds) {
        if (sound.verb == (wasBlocked ? Verb::CantMove : Verb::Move) && (sound.movements & movements) != 0 &&
            sound.objects.has(object))
            addUnique(wasBlocked ? blockedSounds : moveSounds, sound.seed);
    }
}

void Trace::forgetChanges() {
    moveSounds.clear();
    created = destroyed = {};
}

} // namespace pw
