#include "puzzlescript/engine/trace.h"

#include "base/basics.h"
#include "puzzlescript/next/settings.h"

namespace pw {

using Verb = ObjectSound::Verb;

void Trace::noteCommands(int rule, Commands added, Commands before) {
    if ((added & ~before & command::Message) != 0)
        messageRule = rule;
    if ((added & ~before & command::Goto) != 0)
        gotoRule = rule;
    if ((before & command::Effect) == 0)
        effectRules.clear();
    if ((added & command::Effect) != 0)
        addUnique(effectRules, rule);
}

void Trace::applyEffects(const Script& game, Commands commands) {
    if ((commands & command::Effect) == 0)
        return;
    QStringList done;
    for (const int rule : effectRules) {
        for (const Effect& effect : game.sourceRules[rule].effects) {
            if (done.contains(effect.command) || effect.command.startsWith("sfx"))
                continue;
            done << effect.command;
            if (effect.command == "status")
                status = effect.value;
            else
                settings = std::make_shared<Prelude>(next::changed(settings ? *settings : game.prelude, effect, game));
        }
    }
}

void Trace::playEvent(const Script& game, const QString& event) {
    if (const auto found = game.eventSounds.find(event); found != game.eventSounds.end())
        sounds.push_back(*found);
}

void Trace::playCommands(const Script& game, Commands commands) {
    for (int number = 0; number < command::soundCount; ++number) {
        if ((commands & command::FirstSound << number) != 0)
            playEvent(game, QString("sfx%1").arg(number));
    }
    if ((commands & command::Effect) != 0) {
        for (const int rule : effectRules) {
            for (const Effect& effect : game.sourceRules[rule].effects)
                playEvent(game, effect.command);
        }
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
