#include "puzzlescript/transform/transform.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"
#include "puzzlescript/compile/ruleedits.h"

#include <QRegularExpression>

#include <span>

namespace pw {
namespace {

constexpr int mostChoices = 10'000;

[[noreturn]] void refuse(int line, const QString& message) {
    throw Refusal(QString("Line %1 of the transform: ").arg(line) + message);
}

QString withoutComments(QString text) {
    int depth = 0;
    for (QChar& character : text) {
        depth += character == '(' ? 1 : 0;
        const bool isInside = depth > 0;
        depth -= character == ')' && isInside ? 1 : 0;
        if (isInside && character != '\n' && character != '\r')
            character = ' ';
    }
    return text;
}

bool matches(const Part& part, Direction direction, int start, const Board& board, const CellMask& fixed) {
    const QPoint origin = board.pointOf(start);
    if (!board.isInside(origin + stepOf(direction) * (part.length - 1)))
        return false;
    bool hasOne = false;
    for (const Test& test : part.tests) {
        const bool isThere = board[origin + stepOf(direction) * test.cell].has(test.plane);
        hasOne = hasOne || isThere != (test.kind == Test::Kind::Absent);
        if (test.kind == Test::Kind::OneOf)
            continue;
        if (!hasOne)
            return false;
        hasOne = false;
    }
    return std::none_of(part.writes.begin(), part.writes.end(),
                        [&](const Write& write) { return fixed[origin + stepOf(direction) * write.cell] != 0; });
}

std::vector<int> matchesOf(const Part& part, Direction direction, const Board& board, const CellMask& fixed) {
    std::vector<int> starts;
    for (int start = 0; start < board.cellCount(); ++start) {
        if (matches(part, direction, start, board, fixed))
            starts.push_back(start);
    }
    return starts;
}

void checkRule(const SourceRule& rule, int line) {
    for (const Term& term : rule.terms) {
        if (term.modifier != Modifier::None && term.modifier != Modifier::No && term.modifier != Modifier::Random)
            refuse(line, "A transform edits a level at rest, so it takes no movements and no ellipses.");
    }
    if (rule.commands != 0 || rule.late || rule.rigid || rule.random)
        refuse(line,
               R"(A transform takes no commands, and no "late", "rigid" or "random" before a rule. Use "choose 1".)");
}

} // namespace

/// Reads "or", "choose" and "option", and returns the rule that is left.
QString Transform::readLine(QString line, int number) {
    static const QRegularExpression prefix(
        R"(^\s*(or\s+)?(?:choose\s+(\d+)(?:-(\d+))?\s*)?(?:option\s+(\d*\.?\d+)\s*)?)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = prefix.match(line);
    line = line.mid(match.capturedEnd()).trimmed();
    if (!line.contains("->") || line.startsWith("choose", Qt::CaseInsensitive) ||
        line.startsWith("option", Qt::CaseInsensitive))
        refuse(number, R"(Write a rule like "choose 5 [ Wall ] -> [ ]" or "option 0.4 [ Wall ] -> [ ]".)");
    if (match.hasCaptured(1) && (m_steps.empty() || match.hasCaptured(2)))
        refuse(number, R"("or" joins a rule to the line before it, and shares that line's "choose".)");
    if (!match.hasCaptured(1))
        m_steps.emplace_back();
    Step& step = m_steps.back();
    if (match.hasCaptured(2)) {
        const double fewest = match.captured(2).toDouble();
        const double most = match.hasCaptured(3) ? match.captured(3).toDouble() : fewest;
        if (most < fewest || most > mostChoices)
            refuse(number, QString(R"("choose" takes a number or a rising range, up to %1.)").arg(mostChoices));
        step.fewest = static_cast<int>(fewest);
        step.most = static_cast<int>(most);
    }
    step.alternatives.push_back({match.hasCaptured(4) ? match.captured(4).toDouble() : 1, {}});
    if (step.alternatives.back().option > (step.fewest < 0 ? 1 : 1e9))
        refuse(number, R"(Without "choose", an option is a chance from 0 to 1.)");
    return line;
}

Transform::Transform(const QString& text, const Script& game) : m_game(game) {
    const QStringList lines = linesOf(withoutComments(text));
    QStringList rules;
    std::vector<int> lineOfRule;
    for (int index = 0; index < lines.size(); ++index) {
        if (!lines[index].trimmed().isEmpty()) {
            rules << readLine(lines[index], index + 1);
            lineOfRule.push_back(index + 1);
        }
    }
    if (rules.empty())
        throw Refusal("The transform has no rules. Write some, or start from a preset.");
    const ScriptPtr compiled = ruleedits::compileWithRules(
        game, rules, [&](int rule, const QString& fault) { refuse(lineOfRule[rule], fault); });
    if (!compiled)
        throw Refusal("The transform cannot be compiled with this game.");
    std::vector<Alternative*> alternatives;
    for (Step& step : m_steps) {
        for (Alternative& alternative : step.alternatives) {
            checkRule(compiled->sourceRules[alternatives.size()], lineOfRule[alternatives.size()]);
            alternatives.push_back(&alternative);
        }
    }
    for (Rule rule : compiled->ruleSet->rules) {
        for (Part& part : rule.parts)
            std::erase_if(part.writes, [&](const Write& each) { return each.plane >= game.objectCount(); });
        alternatives[rule.source]->rules.push_back(std::move(rule));
    }
}

void Transform::write(const Part& part, Direction direction, int start, Board& board, Random& random) const {
    for (auto each = part.writes.begin(); each != part.writes.end();) {
        ObjectSet& cell = board[board.pointOf(start) + stepOf(direction) * each->cell];
        const auto choicesEnd = std::find_if(each + 1, part.writes.end(), [&](const Write& next) {
            return each->kind != Write::Kind::RandomObject || next.kind != each->kind || next.cell != each->cell;
        });
        if (each->kind == Write::Kind::Clear)
            cell.remove(each->plane);
        else
            cell = m_game.withObjects(cell, {each[random.below(static_cast<int>(choicesEnd - each))].plane});
        each = choicesEnd;
    }
}

void Transform::applyAtOne(const Step& step, Board& board, const CellMask& fixed, Random& random) const {
    struct Choice {
        const Rule* rule;
        std::vector<std::vector<int>> starts;
    };
    std::vector<Choice> choices;
    std::vector<double> weights;
    for (const Alternative& alternative : step.alternatives) {
        const std::size_t first = weights.size();
        for (const Rule& rule : alternative.rules) {
            choices.push_back({&rule, {}});
            weights.push_back(1);
            for (const Part& part : rule.parts)
                weights.back() *=
                    sizeOf(choices.back().starts.emplace_back(matchesOf(part, rule.direction, board, fixed)));
        }
        const double sum = std::accumulate(weights.begin() + static_cast<std::ptrdiff_t>(first), weights.end(), 0.0);
        for (std::size_t index = first; index < weights.size() && sum > 0; ++index)
            weights[index] *= alternative.option / sum;
    }
    const int drawn = random.weighted(weights);
    if (weights.empty() || !(weights[drawn] > 0))
        return;
    const Rule& rule = *choices[drawn].rule;
    for (int index = 0; index < sizeOf(rule.parts); ++index) {
        // An earlier bracket may have just taken the cell.
        std::vector<int>& starts = choices[drawn].starts[index];
        std::erase_if(starts,
                      [&](int start) { return !matches(rule.parts[index], rule.direction, start, board, fixed); });
        if (!starts.empty())
            write(rule.parts[index], rule.direction, random.pick(starts), board, random);
    }
}

void Transform::applyAtEach(const Alternative& alternative, Board& board, const CellMask& fixed, Random& random,
                            const StopToken& stop) const {
    std::vector<std::pair<const Rule*, int>> found;
    for (const Rule& rule : alternative.rules) {
        for (const int start : matchesOf(rule.parts.front(), rule.direction, board, fixed))
            found.emplace_back(&rule, start);
    }
    random.shuffle(found);
    for (const auto& [rule, start] : found) {
        if (!random.chance(alternative.option) || !matches(rule->parts.front(), rule->direction, start, board, fixed))
            continue;
        if (stop.isRequested())
            return;
        std::vector<int> starts{start};
        for (const Part& part : std::span(rule->parts).subspan(1)) {
            if (const std::vector<int> others = matchesOf(part, rule->direction, board, fixed); !others.empty())
                starts.push_back(random.pick(others));
        }
        for (int index = 0; starts.size() == rule->parts.size() && index < sizeOf(starts); ++index)
            write(rule->parts[index], rule->direction, starts[index], board, random);
    }
}

void Transform::apply(Board& board, const CellMask& fixed, Random& random, const StopToken& stop) const {
    for (const Step& step : m_steps) {
        if (step.fewest < 0) {
            for (const Alternative& alternative : step.alternatives)
                applyAtEach(alternative, board, fixed, random, stop);
        } else {
            for (int left = random.between(step.fewest, step.most); left > 0 && !stop.isRequested(); --left)
                applyAtOne(step, board, fixed, random);
        }
    }
    fillBackground(board, m_game);
}

std::unique_ptr<Transformer> Script::transformer(const QString& text) const {
    return std::make_unique<Transform>(text, *this);
}

} // namespace pw
