#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/statements.h"

namespace pw::statements {
namespace {

using Kind = Symbol::Kind;

constexpr const char* legendForms = R"(Write "A = B", "A = B or C" or "A = B and C".)";

struct RightSide {
    std::vector<TextSpan> names;
    QStringList joiners;
};

RightSide readRightSide(Scanner& scanner, const Syntax& syntax) {
    RightSide side;
    while (scanner.more()) {
        const TextSpan span = scanner.takeName();
        const QString word = scanner.word(span);
        if (word.isEmpty()) {
            const TextSpan wrong = scanner.takeUntilComment();
            scanner.reject(wrong, quoted(scanner.spelling(wrong)) +
                                      " is not a name: right of \"=\", names have only letters, digits and \"_\".");
        } else if (sizeOf(side.names) == sizeOf(side.joiners)) {
            side.names.push_back(span);
            if (syntax.names.has(word))
                scanner.mark(span, Token::Kind::Name);
            else
                scanner.reject(span, syntax.names.unknown(scanner.spelling(span), scanner.log()));
        } else {
            side.joiners << word;
            if (word != "and" && word != "or")
                scanner.reject(span, R"("and" or "or" is missing before )" + quoted(scanner.spelling(span)) + '.');
            else if (word != side.joiners.front())
                scanner.reject(span, R"(One entry cannot mix "and" with "or". Give one part a name of its own.)");
            else
                scanner.mark(span, Token::Kind::Keyword);
        }
    }
    return side;
}

void addMembers(Declaration& entry, TextSpan span, Scanner& scanner, const Syntax& syntax) {
    const Declaration* meaning = syntax.names.meaningInLayers(scanner.word(span));
    if (meaning == nullptr || entry.kind == Kind::Synonym)
        entry.members << scanner.word(span);
    else if (meaning->kind == Kind::Object || meaning->kind == entry.kind)
        entry.members << syntax.names.objectsOf(*meaning);
    else if (entry.kind == Kind::Aggregate)
        scanner.log().error(scanner.line(),
                            quoted(scanner.spelling(span)) +
                                R"( is defined with "or", so "and" cannot tell which object is meant.)");
    else
        scanner.log().error(scanner.line(), quoted(scanner.spelling(span)) +
                                                R"( is defined with "and", so it cannot be a choice of "or".)");
}

} // namespace

void readLegendEntry(Scanner& scanner, Syntax& syntax) {
    const TextSpan nameSpan = scanner.takeWord(u"=(");
    Declaration entry{scanner.word(nameSpan), scanner.spelling(nameSpan), Kind::Synonym, scanner.line(), {}};
    if (const Declaration* earlier = syntax.names.first(entry.name))
        scanner.reject(
            nameSpan,
            quoted(entry.spelling) +
                QString(" is already defined on line %1. Letter case does not tell names apart.").arg(earlier->line));
    else
        scanner.mark(nameSpan, Token::Kind::Name);
    warnOfKeyword(entry.name, scanner);
    if (!scanner.more() || !scanner.rest().startsWith('=')) {
        scanner.log().error(scanner.line(), QString("This entry has no \"=\". ") + legendForms);
        return;
    }
    scanner.mark(scanner.take(1), Token::Kind::Bracket);
    const RightSide side = readRightSide(scanner, syntax);
    if (sizeOf(side.names) == sizeOf(side.joiners)) {
        scanner.log().error(scanner.line(), QString("This entry ends without a name. ") + legendForms);
        return;
    }
    if (!side.joiners.empty()) {
        entry.kind = side.joiners.front() == "and" ? Kind::Aggregate : Kind::Property;
        if (entry.kind == Kind::Property && side.joiners.count("or") != side.joiners.size())
            return;
    }
    QSet<QString> seen;
    for (const TextSpan span : side.names) {
        const QString word = scanner.word(span);
        if (seen.contains(word))
            scanner.log().warning(scanner.line(), quoted(scanner.spelling(span)) + " is listed twice in this entry.");
        seen.insert(word);
        if (word == entry.name)
            scanner.log().error(scanner.line(), quoted(entry.spelling) + " cannot be defined by itself.");
        else if (entry.members.size() <= limits::objects)
            addMembers(entry, span, scanner, syntax);
    }
    if (!entry.members.empty())
        syntax.names.declare(std::move(entry));
}

void readLayer(Scanner& scanner, Syntax& syntax) {
    QStringList& layer = syntax.layers.emplace_back();
    int& end = syntax.layerEnds.emplace_back(scanner.position());
    bool hasBackground = false;
    while (scanner.more()) {
        const TextSpan span = scanner.takeName();
        if (span.length == 0) {
            const TextSpan sign = scanner.take(1);
            if (scanner.text(sign) != u",")
                scanner.reject(sign, quoted(scanner.text(sign)) +
                                         " does not belong in a layer. List names, with commas between.");
            continue;
        }
        end = span.end();
        const QString name = scanner.word(span);
        if (hasBackground || (name == "background" && !layer.empty()))
            scanner.log().error(scanner.line(), "Background needs a layer to itself. Move the rest to another line.");
        hasBackground = hasBackground || name == "background";
        const Declaration* meaning = syntax.names.meaningInLayers(name);
        if (meaning == nullptr) {
            scanner.reject(span, syntax.names.unknown(scanner.spelling(span), scanner.log()));
        } else if (meaning->kind == Kind::Aggregate) {
            scanner.reject(span, quoted(scanner.spelling(span)) +
                                     " is defined with \"and\", so its objects need different layers.");
        } else {
            scanner.mark(span, Token::Kind::Name);
            if (layer.size() <= qsizetype{4} * limits::objects)
                layer << syntax.names.objectsOf(*meaning);
        }
    }
}

} // namespace pw::statements
