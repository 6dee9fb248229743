#pragma once

#include "game/diagnostics.h"
#include "puzzlescript/script/script.h"

namespace pw {

struct Declaration {
    QString name;
    QString spelling;
    Symbol::Kind kind = Symbol::Kind::Object;
    int line = 0;
    QStringList members;
};

/// The names that OBJECTS and LEGEND declare. A name declared twice is an error, yet old games do it and run:
/// levels and layers then follow the first declaration, and rules follow the last.
class NameTable {
public:
    void declare(Declaration declaration);

    bool has(const QString& name) const { return m_indices.contains(name); }
    bool isObject(const QString& name) const;
    const Declaration* first(const QString& name) const;
    /// The object, property or aggregate at the end of a chain of synonyms, or null.
    const Declaration* meaningInLayers(const QString& name) const;
    const Declaration* meaningInLevels(const QString& name) const;
    const Declaration* meaningInRules(const QString& name) const;
    /// The names of the objects that a declaration stands for.
    QStringList objectsOf(const Declaration& declaration) const;
    /// Whether a legend entry stands for a name that was never declared.
    bool hasUndeclaredMember(const QString& name) const;

    const std::vector<Declaration>& declarations() const { return m_declarations; }
    /// An error message for an undeclared name, with the nearest name or keyword.
    QString unknown(const QString& spelling, const DiagnosticLog& log, const QStringList& keywords = {}) const;

private:
    using Precedence = std::array<Symbol::Kind, 4>;
    const Declaration* resolve(QString name, const Precedence& precedence, bool lastWins) const;

    std::vector<Declaration> m_declarations;
    QHash<QString, std::vector<int>> m_indices;
};

} // namespace pw
