#include "base/basics.h"
#include "vgdl/engine/behaviours.h"

namespace pw::vgdl::behaviours {
namespace {

using Targets = std::vector<Ticker::Target>;

int distanceOf(QPoint one, QPoint other) {
    return (one - other).manhattanLength();
}

Heading keptWay(const Actor& actor) {
    return actor.memory < 0 ? Heading() : ways[actor.memory];
}

/// A wanderer stands still for as long at first as it later keeps each way.
Heading wanderingWay(Ticker& ticker, Actor& actor) {
    if (actor.counter >= ticker.typeOf(actor).persistence) {
        actor.memory = ticker.chance().below(sizeOf(ways));
        actor.counter = 0;
    } else {
        ++actor.counter;
    }
    return keptWay(actor);
}

/// The sprites of the named type. With its whole family, those of the type itself are listed twice, and so weigh twice.
Targets& candidatesOf(Ticker& ticker, const Actor& actor, bool wantsFamily) {
    const TypeId named = ticker.typeOf(actor).firstNamed();
    if (named == noType)
        Ticker::breakDown(Fault::NoTarget);
    Targets& targets = ticker.targets();
    targets.clear();
    const auto add = [&](const Actor& each) { targets.push_back({each.place, each.id, each.type}); };
    ticker.forEach(named, add);
    if (wantsFamily || targets.empty()) {
        for (const TypeId type : ticker.rules().types[named].family)
            ticker.forEach(type, add);
    }
    return targets;
}

Targets& keepNearest(Targets& targets, QPoint place) {
    int least = INT32_MAX;
    for (const Ticker::Target& target : targets)
        least = std::min(least, distanceOf(place, target.place));
    std::erase_if(targets, [&](const Ticker::Target& target) { return distanceOf(place, target.place) > least; });
    return targets;
}

/// Draws one of the ways that lead nearer to a target, or further from it. A way counts once for each target.
std::optional<Heading> wayTowards(Ticker& ticker, const Actor& actor, const Targets& targets, bool flees) {
    const auto helps = [&](const Ticker::Target& target, Heading way) {
        const QPoint step(static_cast<int>(way.x), static_cast<int>(way.y));
        return (distanceOf(actor.place + step, target.place) > distanceOf(actor.place, target.place)) == flees;
    };
    int count = 0;
    for (const Ticker::Target& target : targets)
        count +=
            static_cast<int>(std::count_if(ways.begin(), ways.end(), [&](Heading way) { return helps(target, way); }));
    int chosen = count == 0 ? -1 : ticker.chance().below(count);
    for (const Ticker::Target& target : targets) {
        for (const Heading way : ways) {
            if (!helps(target, way))
                continue;
            if (chosen == 0)
                return way;
            --chosen;
        }
    }
    return std::nullopt;
}

void approach(Ticker& ticker, Actor& actor, Targets& targets) {
    const SpriteType& type = ticker.typeOf(actor);
    keepNearest(targets, actor.place);
    if (!targets.empty() && type.sight != -1 && distanceOf(actor.place, targets.front().place) > type.sight)
        targets.clear();
    const std::optional<Heading> way = wayTowards(ticker, actor, targets, type.flees);
    ticker.push(actor, way ? *way : wanderingWay(ticker, actor), actor.speed);
}

std::optional<Heading> stepTowards(Ticker& ticker, const Actor& actor, QPoint place) {
    if (ticker.stage().obstacles.empty())
        Ticker::breakDown(Fault::NoObstacles);
    return ticker.paths().firstStep(actor.place, place);
}

Pursuit* pursuitOf(Ticker& ticker, const Actor& actor) {
    for (Pursuit& pursuit : ticker.world().pursuits) {
        if (pursuit.chaser != actor.id)
            continue;
        if (pursuit.target >= 0)
            ticker.forEach(pursuit.targetType, [&](const Actor& each) {
                pursuit.place = each.id == pursuit.target ? each.place : pursuit.place;
            });
        return &pursuit;
    }
    return nullptr;
}

} // namespace

void wander(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    ticker.push(actor, wanderingWay(ticker, actor), actor.speed);
}

void chase(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    approach(ticker, actor, candidatesOf(ticker, actor, false));
}

/// It sees straight along the way that it last wandered, and through anything.
void chaseOnSight(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    Targets& targets = candidatesOf(ticker, actor, false);
    std::erase_if(targets, [&, way = keptWay(actor)](const Ticker::Target& target) {
        const QPoint offset = target.place - actor.place;
        return way.isNone() || offset.x() * way.x + offset.y() * way.y < offset.manhattanLength();
    });
    approach(ticker, actor, targets);
}

void chaseByPath(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    const Targets& targets = keepNearest(candidatesOf(ticker, actor, false), actor.place);
    if (targets.empty()) {
        ticker.push(actor, wanderingWay(ticker, actor), actor.speed);
        return;
    }
    actor.counter = ticker.typeOf(actor).persistence;
    ticker.push(actor, stepTowards(ticker, actor, targets.front().place).value_or(Heading()), actor.speed);
}

/// An alternate chaser is meant to flee from its second type, but in GVGAI it never does.
void hunt(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    const std::optional<Heading> way =
        wayTowards(ticker, actor, keepNearest(candidatesOf(ticker, actor, true), actor.place), false);
    ticker.push(actor, way ? *way : ticker.anyWay(), actor.speed);
}

/// It chooses a new target only when it stands on the old one.
void huntByPath(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    Pursuit* pursuit = pursuitOf(ticker, actor);
    if (pursuit == nullptr || pursuit->place == actor.place) {
        Targets& targets = candidatesOf(ticker, actor, true);
        const bool choosesAny = ticker.typeOf(actor).choosesAnyTarget;
        if (targets.empty()) {
            if (choosesAny)
                Ticker::breakDown(Fault::NoTarget);
            ticker.push(actor, ticker.anyWay(), actor.speed);
            return;
        }
        const Ticker::Target target =
            choosesAny ? targets[ticker.chance().below(sizeOf(targets))] : keepNearest(targets, actor.place).front();
        pursuit = pursuit != nullptr ? pursuit : &ticker.world().pursuits.emplace_back();
        *pursuit = {actor.id, target.id, target.type, target.place, pursuit->lastKnown};
    }
    std::optional<Heading> way = stepTowards(ticker, actor, pursuit->place);
    if (!way && pursuit->lastKnown)
        way = stepTowards(ticker, actor, *pursuit->lastKnown);
    else
        pursuit->lastKnown = pursuit->place;
    ticker.push(actor, way.value_or(Heading()), actor.speed);
}

} // namespace pw::vgdl::behaviours
