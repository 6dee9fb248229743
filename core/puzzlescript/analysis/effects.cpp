#include "base/basics.h"
#include "puzzlescript/script/script.h"

#include <numeric>
#include <span>

namespace pw {
namespace {

ObjectSet objectsOf(const Term& term, const Script& game) {
    return term.symbol < 0 ? ObjectSet() : ObjectSet(game.symbols[term.symbol].objects);
}

ObjectSet withTheirLayers(const ObjectSet& objects, const Script& game) {
    ObjectSet all;
    for (const ObjectId object : objects)
        all |= game.layerOf(object);
    return all;
}

/// The objects that a rule makes, removes, displaces or sets moving.
ObjectSet changedBy(const SourceRule& rule, const Script& game) {
    if (!rule.hasReplacement)
        return {};
    ObjectSet changed;
    for (const Term& term : rule.terms) {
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

ObjectSet inWinConditions(const Script& game) {
    ObjectSet objects;
    for (const WinCondition& condition : game.winConditions)
        objects |= condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
    return objects;
}

/// The objects that a rule turns into each other where they stand, like a player's sprites for each direction. Nothing
/// if it does more than that.
std::optional<std::vector<ObjectSet>> swapsOf(const SourceRule& rule, const Script& game) {
    const auto isPlaced = [](const Term& term) { return term.symbol >= 0 && term.modifier != Modifier::No; };
    std::vector<ObjectSet> swaps;
    for (const Term& term : rule.terms) {
        if (!isPlaced(term) && (!term.onRight || term.symbol < 0))
            continue;
        const auto partner = std::find_if(rule.terms.begin(), rule.terms.end(), [&](const Term& other) {
            const bool keepsMovement = other.modifier == term.modifier;
            return isPlaced(other) && other.onRight != term.onRight && other.cell == term.cell && keepsMovement &&
                   game.symbols[other.symbol].layer == game.symbols[term.symbol].layer;
        });
        if (partner == rule.terms.end())
            return std::nullopt;
        if (term.onRight && partner->symbol != term.symbol)
            swaps.push_back(objectsOf(term, game) | objectsOf(*partner, game));
    }
    return swaps;
}

} // namespace

/// No chain of rules and collisions leads from these to the player, a command or a win condition.
ObjectSet Script::objectsWithoutEffect() const {
    std::vector<ObjectSet> changes;
    ObjectSet movers = player.objects;
    for (const SourceRule& rule : sourceRules) {
        changes.push_back(changedBy(rule, *this));
        for (const Term& term : rule.terms) {
            if (term.onRight &&
                !contains(std::array{Modifier::None, Modifier::No, Modifier::Stationary, Modifier::Random},
                          term.modifier))
                movers |= objectsOf(term, *this) & changes.back();
        }
    }
    ObjectSet matter = player.objects | inWinConditions(*this);
    for (ObjectSet before; before != matter;) {
        before = matter;
        matter |= withTheirLayers(matter & movers, *this);
        for (int index = 0; index < sizeOf(changes); ++index) {
            const SourceRule& rule = sourceRules[index];
            if ((rule.commands & command::Steering) == 0 && !changes[index].intersects(matter))
                continue;
            for (const Term& term : rule.terms)
                matter |= term.onRight ? ObjectSet() : objectsOf(term, *this);
        }
    }
    ObjectSet all;
    for (const ObjectSet& layer : layers)
        all |= layer;
    return all - matter;
}

std::vector<bool> Script::rulesThatDecorate() const {
    const ObjectSet idle = objectsWithoutEffect();
    // What the win conditions, the keys and the rules that matter can tell apart.
    QSet<ObjectSet> tests{player.objects};
    for (const WinCondition& condition : winConditions)
        tests << condition.subject.objects << condition.on.value_or(CellFilter{}).objects;
    const auto isToldApart = [&](const ObjectSet& swapped) {
        return std::any_of(tests.begin(), tests.end(),
                           [&](const ObjectSet& test) { return test.intersects(swapped) && !test.includes(swapped); });
    };
    std::vector<bool> decorates(sourceRules.size(), true);
    bool hasGrown = true;
    while (hasGrown) {
        hasGrown = false;
        for (int index = 0; index < sizeOf(sourceRules); ++index) {
            const SourceRule& rule = sourceRules[index];
            if (!decorates[index] ||
                ((rule.commands & command::Steering) == 0 && idle.includes(changedBy(rule, *this))))
                continue;
            const std::optional<std::vector<ObjectSet>> swaps = swapsOf(rule, *this);
            if ((rule.commands & command::Steering) == 0 && swaps &&
                std::none_of(swaps->begin(), swaps->end(), isToldApart))
                continue;
            decorates[index] = false;
            hasGrown = true;
            for (const Term& term : rule.terms)
                tests << (term.onRight ? ObjectSet() : objectsOf(term, *this));
        }
    }
    return decorates;
}

/// These never share a pair of brackets or a layer with anything that moves or that such a thing meets. In
/// `[ > Player ] [ Two ] -> [ > Player ] [ One ]`, they are One and Two.
ObjectSet Script::objectsThatOnlyCount() const {
    const RuleAnalysis analysis = analyseRules();
    std::vector<ObjectSet> meetings;
    for (const WinCondition& condition : winConditions) {
        if (condition.on)
            meetings.push_back(condition.subject.objects | condition.on->objects);
    }
    for (const SourceRule& rule : sourceRules) {
        std::vector<int> ends;
        std::partial_sum(rule.rowLengths.begin(), rule.rowLengths.end(), std::back_inserter(ends));
        const std::size_t first = meetings.size();
        meetings.resize(first + ends.size() + 1);
        for (const Term& term : rule.terms)
            meetings[first + (std::upper_bound(ends.begin(), ends.end(), term.cell) - ends.begin())] |=
                objectsOf(term, *this);
    }
    ObjectSet onBoard = withTheirLayers(player.objects | objectsWhere(analysis, &ObjectRole::moves), *this);
    for (ObjectSet before; before != onBoard;) {
        before = onBoard;
        for (const ObjectSet& meeting : meetings)
            onBoard |= meeting.intersects(onBoard) ? meeting : ObjectSet();
    }
    return objectsWhere(analysis, [](const ObjectRole& role) { return role.isCreated || role.isDestroyed; }) - onBoard;
}

} // namespace pw
