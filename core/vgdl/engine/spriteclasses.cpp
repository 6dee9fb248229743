#include "base/basics.h"
#include "vgdl/engine/behaviours.h"

namespace pw::vgdl {
namespace {

using namespace behaviours;
using enum SpriteClass::Trait;

void live(Ticker& ticker, Actor& actor) {
    ticker.drift(actor);
    if (actor.timeToLive > 0)
        --actor.timeToLive;
    else if (actor.timeToLive == 0)
        ticker.kill(actor);
}

void flicker(Ticker& ticker, Actor& actor) {
    live(ticker, actor);
    const bool isSpent = actor.counter > ticker.typeOf(actor).limit;
    ++actor.counter;
    if (isSpent)
        ticker.kill(actor);
}

void spread(Ticker& ticker, Actor& actor) {
    constexpr int ageOfSpreading = 2;
    flicker(ticker, actor);
    if (actor.counter != ageOfSpreading)
        return;
    for (const Heading way : ways) {
        if (ticker.chance().unit() < ticker.typeOf(actor).probability)
            ticker.spawn(actor.product == noType ? actor.type : actor.product,
                         actor.lastPlace + QPointF(way.x, way.y).toPoint() * ticker.stage().block);
    }
}

void flyAnyWay(Ticker& ticker, Actor& actor) {
    if (actor.heading == undecided)
        actor.heading = ticker.anyWay();
    ticker.drift(actor);
}

/// Chance is drawn in every tick, whether or not one is due.
void emitSprites(Ticker& ticker, Actor& actor, std::span<const TypeId> products) {
    const SpriteType& type = ticker.typeOf(actor);
    actor.memory = actor.memory < 0 ? ticker.now() : actor.memory;
    if (ticker.chance().coarseUnit() < type.probability && (actor.memory + ticker.now()) % type.cooldown == 0) {
        for (const TypeId product : products) {
            Actor* made = ticker.spawn(product, actor.place);
            actor.counter += made != nullptr ? 1 : 0;
            if (made != nullptr && (!type.spawnHeading.isNone() || made->heading.isNone()))
                made->heading = type.spawnHeading.isNone() ? actor.heading : type.spawnHeading;
        }
    }
    live(ticker, actor);
    if (type.total > 0 && actor.counter >= type.total)
        ticker.kill(actor);
}

void produce(Ticker& ticker, Actor& actor) {
    emitSprites(ticker, actor, std::array<TypeId, 1>{actor.product});
}

void produceAll(Ticker& ticker, Actor& actor) {
    emitSprites(ticker, actor, ticker.typeOf(actor).named);
}

void produceAny(Ticker& ticker, Actor& actor) {
    const Types& products = ticker.typeOf(actor).named;
    const int index = ticker.chance().below(std::max(1, sizeOf(products)));
    const TypeId product = products.empty() ? noType : ticker.world().amountOf(actor, -1 - index, products[index]);
    emitSprites(ticker, actor, std::array{product});
}

void wanderAndProduce(Ticker& ticker, Actor& actor) {
    ticker.push(actor, ticker.anyWay(), actor.speed);
    produce(ticker, actor);
}

template <void (*otherwise)(Ticker&, Actor&)>
void sometimesStray(Ticker& ticker, Actor& actor) {
    if (ticker.chance().unit() >= ticker.typeOf(actor).epsilon)
        return otherwise(ticker, actor);
    ticker.drift(actor);
    ticker.push(actor, ticker.anyWay(), actor.speed);
}

constexpr unsigned spawns = Emits | Clocked;
constexpr unsigned faces = Swift | Oriented | Turns;

constexpr std::array spriteClassTable = std::to_array<SpriteClass>({
    {"Immovable", Category::Block, Inert | Static, live},
    {"Conveyor", Category::Block, Inert | Static | Oriented, live},
    {"Door", Category::Door, Inert | Static, live},
    {"Portal", Category::Portal, Inert | Static, live, "stype"},
    {"Resource", Category::Resource, Inert, live},
    {"ResourcePack", Category::Resource, Inert | Static, live},
    {"Passive", Category::Movable, Inert, live},
    {"SpriteProducer", Category::Movable, Inert, live},
    {"Flicker", Category::Flicker, 0, flicker},
    {"OrientedFlicker", Category::Flicker, Oriented, flicker},
    {"Spreader", Category::Flicker, Emits | Spreads, spread, "stype"},
    {"Missile", Category::Missile, Inert | Swift | Oriented, live},
    {"ErraticMissile", Category::Missile, Inert | Swift | Oriented, live},
    {"RandomMissile", Category::Missile, Swift | Oriented, flyAnyWay, nullptr, undecided},
    {"SpawnPoint", Category::Spawner, spawns | Static, produce, "stype"},
    {"SpawnPointMultiSprite", Category::Spawner, spawns | Static | NamesSeveral, produceAll, "stypes", rightwards},
    {"Bomber", Category::Npc, spawns, produce, "stype", rightwards},
    {"RandomBomber", Category::Npc, spawns | Swift, wanderAndProduce, "stype", rightwards},
    {"BomberRandomMissile", Category::Npc, spawns | NamesSeveral, produceAny, "stypeMissile", rightwards},
    {"RandomNPC", Category::Npc, Swift, wander},
    {"Chaser", Category::Npc, Swift | Chases, chase, "stype"},
    {"Fleeing", Category::Npc, Swift | Chases | Flees, chase, "stype"},
    {"LOSChaser", Category::Npc, Swift | Chases, chaseOnSight, "stype"},
    {"PathChaser", Category::Npc, Swift | Chases, chaseByPath, "stype"},
    {"AlternateChaser", Category::Npc, Swift | Chases | NamesSeveral, hunt, "stype1"},
    {"RandomAltChaser", Category::Npc, Swift | Chases | NamesSeveral, sometimesStray<hunt>, "stype1"},
    {"PathAltChaser", Category::Npc, Swift | Chases | NamesSeveral, huntByPath, "stype1"},
    {"RandomPathAltChaser", Category::Npc, Swift | Chases | NamesSeveral, sometimesStray<huntByPath>, "stype1"},
    {"MovingAvatar", Category::Avatar, Swift, walk, nullptr, {}, "UDLR"},
    {"HorizontalAvatar", Category::Avatar, Swift, walk, nullptr, {}, "LR"},
    {"VerticalAvatar", Category::Avatar, Swift, walk, nullptr, {}, "UD"},
    {"NullAvatar", Category::Avatar, Swift, walk},
    {"FlakAvatar", Category::Avatar, Swift | Emits, walkAndLaunch, "stype", {}, "LRA"},
    {"OrientedAvatar", Category::Avatar, faces, walkAndFace, nullptr, rightwards, "UDLR"},
    {"ShootAvatar", Category::Avatar, faces | Emits | NamesSeveral, walkAndShoot, "stype", rightwards, "UDLRA"},
    {"ShootOnlyAvatar", Category::Avatar, faces | Emits | NamesSeveral, shootByKey, "stype", rightwards, "UDLRA"},
    {"MissileAvatar", Category::Avatar, faces, coast, nullptr, rightwards, "UDLR"},
    {"OngoingAvatar", Category::Avatar, faces, run, nullptr, rightwards, "UDLR"},
    {"OngoingShootAvatar", Category::Avatar, faces | Emits | NamesSeveral, runAndShoot, "stype", rightwards, "UDLRA"},
    {"OngoingTurningAvatar", Category::Avatar, faces | Emits, runAndTrail, "spawnBehind", rightwards, "UDLR"},
});

} // namespace

std::span<const SpriteClass> spriteClasses() {
    return spriteClassTable;
}

} // namespace pw::vgdl
