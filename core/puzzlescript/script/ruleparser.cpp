#include "puzzlescript/script/ruleparser.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/scanner.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

QStringList wordsOfRule(const QString& text) {
    QStringList words;
    int start = 0;
    const auto endWord = [&](int end, int resume) {
        if (end > start)
            words << text.mid(start, end - start);
        start = resume;
    };
    for (int i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        if (Scanner::isSpace(c)) {
            endWord(i, i + 1);
        } else if (c == '-' && i + 1 < text.size() && text[i + 1] == '>') {
            endWord(i, i + 2);
            words << "->";
            ++i;
        } else if (c == '[' || c == ']' || c == '|' || (c == '+' && words.empty() && i == start)) {
            endWord(i, i + 1);
            words << c;
        }
    }
    endWord(sizeOf(text), 0);
    return words;
}

bool isRelative(Modifier modifier) {
    return modifier >= Modifier::Forward && modifier <= Modifier::Perpendicular;
}

class RuleReader {
public:
    RuleReader(SourceRule rule, const Script& game, DiagnosticLog& log)
        : m_game(game), m_log(log), m_rule(std::move(rule)) {
        m_rule.groupLine = m_rule.line;
    }

    std::optional<SourceRule> read(const QStringList& words, const SourceRule* previous) {
        if (!words.contains("->"))
            error("This rule has no \"->\" between what it looks for and what it makes.");
        int next = 0;
        for (; next < words.size() && words[next] != "["; ++next)
            readPrefix(words[next], next == 0, previous);
        if (m_rule.directions.empty())
            m_rule.directions.assign(allDirections.begin(), allDirections.end());
        for (; next < words.size() && !m_isInMessage; ++next) {
            if (!readWord(words[next]))
                return std::nullopt;
        }
        if (!checkShape())
            return std::nullopt;
        if (!m_game.isNext()) {
            checkContradictions();
            dropRepeatedAbsences();
        }
        const bool isDirectional =
            std::any_of(m_rule.rowLengths.begin(), m_rule.rowLengths.end(), [](int cells) { return cells > 1; }) ||
            std::any_of(m_rule.terms.begin(), m_rule.terms.end(), [](const Term& t) { return isRelative(t.modifier); });
        if (!isDirectional)
            m_rule.directions.resize(1);
        return std::move(m_rule);
    }

private:
    void error(const QString& message) { m_log.error(m_rule.line, message); }
    void warning(const QString& message) { m_log.warning(m_rule.line, message); }
    /// What Next takes more seriously than the official engine does.
    void lapse(const QString& message) {
        if (m_game.isNext())
            error(message);
        else
            warning(message);
    }
    QString nameOf(int symbol) const { return quoted(m_game.symbols[symbol].spelling); }

    void readPrefix(const QString& word, bool isFirst, const SourceRule* previous) {
        const std::vector<Direction> directions = vocabulary::directions(word);
        m_rule.directions.insert(m_rule.directions.end(), directions.begin(), directions.end());
        if (word == "+") {
            if (previous == nullptr)
                error("\"+\" joins a rule to the one before it, and there is none.");
            else
                m_rule.groupLine = previous->groupLine;
            if (!isFirst)
                error("\"+\" comes once, as the first thing on the line.");
        } else if (word == "late") {
            m_rule.late = true;
        } else if (word == "rigid") {
            m_rule.rigid = true;
        } else if (word == "random") {
            m_rule.random = true;
            if (m_rule.groupLine != m_rule.line)
                error("\"random\" applies to a whole group, so it belongs on the group's first rule.");
        } else if (directions.empty() &&
                   (word == "->" || m_game.symbolNamed.contains(word) || vocabulary::keywords().contains(word))) {
            error(quoted(word) + " cannot come before the rule's first \"[\".");
        }
    }

    /// False if the rule is beyond saving.
    bool readWord(const QString& word) {
        if (word == "[") {
            ++m_depth;
            if (m_depth > 1)
                warning("Brackets cannot nest. Close the first \"[\" before opening another.");
            if (!m_cell.empty() || m_pending)
                error("A \"]\" is missing before this \"[\".");
            m_cell.clear();
            m_pending.reset();
            m_inBracket = true;
        } else if (word == "]") {
            return closeBracket();
        } else if (word == "->") {
            return readArrow();
        } else if (word == "|" && m_inBracket) {
            endCell();
        } else if (const std::optional<Modifier> modifier = vocabulary::modifier(word, m_game.mouse.clicksMove)) {
            readModifier(*modifier, word);
        } else if (const int symbol = m_game.symbolNamed.value(word, -1); symbol >= 0 || word == "..." || word == "|") {
            readName(symbol, word);
        } else if (const Commands command = vocabulary::command(word)) {
            readCommand(command, word);
        } else if (word == "+" || word == "rigid") {
            error(quoted(word) + " belongs at the start of the rule.");
        }
        if (sizeOf(m_rule.terms) + sizeOf(m_cell) + m_cellIndex <= limits::termsInRule)
            return true;
        m_log.fatal(m_rule.line,
                    QString("This rule has more than the limit of %1 names and cells.").arg(limits::termsInRule));
        return false;
    }

    bool readArrow() {
        if (m_inBracket) {
            lapse("\"->\" cannot be inside a bracket. Is a \"]\" missing?");
        } else if (m_onRight) {
            error("A rule has only one \"->\". Put the next rule on its own line.");
            return false;
        } else {
            m_onRight = true;
            m_cellIndex = 0;
        }
        return true;
    }

    void readModifier(Modifier modifier, const QString& word) {
        const bool isMovement =
            modifier != Modifier::No && modifier != Modifier::Random && modifier != Modifier::RandomDir;
        if (m_pending)
            error("An object takes one word like " + quoted(word) + " before it, not two.");
        else if (!m_inBracket)
            warning(quoted(word) + " is ignored here. A rule's direction comes before its first bracket.");
        else if (m_rule.late && isMovement)
            error("A late rule runs after movement, so it cannot use " + quoted(word) + '.');
        else
            m_pending = modifier;
    }

    void readName(int symbol, const QString& word) {
        if (!m_inBracket) {
            warning(quoted(word) + " is ignored, because it is outside the brackets.");
            return;
        }
        if (symbol < 0 && m_pending)
            error("An ellipsis must be alone in its cell.");
        const Modifier modifier = symbol < 0 ? Modifier::Ellipsis : m_pending.value_or(Modifier::None);
        for (const Term& earlier : m_cell) {
            if (symbol < 0 || earlier.symbol != symbol || m_game.isNext())
                continue;
            if (modifier == Modifier::No && earlier.modifier == Modifier::No)
                warning(nameOf(symbol) + " is ruled out twice in one cell.");
            else
                error(nameOf(symbol) + " appears twice in one cell. Remove one.");
        }
        m_cell.push_back({m_onRight, modifier, m_cellIndex, symbol});
        m_pending.reset();
    }

    void readCommand(Commands command, const QString& word) {
        if (!m_onRight)
            error(quoted(word) + " is a command, and commands go at the end of the rule.");
        else if (m_inBracket)
            warning(quoted(word) + " is a command, so it belongs after the last bracket.");
        if (command >= command::FirstSound && !m_game.eventSounds.contains(word))
            warning(quoted(word) + " is silent, because SOUNDS does not define it.");
        m_rule.commands |= command;
        m_isInMessage = command == command::Message;
    }

    void endCell() {
        if (m_pending) {
            error("A word like \">\" or \"no\" needs an object after it.");
            return;
        }
        m_rule.terms.insert(m_rule.terms.end(), m_cell.begin(), m_cell.end());
        m_cell.clear();
        ++m_cellIndex;
        ++m_rowLength;
    }

    bool closeBracket() {
        --m_depth;
        if (m_depth < 0) {
            warning("This rule is ignored, because it has a \"]\" without a \"[\".");
            return false;
        }
        endCell();
        (m_onRight ? m_rightLengths : m_rule.rowLengths).push_back(m_rowLength);
        m_rowLength = 0;
        m_inBracket = false;
        return true;
    }

    bool checkShape() {
        if (m_rule.late && m_rule.rigid)
            error("A late rule has no movement, so it cannot be rigid.");
        // Cells of a bracket that was never closed do not count.
        std::erase_if(m_rule.terms,
                      [&](const Term& t) { return t.onRight == m_onRight && t.cell >= m_cellIndex - m_rowLength; });
        m_rule.hasReplacement = !m_rightLengths.empty();
        if (m_rightLengths.size() != m_rule.rowLengths.size() && (m_rule.hasReplacement || m_rule.commands == 0)) {
            lapse("This rule is ignored: it has " + counted(sizeOf(m_rule.rowLengths), "bracket") +
                  QString(" on the left and %1 on the right.").arg(m_rightLengths.size()));
            return false;
        }
        if (m_rule.hasReplacement && m_rightLengths != m_rule.rowLengths) {
            m_log.fatal(m_rule.line, "Each bracket needs as many cells on the right of \"->\" as on the left.");
            return false;
        }
        if (m_rule.rowLengths.empty())
            error("This rule looks for nothing. Start it with a bracket, like [ Player ].");
        return !m_rule.rowLengths.empty() && !contains(m_rule.rowLengths, 0);
    }

    void checkContradictions() {
        for (const Term& absent : m_rule.terms) {
            if (!absent.onRight || absent.modifier != Modifier::No ||
                m_game.symbols[absent.symbol].kind == Symbol::Kind::Aggregate)
                continue;
            for (const Term& made : m_rule.terms) {
                if (made.onRight && made.cell == absent.cell && made.modifier != Modifier::No &&
                    made.symbol < m_game.objectCount() && contains(m_game.symbols[absent.symbol].objects, made.symbol))
                    error("This rule both makes " + nameOf(made.symbol) + " and, with \"no\" " + nameOf(absent.symbol) +
                          ", removes it.");
            }
        }
    }

    /// In [ no A ] -> [ no A ] the right side only repeats the left, and removes nothing.
    void dropRepeatedAbsences() {
        const std::vector<Term> written = m_rule.terms;
        std::erase_if(m_rule.terms, [&](const Term& term) {
            return term.onRight && term.modifier == Modifier::No &&
                   contains(written, Term{false, term.modifier, term.cell, term.symbol});
        });
    }

    const Script& m_game;
    DiagnosticLog& m_log;
    SourceRule m_rule;
    std::vector<int> m_rightLengths;
    std::vector<Term> m_cell;
    std::optional<Modifier> m_pending;
    std::int16_t m_cellIndex = 0;
    int m_rowLength = 0;
    int m_depth = 0;
    bool m_inBracket = false;
    bool m_onRight = false;
    bool m_isInMessage = false;
};

} // namespace

std::optional<SourceRule> parseRule(SourceRule rule, const QStringList& words, const SourceRule* previous,
                                    const Script& game, DiagnosticLog& log) {
    return RuleReader(std::move(rule), game, log).read(words, previous);
}

ParsedRules parseRules(const std::vector<RuleSyntax>& lines, const Script& game, DiagnosticLog& log) {
    ParsedRules parsed;
    for (const RuleSyntax& line : lines) {
        const QStringList words = wordsOfRule(Scanner::lowerCase(line.text));
        SourceRule begun;
        begun.line = line.line;
        begun.text = line.text.trimmed();
        begun.message = line.message;
        if (line.isCutByComment && !words.contains("->")) {
            log.error(line.line, words.size() == 1 && words.front().endsWith("loop")
                                     ? "The official engine allows no comment after " + quoted(words.front()) +
                                           ". Move it to its own line."
                                     : "A comment cuts this rule off before its \"->\". Move the comment to the end.");
        } else if (words == QStringList{"startloop"} || words == QStringList{"endloop"}) {
            parsed.loopMarks.push_back({line.line, words.front() == "startloop"});
        } else if (auto rule = parseRule(std::move(begun), words, parsed.rules.empty() ? nullptr : &parsed.rules.back(),
                                         game, log)) {
            parsed.rules.push_back(std::move(*rule));
        }
    }
    return parsed;
}

} // namespace pw
