#include "puzzlescript/next/tags.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/ruleexpander.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::next {
namespace {

bool isRelative(const QString& part) {
    const Modifier modifier = vocabulary::modifier(part).value_or(Modifier::None);
    return modifier >= Modifier::Forward && modifier <= Modifier::Perpendicular;
}

/// As parts of a name, in the order of their modifiers. They stay apart from "horizontal" and "vertical", which are
/// tags.
const QStringList& axisWords() {
    static const QStringList words{"horizontal_par", "horizontal_perp", "vertical_par", "vertical_perp"};
    return words;
}

} // namespace

Tags::Tags()
    : sets{{"directions", {"up", "right", "down", "left"}},
           {"horizontal", {"right", "left"}},
           {"vertical", {"up", "down"}}} {}

QStringList Tags::valuesOf(const QString& word) const {
    QStringList values = sets.value(word);
    if (!values.empty())
        return values;
    const QStringList mapped = mappings.value(word).values;
    for (const QString& value : mapped) {
        if (values.size() > limits::expandedRules)
            throw TooManyNames();
        values << sets.value(value, {value});
    }
    return values;
}

std::vector<Tags::Choice> Tags::product(const std::vector<std::pair<QString, QStringList>>& factors) const {
    std::vector<Choice> choices(1);
    for (const auto& [tag, values] : factors) {
        const qint64 count = sizeOf(choices) * values.size();
        m_madeInAll += count * (1 + sizeOf(choices.empty() ? Choice() : choices.front()));
        if (count > limits::expandedRules || m_madeInAll > limits::expandedTerms / 4)
            throw TooManyNames();
        std::vector<Choice> longer;
        for (const Choice& choice : choices) {
            for (const QString& value : values)
                longer.emplace_back(choice).emplace_back(tag, value);
        }
        choices = std::move(longer);
    }
    return choices;
}

std::vector<Tags::Choice> Tags::combinationsOf(const QStringList& tags) const {
    std::vector<std::pair<QString, QStringList>> factors;
    for (const QString& tag : tags)
        factors.emplace_back(tag, valuesOf(tag));
    return product(factors);
}

std::vector<Tags::Choice> Tags::choicesFor(const QString& name) const {
    // Tags vary slowest, then mappings, then directions. "horizontal" counts as a tag and as a direction, so its
    // objects come twice, which decides how they are turned.
    std::array<std::vector<std::pair<QString, QStringList>>, 3> kinds;
    for (const QString& part : name.split(':').mid(1)) {
        if (has(part))
            kinds[sets.contains(part) ? 0 : 1].emplace_back(part, valuesOf(part));
        if (isRelative(part) || part == "horizontal" || part == "vertical")
            kinds[2].emplace_back(part, directionsIn(isRelative(part) ? "orthogonal" : part));
    }
    for (const int later : {1, 2})
        kinds[0].insert(kinds[0].end(), kinds[later].begin(), kinds[later].end());
    return product(kinds[0]);
}

QStringList Tags::expansionsOf(const QString& name) const {
    QStringList names;
    for (const Choice& choice : choicesFor(name))
        names << applied(name, choice);
    return names;
}

QString Tags::chosen(const QString& word, const Choice& choice) const {
    for (const auto& [tag, value] : choice) {
        if (tag == word)
            return value;
    }
    const auto mapping = mappings.constFind(word);
    for (const auto& [tag, value] : choice) {
        if (mapping != mappings.cend() && mapping->from == tag)
            return mapping->valueOf.value(value, word);
    }
    return word;
}

QString Tags::applied(const QString& name, const Choice& choice, int firstPart) const {
    QStringList parts = name.split(':');
    for (int index = firstPart; index < parts.size(); ++index)
        parts[index] = chosen(parts[index], choice);
    return parts.join(':');
}

bool hasRelativePart(const QString& name) {
    const QStringList parts = name.split(':').mid(1);
    return std::any_of(parts.begin(), parts.end(), isRelative);
}

QString withAbsoluteParts(const QString& name, Direction forward) {
    QStringList parts = name.split(':');
    for (int index = 1; index < parts.size(); ++index) {
        if (!isRelative(parts[index]))
            continue;
        const Modifier meant = absolute(vocabulary::modifier(parts[index]).value_or(Modifier::None), forward);
        const int axis = static_cast<int>(meant) - static_cast<int>(Modifier::HorizontalParallel);
        parts[index] = axis >= 0 ? axisWords()[axis] : vocabulary::wordOf(meant);
    }
    return parts.join(':');
}

QStringList directionsIn(const QString& part) {
    const QString word = axisWords().contains(part) ? part.section('_', 0, 0) : part;
    QStringList words;
    for (const Modifier movement : movementsOf(vocabulary::modifier(word).value_or(Modifier::None)))
        words << vocabulary::wordOf(movement);
    return words;
}

} // namespace pw::next
