#include "vgdl/engine/interactiontable.h"

#include "base/basics.h"
#include "vgdl/engine/stage.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {

using enum EffectKind::Trait;

InteractionTable::InteractionTable(const RuleSet& rules)
    : m_rules(rules), m_traits(sizeOf(rules.types), sizeOf(rules.types), 0), m_facts(rules.types.size()) {
    const std::vector<bool> isMade = madeTypesOf(rules);
    for (TypeId id = 0; id < sizeOf(rules.types); ++id) {
        const SpriteType& type = rules.types[id];
        m_facts[id].isAvatar = isAvatar(type);
        m_facts[id].isMade = isMade[id];
        m_facts[id].isAutonomous = type.spriteClass != nullptr && !isAvatar(type) && !isAtRest(type);
        for (const TypeId named : type.named) {
            mention(named);
            if (named != noType && isAvatar(type))
                m_facts[named].isShot = true;
        }
    }
    for (const Pairing& pairing : rules.pairings) {
        for (const int effect : pairing.effects)
            note(rules.effects[effect], rules.types[pairing.first].members(), rules.types[pairing.second].members());
    }
    for (const std::vector<Trigger>* triggers : {&rules.atEdges, &rules.timed}) {
        for (const Trigger& trigger : *triggers)
            note(rules.effects[trigger.effect], rules.types[trigger.type].members(), {});
    }
    for (const Ending& ending : rules.endings) {
        for (const TypeId counted : ending.counted) {
            mention(counted);
            if (!ending.mayWin())
                continue;
            for (const TypeId member : rules.types[counted].members())
                m_facts[member].isGoal = true;
        }
    }
    for (const TypeId obstacle : rules.obstacles.value_or(Types()))
        mention(obstacle);
}

void InteractionTable::mention(TypeId type) {
    if (type == noType)
        return;
    for (const TypeId member : m_rules.types[type].members())
        ++m_facts[member].mentions;
}

void InteractionTable::note(const Effect& effect, const Types& firsts, const Types& seconds) {
    const EffectKind& kind = doerOf(effect);
    const bool killsSecond =
        kind.has(KillsSecond) || effect.killsSecond || (kind.has(AltersFirst) && effect.killsResource.value_or(false));
    const bool isWear = kind.has(AltersNamed);
    const unsigned traits = (kind.traits & ~(kind.has(Conditional) && !isWear ? KillsFirst : 0U)) |
                            (killsSecond ? KillsSecond : 0U) | UsesFirst;
    for (const TypeId first : firsts) {
        Facts& facts = m_facts[first];
        ++facts.mentions;
        facts.isMortal = facts.isMortal || kind.has(KillsFirst | Replaces);
        facts.isPushed = facts.isPushed || kind.has(MovesFirst);
        facts.teleports = facts.teleports || kind.has(Teleports);
        if (kind.has(Replaces))
            addUnique(facts.successors, effect.type);
        for (const TypeId second : seconds)
            m_traits[QPoint(first, second)] |= traits;
    }
    for (const TypeId second : seconds) {
        ++m_facts[second].mentions;
        m_facts[second].isMortal = m_facts[second].isMortal || killsSecond;
    }
    for (const TypeId named : {effect.type, effect.otherType, effect.countedType})
        mention(named);
    if (kind.has(KillsNamed))
        m_facts[effect.type].isMortal = true;
}

bool InteractionTable::blocks(TypeId wall, TypeId mover) const {
    return (between(mover, wall) & Blocks) != 0;
}

bool InteractionTable::harms(TypeId killer, TypeId victim) const {
    return (between(victim, killer) & KillsFirst) != 0 || (between(killer, victim) & KillsSecond) != 0;
}

} // namespace pw::vgdl
