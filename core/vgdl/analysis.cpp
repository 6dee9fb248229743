#include "base/basics.h"
#include "vgdl/engine/tables.h"
#include "vgdl/vgdlgame.h"

namespace pw::vgdl {
namespace {

/// Whether it, or anything that it spawns, can kill an avatar.
bool isHarmful(TypeId type, const Types& avatars, const VgdlGame& game) {
    Types reached{type};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const SpriteType& each = game.ruleSet->types[reached[next]];
        if (std::any_of(avatars.begin(), avatars.end(),
                        [&](TypeId avatar) { return game.interactionTable->harms(reached[next], avatar); }))
            return true;
        for (const TypeId product : each.named) {
            if (product != noType && each.spriteClass->has(SpriteClass::Emits))
                addUnique(reached, product);
        }
    }
    return false;
}

/// With no more than so many of it, the game would end at once.
int fewestOf(TypeId type, const RuleSet& rules) {
    int fewest = 1;
    for (const Ending& ending : rules.endings) {
        if (ending.kind->goal == EndingKind::Goal::AtMost && ending.counted == Types{type})
            fewest = std::max(fewest, std::min(ending.limit, mostSprites) + 1);
    }
    return fewest;
}

} // namespace

RuleAnalysis VgdlGame::analyseRules() const {
    RuleAnalysis roles(objects.size());
    Types avatars;
    ObjectSet mapped;
    for (const ObjectId object : player.objects)
        avatars.push_back(typeOfObject[object]);
    for (const Glyph& glyph : glyphs)
        mapped |= glyph.objects;
    for (ObjectId object = nothing + 1; object < objectCount(); ++object) {
        const TypeId id = typeOfObject[object];
        const SpriteType& type = ruleSet->types[id];
        const InteractionTable::Facts& facts = interactionTable->of(id);
        const auto forAnAvatar = [&](const auto& holds) { return std::any_of(avatars.begin(), avatars.end(), holds); };
        ObjectRole& role = roles[object];
        role.isPlayer = facts.isAvatar;
        role.isWinning = facts.isGoal && !facts.isAvatar;
        role.moves = facts.isAvatar || facts.isPushed || (facts.isAutonomous && !type.isStatic && type.speed != 0);
        role.teleports = facts.teleports;
        role.isCreated = facts.isMade;
        role.isDestroyed = facts.isMortal;
        role.isHarmful = !facts.isAvatar && isHarmful(id, avatars, *this);
        role.isCollectible = !facts.isAvatar && !role.isHarmful && forAnAvatar([&](TypeId avatar) {
            return facts.isMortal && interactionTable->meet(id, avatar) && !interactionTable->blocks(id, avatar);
        });
        role.isSolid = !facts.isAutonomous && !facts.isMortal && !role.moves && !role.isWinning && !role.isHarmful &&
                       forAnAvatar([&](TypeId avatar) { return interactionTable->blocks(id, avatar); });
        role.isInRules = (facts.mentions > 0 || facts.isAutonomous) && !role.isSolid;
        role.priority = facts.mentions;
        role.minimumNumber = mapped.has(object) && role.isInRules ? fewestOf(id, *ruleSet) : 0;
        for (ObjectId other = nothing + 1; other < objectCount(); ++other) {
            if (other != object && interactionTable->meet(id, typeOfObject[other]))
                role.relations.add(other);
        }
        role.leftRelations = role.relations;
    }
    const ObjectSet winning = objectsWhere(roles, &ObjectRole::isWinning);
    for (ObjectRole& role : roles) {
        const bool isCritical = role.relations.intersects(player.objects) && role.relations.intersects(winning);
        if (role.isInRules && !role.isPlayer && !role.isWinning)
            role.subtype = isCritical ? ObjectRole::Subtype::Critical : ObjectRole::Subtype::Normal;
    }
    return roles;
}

ObjectSet VgdlGame::objectsPlacedSingly() const {
    return objectsWhere(analyseRules(), &ObjectRole::isCollectible);
}

ObjectSet VgdlGame::objectsWithoutEffect() const {
    ObjectSet idle{nothing};
    for (ObjectId object = nothing + 1; object < objectCount(); ++object) {
        if (const InteractionTable::Facts& facts = interactionTable->of(typeOfObject[object]);
            facts.mentions == 0 && !facts.isAutonomous && !facts.isAvatar)
            idle.add(object);
    }
    return idle;
}

} // namespace pw::vgdl
