#include "vgdl/engine/effects.h"

namespace pw::vgdl::effects {
namespace {

int roomFor(Ticker& ticker, const Actor& owner, TypeId resource) {
    return ticker.rules().types[resource].resourceLimit - ticker.world().amountOf(owner, resource);
}

void heal(Ticker& ticker, const Contact& contact, int health) {
    contact.first->health = truncated(health);
    if (contact.effect.killsSecond && contact.second != nullptr)
        ticker.kill(*contact.second);
}

} // namespace

Points changeResource(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    if (effect.amount > roomFor(ticker, *contact.first, effect.resource))
        return std::nullopt;
    ticker.world().addAmount(*contact.first, effect.resource, effect.amount);
    if (effect.killsResource.value_or(false))
        ticker.remove(*contact.second);
    return effect.score;
}

Points collectResource(Ticker& ticker, const Contact& contact) {
    const SpriteType& type = ticker.typeOf(*contact.first);
    if (type.resource == noType)
        return contact.effect.score;
    const int room = roomFor(ticker, *contact.second, type.resource);
    if (room <= 0)
        return std::nullopt;
    ticker.world().addAmount(*contact.second, type.resource, std::min(type.value, room));
    if (contact.effect.killsResource.value_or(true))
        ticker.remove(*contact.first);
    return contact.effect.score;
}

/// The resource goes even if there is no room for it.
Points collectResourceIfHeld(Ticker& ticker, const Contact& contact) {
    const SpriteType& type = ticker.typeOf(*contact.first);
    if (type.resource == noType)
        return contact.effect.score;
    if (ticker.world().amountOf(*contact.second, contact.effect.heldResource) < contact.effect.amount)
        return std::nullopt;
    const bool fits = type.value <= roomFor(ticker, *contact.second, type.resource);
    if (fits)
        ticker.world().addAmount(*contact.second, type.resource, type.value);
    if (contact.effect.killsResource.value_or(true))
        ticker.kill(*contact.first);
    return scoredIf(fits, contact);
}

Points killIfOtherHasMore(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    if (ticker.world().amountOf(*contact.second, effect.resource) < effect.limit)
        return std::nullopt;
    ticker.kill(*contact.first);
    if (effect.subtracts)
        ticker.world().addAmount(*contact.second, effect.resource, -effect.limit);
    return effect.score;
}

Points addHealthPoints(Ticker& ticker, const Contact& contact) {
    const int health = contact.first->health + contact.effect.amount;
    const bool fits = health < ticker.typeOf(*contact.first).healthLimit;
    if (fits)
        heal(ticker, contact, health);
    return scoredIf(fits, contact);
}

Points addHealthPointsToMax(Ticker& ticker, const Contact& contact) {
    heal(ticker, contact,
         std::min(contact.first->health + contact.effect.amount, ticker.typeOf(*contact.first).healthLimit));
    return contact.effect.score;
}

/// Where a type is named, the victim is the oldest sprite of the last of its family that has any.
Points subtractHealthPoints(Ticker& ticker, const Contact& contact) {
    const Effect& effect = contact.effect;
    Actor* victim = contact.first;
    if (effect.type != noType) {
        for (const TypeId type : ticker.rules().types[effect.type].family) {
            bool isOldest = true;
            ticker.forActors(type, [&](Actor& actor) {
                if (isOldest)
                    victim = &actor;
                isOldest = false;
            });
        }
    }
    if (victim == nullptr) {
        ticker.warn();
        return effect.score;
    }
    victim->health = truncated(victim->health - effect.amount);
    if (victim->health > effect.limit)
        return effect.score;
    ticker.kill(*victim);
    return effect.scoreIfKilled;
}

Points removeScore(Ticker& ticker, const Contact& contact) {
    const auto rob = [&](const Actor& actor) {
        if (ticker.isPlayed(actor))
            ticker.world().score = 0;
        if (isAvatar(ticker.typeOf(actor)) && contact.effect.killsSecond && contact.second != nullptr)
            ticker.remove(*contact.second);
    };
    if (contact.effect.type == noType)
        rob(*contact.first);
    else
        ticker.forActors(contact.effect.type, rob);
    return contact.effect.score;
}

} // namespace pw::vgdl::effects
