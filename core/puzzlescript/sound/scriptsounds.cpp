#include "base/basics.h"
#include "game/diagnostics.h"
#include "puzzlescript/script/script.h"
#include "puzzlescript/script/vocabulary.h"
#include "puzzlescript/sound/patch.h"

namespace pw {

std::optional<SoundSeed> Script::soundOn(Occasion occasion) const {
    constexpr std::array events{"titlescreen", "startgame",   "startlevel",  "endlevel",
                                "endgame",     "showmessage", "closemessage"};
    const auto found = eventSounds.find(events[static_cast<int>(occasion)]);
    return found == eventSounds.end() ? std::nullopt : std::optional(*found);
}

Samples Script::samplesOf(SoundSeed seed) const {
    return sound::softened(sound::synthesize(sound::patchOf(seed)));
}

QStringList Script::soundKinds() const {
    return sound::kindNames();
}

SoundSeed Script::seedOfKind(int kind, unsigned variant) const {
    return kind + SoundSeed{100} * (100'000 + variant % 900'000);
}

QStringList Script::soundTriggers() const {
    QStringList triggers;
    for (const Symbol& symbol : symbols) {
        if (symbol.kind == Symbol::Kind::Aggregate ||
            (symbol.kind != Symbol::Kind::Object && symbol.spelling.size() < 2))
            continue;
        for (const QString& verb : vocabulary::soundVerbs())
            triggers << symbol.spelling + ' ' + verb;
    }
    return vocabulary::soundEvents() + triggers;
}

QString Script::withSound(const QString& trigger, SoundSeed seed) const {
    const QString words = trigger.simplified();
    for (const SoundEntry& entry : writtenSounds) {
        if (entry.trigger.compare(words, Qt::CaseInsensitive) == 0)
            return applyEdits(source, {{entry.seedSpan, QString::number(seed)}});
    }
    if (!soundTriggers().contains(words, Qt::CaseInsensitive))
        throw Refusal(quoted(words) + R"( cannot have a sound. Name an event like "endlevel", or an object and what )"
                                      R"(it does, like "Player move".)");
    return applyEdits(source, {additionTo(Section::Sounds, {words + ' ' + QString::number(seed)})});
}

} // namespace pw
