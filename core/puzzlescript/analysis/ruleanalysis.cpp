#include "puzzlescript/script/script.h"

#include "base/basics.h"

#include <map>

namespace pw {
namespace {

/// Where one rule names one object.
struct Mentions {
    std::array<std::vector<int>, 2> cells; ///< On the left and on the right.
    std::array<std::vector<Modifier>, 2> movements;
    bool isRemoved = false; ///< By `no` on the right.
};

std::map<ObjectId, Mentions> mentionsIn(const SourceRule& rule, const Script& game, RuleAnalysis& analysis) {
    std::map<ObjectId, Mentions> mentions;
    for (const Term& term : rule.terms) {
        if (term.symbol < 0)
            continue;
        for (const ObjectId object : ObjectSet(game.symbols[term.symbol].objects)) {
            ++analysis[object].priority;
            Mentions& found = mentions[object];
            if (term.modifier == Modifier::No) {
                found.isRemoved = found.isRemoved || term.onRight;
                continue;
            }
            const bool isAtRest = term.modifier == Modifier::Stationary || term.modifier == Modifier::Random;
            found.cells[term.onRight ? 1 : 0].push_back(term.cell);
            found.movements[term.onRight ? 1 : 0].push_back(isAtRest ? Modifier::None : term.modifier);
        }
    }
    return mentions;
}

int countOnSide(const SourceRule& rule, bool onRight, const Script& game) {
    return static_cast<int>(std::count_if(rule.terms.begin(), rule.terms.end(), [&](const Term& term) {
        return term.onRight == onRight && term.symbol >= 0 && term.modifier != Modifier::No &&
               game.player.objects.intersects(ObjectSet(game.symbols[term.symbol].objects));
    }));
}

class Analyser {
public:
    explicit Analyser(const Script& game)
        : m_game(game), m_roles(game.objectCount()), m_fewestToCreate(game.objectCount(), INT32_MAX) {}

    RuleAnalysis run() {
        for (const SourceRule& rule : m_game.sourceRules)
            read(rule);
        for (const WinCondition& condition : m_game.winConditions) {
            for (const ObjectId object : condition.subject.objects | condition.on.value_or(CellFilter{}).objects)
                m_roles[object].isWinning = true;
        }
        for (const ObjectId object : m_game.player.objects)
            m_roles[object].isPlayer = m_roles[object].isInRules = true;
        classify();
        for (const auto& [maker, made] : m_makers) {
            if (!made.intersects(objectsWhere(m_roles, &ObjectRole::isHarmful)))
                continue;
            for (const ObjectId object : maker)
                m_roles[object].isHarmful = !m_roles[object].isPlayer;
        }
        return std::move(m_roles);
    }

private:
    void read(const SourceRule& rule) {
        const std::map<ObjectId, Mentions> mentions = mentionsIn(rule, m_game, m_roles);
        ObjectSet named;
        ObjectSet onLeft;
        ObjectSet created;
        for (const auto& [object, found] : mentions) {
            named.add(object);
            if (!found.cells[0].empty())
                onLeft.add(object);
        }
        const int players = countOnSide(rule, false, m_game);
        const bool kills = players > 0 && ((rule.commands & command::Restart) != 0 ||
                                           (rule.hasReplacement && countOnSide(rule, true, m_game) < players));
        for (const auto& [object, found] : mentions) {
            ObjectRole& role = m_roles[object];
            const int left = sizeOf(found.cells[0]);
            const int right = rule.hasReplacement ? sizeOf(found.cells[1]) : left;
            role.isInRules = true;
            role.isWinning = role.isWinning || (left > 0 && (rule.commands & command::Win) != 0);
            role.relations |= named - ObjectSet{object};
            if (left > 0)
                role.leftRelations |= onLeft - ObjectSet{object};
            role.minimumNumber = std::max(role.minimumNumber, left);
            if (right > left) {
                role.isCreated = true;
                created.add(object);
                m_fewestToCreate[object] = std::min(m_fewestToCreate[object], left);
            }
            role.isDestroyed = role.isDestroyed || right < left || found.isRemoved;
            if (rule.hasReplacement && left == right) {
                role.moves = role.moves || found.movements[0] != found.movements[1];
                role.teleports = role.teleports || found.cells[0] != found.cells[1];
            }
            if (left > 0 && players > 0 && !m_game.player.objects.has(object)) {
                role.isHarmful = role.isHarmful || kills;
                role.isCollectible = role.isCollectible || (!kills && right < left);
            }
        }
        if (onLeft.size() == 1 && !created.empty())
            m_makers.emplace_back(onLeft, created);
    }

    void classify() {
        const ObjectSet inRules = objectsWhere(m_roles, &ObjectRole::isInRules);
        const ObjectSet winning = objectsWhere(m_roles, &ObjectRole::isWinning) - m_game.player.objects;
        const ObjectSet connected = connectedTo(winning | m_game.player.objects, m_roles);
        for (ObjectId object = 0; object < m_game.objectCount(); ++object) {
            ObjectRole& role = m_roles[object];
            if (role.isCreated)
                role.minimumNumber = m_fewestToCreate[object];
            if (role.isPlayer || (role.isWinning && !role.isCreated))
                role.minimumNumber = std::max(1, role.minimumNumber);
            role.isSolid = !role.isInRules && !role.isWinning && m_game.layerOf(object).intersects(inRules) &&
                           !m_game.backgroundLayer().has(object);
            if (!role.isInRules)
                continue;
            const bool isCritical =
                role.relations.intersects(m_game.player.objects) && role.relations.intersects(winning);
            if (isCritical)
                role.subtype = ObjectRole::Subtype::Critical;
            else if (connected.has(object))
                role.subtype = ObjectRole::Subtype::Normal;
            else
                role.subtype = ObjectRole::Subtype::Useless;
        }
    }

    const Script& m_game;
    RuleAnalysis m_roles;
    std::vector<int> m_fewestToCreate;
    std::vector<std::pair<ObjectSet, ObjectSet>> m_makers;
};

} // namespace

RuleAnalysis Script::analyseRules() const {
    return Analyser(*this).run();
}

} // namespace pw
