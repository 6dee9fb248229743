#pragma once

#include "vgdl/description/outline.h"
#include "vgdl/engine/ruleset.h"

#include <map>

namespace pw::vgdl {

/// The name=value words of a line. A value of the wrong kind gets a warning and is ignored, as GVGAI ignores it.
class Settings {
public:
    Settings(const RuleSet& rules, Remarks& remarks) : m_rules(&rules), m_remarks(&remarks) {}

    /// Adds an entry's settings to those that are there. `known` are the names that get no warning.
    void take(const Entry& entry, const QStringList& known);

    const Word* find(const QString& name) const;
    QString text(const QString& name) const { return find(name) != nullptr ? find(name)->text : QString(); }

    // Each leaves its value as it is if the setting is absent.
    void read(const QString& name, int& value) const;
    void read(const QString& name, double& value) const;
    void read(const QString& name, bool& value) const;
    void read(const QString& name, Heading& value) const;
    template <class Value>
    void read(const QString& name, std::optional<Value>& value) const {
        Value given{};
        read(name, given);
        value = find(name) != nullptr ? given : value;
    }
    /// Of a setting with a value for each player, the first.
    bool isTrueForPlayer(const QString& name) const;
    int numberForPlayer(const QString& name) const;

    /// Names with commas between them. An unknown one gives noType, and a diagnostic of that severity.
    Types types(const QString& name, Severity severity) const;
    TypeId type(const QString& name, Severity severity) const;

private:
    void warnOfKind(const QString& name, const QString& wanted) const;

    const RuleSet* m_rules;
    Remarks* m_remarks;
    std::map<QString, Word> m_values;
};

/// "There is no sprite ...", with the nearest name.
QString noSuchSprite(const QString& name, const RuleSet& rules);

} // namespace pw::vgdl
