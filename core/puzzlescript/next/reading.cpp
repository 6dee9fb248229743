#include "puzzlescript/next/reading.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/statements.h"

namespace pw::next {

TextSpan Reading::takeName(bool withParts) {
    const int start = scanner.position();
    for (int end = start;;) {
        while (scanner.takeName().length > 0 || scanner.rest().startsWith('$'))
            scanner.take(scanner.rest().startsWith('$') ? 1 : 0);
        if (scanner.position() == end + (end > start ? 1 : 0)) {
            scanner.rewind(end);
            return {start, end - start};
        }
        end = scanner.position();
        if (!withParts || !scanner.rest().startsWith(':'))
            return {start, end - start};
        scanner.take(1);
    }
}

TextSpan Reading::takeNameOrGlyph() {
    const TextSpan name = takeName();
    return name.length > 0 || scanner.rest().empty() ? name : scanner.take(1);
}

bool Reading::takeSign(QStringView sign, Token::Kind kind) {
    if (!scanner.more() || !scanner.rest().startsWith(sign))
        return false;
    scanner.mark(scanner.take(sizeOf(sign)), kind);
    return true;
}

bool Reading::statementGoesOn() {
    return scanner.more() && !(scanner.slashes == Scanner::Slashes::StartComments && takeSign(u";"));
}

QStringList Reading::namesFor(TextSpan span) {
    const QString name = word(span);
    QStringList names = isDeclared(name) ? QStringList{name} : syntax.tags.expansionsOf(name);
    for (const QString& each : names) {
        if (!isDeclared(each)) {
            scanner.reject(span, syntax.names.unknown(each == name ? scanner.spelling(span) : each, scanner.log()));
            return {};
        }
    }
    scanner.mark(span, Token::Kind::Name);
    return names;
}

bool Reading::refer(TextSpan span) {
    const QString name = word(span);
    const QStringList members = namesFor(span);
    if (members.empty() || isDeclared(name))
        return !members.empty();
    declare(name, scanner.spelling(span), Symbol::Kind::Property, members, scanner.line());
    for (const Direction forward : allDirections) {
        const QString turned = withAbsoluteParts(name, forward);
        const QStringList some = isDeclared(turned) ? QStringList() : syntax.tags.expansionsOf(turned);
        if (some.size() > 1 &&
            std::all_of(some.begin(), some.end(), [&](const QString& each) { return isDeclared(each); }))
            declare(turned, turned, Symbol::Kind::Property, some, scanner.line());
    }
    return true;
}

bool Reading::admits(TextSpan span) {
    const QString name = word(span);
    if (isDeclared(name)) {
        const Declaration* earlier = syntax.names.first(name);
        scanner.reject(span, quoted(scanner.spelling(span)) +
                                 (earlier != nullptr ? QString(" is already defined on line %1.").arg(earlier->line)
                                                     : " is already a tag or a mapping.") +
                                 " Rename one of them.");
        return false;
    }
    statements::warnOfKeyword(name, scanner);
    scanner.mark(span, Token::Kind::Name);
    return true;
}

void Reading::declare(const QString& name, const QString& spelling, Symbol::Kind kind, const QStringList& members,
                      int line) {
    if (sizeOf(syntax.names.declarations()) > limits::expandedRules || members.size() > qsizetype{4} * limits::objects)
        throw TooManyNames();
    syntax.names.declare({name, spelling, kind, line, members});
}

} // namespace pw::next
