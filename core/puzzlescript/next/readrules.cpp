#include "base/basics.h"
#include "puzzlescript/next/reading.h"
#include "puzzlescript/next/settings.h"
#include "puzzlescript/script/nextwords.h"
#include "puzzlescript/script/vocabulary.h"

#include <QRegularExpression>

namespace pw::next {
namespace {

class RuleLineReader {
public:
    explicit RuleLineReader(Reading& reading) : m_reading(reading), m_scanner(reading.scanner) {
        m_line.rule.line = m_scanner.line();
    }

    RuleLine read() {
        const int start = m_scanner.position();
        int end = start;
        // A comment ends the rule.
        while (m_scanner.more() && m_scanner.trimmed({end, m_scanner.position() - end}).length == 0) {
            readWord();
            end = m_scanner.position();
        }
        if (m_scanner.more())
            m_scanner.log().warning(m_scanner.line(),
                                    "A rule ends where a comment starts, so the text after the comment is ignored.");
        m_line.rule.text = m_scanner.spelling({start, end - start}).trimmed();
        return std::move(m_line);
    }

private:
    TextSpan takeWord() {
        const QStringView rest = m_scanner.rest();
        if (rest.startsWith(u"->") || QStringView(u"[|]").contains(rest.front()) ||
            (rest.front() == '+' && m_line.words.empty()))
            return m_scanner.take(rest.front() == '-' ? 2 : 1);
        const TextSpan span = m_scanner.takeWord(u"[|](");
        QStringView word = m_scanner.text(span);
        const auto endAt = [&](QStringView stop) {
            word = word.contains(stop) ? word.first(word.indexOf(stop)) : word;
        };
        endAt(u"->");
        if (m_reading.syntax.hasSlashComments)
            endAt(u"//");
        m_scanner.rewind(span.offset);
        return m_scanner.take(sizeOf(word));
    }

    void keep(TextSpan span, Token::Kind kind) {
        m_scanner.mark(span, kind);
        m_line.words << m_reading.word(span);
    }

    void readWord() {
        const TextSpan span = takeWord();
        const QString word = m_reading.word(span);
        m_isPastPrefixes = m_isPastPrefixes || word == "[";
        if (word == "+" && !m_isPastPrefixes && (m_line.rule.once || m_line.rule.global || !m_line.tags.empty()))
            return m_scanner.reject(span, R"(A "+" has to come first on its line.)");
        if (word == "->" || word == "[" || word == "|" || word == "]" || (word == "+" && m_line.words.empty()))
            return keep(span, Token::Kind::Bracket);
        if (!m_isPastPrefixes)
            return readPrefix(span, word);
        if (word == "..." || vocabulary::modifier(word, m_reading.syntax.settings.contains("mouse_clicks")))
            return keep(span, Token::Kind::Modifier);
        if (!m_reading.isDeclared(word) && readCommand(span))
            return;
        if (m_reading.refer(span))
            m_line.words << word;
    }

    void readPrefix(TextSpan span, const QString& word) {
        if (vocabulary::rulePrefixes().contains(word))
            return keep(span, Token::Kind::Modifier);
        if (word == "subroutine" && m_line.words.empty()) {
            m_scanner.mark(span, Token::Kind::Keyword);
            const QStringView rest = m_scanner.rest();
            const qsizetype comment = m_reading.syntax.hasSlashComments ? rest.indexOf(u"//") : rest.indexOf('(');
            const TextSpan name = m_scanner.take(static_cast<int>(comment < 0 ? rest.size() : comment));
            m_scanner.mark(name, Token::Kind::Text);
            m_line.subroutine = m_scanner.word(name).simplified();
        } else if (word == "global" || word == "once") {
            (word == "once" ? m_line.rule.once : m_line.rule.global) = true;
            m_scanner.mark(span, Token::Kind::Modifier);
        } else if (m_reading.syntax.tags.sets.contains(word)) {
            m_line.tags << word;
            m_scanner.mark(span, Token::Kind::Modifier);
        } else {
            return m_scanner.reject(
                span, quoted(m_scanner.spelling(span)) + R"( cannot come before the rule's first "[".)" +
                          nearestNameHint(word, vocabulary::rulePrefixes() + m_reading.syntax.tags.sets.keys()));
        }
        m_reading.syntax.usesExtension = true;
    }

    bool readCommand(TextSpan span) {
        static const QRegularExpression sound("^sfx[0-9]+$");
        const QString word = m_scanner.word(span);
        const Commands plain = vocabulary::command(word);
        const bool isSetting = changeableSettings().contains(word);
        const bool isEffect = plain == 0 && (isSetting || word == "status" || sound.match(word).hasMatch());
        Commands command = plain | vocabulary::nextCommand(word);
        if (isEffect)
            command = command::Effect;
        else if (word.startsWith("afx:"))
            command = command::Log;
        if (command == 0)
            return false;
        m_reading.syntax.usesExtension =
            m_reading.syntax.usesExtension ||
            (plain == 0 && !word.startsWith("sfx") && m_line.words.back() != "[" && m_line.words.contains("->"));
        m_scanner.mark(span, Token::Kind::Command);
        if (!m_line.words.contains("->"))
            m_scanner.log().error(m_scanner.line(),
                                  quoted(word) + " is a command, and commands go at the end of the rule.");
        m_line.rule.commands |= command;
        QString value;
        // These take the rest of the line, comments and all.
        if (isSetting || QStringList{"message", "goto", "gosub", "status", "log"}.contains(word)) {
            const TextSpan rest = m_scanner.trimmed(m_scanner.takeRestOfLine());
            m_scanner.mark(rest, Token::Kind::Text);
            value = isSetting ? m_scanner.word(rest) : m_scanner.spelling(rest);
        }
        if (isSetting)
            checkSetting(word, value);
        if (isEffect)
            m_line.rule.effects.push_back({word, value});
        else if (!value.isEmpty() && word != "log")
            (word == "message" ? m_line.rule.message : m_line.destination) = value;
        return true;
    }

    void checkSetting(const QString& option, const QString& value) {
        Prelude unused;
        if (!m_reading.syntax.settings.contains("runtime_metadata_twiddling"))
            m_scanner.log().error(m_scanner.line(), "A rule can change " + quoted(option) +
                                                        R"( only with "runtime_metadata_twiddling" in the prelude.)");
        else if (value.isEmpty())
            m_scanner.log().error(m_scanner.line(),
                                  quoted(option) + R"( needs a value after it, or "default" or "wipe".)");
        else if (value != "default" && value != "wipe" && !set(unused, option, value, m_reading.syntax.palette))
            m_scanner.log().warning(m_scanner.line(), quoted(value) + " is not a value for " + quoted(option) + '.');
    }

    Reading& m_reading;
    Scanner& m_scanner;
    RuleLine m_line;
    bool m_isPastPrefixes = false;
};

} // namespace

void readRule(Reading& reading) {
    reading.syntax.ruleLines.push_back(RuleLineReader(reading).read());
}

void readWinCondition(Reading& reading) {
    Scanner& scanner = reading.scanner;
    const QString form = R"(A win condition looks like "no Fruit" or "all Target on Crate".)";
    QStringList words;
    while (scanner.more()) {
        const TextSpan span = reading.takeNameOrGlyph();
        const bool isName = words.size() % 2 == 1;
        const QStringList keywords = words.empty() ? QStringList{"all", "any", "no", "some"} : QStringList{"on"};
        if (words.size() == 4 || (!isName && !keywords.contains(scanner.text(span))))
            return scanner.reject(span, form);
        if (!isName)
            scanner.mark(span, Token::Kind::Keyword);
        else if (!reading.refer(span))
            return;
        else if (!reading.syntax.names.has(reading.word(span)))
            return scanner.log().error(scanner.line(), quoted(scanner.spelling(span)) + " is a tag, and no object.");
        words << (isName ? reading.word(span) : scanner.word(span));
    }
    if (words.size() % 2 == 1)
        return scanner.log().error(scanner.line(), form);
    reading.syntax.winConditions.push_back({scanner.line(), words});
}

} // namespace pw::next
