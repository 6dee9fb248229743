#include "base/basics.h"
#include "puzzlescript/script/statements.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::statements {
namespace {

std::optional<Token::Kind> kindOfRuleWord(const QString& word, bool afterBracket, const NameTable& names) {
    if (afterBracket ? vocabulary::modifier(word).has_value() : vocabulary::rulePrefixes().contains(word))
        return Token::Kind::Modifier;
    if (names.has(word))
        return Token::Kind::Name;
    if (word == "..." || word == "rigid")
        return Token::Kind::Modifier;
    if (vocabulary::command(word) != 0)
        return Token::Kind::Command;
    return std::nullopt;
}

QString unknownRuleWord(const QString& spelling, Scanner& scanner, const NameTable& names) {
    const QString word = Scanner::lowerCase(spelling);
    if (vocabulary::modifier(word))
        return quoted(spelling) +
               " belongs inside a bracket. A rule's own direction is up, down, left, right, horizontal or vertical.";
    if (vocabulary::rulePrefixes().contains(word))
        return quoted(spelling) + " belongs at the start of the rule.";
    if (word.size() > 1 && vocabulary::modifier(word.left(1)) && names.has(word.mid(1)))
        return "Put a space after " + quoted(spelling.left(1)) + " in " + quoted(spelling) + '.';
    return names.unknown(spelling, scanner.log(), vocabulary::keywords());
}

void checkWinWord(int index, TextSpan span, Scanner& scanner, const NameTable& names) {
    const QString word = scanner.word(span);
    const QString shown = quoted(scanner.spelling(span));
    if (index == 0 && !QStringList{"all", "any", "no", "some"}.contains(word))
        scanner.reject(span, R"(A win condition starts with "all", "some" or "no", not )" + shown + '.');
    else if (index == 2 && word != "on")
        scanner.reject(span, "\"on\" belongs between the two names, not " + shown + '.');
    else if (index > 3)
        scanner.reject(span, "A win condition ends after its second name. Put " + shown + " on a line of its own.");
    else if (index % 2 == 1 && !names.has(word))
        scanner.reject(span, names.unknown(scanner.spelling(span), scanner.log()));
    else
        scanner.mark(span, index % 2 == 0 ? Token::Kind::Keyword : Token::Kind::Name);
}

} // namespace

void readRule(Scanner& scanner, Syntax& syntax) {
    const TextSpan run = scanner.firstRunOfLine();
    RuleSyntax rule{scanner.line(), scanner.spelling(run), {}, run.length != scanner.lineEnd() - run.offset};
    if (run.offset < scanner.position() && scanner.trimmed(run).offset != scanner.position())
        scanner.log().error(scanner.line(),
                            "A rule cannot share its line with a comment before it. Give it a new line.");
    bool afterBracket = false;
    while (scanner.more()) {
        const QStringView rest = scanner.rest();
        if (scanner.position() > run.end() && run.end() > 0)
            scanner.log().warning(scanner.line(),
                                  "A rule ends where a comment starts, so the text after the comment is ignored.");
        if (rest.startsWith(u"->") || contains(QStringView(u"[|]+"), rest.front())) {
            afterBracket = afterBracket || (rest.front() != '+' && rest.front() != '-');
            scanner.mark(scanner.take(rest.front() == '-' ? 2 : 1), Token::Kind::Bracket);
            continue;
        }
        const TextSpan span = scanner.takeWord(u"[|]");
        const QString word = scanner.word(span);
        const std::optional<Token::Kind> kind = kindOfRuleWord(word, afterBracket, syntax.names);
        if (!kind) {
            scanner.reject(span, unknownRuleWord(scanner.spelling(span), scanner, syntax.names));
            continue;
        }
        scanner.mark(span, *kind);
        // The official engine reports it for each rule, and refuses a game with too many errors.
        if (kind == Token::Kind::Name && syntax.names.hasUndeclaredMember(word))
            scanner.log().error(scanner.line(), quoted(scanner.spelling(span)) +
                                                    " stands for a name that is not defined. Mend it in LEGEND.");
        if (kind == Token::Kind::Command && word == "message") {
            // Brackets in a message are text, not a comment.
            const TextSpan message = scanner.trimmed(scanner.takeRestOfLine());
            scanner.mark(message, Token::Kind::Text);
            rule.message = scanner.spelling(message);
        }
    }
    syntax.rules.push_back(std::move(rule));
}

void readWinCondition(Scanner& scanner, Syntax& syntax) {
    const TextSpan run = scanner.trimmed(scanner.firstRunOfLine());
    syntax.winConditions.push_back({scanner.line(), scanner.word(run).simplified().split(' ', Qt::SkipEmptyParts),
                                    run.offset != scanner.position()});
    for (int index = 0; scanner.more(); ++index) {
        const TextSpan span = scanner.takeName();
        if (span.length > 0)
            checkWinWord(index, span, scanner, syntax.names);
        else
            scanner.reject(scanner.takeUntilComment(),
                           "A win condition is made of words, like \"all Target on Crate\".");
    }
}

} // namespace pw::statements
