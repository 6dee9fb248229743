#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/next/linking.h"
#include "puzzlescript/script/ruleexpander.h"
#include "puzzlescript/script/vocabulary.h"

// A rule with tags becomes several lists of words without any, each of which is then read as a plain rule.
namespace pw::next {
namespace {

class TagExpander {
public:
    TagExpander(const Tags& tags, const Script& game, DiagnosticLog& log) : m_tags(tags), m_game(game), m_log(log) {}

    std::optional<SourceRule> parse(const RuleLine& line, const SourceRule* previous) {
        findNames(line.words);
        const auto hasTags = [&](const Name& name) {
            const QString& word = line.words[name.index];
            return word.contains(':') || !m_game.symbolNamed.contains(word);
        };
        if (line.tags.empty() && std::none_of(m_names.begin(), m_names.end(), hasTags))
            return parseRule(line.rule, line.words, previous, m_game, m_log);
        // Where a whole name is a tag, its first object stands for it.
        const std::vector<Tags::Choice> choices = m_tags.combinationsOf(line.tags);
        QStringList written = line.words;
        for (const Name& name : m_names) {
            if (!m_game.symbolNamed.contains(written[name.index]))
                written[name.index] = m_tags.applied(written[name.index], choices.front(), 0);
        }
        std::optional<SourceRule> rule = parseRule(line.rule, written, previous, m_game, m_log);
        if (!rule)
            return std::nullopt;
        const auto isRelative = [&](const Name& name) { return hasRelativePart(line.words[name.index]); };
        if (std::any_of(m_names.begin(), m_names.end(), isRelative))
            rule->directions = directionsOf(line.words);
        for (const Tags::Choice& choice : choices) {
            for (const Direction direction : rule->directions) {
                QStringList words = line.words;
                for (const Name& name : m_names)
                    words[name.index] = withAbsoluteParts(m_tags.applied(words[name.index], choice, 0), direction);
                expandLeft(words, 0,
                           [&](const QStringList& plain) { addVariant(*rule, line, plain, direction, previous); });
            }
        }
        return rule->variants.empty() ? std::nullopt : rule;
    }

private:
    struct Name {
        int index = 0; ///< Among the words.
        bool onRight = false;
        bool isAbsent = false;
        std::pair<int, int> place; ///< Its cell, and its rank there.
    };
    using Take = std::function<void(const QStringList&)>;

    static std::vector<Direction> directionsOf(const QStringList& words) {
        std::vector<Direction> all;
        for (const QString& word : words.first(words.indexOf("["))) {
            const std::vector<Direction> some = vocabulary::directions(word);
            all.insert(all.end(), some.begin(), some.end());
        }
        return all.empty() ? std::vector(allDirections.begin(), allDirections.end()) : all;
    }

    void findNames(const QStringList& words) {
        m_names.clear();
        Name next;
        for (next.index = std::max(0, static_cast<int>(words.indexOf("[")));
             next.index < words.size() && words.contains("["); ++next.index) {
            const QString& word = words[next.index];
            if (word == "->") {
                next = {next.index, true, false, {}};
            } else if (word == "|" || word == "]") {
                next.place = {next.place.first + 1, 0};
            } else if (word != "[" && word != "..." && !vocabulary::modifier(word, m_game.mouse.clicksMove)) {
                next.isAbsent = words[next.index - 1] == "no";
                m_names.push_back(next);
                ++next.place.second;
            }
        }
    }

    /// A name on the left that still has tags, and is no property, makes a rule for each of its objects.
    void expandLeft(const QStringList& words, int from, const Take& take) {
        const auto open = std::find_if(m_names.begin() + from, m_names.end(), [&](const Name& name) {
            return !name.onRight && !name.isAbsent && !m_game.symbolNamed.contains(words[name.index]);
        });
        if (open == m_names.end())
            return expandAxis(words, take);
        for (const QString& object : m_tags.expansionsOf(words[open->index])) {
            QStringList narrowed = words;
            for (const Name& name : m_names) {
                if (name.place == open->place && words[name.index] == words[open->index])
                    narrowed[name.index] = object;
            }
            expandLeft(narrowed, static_cast<int>(open - m_names.begin()) + 1, take);
        }
    }

    /// The first part like "horizontal" makes a rule for each of its directions, in all the names that have it.
    void expandAxis(const QStringList& words, const Take& take) const {
        for (const Name& first : m_names) {
            for (const QString& axis : words[first.index].split(':').mid(1)) {
                const QStringList directions = directionsIn(axis);
                for (const QString& direction : directions) {
                    QStringList narrowed = words;
                    for (const Name& name : m_names)
                        narrowed[name.index] = m_tags.applied(words[name.index], {{axis, direction}});
                    take(narrowed);
                }
                if (!directions.empty())
                    return;
            }
        }
        take(words);
    }

    void addVariant(SourceRule& rule, const RuleLine& line, QStringList words, Direction direction,
                    const SourceRule* previous) {
        m_words += words.size();
        ++m_variants;
        if (m_variants > limits::expandedRules || m_words > limits::expandedTerms / 4)
            throw TooManyNames();
        // A name that still has tags stands for all its objects at once.
        for (auto name = m_names.rbegin(); name != m_names.rend(); ++name) {
            if (m_game.symbolNamed.contains(words[name->index]))
                continue;
            const QString before = words[name->index - 1];
            const bool hasModifier = vocabulary::modifier(before, m_game.mouse.clicksMove).has_value();
            QStringList objects;
            for (const QString& object : m_tags.expansionsOf(words[name->index])) {
                if (!m_game.symbolNamed.contains(object))
                    return m_log.error(rule.line,
                                       "The tags of this rule lead to " + quoted(object) + ", which is not an object.");
                objects << (hasModifier && !objects.empty() ? QStringList{before, object} : QStringList{object});
            }
            words = words.first(name->index) + objects + words.mid(name->index + 1);
        }
        if (std::optional<SourceRule> variant = parseRule(line.rule, words, previous, m_game, m_log))
            rule.variants.push_back({direction, std::move(variant->terms)});
    }

    const Tags& m_tags;
    const Script& m_game;
    DiagnosticLog& m_log;
    std::vector<Name> m_names;
    int m_variants = 0;
    qsizetype m_words = 0;
};

/// By name.
QHash<QString, int> linkSubroutines(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    QHash<QString, int> lines;
    for (const RuleLine& line : syntax.ruleLines) {
        if (lines.contains(line.subroutine)) {
            log.error(line.rule.line, "The subroutine " + quoted(line.subroutine) +
                                          QString(" already begins on line %1.").arg(lines[line.subroutine]));
        } else if (!line.subroutine.isEmpty()) {
            lines.insert(line.subroutine, line.rule.line);
            game.subroutineLines.push_back(line.rule.line);
        }
    }
    return lines;
}

void linkDestination(RuleLine& line, const QHash<QString, int>& subroutines, const Script& game, DiagnosticLog& log) {
    SourceRule& rule = line.rule;
    if ((rule.commands & command::Goto) != 0) {
        rule.target = screenOfChapter(line.destination, rule.line, game, log);
    } else if ((rule.commands & command::Gosub) != 0) {
        rule.target = subroutines.value(line.destination.toLower(), -1);
        if (rule.target < 0)
            log.error(rule.line, "No subroutine is called " + quoted(line.destination) + '.' +
                                     nearestNameHint(line.destination, subroutines.keys()));
    }
    if (rule.target < 0 && (rule.commands & (command::Goto | command::Gosub)) != 0)
        rule.commands = (rule.commands & ~(command::Goto | command::Gosub)) | command::Log;
}

} // namespace

ParsedRules parseRules(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    const QHash<QString, int> subroutines = linkSubroutines(syntax, game, log);
    game.hasOwnFlow = !subroutines.empty() || game.localRadius;
    ParsedRules parsed;
    TagExpander expander(syntax.tags, game, log);
    for (RuleLine line : syntax.ruleLines) {
        if (line.words == QStringList{"startloop"} || line.words == QStringList{"endloop"})
            parsed.loopMarks.push_back({line.rule.line, line.words.front() == "startloop"});
        if (!line.subroutine.isEmpty() || (!parsed.loopMarks.empty() && parsed.loopMarks.back().line == line.rule.line))
            continue;
        linkDestination(line, subroutines, game, log);
        game.hasOwnFlow = game.hasOwnFlow || line.rule.once;
        for (const Effect& effect : line.rule.effects)
            game.switchesKeys =
                game.switchesKeys || QStringList{"realtime_interval", "noundo", "norestart"}.contains(effect.command);
        try {
            if (auto rule = expander.parse(line, parsed.rules.empty() ? nullptr : &parsed.rules.back()))
                parsed.rules.push_back(std::move(*rule));
        } catch (const TooManyNames&) {
            log.fatal(line.rule.line, tooManyRules());
            return {};
        }
    }
    return parsed;
}

} // namespace pw::next
