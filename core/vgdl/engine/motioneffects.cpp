#include "base/basics.h"
#include "vgdl/engine/effects.h"

namespace pw::vgdl::effects {
namespace {

/// Where the first sprite just touches the second, if it came straight at it.
QPoint placeAgainst(const Actor& first, const Actor& second, int block) {
    const QPoint step = first.place - first.lastPlace;
    if ((step.x() == 0) == (step.y() == 0))
        return first.lastPlace;
    if (step.y() == 0)
        return {second.place.x() + (step.x() > 0 ? -block : block), first.place.y()};
    return {first.place.x(), second.place.y() + (step.y() > 0 ? -block : block)};
}

} // namespace

Points stepBack(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    actor.place = contact.effect.isPixelPerfect && contact.second != nullptr
                      ? placeAgainst(actor, *contact.second, ticker.stage().block)
                      : actor.lastPlace;
    return contact.effect.score;
}

Points undoAll(Ticker& ticker, const Contact& contact) {
    for (const TypeId type : ticker.rules().order) {
        if (!contains(contact.effect.spared, type))
            ticker.forActors(type, [](Actor& actor) { actor.place = actor.lastPlace; });
    }
    return contact.effect.score;
}

Points wallStop(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    actor.place = placeAgainst(actor, *contact.second, ticker.stage().block);
    const QPoint offset = actor.place - contact.second->place;
    const Heading left =
        std::abs(offset.x()) > std::abs(offset.y()) ? Heading{0, actor.heading.y} : Heading{actor.heading.x, 0};
    actor.heading = left.unit();
    actor.speed = std::max(0.0, left.length() * actor.speed);
    return contact.effect.score;
}

/// Two steps down, and back the other way.
Points turnAround(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    actor.place = actor.lastPlace;
    for (int step = 0; step < 2; ++step) {
        actor.ticksAtRest = ticker.typeOf(actor).cooldown;
        ticker.push(actor, downwards, actor.speed);
    }
    actor.heading = -actor.heading;
    return contact.effect.score;
}

Points wrapAround(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    const int block = ticker.stage().block;
    const auto entryFor = [&, offset = contact.effect.offset](double way, int side) {
        return truncated(way > 0 ? offset * block : side - block * (1 + offset));
    };
    if (actor.heading.x != 0)
        actor.place.setX(entryFor(actor.heading.x, ticker.stage().screen.width()));
    else if (actor.heading.y != 0)
        actor.place.setY(entryFor(actor.heading.y, ticker.stage().screen.height()));
    actor.ticksAtRest = 0;
    return contact.effect.score;
}

/// Where the pusher has moved against its own heading, the heading counts.
Points bounceForward(Ticker& ticker, const Contact& contact) {
    const Actor& pusher = *contact.second;
    const Heading step = pusher.lastStep().unit();
    const Heading way{step.x * pusher.heading.x < 0 ? -step.x : step.x,
                      step.y * pusher.heading.y < 0 ? -step.y : step.y};
    ticker.push(*contact.first, way, pusher.speed);
    contact.first->heading = way;
    return contact.effect.score;
}

Points pullWithIt(Ticker& ticker, const Contact& contact) {
    if (ticker.isFirstTime(contact.effect, *contact.first)) {
        ticker.shift(*contact.first, contact.second->lastStep().unit(), contact.second->speed);
        if (contact.effect.isPixelPerfect)
            contact.first->place = contact.second->place;
    }
    return contact.effect.score;
}

Points attractGaze(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    const Actor& model = *contact.second;
    if (actor.isOriented && model.isOriented && ticker.chance().unit() < contact.effect.probability) {
        actor.heading = model.heading;
        if (contact.effect.aligns && (actor.heading == rightwards || actor.heading == -rightwards))
            actor.place.setY(model.place.y());
        else if (contact.effect.aligns)
            actor.place.setX(model.place.x());
    }
    return contact.effect.score;
}

Points align(Ticker& /*ticker*/, const Contact& contact) {
    contact.first->heading = contact.effect.orients ? contact.second->heading : contact.first->heading;
    contact.first->place = contact.second->place;
    return contact.effect.score;
}

/// With no exit, the traveller dies.
Points teleportToExit(Ticker& ticker, const Contact& contact) {
    Actor& actor = *contact.first;
    const TypeId exit = contact.second->product;
    if (exit == noType) {
        ticker.warn();
    } else if (ticker.countOf(exit) == 0) {
        ticker.kill(actor);
    } else {
        int chosen = ticker.chance().below(ticker.countOf(exit));
        ticker.forEach(exit, [&](const Actor& each) {
            if (chosen == 0) {
                actor.place = each.place;
                actor.heading = each.isOriented ? each.heading : actor.heading;
                actor.ticksAtRest = 0;
            }
            --chosen;
        });
    }
    return contact.effect.score;
}

} // namespace pw::vgdl::effects
