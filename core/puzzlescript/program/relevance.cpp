#include "puzzlescript/program/relevance.h"

#include "base/basics.h"

namespace pw {
namespace {

template <class Predicate>
bool anyWrite(const Rule& rule, const Predicate& predicate) {
    return std::any_of(rule.parts.begin(), rule.parts.end(), [&](const Part& part) {
        return std::any_of(part.writes.begin(), part.writes.end(), predicate);
    });
}

class Relevance {
public:
    Relevance(const Script& game, const Reach& reach)
        : m_game(game), m_reach(reach), m_planes(game.planeCount(), false) {}

    std::vector<bool> find(const std::vector<int>& watchedRules, const std::vector<ObjectSet>& watchedObjects) {
        const RuleSet& set = *m_game.ruleSet;
        std::vector<bool> inLoop(set.rules.size(), false);
        for (const RuleGroup& group : set.groups) {
            if (group.loopsBackTo >= 0)
                std::fill(inLoop.begin() + set.groups[group.loopsBackTo].firstRule, inLoop.begin() + group.endRule,
                          true);
        }
        for (const int index : m_reach.liveRules()) {
            const Rule& rule = set.rules[index];
            if (inLoop[index] || contains(watchedRules, rule.source))
                keepWrites(rule);
        }
        keep(m_game.player.objects);
        for (const ObjectSet& objects : watchedObjects)
            keep(objects);
        for (const WinCondition& condition : m_game.winConditions)
            keep(condition.subject.objects | condition.on.value_or(CellFilter{}).objects);
        do {
            m_hasGrown = false;
            for (const int index : m_reach.liveRules()) {
                const Rule& rule = set.rules[index];
                if ((rule.commands & m_game.steering) != 0 || contains(watchedRules, rule.source) ||
                    anyWrite(rule, [&](const Write& write) { return m_planes[write.plane]; }))
                    keepTests(rule);
            }
        } while (m_hasGrown);
        return m_planes;
    }

private:
    void keep(int plane) {
        if (m_planes[plane] || !m_reach.isPossible(plane))
            return;
        m_planes[plane] = m_hasGrown = true;
        // Movement is resolved for a whole layer, in which everything can be in the way.
        if (plane >= m_game.objectCount() || m_reach.canMove(plane)) {
            const int layer = m_game.layerOfPlane(plane);
            keep(m_game.layers[layer]);
            for (int movement = 0; movement < movementsPerLayer; ++movement)
                keep(m_game.movementPlane(layer, movement));
        }
    }
    void keep(const ObjectSet& objects) {
        for (const ObjectId object : objects)
            keep(object);
    }
    void keepTests(const Rule& rule) {
        for (const Part& part : rule.parts) {
            for (const Test& test : part.tests)
                keep(test.plane);
        }
    }
    void keepWrites(const Rule& rule) {
        for (const Part& part : rule.parts) {
            for (const Write& write : part.writes)
                keep(write.plane);
        }
    }

    const Script& m_game;
    const Reach& m_reach;
    std::vector<bool> m_planes;
    bool m_hasGrown = false;
};

} // namespace

bool everyChangeCounts(const Script& game, const Reach& reach) {
    const RuleSet& set = *game.ruleSet;
    const auto isUnusual = [](const Write& w) { return w.kind != Write::Kind::Set && w.kind != Write::Kind::Clear; };
    const auto countsChanges = [&](int index) {
        const Rule& rule = set.rules[index];
        return (rule.commands & command::Again) != 0 || game.sourceRules[rule.source].random ||
               anyWrite(rule, isUnusual);
    };
    return std::count_if(set.groups.begin(), set.groups.end(), [](const RuleGroup& g) { return g.loopsBackTo >= 0; }) >
               1 ||
           std::any_of(reach.liveRules().begin(), reach.liveRules().end(), countsChanges);
}

std::vector<bool> relevantPlanes(const Script& game, const Reach& reach, const std::vector<int>& watchedRules,
                                 const std::vector<ObjectSet>& watchedObjects) {
    return Relevance(game, reach).find(watchedRules, watchedObjects);
}

} // namespace pw
