#include "vgdl/engine/effects.h"

namespace pw::vgdl {
namespace {

using namespace effects;
using enum EffectKind::Trait;

/// An effect that always happens.
template <void (*deed)(Ticker&, const Contact&)>
Points always(Ticker& ticker, const Contact& contact) {
    deed(ticker, contact);
    return contact.effect.score;
}

template <bool (*isMet)(Ticker&, const Contact&), bool scoresAnyway = false>
Points killIf(Ticker& ticker, const Contact& contact) {
    const bool kills = isMet(ticker, contact);
    if (kills)
        ticker.kill(*contact.first);
    return scoredIf(kills || scoresAnyway, contact);
}

template <int x, int y>
Points spawnAt(Ticker& ticker, const Contact& contact) {
    return spawnBeside(ticker, contact, {x, y}, contact.effect.stepsBack || (x == 0 && y == 0));
}

/// By a sign, or to the value itself for 0.
template <int sign>
void changeSpeeds(Ticker& ticker, const Contact& contact) {
    const double value = contact.effect.speed.value_or(sign == 0 ? 0 : 0.1);
    for (const TypeId type : ticker.rules().types[contact.effect.type].family) {
        ticker.forActors(type, [&](Actor& actor) {
            if constexpr (sign == 0)
                actor.speed = value;
            else if constexpr (sign > 0)
                actor.speed += value;
            else
                actor.speed = std::max(0.0, actor.speed - value);
        });
    }
}

bool hasMore(Ticker& ticker, const Contact& contact) {
    return ticker.world().amountOf(*contact.first, contact.effect.resource) >= contact.effect.limit;
}
bool hasLess(Ticker& ticker, const Contact& contact) {
    return ticker.world().amountOf(*contact.first, contact.effect.resource) <= contact.effect.limit;
}
bool isHitFromAbove(Ticker& ticker, const Contact& contact) {
    return contact.first->lastPlace.y() > contact.second->lastPlace.y() + ticker.stage().block / 2 &&
           contact.second->lastStep().y > 0;
}
/// One that stands still is hit both head on and not.
template <bool headOn>
bool isHit(Ticker& /*ticker*/, const Contact& contact) {
    const Heading way = contact.first->lastStep().unit();
    return way.isNone() || (way == -contact.second->lastStep().unit()) == headOn;
}
bool meetsTheLiving(Ticker& ticker, const Contact& contact) {
    return !ticker.isKilled(*contact.second);
}
double speedOfImpact(Ticker& ticker, const Contact& contact) {
    const Actor* first = contact.first;
    const Actor* second = contact.second;
    if (ticker.typeOf(*first).isStatic)
        return second->speed;
    if (ticker.typeOf(*second).isStatic)
        return first->speed;
    return Heading{first->heading.x - second->heading.x, first->heading.y - second->heading.y}.length();
}
template <class Compare>
bool isAtSpeed(Ticker& ticker, const Contact& contact) {
    return Compare()(speedOfImpact(ticker, contact), contact.effect.speedLimit);
}

void killSprite(Ticker& ticker, const Contact& contact) {
    ticker.kill(*contact.first);
}
void killBoth(Ticker& ticker, const Contact& contact) {
    ticker.kill(*contact.first);
    ticker.kill(*contact.second);
}
void killAll(Ticker& ticker, const Contact& contact) {
    ticker.forEach(contact.effect.type, [&](Actor& actor) { ticker.kill(actor); });
}
void spawn(Ticker& ticker, const Contact& contact) {
    if (ticker.chance().unit() < contact.effect.probability)
        ticker.spawn(contact.effect.type, contact.first->place);
}
void cloneSprite(Ticker& ticker, const Contact& contact) {
    ticker.spawn(contact.first->type, contact.first->place);
}
void reverseDirection(Ticker& /*ticker*/, const Contact& contact) {
    contact.first->heading = -contact.first->heading;
}
void flipDirection(Ticker& ticker, const Contact& contact) {
    contact.first->heading = ticker.anyWay();
}
void halfSpeed(Ticker& /*ticker*/, const Contact& contact) {
    contact.first->speed /= 2;
}
void shieldFrom(Ticker& ticker, const Contact& contact) {
    ticker.shield(contact.first->type, contact.effect.type, contact.effect.namedKind);
}
void addTimer(Ticker& ticker, const Contact& contact) {
    const auto effect = static_cast<int>(&contact.effect - ticker.rules().effects.data());
    ticker.world().addTimer({ticker.now() + contact.effect.timer, effect, noType});
}

constexpr unsigned mayKill = KillsFirst | Conditional;
constexpr unsigned steers = UsesFirst | AltersFirst;
constexpr unsigned carries = UsesBoth | AltersFirst | MovesFirst;
constexpr unsigned becomes = UsesFirst | Makes | Replaces;
constexpr unsigned paces = AltersNamed | SetsSpeed;

constexpr std::array effectTable = std::to_array<EffectKind>({
    {"killSprite", UsesFirst | KillsFirst, always<killSprite>},
    {"killBoth", UsesBoth | KillsFirst | KillsSecond, always<killBoth>},
    {"killAll", KillsNamed, always<killAll>, "stype"},
    {"killIfHasMore", UsesFirst | mayKill, killIf<hasMore>, "resource"},
    {"killIfHasLess", UsesFirst | mayKill, killIf<hasLess>, "resource"},
    {"killIfOtherHasMore", UsesBoth | mayKill | AltersSecond, killIfOtherHasMore, "resource"},
    {"killIfFromAbove", UsesBoth | mayKill, killIf<isHitFromAbove>},
    {"killIfFrontal", UsesBoth | mayKill, killIf<isHit<true>>},
    {"killIfNotFrontal", UsesBoth | mayKill, killIf<isHit<false>>},
    {"killIfAlive", UsesBoth | mayKill, killIf<meetsTheLiving, true>},
    {"killIfFast", UsesBoth | mayKill, killIf<isAtSpeed<std::greater<>>, true>},
    {"killIfSlow", UsesBoth | mayKill, killIf<isAtSpeed<std::less<>>, true>},

    {"stepBack", UsesFirst | Blocks, stepBack},
    {"undoAll", Blocks, undoAll},
    {"wallStop", UsesBoth | AltersFirst | Blocks, wallStop},
    {"turnAround", steers | MovesFirst, turnAround},
    {"wrapAround", steers, wrapAround},
    {"reverseDirection", steers, always<reverseDirection>},
    {"flipDirection", steers, always<flipDirection>},
    {"bounceForward", carries, bounceForward},
    {"pullWithIt", carries, pullWithIt},
    {"align", carries, align},
    {"attractGaze", UsesBoth | AltersFirst, attractGaze},
    {"teleportToExit", carries | Teleports, teleportToExit},
    {"halfSpeed", steers, always<halfSpeed>},
    {"setSpeedForAll", paces, always<changeSpeeds<0>>, "stype"},
    {"increaseSpeedToAll", paces, always<changeSpeeds<1>>, "stype"},
    {"decreaseSpeedToAll", paces, always<changeSpeeds<-1>>, "stype"},

    {"transformTo", becomes, transformTo, "stype"},
    {"transformToAll", Makes | KillsNamed, transformToAll, "stype stypeTo"},
    {"transformIfCount", becomes | UsesSecond | Conditional, transformIfCount, "stype stypeCount"},
    {"transformToRandomChild", becomes, transformToRandomChild, "stype"},
    {"transformToSingleton", becomes | UsesSecond, transformToSingleton, "stype stype_other"},
    {"cloneSprite", UsesFirst | Clones, always<cloneSprite>},
    {"spawn", UsesFirst | Makes, always<spawn>, "stype"},
    {"spawnIfHasMore", steers | Makes | Conditional, spawnIfHasMore, "stype resource"},
    {"spawnIfHasLess", UsesFirst | Makes | Conditional, spawnIfHasLess, "stype resource"},
    {"spawnIfCounterSubTypes", UsesFirst | Makes, spawnIfCounterSubTypes, "stype estype stypeCount"},
    {"spawnBehind", UsesSecond | Makes, spawnAt<0, 0>, "stype"},
    {"spawnAbove", UsesSecond | Makes, spawnAt<0, -1>, "stype"},
    {"spawnBelow", UsesSecond | Makes, spawnAt<0, 1>, "stype"},
    {"spawnLeft", UsesSecond | Makes, spawnAt<-1, 0>, "stype"},
    {"spawnRight", UsesSecond | Makes, spawnAt<1, 0>, "stype"},
    {"updateSpawnType", UsesSecond | Makes, updateSpawnType, "stype spawnPoint"},

    {"changeResource", UsesBoth | AltersFirst | Conditional, changeResource, "resource"},
    {"collectResource", UsesBoth | AltersSecond | mayKill, collectResource},
    {"collectResourceIfHeld", UsesBoth | AltersSecond | mayKill, collectResourceIfHeld, "heldResource"},
    {"addHealthPoints", steers, addHealthPoints},
    {"addHealthPointsToMax", steers, addHealthPointsToMax},
    {"subtractHealthPoints", AltersFirst | AltersNamed | mayKill, subtractHealthPoints},
    {"removeScore", UsesFirst, removeScore},
    {"shieldFrom", UsesFirst | Shields, always<shieldFrom>, "stype"},
    {"addTimer", Delays, always<addTimer>},
});

} // namespace

std::span<const EffectKind> effectKinds() {
    return effectTable;
}

} // namespace pw::vgdl
