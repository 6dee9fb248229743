#include "vgdl/description/settings.h"

#include "base/basics.h"

#include <QRegularExpression>

namespace pw::vgdl {
namespace {

/// Far beyond any game's need, and small enough that sums cannot overflow.
constexpr int largestNumber = 100'000'000;

} // namespace

void Settings::take(const Entry& entry, const QStringList& known) {
    for (const Word& word : entry.words) {
        if (!word.isSetting() || &word == entry.words.data())
            continue;
        const Word name{word.text.section('=', 0, 0), word.offset, word.line};
        const Word value{word.text.section('=', 1, 1), word.offset + sizeOf(name.text) + 1, word.line};
        if (value.text.isEmpty()) {
            m_remarks->reject(word, quoted(name.text) + R"( has no value. Write it right after the "=".)");
            continue;
        }
        if (!known.contains(name.text))
            m_remarks->log.warning(word.line, "The setting " + quoted(name.text) + " is unknown, and is ignored." +
                                                  nearestNameHint(name.text, known));
        m_remarks->mark(name, known.contains(name.text) ? Token::Kind::Modifier : Token::Kind::Mistake);
        m_remarks->mark(value, Token::Kind::Text);
        m_values[name.text] = value;
    }
}

const Word* Settings::find(const QString& name) const {
    const auto found = m_values.find(name);
    return found == m_values.end() ? nullptr : &found->second;
}

void Settings::warnOfKind(const QString& name, const QString& wanted) const {
    m_remarks->log.warning(find(name)->line, name + " takes " + wanted + ", so " + quoted(text(name)) + " is ignored.");
}

void Settings::read(const QString& name, int& value) const {
    bool isNumber = false;
    if (const int given = text(name).toInt(&isNumber); isNumber)
        value = std::clamp(given, -largestNumber, largestNumber);
    else if (find(name) != nullptr)
        warnOfKind(name, "a whole number");
}

void Settings::read(const QString& name, double& value) const {
    // GVGAI reads a number as Java does, which allows a letter for its type, as in 0.5f.
    static const QRegularExpression typeLetter(R"((?<=[\d.])[fFdD]$)");
    bool isNumber = false;
    if (const double given = text(name).remove(typeLetter).toDouble(&isNumber);
        isNumber && std::abs(given) <= largestNumber)
        value = given;
    else if (find(name) != nullptr)
        warnOfKind(name, "a number");
}

void Settings::read(const QString& name, bool& value) const {
    if (const QString given = text(name).toLower(); given == u"true" || given == u"false")
        value = given == u"true";
    else if (find(name) != nullptr)
        warnOfKind(name, "True or False");
}

void Settings::read(const QString& name, Heading& value) const {
    static const QStringList names{"UP", "LEFT", "DOWN", "RIGHT", "NONE", "NIL"};
    constexpr std::array headings{ways[0], ways[1], ways[2], ways[3], Heading(), undecided};
    const QString given = text(name);
    // Each has a second name, with a D before it.
    const qsizetype index = std::max(names.indexOf(given), given.startsWith('D') ? names.indexOf(given.mid(1)) : -1);
    if (index >= 0)
        value = headings[index];
    else if (find(name) != nullptr)
        warnOfKind(name, "UP, DOWN, LEFT or RIGHT");
}

bool Settings::isTrueForPlayer(const QString& name) const {
    return text(name).section(',', 0, 0).toLower() == u"true";
}

int Settings::numberForPlayer(const QString& name) const {
    bool isNumber = false;
    const int given = text(name).section(',', 0, 0).toInt(&isNumber);
    if (!isNumber && find(name) != nullptr)
        warnOfKind(name, "a whole number");
    return std::clamp(given, -largestNumber, largestNumber);
}

Types Settings::types(const QString& name, Severity severity) const {
    Types found;
    for (const QString& each : text(name).split(',', Qt::SkipEmptyParts)) {
        found.push_back(m_rules->find(each));
        if (found.back() == noType)
            m_remarks->log.add({severity, find(name)->line, noSuchSprite(each, *m_rules)});
    }
    return found;
}

TypeId Settings::type(const QString& name, Severity severity) const {
    const TypeId found = m_rules->find(text(name));
    if (found == noType && find(name) != nullptr)
        m_remarks->log.add({severity, find(name)->line, noSuchSprite(text(name), *m_rules)});
    return found;
}

QString noSuchSprite(const QString& name, const RuleSet& rules) {
    QStringList names;
    for (const SpriteType& type : rules.types)
        names << type.name;
    return "There is no sprite " + quoted(name) + " in the SpriteSet." + nearestNameHint(name, names);
}

} // namespace pw::vgdl
