#include "base/basics.h"
#include "vgdl/engine/behaviours.h"

namespace pw::vgdl::behaviours {
namespace {

Heading wayOf(Move move) {
    constexpr std::array inOrderOfMoves{ways[0], ways[2], ways[1], ways[3]};
    return move <= Move::Right ? inOrderOfMoves[static_cast<int>(move)] : Heading();
}

Ticker::Motion steer(Ticker& ticker, Actor& actor) {
    return ticker.push(actor, wayOf(ticker.move()), actor.speed);
}

void turn(Ticker& ticker, Actor& actor) {
    if (ticker.move() <= Move::Right && actor.isOriented)
        actor.heading = wayOf(ticker.move());
}

/// Into the cell ahead. False if there is no ammunition for this weapon.
bool fire(Ticker& ticker, Actor& actor, int weapon) {
    const SpriteType& type = ticker.typeOf(actor);
    const bool needsAmmunition = weapon < sizeOf(type.ammunition);
    if (needsAmmunition && ticker.world().amountOf(actor, type.ammunition[weapon]) <= 0)
        return false;
    const Heading way = actor.heading.unit();
    const int block = ticker.stage().block;
    Actor* shot = ticker.spawn(
        type.named[weapon], {truncated(actor.place.x() + way.x * block), truncated(actor.place.y() + way.y * block)});
    if (shot != nullptr && shot->isOriented)
        shot->heading = way;
    if (shot != nullptr && needsAmmunition)
        ticker.world().addAmount(actor, type.ammunition[weapon], -1);
    return true;
}

void shoot(Ticker& ticker, Actor& actor) {
    const int weapons = ticker.move() == Move::Action ? sizeOf(ticker.typeOf(actor).named) : 0;
    for (int weapon = 0; weapon < weapons && !fire(ticker, actor, weapon);)
        ++weapon;
}

} // namespace

void walk(Ticker& ticker, Actor& actor) {
    steer(ticker, actor);
}

void walkAndFace(Ticker& ticker, Actor& actor) {
    if (steer(ticker, actor) == Ticker::Motion::Moved)
        actor.heading = actor.lastStep().unit();
}

void walkAndShoot(Ticker& ticker, Actor& actor) {
    walkAndFace(ticker, actor);
    shoot(ticker, actor);
}

/// The shot starts where the avatar is, and keeps its own heading.
void walkAndLaunch(Ticker& ticker, Actor& actor) {
    steer(ticker, actor);
    const SpriteType& type = ticker.typeOf(actor);
    const bool needsAmmunition = !type.ammunition.empty();
    const int stock = needsAmmunition ? ticker.world().amountOf(actor, type.ammunition.front()) : 0;
    if (ticker.move() != Move::Action || (needsAmmunition && stock <= std::max(0, type.leastAmmunition)))
        return;
    if (ticker.spawn(type.firstNamed(), actor.place) != nullptr && needsAmmunition)
        ticker.world().setAmount(actor, type.ammunition.front(), std::min(stock - type.ammunitionCost, INT32_MAX / 2));
}

void shootByKey(Ticker& ticker, Actor& actor) {
    constexpr std::array keys{Move::Left, Move::Up, Move::Right, Move::Down, Move::Action};
    const auto weapon = static_cast<int>(std::find(keys.begin(), keys.end(), ticker.move()) - keys.begin());
    if (weapon < std::min(sizeOf(keys), sizeOf(ticker.typeOf(actor).named)))
        fire(ticker, actor, weapon);
}

void coast(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
}

void run(Ticker& ticker, Actor& actor) {
    turn(ticker, actor);
    ticker.drift(actor);
}

void runAndShoot(Ticker& ticker, Actor& actor) {
    run(ticker, actor);
    shoot(ticker, actor);
}

/// It cannot turn back, and leaves walls behind it unless something else is named.
void runAndTrail(Ticker& ticker, Actor& actor) {
    if (const Heading way = wayOf(ticker.move()); way.x * actor.heading.x + way.y * actor.heading.y == 0)
        turn(ticker, actor);
    ticker.drift(actor);
    const Types& trail = ticker.typeOf(actor).named;
    if (!ticker.stage().overlap(actor.place, actor.lastPlace))
        ticker.spawn(trail.empty() ? wallType : trail.front(), actor.lastPlace);
}

} // namespace pw::vgdl::behaviours
