#include "base/basics.h"
#include "puzzlescript/script/statements.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::statements {
namespace {

TextSpan takeSoundWord(Scanner& scanner) {
    return scanner.peekName().length > 0 ? scanner.takeName() : scanner.takeWord(u"()");
}

bool isSeed(QStringView word) {
    return std::all_of(word.begin(), word.end(), [](QChar c) { return c >= '0' && c <= '9'; });
}

/// Reads the event, or the object and its verb.
bool readTrigger(SoundSyntax& sound, Scanner& scanner, const Syntax& syntax) {
    const TextSpan subject = scanner.takeName();
    sound.subject = scanner.word(subject);
    if (vocabulary::soundEvents().contains(sound.subject)) {
        scanner.mark(subject, Token::Kind::Command);
        return true;
    }
    if (sound.subject.isEmpty()) {
        scanner.log().warning(scanner.line(),
                              "This line is ignored: a sound starts with an event or an object's name.");
        return false;
    }
    if (!syntax.names.has(sound.subject)) {
        scanner.reject(subject,
                       syntax.names.unknown(scanner.spelling(subject), scanner.log(), vocabulary::soundEvents()));
        return false;
    }
    scanner.mark(subject, Token::Kind::Name);
    if (!scanner.more())
        return true;
    const TextSpan verb = takeSoundWord(scanner);
    sound.verb = scanner.word(verb);
    if (!vocabulary::soundVerbs().contains(sound.verb)) {
        scanner.reject(verb, "After the object, say when it sounds: " + vocabulary::soundVerbs().join(", ") + '.');
        return false;
    }
    scanner.mark(verb, Token::Kind::Keyword);
    return true;
}

} // namespace

void readSound(Scanner& scanner, Syntax& syntax) {
    SoundSyntax sound;
    const int start = scanner.position();
    if (!readTrigger(sound, scanner, syntax))
        return;
    QStringList words{scanner.spelling({start, scanner.position() - start}).simplified()};
    bool hasSeed = false;
    while (scanner.more()) {
        const TextSpan span = takeSoundWord(scanner);
        const QString word = scanner.word(span);
        const std::vector<Direction> directions = vocabulary::directions(word);
        if (hasSeed) {
            scanner.reject(span, "Nothing may follow a sound's number. Remove " + quoted(scanner.spelling(span)) + '.');
            return;
        }
        if (isSeed(word)) {
            hasSeed = true;
            sound.entry = {words.join(' '), word.toLongLong(), scanner.line(), span};
            scanner.mark(span, Token::Kind::Number);
        } else if (!directions.empty() && sound.verb.endsWith("move")) {
            for (const Direction direction : directions)
                sound.movements |= 1U << static_cast<unsigned>(direction);
            words << scanner.spelling(span);
            scanner.mark(span, Token::Kind::Modifier);
        } else {
            scanner.reject(span,
                           quoted(scanner.spelling(span)) + " is not a sound. Sounds are numbers, like 36772507.");
            return;
        }
    }
    const QString missing = "This sound needs a number at the end, like 36772507.";
    if (hasSeed)
        syntax.sounds.push_back(sound);
    else if (sound.verb.isEmpty())
        scanner.log().warning(scanner.line(), missing);
    else
        scanner.log().error(scanner.line(), missing);
}

} // namespace pw::statements
