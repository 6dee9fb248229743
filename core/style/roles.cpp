#include "style/roles.h"

#include "base/basics.h"
#include "script/project.h"
#include "style/ruleanalysis.h"

#include <span>

namespace pw {
namespace {

ObjectSet objectsOf(const Term& term, const Game& game) {
    return term.symbol < 0 ? ObjectSet() : ObjectSet(game.symbols[term.symbol].objects);
}

ObjectSet withTheirLayers(const ObjectSet& objects, const Game& game) {
    ObjectSet all;
    for (const ObjectId object : objects)
        all |= game.layerOf(object);
    return all;
}

/// The objects that a rule makes, removes, displaces or sets moving.
ObjectSet changedBy(const SourceRule& rule, const Game& game) {
    ObjectSet changed;
    for (const Term& term : rule.hasReplacement ? std::span(rule.terms) : std::span<const Term>()) {
        Term twin = term;
        twin.onRight = !term.onRight;
        if (contains(rule.terms, twin) || (!term.onRight && term.modifier == Modifier::No))
            continue;
        changed |= objectsOf(term, game);
        const auto wasThere = [&](const Term& other) {
            return !other.onRight && other.cell == term.cell && other.symbol == term.symbol &&
                   other.modifier != Modifier::No;
        };
        if (term.onRight && term.modifier != Modifier::No &&
            std::none_of(rule.terms.begin(), rule.terms.end(), wasThere))
            changed |= withTheirLayers(objectsOf(term, game), game);
    }
    return changed;
}

ObjectSet inWinConditions(const Game& game) {
    ObjectSet objects;
    for (const WinCondition& condition : game.winConditions)
        objects |= condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
    return objects;
}

} // namespace

QStringList roleNames() {
    return {"piece", "body", "wall", "terrain", "fixture", "decoration", "player", "unused"};
}

RoleChoices::RoleChoices(const Game& game) {
    const QJsonObject roles = Project::rolesIn(game);
    for (ObjectId object = 0; object < game.objectCount() && !roles.empty(); ++object) {
        const qsizetype role = roleNames().indexOf(roles[game.objects[object].name].toString());
        if (role >= 0 && role <= static_cast<int>(lastChoosableRole) && !game.player.objects.has(object))
            m_roles[object] = static_cast<Role>(role);
    }
}

ObjectSet RoleChoices::correct(ObjectSet learned, std::initializer_list<Role> roles) const {
    for (const auto& [object, role] : m_roles) {
        if (contains(roles, role))
            learned.add(object);
        else
            learned.remove(object);
    }
    return learned;
}

std::optional<Role> RoleChoices::of(ObjectId object) const {
    const auto found = m_roles.find(object);
    return found == m_roles.end() ? std::nullopt : std::optional(found->second);
}

ObjectSet objectsWithoutEffect(const Game& game) {
    std::vector<ObjectSet> changes;
    ObjectSet movers = game.player.objects;
    for (const SourceRule& rule : game.sourceRules) {
        changes.push_back(changedBy(rule, game));
        for (const Term& term : rule.terms) {
            if (term.onRight &&
                !contains(std::array{Modifier::None, Modifier::No, Modifier::Stationary, Modifier::Random},
                          term.modifier))
                movers |= objectsOf(term, game) & changes.back();
        }
    }
    ObjectSet matter = game.player.objects | inWinConditions(game);
    for (ObjectSet before; before != matter;) {
        before = matter;
        matter |= withTheirLayers(matter & movers, game);
        for (int index = 0; index < sizeOf(changes); ++index) {
            const SourceRule& rule = game.sourceRules[index];
            if ((rule.commands & command::Steering) == 0 && !changes[index].intersects(matter))
                continue;
            for (const Term& term : rule.terms)
                matter |= term.onRight ? ObjectSet() : objectsOf(term, game);
        }
    }
    ObjectSet all;
    for (const ObjectSet& layer : game.layers)
        all |= layer;
    return all - matter;
}

ObjectSet objectsThatOnlyCount(const Game& game) {
    const RuleAnalysis analysis = analyseRules(game);
    std::vector<ObjectSet> meetings;
    for (const WinCondition& condition : game.winConditions) {
        if (condition.on)
            meetings.push_back(condition.subject.objects | condition.on->objects);
    }
    for (const SourceRule& rule : game.sourceRules) {
        std::vector<int> ends;
        std::partial_sum(rule.rowLengths.begin(), rule.rowLengths.end(), std::back_inserter(ends));
        const std::size_t first = meetings.size();
        meetings.resize(first + ends.size() + 1);
        for (const Term& term : rule.terms)
            meetings[first + (std::upper_bound(ends.begin(), ends.end(), term.cell) - ends.begin())] |=
                objectsOf(term, game);
    }
    ObjectSet onBoard = withTheirLayers(game.player.objects | objectsWhere(analysis, &ObjectRole::moves), game);
    for (ObjectSet before; before != onBoard;) {
        before = onBoard;
        for (const ObjectSet& meeting : meetings)
            onBoard |= meeting.intersects(onBoard) ? meeting : ObjectSet();
    }
    return objectsWhere(analysis, [](const ObjectRole& role) { return role.isCreated || role.isDestroyed; }) - onBoard;
}

} // namespace pw
