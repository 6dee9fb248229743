#include "vgdl/engine/stage.h"

#include "base/basics.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

constexpr int windowPixels = 800;
constexpr int mostSlots = 64;

Actor modelOf(const SpriteType& type, TypeId id) {
    Actor actor;
    actor.heading = type.heading;
    actor.speed = type.speed;
    actor.health = type.health;
    actor.timeToLive = type.timeToLive;
    actor.type = static_cast<std::int16_t>(id);
    actor.product = static_cast<std::int16_t>(type.firstNamed());
    actor.isOriented = type.isOriented;
    return actor;
}

void markFamily(std::vector<bool>& marks, const RuleSet& rules, TypeId type) {
    if (type == noType)
        return;
    for (const TypeId each : rules.types[type].family)
        marks[each] = true;
}

/// By type: whether an effect can change one in any way but by killing it.
std::vector<bool> alteredTypesOf(const RuleSet& rules) {
    std::vector<bool> isAltered(rules.types.size(), false);
    const auto note = [&](int effect, TypeId first, TypeId second) {
        const EffectKind& kind = *rules.effects[effect].kind;
        markFamily(isAltered, rules, kind.has(EffectKind::AltersFirst) ? first : noType);
        markFamily(isAltered, rules, kind.has(EffectKind::AltersSecond) ? second : noType);
    };
    for (const Pairing& pairing : rules.pairings) {
        for (const int effect : pairing.effects)
            note(effect, pairing.first, pairing.second);
    }
    for (const Trigger& trigger : rules.timed)
        note(trigger.effect, trigger.type, noType);
    for (const Effect& effect : rules.effects)
        markFamily(isAltered, rules, doerOf(effect).has(EffectKind::AltersNamed) ? effect.type : noType);
    return isAltered;
}

} // namespace

bool isAtRest(const SpriteType& type) {
    return type.spriteClass != nullptr && type.spriteClass->has(SpriteClass::Inert) && type.timeToLive < 0 &&
           (type.isStatic || type.speed == 0 || !type.isOriented);
}

std::vector<bool> madeTypesOf(const RuleSet& rules) {
    std::vector<bool> isMade(rules.types.size(), false);
    for (TypeId id = 0; id < sizeOf(rules.types); ++id) {
        const SpriteType& type = rules.types[id];
        if (type.spriteClass == nullptr || !type.spriteClass->has(SpriteClass::Emits))
            continue;
        const TypeId unnamed = type.spriteClass->has(SpriteClass::Spreads) ? id : wallType;
        if (type.named.empty())
            isMade[unnamed] = true;
        for (const TypeId product : type.named)
            isMade[product == noType ? unnamed : product] = true;
    }
    for (const Effect& effect : rules.effects) {
        if (doerOf(effect).has(EffectKind::Makes)) {
            for (const TypeId type : {effect.type, effect.otherType}) {
                markFamily(isMade, rules, type);
            }
        }
    }
    for (const Pairing& pairing : rules.pairings) {
        for (const int effect : pairing.effects)
            markFamily(isMade, rules, rules.effects[effect].kind->has(EffectKind::Clones) ? pairing.first : noType);
    }
    for (const Trigger& trigger : rules.timed)
        markFamily(isMade, rules, rules.effects[trigger.effect].kind->has(EffectKind::Clones) ? trigger.type : noType);
    return isMade;
}

Stage::Stage(const RuleSet& ruleSet, const Layout& layout)
    : rules(ruleSet), size(layout.size()),
      block(rules.squareSize > 0 ? rules.squareSize
                                 : std::max(2, windowPixels / std::max({1, size.width(), size.height()}))),
      screen(size * block), m_reciprocal((std::uint64_t{1} << 40U) / block + 1), m_isMade(madeTypesOf(rules)) {
    for (TypeId type = 0; type < sizeOf(rules.types); ++type)
        models.push_back(modelOf(rules.types[type], type));
    chooseTiles(layout);
    populate(layout);
    chooseAvatar();
    arrangeRules();
}

void Stage::chooseTiles(const Layout& layout) {
    std::vector<bool> needsActors = alteredTypesOf(rules);
    std::vector<bool> isPlaced(rules.types.size(), false);
    for (const Types* types : layout) {
        for (std::size_t index = 0; types != nullptr && index < types->size(); ++index) {
            const TypeId type = (*types)[index];
            isPlaced[type] = true;
            if (std::count(types->begin(), types->end(), type) > 1)
                needsActors[type] = true;
        }
    }
    slotOfType.assign(rules.types.size(), -1);
    for (TypeId type = 0; type < sizeOf(rules.types); ++type) {
        canOccur.push_back(rules.types[type].spriteClass != nullptr && (isPlaced[type] || m_isMade[type]));
        if (isPlaced[type] && !needsActors[type] && isAtRest(rules.types[type]) && typeOfSlot.size() < mostSlots) {
            slotOfType[type] = sizeOf(typeOfSlot);
            typeOfSlot.push_back(type);
        }
    }
}

/// Of several avatars, only the first stays.
void Stage::populate(const Layout& layout) {
    slotsAt.assign(cellCount(), 0);
    start.tiles.assign((tileBits() + 63) / 64, 0);
    start.census.resize(rules.types.size() + 1);
    obstacles = rules.obstacles ? CellMask(size) : CellMask();
    std::vector<int> counts(rules.types.size(), 0);
    const auto isTaken = [&](TypeId singleton) {
        const Types& family = rules.types[singleton].family;
        return std::any_of(family.begin(), family.end(), [&](TypeId each) { return counts[each] > 0; });
    };
    bool hasAvatar = false;
    for (int cell = 0; cell < cellCount(); ++cell) {
        if (layout[cell] == nullptr)
            continue;
        for (const TypeId id : *layout[cell]) {
            const SpriteType& type = rules.types[id];
            if (start.sprites > mostSprites || std::any_of(type.singletons.begin(), type.singletons.end(), isTaken)) {
                start.warnings += start.sprites > mostSprites ? 1 : 0;
                continue;
            }
            ++start.sprites;
            ++counts[id];
            if (rules.obstacles && !type.isHidden && contains(*rules.obstacles, id))
                obstacles[cell] = 1;
            if (const int slot = slotOfType[id]; slot >= 0) {
                slotsAt[cell] |= std::uint64_t{1} << slot;
                start.tiles[bitOf(slot, cell) / 64] |= std::uint64_t{1} << bitOf(slot, cell) % 64;
                ++start.census[id].tiles;
            } else if (!isAvatar(type) || !hasAvatar) {
                hasAvatar = hasAvatar || isAvatar(type);
                Actor& actor = start.actors.emplace_back(models[id]);
                actor.place = actor.lastPlace = placeOf(cell);
                actor.id = start.nextId++;
                ++start.census[id + 1].firstActor;
            }
        }
    }
    std::stable_sort(start.actors.begin(), start.actors.end(),
                     [](const Actor& a, const Actor& b) { return a.type < b.type; });
    for (std::size_t type = 1; type < start.census.size(); ++type)
        start.census[type].firstActor += start.census[type - 1].firstActor;
}

/// GVGAI does not look for it in a group, nor in the type that is drawn first.
void Stage::chooseAvatar() {
    for (auto type = rules.order.begin() + 1; type != rules.order.end(); ++type) {
        if (isAvatar(rules.types[*type]) && start.countOf(*type) > 0)
            start.avatar = start.census[*type].firstActor;
    }
    if (start.avatar < 0) {
        start.outcome = Outcome::Broken;
        start.fault = Fault::NoAvatar;
    }
}

Stage::Side Stage::sideOf(TypeId type) const {
    Side side;
    for (const TypeId each : rules.types[type].family) {
        if (!canOccur[each])
            continue;
        side.types.push_back(each);
        if (slotOfType[each] >= 0)
            side.slotMask |= std::uint64_t{1} << slotOfType[each];
        if (slotOfType[each] < 0 || m_isMade[each])
            side.actorTypes.push_back(each);
    }
    return side;
}

void Stage::arrangeRules() {
    for (auto type = rules.order.rbegin(); type != rules.order.rend(); ++type) {
        const SpriteClass* spriteClass = rules.types[*type].spriteClass;
        if (!canOccur[*type] || spriteClass->isAvatar() || (slotOfType[*type] >= 0 && !m_isMade[*type]))
            continue;
        acting.push_back(*type);
        readsClock = readsClock || spriteClass->has(SpriteClass::Clocked);
    }
    for (const Pairing& pairing : rules.pairings) {
        Meeting meeting{&pairing, sideOf(pairing.first), sideOf(pairing.second), {}};
        if (meeting.first.types.empty() || meeting.second.types.empty())
            continue;
        for (int cell = 0; cell < cellCount() && meeting.first.slotMask != 0 && meeting.second.slotMask != 0; ++cell) {
            const std::uint64_t firsts = slotsAt[cell] & meeting.first.slotMask;
            const std::uint64_t seconds = slotsAt[cell] & meeting.second.slotMask;
            if (firsts != 0 && seconds != 0 && !std::has_single_bit(firsts | seconds))
                meeting.sharedCells.push_back(cell);
        }
        meetings.push_back(std::move(meeting));
    }
    for (const Trigger& trigger : rules.atEdges)
        atEdges.emplace_back(sideOf(trigger.type).actorTypes, trigger.effect);
    for (const Trigger& trigger : rules.timed)
        start.addTimer({rules.effects[trigger.effect].firstDue, trigger.effect, trigger.type});
    for (const Ending& ending : rules.endings) {
        Types& types = counted.emplace_back();
        for (const TypeId type : ending.counted) {
            const Types members = sideOf(type).types;
            types.insert(types.end(), members.begin(), members.end());
        }
        readsClock = readsClock || (ending.mayWin() && ending.kind->goal == EndingKind::Goal::Time);
    }
}

} // namespace pw::vgdl
