#include "base/basics.h"
#include "puzzlescript/script/statements.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::statements {
namespace {

bool isPixel(QChar character) {
    return character == '.' || (character >= '0' && character <= '9');
}

/// Logs a clash with an earlier name. Only a clash with an object keeps the new name from being declared.
bool admitName(TextSpan span, Scanner& scanner, const Syntax& syntax) {
    const QString name = scanner.word(span);
    if (const Declaration* earlier = syntax.names.first(name)) {
        scanner.reject(span, quoted(scanner.spelling(span)) +
                                 QString(" is already defined on line %1. Rename one of them.").arg(earlier->line));
        return !syntax.names.isObject(name);
    }
    warnOfKeyword(name, scanner);
    scanner.mark(span, Token::Kind::Name);
    return true;
}

/// After the line, unless that opens a comment which would swallow a further row.
void noteEnd(ObjectSyntax& object, const Scanner& scanner) {
    SpritePlace& place = object.place;
    if (!scanner.isInComment())
        place.end = scanner.lineEnd();
    else if (!place.rows.empty() && !place.rows.back().empty())
        place.end = place.rows.back().back() + 1;
    else if (!place.inks.empty())
        place.end = place.inks.back().end();
}

void readColors(Scanner& scanner, Syntax& syntax) {
    ObjectSyntax& object = syntax.objects.back();
    while (scanner.more()) {
        const TextSpan span = scanner.take(Palette::colorLengthAt(scanner.rest()));
        if (const std::optional<Rgba> color = syntax.palette.color(scanner.text(span))) {
            object.colors.push_back(*color);
            object.place.inks.push_back(span);
            scanner.mark(span, Token::Kind::Color, *color);
            continue;
        }
        const TextSpan wrong = scanner.peekName().length > 0 ? scanner.takeName() : scanner.takeUntilComment();
        const QString hint = nearestNameHint(scanner.word(wrong), Palette::colorNames());
        scanner.reject(wrong, quoted(scanner.spelling(wrong)) + " is not a colour for " + quoted(object.spelling) +
                                  '.' + (hint.isEmpty() ? " Use a name like pink, or a code like #1412FA." : hint));
    }
    noteEnd(object, scanner);
    if (sizeOf(object.colors) > plainInks)
        scanner.log().error(scanner.line(),
                            quoted(object.spelling) + " has more than ten colours, which pixels cannot name.");
}

} // namespace

void warnOfKeyword(const QString& name, Scanner& scanner) {
    if (name != "checkpoint" && std::binary_search(vocabulary::keywords().begin(), vocabulary::keywords().end(), name))
        scanner.log().warning(scanner.line(),
                              quoted(name) + " is a keyword, so rules may misread it. Choose another name.");
}

void ObjectReader::read(Scanner& scanner, Syntax& syntax) {
    if (m_expected == Expected::Colors) {
        m_expected = Expected::Pixels;
        readColors(scanner, syntax);
    } else if (m_expected == Expected::Pixels &&
               (isPixel(scanner.rest().front()) || !syntax.objects.back().spriteRows.empty())) {
        readPixels(scanner, syntax);
    } else {
        readName(scanner, syntax);
    }
}

void ObjectReader::readName(Scanner& scanner, Syntax& syntax) {
    const TextSpan span = scanner.takeName();
    if (span.length == 0) {
        scanner.mark(scanner.takeUntilComment(), Token::Kind::Mistake);
        scanner.log().warning(scanner.line(), "This line is ignored. A sprite has five rows of five, and an object's "
                                              "first name has only letters, digits and \"_\".");
        return;
    }
    if (admitName(span, scanner, syntax)) {
        syntax.objects.push_back({scanner.word(span), scanner.spelling(span), scanner.line(), {}, {}});
        syntax.names.declare({scanner.word(span), scanner.spelling(span), Symbol::Kind::Object, scanner.line(), {}});
        m_expected = Expected::Colors;
    }
    readAliases(scanner, syntax);
}

void ObjectReader::readAliases(Scanner& scanner, Syntax& syntax) {
    while (scanner.more()) {
        const TextSpan span = scanner.takeWord(u"()");
        const QString alias = scanner.word(span);
        if (admitName(span, scanner, syntax)) {
            syntax.names.declare(
                {alias, scanner.spelling(span), Symbol::Kind::Synonym, scanner.line(), {syntax.objects.back().name}});
            m_expected = Expected::Colors;
        }
    }
}

void ObjectReader::readPixels(Scanner& scanner, Syntax& syntax) {
    ObjectSyntax& object = syntax.objects.back();
    if (isPixel(scanner.rest().front())) {
        object.spriteRows << QString();
        object.place.rows.emplace_back();
    }
    while (scanner.more()) {
        const QChar pixel = scanner.rest().front();
        if (!isPixel(pixel)) {
            scanner.reject(scanner.takeUntilComment(), "The sprite of " + quoted(object.spelling) +
                                                           " may hold only digits and dots, in five rows of five.");
            continue;
        }
        object.spriteRows.back() += pixel;
        if (object.spriteRows.back().size() > spriteSize) {
            scanner.mark(scanner.takeUntilComment(), Token::Kind::Mistake);
            scanner.log().warning(scanner.line(), "This row is too long: a sprite is five pixels wide.");
            continue;
        }
        const TextSpan span = scanner.take(1);
        object.place.rows.back().push_back(span.offset);
        if (pixel == '.')
            scanner.mark(span, Token::Kind::Color, 0);
        else if (pixel.digitValue() < sizeOf(object.colors))
            scanner.mark(span, Token::Kind::Color, object.colors[pixel.digitValue()]);
        else
            scanner.reject(span, QString("Pixel %1 names no colour: ").arg(pixel) + quoted(object.spelling) + " has " +
                                     counted(sizeOf(object.colors), "colour") + ", counted from 0.");
        if (object.spriteRows.size() == spriteSize && object.spriteRows.back().size() == spriteSize) {
            m_expected = Expected::Name;
            readAliases(scanner, syntax); // The official parser takes what follows a whole sprite for more names.
        }
    }
    noteEnd(object, scanner);
}

} // namespace pw::statements
