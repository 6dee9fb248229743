#include "base/basics.h"
#include "puzzlescript/next/reading.h"
#include "puzzlescript/script/vocabulary.h"

#include <QRegularExpression>

namespace pw::next {
namespace {

/// Reads the verb and its directions.
bool readVerb(Reading& reading, SoundSyntax& sound) {
    Scanner& scanner = reading.scanner;
    scanner.more();
    const TextSpan verb = scanner.takeName();
    sound.verb = scanner.word(verb);
    const bool isClick =
        (sound.verb == "lclick" || sound.verb == "rclick") && reading.syntax.settings.contains("mouse_clicks");
    if (!isClick && !vocabulary::soundVerbs().contains(sound.verb)) {
        scanner.reject(verb, "After the object, say when it sounds: " + vocabulary::soundVerbs().join(", ") + '.');
        return false;
    }
    scanner.mark(verb, Token::Kind::Keyword);
    sound.movements = isClick ? clickSoundBit(sound.verb == "rclick") : 0;
    while (scanner.more() && sound.verb.endsWith("move")) {
        const std::vector<Direction> directions = vocabulary::directions(scanner.word(scanner.peekName()));
        if (directions.empty())
            break;
        scanner.mark(scanner.takeName(), Token::Kind::Modifier);
        for (const Direction direction : directions)
            sound.movements |= 1U << static_cast<unsigned>(direction);
    }
    return true;
}

} // namespace

void readSound(Reading& reading) {
    static const QRegularExpression event("^(sfx[0-9]+|pausescreen)$");
    static const QRegularExpression seed(R"(^(?:([0-9]+)(:[0-9.]+)?|afx:[\w:=+,.-]+)$)");
    Scanner& scanner = reading.scanner;
    const TextSpan subject = reading.takeName();
    SoundSyntax sound;
    QStringList subjects{scanner.word(subject)};
    if (vocabulary::soundEvents().contains(subjects.front()) || event.match(subjects.front()).hasMatch()) {
        scanner.mark(subject, Token::Kind::Command);
    } else if (subject.length == 0) {
        return scanner.reject(scanner.takeRestOfLine(), "A sound starts with an event or an object's name.");
    } else {
        subjects = reading.namesFor(subject);
        if (subjects.empty() || !readVerb(reading, sound))
            return;
    }
    const QString trigger = scanner.spelling({subject.offset, scanner.position() - subject.offset}).simplified();
    while (scanner.more()) {
        const TextSpan span = scanner.takeWord(u"(/");
        const QRegularExpressionMatch match = seed.match(scanner.word(span));
        if (!match.hasMatch())
            return scanner.reject({span.offset, scanner.takeRestOfLine().end() - span.offset},
                                  R"(Sounds are numbers, like 36772507, and animations are like "afx:slide".)");
        scanner.mark(span, Token::Kind::Number);
        const auto digits = static_cast<int>(match.capturedLength(1));
        reading.syntax.usesExtension = reading.syntax.usesExtension || digits < span.length;
        sound.entry = {trigger, match.captured(1).toLongLong(), scanner.line(), {span.offset, digits}};
        if (digits == 0)
            continue;
        for (const QString& name : subjects) {
            sound.subject = name;
            reading.syntax.sounds.push_back(sound);
        }
    }
}

} // namespace pw::next
