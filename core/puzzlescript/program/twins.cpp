#include "puzzlescript/program/twins.h"

#include "base/basics.h"

namespace pw {
namespace {

/// Splits each group into those of its objects that are among `told`, and the rest.
void split(std::vector<ObjectSet>& groups, const ObjectSet& told) {
    for (int index = sizeOf(groups) - 1; index >= 0; --index) {
        if (!groups[index].intersects(told) || told.includes(groups[index]))
            continue;
        ObjectSet inside = groups[index] & told;
        groups[index] -= told;
        if (inside.size() > 1)
            groups.push_back(std::move(inside));
        if (groups[index].size() < 2)
            groups.erase(groups.begin() + index);
    }
}

void split(std::vector<ObjectSet>& groups, const CellFilter& filter) {
    if (!filter.needsAll)
        return split(groups, filter.objects);
    for (const ObjectId object : filter.objects)
        split(groups, ObjectSet{object});
}

void splitByCell(std::vector<ObjectSet>& groups, const Script& game, const Part& part, int cell) {
    ObjectSet absent;
    ObjectSet choices;
    for (const Test& test : part.tests) {
        if (test.cell != cell || test.plane >= game.objectCount())
            continue;
        (test.kind == Test::Kind::Absent ? absent : choices).add(test.plane);
        if (test.kind == Test::Kind::Present || test.kind == Test::Kind::LastOf)
            split(groups, std::exchange(choices, {}));
    }
    split(groups, absent);
    // An object that is put in the cell takes the place of any twin alike.
    ObjectSet removed;
    ObjectSet replaced;
    for (const Write& write : part.writes) {
        if (write.cell != cell || write.plane >= game.objectCount())
            continue;
        if (write.kind == Write::Kind::Clear)
            removed.add(write.plane);
        else
            replaced |= game.layerOf(write.plane);
    }
    split(groups, removed - replaced);
}

} // namespace

std::vector<ObjectSet> findTwins(const Script& game, const Reach& reach, const std::vector<bool>& isRelevant) {
    std::vector<ObjectSet> groups;
    for (const ObjectSet& layer : game.layers) {
        ObjectSet changing;
        for (const ObjectId object : layer) {
            if (reach.isPossible(object) && reach.canChange(object) && isRelevant[object])
                changing.add(object);
        }
        if (changing.size() > 1)
            groups.push_back(std::move(changing));
    }
    split(groups, game.player);
    for (const WinCondition& condition : game.winConditions) {
        split(groups, condition.subject);
        split(groups, condition.on.value_or(CellFilter{}));
    }
    for (auto index = reach.liveRules().begin(); index != reach.liveRules().end() && !groups.empty(); ++index) {
        const Rule& rule = game.ruleSet->rules[*index];
        const auto writesRelevant = [&](const Part& part) {
            return std::any_of(part.writes.begin(), part.writes.end(),
                               [&](const Write& w) { return isRelevant[w.plane]; });
        };
        if ((rule.commands & game.steering) == 0 && std::none_of(rule.parts.begin(), rule.parts.end(), writesRelevant))
            continue;
        for (const Part& part : rule.parts) {
            for (int cell = 0; cell < part.length; ++cell)
                splitByCell(groups, game, part, cell);
        }
    }
    return groups;
}

} // namespace pw
