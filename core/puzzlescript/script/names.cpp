#include "puzzlescript/script/names.h"

#include "base/basics.h"
#include "base/limits.h"

namespace pw {
namespace {

using Kind = Symbol::Kind;

/// Longer chains can only be cycles in practice, which faulty games may hold.
constexpr int longestChain = 200;
constexpr int mostDeclarationsOfAName = 16;

} // namespace

void NameTable::declare(Declaration declaration) {
    std::vector<int>& indices = m_indices[declaration.name];
    if (sizeOf(indices) == mostDeclarationsOfAName)
        indices.pop_back();
    indices.push_back(sizeOf(m_declarations));
    m_declarations.push_back(std::move(declaration));
}

bool NameTable::isObject(const QString& name) const {
    const auto found = m_indices.find(name);
    return found != m_indices.end() && std::any_of(found->begin(), found->end(), [&](int index) {
               return m_declarations[index].kind == Kind::Object;
           });
}

const Declaration* NameTable::first(const QString& name) const {
    const auto found = m_indices.find(name);
    return found == m_indices.end() ? nullptr : &m_declarations[found->front()];
}

const Declaration* NameTable::meaningInLayers(const QString& name) const {
    return resolve(name, {Kind::Object, Kind::Synonym, Kind::Aggregate, Kind::Property}, false);
}

const Declaration* NameTable::meaningInLevels(const QString& name) const {
    const Declaration* meaning = meaningInLayers(name);
    if (meaning != nullptr && meaning->kind == Kind::Object)
        return meaning;
    return resolve(name, {Kind::Object, Kind::Aggregate, Kind::Synonym, Kind::Property}, false);
}

const Declaration* NameTable::meaningInRules(const QString& name) const {
    return resolve(name, {Kind::Aggregate, Kind::Synonym, Kind::Property, Kind::Object}, true);
}

const Declaration* NameTable::resolve(QString name, const Precedence& precedence, bool lastWins) const {
    const auto rank = [&](const Declaration& declaration) {
        return std::find(precedence.begin(), precedence.end(), declaration.kind);
    };
    for (int step = 0; step < longestChain; ++step) {
        const auto found = m_indices.find(name);
        if (found == m_indices.end())
            return nullptr;
        const Declaration* best = &m_declarations[found->front()];
        for (const int index : *found) {
            const Declaration& candidate = m_declarations[index];
            if (rank(candidate) < rank(*best) || (lastWins && rank(candidate) == rank(*best)))
                best = &candidate;
        }
        if (best->kind != Kind::Synonym)
            return best;
        name = best->members.front();
    }
    return nullptr;
}

QStringList NameTable::objectsOf(const Declaration& declaration) const {
    if (declaration.kind == Kind::Object)
        return {declaration.name};
    // Members are objects already, unless one was named before its own declaration.
    QStringList pending = declaration.members;
    QStringList objects;
    QSet<const Declaration*> opened{&declaration};
    for (int next = 0; next < pending.size() && objects.size() < limits::objects; ++next) {
        const Declaration* member = meaningInLayers(pending.at(next));
        if (member != nullptr && member->kind == Kind::Object) {
            objects << member->name;
        } else if (member != nullptr && member->kind == declaration.kind && !opened.contains(member)) {
            opened.insert(member);
            pending << member->members;
        }
    }
    return objects;
}

bool NameTable::hasUndeclaredMember(const QString& name) const {
    const Declaration* meaning = meaningInRules(name);
    if (meaning == nullptr)
        return has(name);
    return !std::all_of(meaning->members.begin(), meaning->members.end(),
                        [&](const QString& member) { return has(member); });
}

QString NameTable::unknown(const QString& spelling, const DiagnosticLog& log, const QStringList& keywords) const {
    QString hint;
    if (log.wantsMore()) {
        QStringList candidates;
        for (const Declaration& declaration : m_declarations)
            candidates << declaration.spelling;
        hint = nearestNameHint(spelling, candidates + keywords);
    }
    return "Nothing is called " + quoted(spelling) + '.' + (hint.isEmpty() ? " Define it in OBJECTS or LEGEND." : hint);
}

} // namespace pw
