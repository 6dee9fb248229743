#include "vgdl/engine/ticker.h"

#include "base/basics.h"

#include <cstring>

namespace pw::vgdl {
namespace {

constexpr int mostWarnings = 25;
/// A few hundredths of a second.
constexpr std::int64_t mostStepsInATick = 20'000'000;
constexpr int stepsOfATick = 60;
constexpr int stepsOfAnActor = 8;
constexpr int stepsOfAnEffect = 12;
constexpr std::size_t mostTimers = 100'000;

struct Breakdown {
    Fault fault;
};

} // namespace

Ticker::Ticker(const Stage& stage, const StopToken& stop)
    : m_stage(stage), m_stop(stop), m_tileBits(stage.tileBits()), m_paths(stage),
      m_bornOfType(stage.rules.types.size(), 0), m_isTileKilled(m_tileBits, 0) {
    m_standIns.reserve(4 * stage.typeOfSlot.size());
}

void Ticker::breakDown(Fault fault) {
    throw Breakdown{fault};
}

void Ticker::spend(std::int64_t steps) {
    m_work += steps;
    if (m_work > m_workLimit)
        breakDown(Fault::TooMuchWork);
}

bool Ticker::isStopped() {
    constexpr int stepsBetweenChecks = 10'000;
    if (m_work < m_nextStopCheck)
        return false;
    if (m_stop.isRequested())
        return true;
    m_nextStopCheck = m_work + stepsBetweenChecks;
    return false;
}

void Ticker::tick(World& world, Move move) {
    if (!world.isRunning())
        return;
    if (isStopped()) {
        world.outcome = Outcome::Broken;
        world.fault = Fault::Stopped;
        return;
    }
    m_world = &world;
    m_avatar = world.avatar < 0 ? nullptr : &world.actors[world.avatar];
    m_work += stepsOfATick + stepsOfAnActor * std::ssize(world.actors);
    m_workLimit = m_work + mostStepsInATick;
    try {
        moveSprites(move);
        runTimers();
        runEdges();
        runCollisions();
    } catch (const Breakdown& breakdown) {
        world.outcome = Outcome::Broken;
        world.fault = breakdown.fault;
    }
    settle();
    ++world.ticks;
    if (world.isRunning())
        checkEndings();
}

void Ticker::moveSprites(Move move) {
    const auto takeTurn = [this](Actor& actor, const SpriteClass& spriteClass) {
        actor.lastPlace = actor.place;
        ++actor.ticksAtRest;
        spriteClass.act(*this, actor);
    };
    if (m_avatar != nullptr && !m_avatar->isDisabled) {
        const SpriteClass& spriteClass = *typeOf(*m_avatar).spriteClass;
        const bool isLegal =
            move < Move::Tick && std::strchr(spriteClass.moves, "UDLRA"[static_cast<int>(move)]) != nullptr;
        m_move = isLegal ? move : Move::Tick;
        takeTurn(*m_avatar, spriteClass);
    }
    for (const TypeId type : m_stage.acting) {
        const SpriteClass& spriteClass = *rules().types[type].spriteClass;
        const int before = m_bornOfType[type];
        forActors(type, m_born, [&](Actor& actor) { takeTurn(actor, spriteClass); });
        if (m_bornOfType[type] != before)
            breakDown(Fault::OwnType);
        spend(1);
    }
}

void Ticker::runTimers() {
    std::vector<Timer>& timers = m_world->timers;
    while (!timers.empty() && timers.back().due <= now()) {
        const Timer timer = timers.back();
        timers.pop_back();
        const Effect& effect = rules().effects[timer.effect];
        spend(timers.size() > mostTimers ? mostStepsInATick : stepsOfAnEffect);
        if (timer.type == noType) {
            apply(*effect.namedKind, {effect, nullptr, nullptr}, true);
        } else {
            for (const TypeId type : rules().types[timer.type].family) {
                forEachMaker(type, [&](Actor& actor) {
                    if (!isKilled(actor) && !actor.isDisabled)
                        apply(*effect.kind, {effect, &actor, nullptr}, true);
                });
            }
        }
        if (effect.repeats)
            m_world->addTimer({now() + effect.timer, timer.effect, timer.type});
    }
}

/// A sprite that makes another of its type here ends the turn of that type, with a warning.
void Ticker::runEdges() {
    for (const auto& [types, index] : m_stage.atEdges) {
        const Effect& effect = rules().effects[index];
        for (const TypeId type : types) {
            const int before = m_bornOfType[type];
            forActors(type, m_born, [&](Actor& actor) {
                if (!m_stage.isOnScreen(actor.place) && !actor.isKilled && !actor.isDisabled &&
                    m_bornOfType[actor.type] == before)
                    apply(*effect.kind, {effect, &actor, nullptr}, false);
            });
            if (m_bornOfType[type] != before)
                warn();
        }
    }
}

void Ticker::apply(const EffectKind& kind, const Contact& contact, bool alwaysScores) {
    spend(stepsOfAnEffect);
    std::optional<int> points = contact.effect.score;
    if ((kind.has(EffectKind::UsesFirst) && contact.first == nullptr) ||
        (kind.has(EffectKind::UsesSecond) && contact.second == nullptr))
        warn();
    else
        points = kind.apply(*this, contact);
    if (points && m_firedRules != nullptr)
        m_firedRules->push_back(contact.effect.rule);
    if ((points || alwaysScores) && m_avatar == nullptr)
        breakDown(Fault::NoAvatar);
    m_world->score += alwaysScores ? contact.effect.score : points.value_or(0);
}

Actor* Ticker::spawn(TypeId type, QPoint place, bool ignoresSingletons) {
    if (type == noType || rules().types[type].spriteClass == nullptr)
        breakDown(Fault::UnknownProduct);
    if (m_world->sprites > mostSprites) {
        warn();
        return nullptr;
    }
    const Types& singletons = rules().types[type].singletons;
    if (!ignoresSingletons &&
        std::any_of(singletons.begin(), singletons.end(), [&](TypeId each) { return countOfFamily(each) > 0; }))
        return nullptr;
    if (m_born == sizeOf(m_newborn))
        m_newborn.emplace_back();
    Actor& actor = m_newborn[m_born++] = m_stage.models[type];
    actor.place = actor.lastPlace = place;
    actor.id = m_world->nextId++;
    ++m_bornOfType[type];
    ++m_world->sprites;
    return &actor;
}

void Ticker::kill(Actor& actor) {
    if (isAvatar(typeOf(actor)))
        actor.isDisabled = true;
    else
        remove(actor);
}

void Ticker::remove(Actor& actor) {
    if (!actor.isTile()) {
        actor.isKilled = m_hasKilledActor = true;
    } else if (const int bit = actor.id + m_tileBits; m_isTileKilled[bit] == 0) {
        m_isTileKilled[bit] = 1;
        m_killedTiles.push_back(bit);
    }
}

void Ticker::handOver(Actor& old, Actor& successor) {
    if (isAvatar(typeOf(old)) && m_avatar == nullptr)
        breakDown(Fault::NoAvatar);
    if (!isAvatar(typeOf(old)) || !isAvatar(typeOf(successor)))
        return kill(old);
    m_avatar = &successor;
    remove(old);
}

int Ticker::countOf(TypeId type) const {
    return m_world->countOf(type) + m_bornOfType[type];
}

int Ticker::countOfFamily(TypeId type) const {
    int count = 0;
    for (const TypeId each : rules().types[type].family)
        count += countOf(each);
    return count;
}

void Ticker::drift(Actor& actor) {
    if (typeOf(actor).isStatic)
        return;
    if (actor.isFresh)
        actor.isFresh = false;
    else if (actor.speed != 0 && actor.isOriented)
        shift(actor, actor.heading, actor.speed == -1 ? 1 : actor.speed);
}

Ticker::Motion Ticker::push(Actor& actor, Heading way, double speed) {
    const SpriteType& type = typeOf(actor);
    if (type.isStationary || way.isNone())
        return Motion::Still;
    if (type.rotatesInPlace && actor.isOriented) {
        const Heading before = std::exchange(actor.heading, way);
        if (before != way)
            return Motion::Turned;
    }
    if (speed == 0)
        speed = actor.speed > 0 ? actor.speed : 1;
    return shift(actor, way, speed) ? Motion::Moved : Motion::Still;
}

bool Ticker::shift(Actor& actor, Heading way, double speed) {
    if (actor.ticksAtRest < typeOf(actor).cooldown || way.isNone())
        return false;
    // A step of under a pixel becomes one of as many pixels as the sprite's speed is in cells.
    int pixels = truncated(speed * m_stage.block);
    if (pixels == 0)
        pixels = truncated(actor.speed);
    if (pixels == 0)
        return false;
    actor.place = {truncated(actor.place.x() + truncated(way.x * pixels)),
                   truncated(actor.place.y() + truncated(way.y * pixels))};
    actor.ticksAtRest = 0;
    return true;
}

bool Ticker::isFirstTime(const Effect& effect, const Actor& actor) {
    spend(std::ssize(m_doneOnce));
    const std::size_t before = m_doneOnce.size();
    addUnique(m_doneOnce, std::pair(&effect, actor.id));
    return m_doneOnce.size() > before;
}

void Ticker::settle() {
    for (const int bit : m_killedTiles) {
        m_isTileKilled[bit] = 0;
        m_world->tiles[bit / 64] &= ~(std::uint64_t{1} << bit % 64);
        --m_world->census[m_stage.typeOfSlot[bit / m_stage.cellCount()]].tiles;
        --m_world->sprites;
    }
    m_killedTiles.clear();
    m_shields.clear();
    m_doneOnce.clear();
    if (m_hasKilledActor || m_born > 0) {
        m_hasKilledActor = false;
        regroup();
    }
}

/// Takes in the sprites that were made, and drops those that were killed.
void Ticker::regroup() {
    World& world = *m_world;
    m_regrouped.clear();
    world.avatar = -1;
    for (TypeId type = 0; type < sizeOf(m_bornOfType); ++type) {
        const int first = sizeOf(m_regrouped);
        forActors(type, m_born, [&](const Actor& actor) {
            if (actor.isKilled)
                return forget(actor);
            world.avatar = isPlayed(actor) ? sizeOf(m_regrouped) : world.avatar;
            m_regrouped.push_back(actor);
        });
        world.census[type].firstActor = first;
        m_bornOfType[type] = 0;
    }
    world.census.back().firstActor = sizeOf(m_regrouped);
    world.actors.swap(m_regrouped);
    m_born = 0;
}

void Ticker::forget(const Actor& actor) {
    --m_world->sprites;
    std::erase_if(m_world->holdings, [&](const Holding& holding) { return holding.owner == actor.id; });
    std::erase_if(m_world->pursuits, [&](const Pursuit& pursuit) { return pursuit.chaser == actor.id; });
    for (Pursuit& pursuit : m_world->pursuits)
        pursuit.place = pursuit.target == actor.id ? actor.place : pursuit.place;
}

void Ticker::checkEndings() {
    World& world = *m_world;
    for (int index = 0; index < sizeOf(rules().endings); ++index) {
        const Ending& ending = rules().endings[index];
        if (ending.kind->isMet(world, rules(), ending, livingOf(world, rules(), m_stage.counted[index]))) {
            const bool wins = world.avatar >= 0 && (ending.goesByScore ? world.score != 0 : ending.wins);
            world.outcome = wins ? Outcome::Won : Outcome::Lost;
            return;
        }
    }
    if (world.warnings > mostWarnings) {
        world.outcome = Outcome::Broken;
        world.fault = Fault::Warnings;
    } else if (world.ticks > lastTick) {
        world.outcome = Outcome::Lost;
    }
}

} // namespace pw::vgdl
