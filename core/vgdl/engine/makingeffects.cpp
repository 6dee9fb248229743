#include "base/basics.h"
#include "vgdl/engine/effects.h"

namespace pw::vgdl::effects {
namespace {

void bequeath(Ticker& ticker, Actor& old, Actor& successor) {
    World& world = ticker.world();
    successor.lastPlace = old.lastPlace;
    for (std::size_t index = 0, count = world.holdings.size(); index < count; ++index) {
        if (const Holding holding = world.holdings[index]; holding.owner == old.id && holding.key >= 0)
            world.addAmount(successor, holding.key, holding.amount);
    }
    ticker.handOver(old, successor);
}

void transform(Ticker& ticker, const Contact& contact, Actor& old, TypeId type, bool ignoresSingletons) {
    Actor* made = ticker.spawn(type, old.place, ignoresSingletons);
    if (made == nullptr)
        return;
    if (contact.effect.forcesHeading || (made->isOriented && old.isOriented && made->heading.isNone()))
        made->heading = old.heading;
    made->health = old.health;
    bequeath(ticker, old, *made);
    if (contact.effect.killsSecond && contact.second != nullptr)
        ticker.remove(*contact.second);
}

/// Unlike `transform`, it keeps any heading, and no health.
Actor* exchange(Ticker& ticker, Actor& old, TypeId type) {
    Actor* made = ticker.spawn(type, old.place);
    if (made != nullptr) {
        made->heading = made->isOriented && old.isOriented ? old.heading : made->heading;
        bequeath(ticker, old, *made);
    }
    return made;
}

bool spawnsByChance(Ticker& ticker, const Contact& contact, bool isDue) {
    const bool spawns = ticker.chance().unit() < contact.effect.probability && isDue;
    if (spawns)
        ticker.spawn(contact.effect.type, contact.first->place);
    return spawns;
}

} // namespace

Points transformTo(Ticker& ticker, const Contact& contact) {
    if (!contact.first->isDisabled)
        transform(ticker, contact, *contact.first, contact.effect.type, false);
    return contact.effect.score;
}

Points transformToAll(Ticker& ticker, const Contact& contact) {
    ticker.forEachMaker(contact.effect.type,
                        [&](Actor& actor) { transform(ticker, contact, actor, contact.effect.otherType, true); });
    return contact.effect.score;
}

Points transformIfCount(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    const int count = ticker.countOfFamily(effect.countedType);
    const bool isMet = count >= effect.atLeast && count <= effect.atMost;
    if (isMet || effect.otherType != noType)
        transform(ticker, contact, *contact.first, isMet ? effect.type : effect.otherType, true);
    return scoredIf(isMet, contact);
}

/// The draw is among the whole family, and a mere group that is drawn gives a warning.
Points transformToRandomChild(Ticker& ticker, const Contact& contact) {
    const SpriteType& group = ticker.rules().types[contact.effect.type];
    if (group.family.size() > 1) {
        const int drawn = ticker.chance().below(sizeOf(group.family) - 1);
        const TypeId type = group.family[drawn + (drawn + 1 >= sizeOf(group.lineage) ? 1 : 0)];
        if (ticker.rules().types[type].spriteClass != nullptr)
            transform(ticker, contact, *contact.first, type, false);
        else
            ticker.warn();
    }
    return contact.effect.score;
}

Points transformToSingleton(Ticker& ticker, const Contact& contact) {
    ticker.forEachMaker(contact.effect.type, [&](Actor& actor) { exchange(ticker, actor, contact.effect.otherType); });
    if (Actor* made = exchange(ticker, *contact.first, contact.effect.type);
        made != nullptr && contact.effect.takesHeading) {
        made->isOriented = true;
        made->heading = -contact.second->heading;
    }
    return contact.effect.score;
}

Points spawnIfHasMore(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    const bool spawns =
        spawnsByChance(ticker, contact, ticker.world().amountOf(*contact.first, effect.resource) >= effect.limit);
    if (spawns && effect.spend != 0)
        ticker.world().addAmount(*contact.first, effect.resource, -effect.spend);
    return scoredIf(spawns, contact);
}

Points spawnIfHasLess(Ticker& ticker, const Contact& contact) {
    const bool isDue = ticker.world().amountOf(*contact.first, contact.effect.resource) <= contact.effect.limit;
    return scoredIf(spawnsByChance(ticker, contact, isDue), contact);
}

/// The kinds are counted in pairs.
Points spawnIfCounterSubTypes(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    const auto living = [&](TypeId type) {
        int count = 0;
        for (const TypeId each : ticker.rules().types[type].family)
            ticker.forEach(each, [&](const Actor& actor) { count += actor.isDisabled ? 0 : 1; });
        return count;
    };
    const Types& family = ticker.rules().types[effect.countedType].family;
    const auto kinds = std::count_if(family.begin(), family.end(),
                                     [&](TypeId each) { return ticker.countOf(each) > 0 && living(each) > 0; });
    const bool isMet = living(effect.countedType) == effect.limit && kinds / 2 == effect.kinds;
    ticker.spawn(isMet ? effect.type : effect.otherType, contact.first->place);
    return scoredIf(isMet, contact);
}

/// A spawner with several products swaps the one that the second sprite is.
Points updateSpawnType(Ticker& ticker, const Contact& contact) {
    for (const TypeId id : ticker.rules().types[contact.effect.otherType].family) {
        const SpriteType& type = ticker.rules().types[id];
        ticker.forActors(id, [&](Actor& spawner) {
            if (type.spriteClass->has(SpriteClass::Clocked))
                spawner.product = static_cast<std::int16_t>(contact.effect.type);
            for (int index = 0; index < sizeOf(type.named) && type.spriteClass->has(SpriteClass::NamesSeveral);
                 ++index) {
                if (ticker.world().amountOf(spawner, -1 - index, type.named[index]) == contact.second->type)
                    return ticker.world().setAmount(spawner, -1 - index, contact.effect.type);
            }
        });
    }
    return contact.effect.score;
}

Points spawnBeside(Ticker& ticker, const Contact& contact, QPoint step, bool looksBack) {
    const Actor& guide = *contact.second;
    if (ticker.chance().unit() < contact.effect.probability &&
        !(looksBack && ticker.stage().overlap(guide.place, guide.lastPlace)))
        ticker.spawn(contact.effect.type, (looksBack ? guide.lastPlace : guide.place) + step * ticker.stage().block);
    return contact.effect.score;
}

} // namespace pw::vgdl::effects
