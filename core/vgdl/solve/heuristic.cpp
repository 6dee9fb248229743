#include "vgdl/solve/heuristic.h"

#include "base/basics.h"
#include "search/hashcounts.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

constexpr int quarters = 4;
/// Added for a target that cannot be walked to, in cells.
constexpr int detour = 20;
constexpr int beyondAnyWay = 1 << 20;
constexpr std::size_t mostCellsKept = 8'000'000;

std::uint64_t packed(int one, int other) {
    return static_cast<std::uint64_t>(one) << 32U ^ static_cast<std::uint32_t>(other);
}

int signsOf(Heading heading) {
    return (heading.x > 0 ? 1 : 0) + (heading.x < 0 ? 2 : 0) + (heading.y > 0 ? 4 : 0) + (heading.y < 0 ? 8 : 0);
}

} // namespace

Heuristic::Heuristic(const Stage& stage, const InteractionTable& interactionTable)
    : m_stage(stage), m_interactions(interactionTable), m_moves(stage.rules.types.size()),
      m_targets(stage.rules.types.size()), m_surroundings(stage.cellCount()) {
    const RuleSet& rules = stage.rules;
    m_isSurvival = std::any_of(rules.endings.begin(), rules.endings.end(), [](const Ending& ending) {
        return ending.mayWin() && ending.kind->goal == EndingKind::Goal::Time;
    });
    const auto isWall = [&](TypeId type) {
        bool blocksAll = !interactionTable.of(type).isMortal;
        for (TypeId avatar = 0; avatar < sizeOf(rules.types); ++avatar)
            blocksAll = blocksAll && (!interactionTable.of(avatar).isAvatar || !stage.canOccur[avatar] ||
                                      interactionTable.blocks(type, avatar));
        return blocksAll;
    };
    m_wallSlots = targetsAmong(isWall).slotMask;
    for (TypeId type = 0; type < sizeOf(rules.types); ++type) {
        const InteractionTable::Facts& facts = interactionTable.of(type);
        if (!stage.canOccur[type])
            continue;
        if (facts.isAvatar) {
            m_moves[type] = movesFromLetters(QString(rules.types[type].spriteClass->moves) + 'T');
            chooseTargets(type);
        } else if (!facts.isAutonomous) {
            m_things.push_back(type);
            const auto isActedOn = [&](TypeId other) {
                const unsigned traits = interactionTable.between(type, other) | interactionTable.between(other, type);
                return !interactionTable.of(other).isAvatar && !interactionTable.of(other).isAutonomous &&
                       (traits & (EffectKind::KillsFirst | EffectKind::Replaces)) != 0;
            };
            m_targets[type][0] = facts.isPushed ? targetsAmong(isActedOn) : Targets();
        }
    }
}

Heuristic::Targets Heuristic::targetsAmong(const std::function<bool(TypeId)>& accepts) const {
    Targets targets;
    for (TypeId type = 0; type < sizeOf(m_stage.rules.types); ++type) {
        if (!m_stage.canOccur[type] || !accepts(type))
            continue;
        targets.types.push_back(type);
        targets.slotMask |= m_stage.slotOfType[type] >= 0 ? std::uint64_t{1} << m_stage.slotOfType[type] : 0;
    }
    return targets;
}

/// First what a win counts and a touch or a shot removes; failing that, whatever a touch or a shot changes.
void Heuristic::chooseTargets(TypeId avatar) {
    const Types& shots = m_stage.rules.types[avatar].named;
    const auto isChangedBy = [&](TypeId type, TypeId tool) {
        constexpr unsigned changes = EffectKind::KillsFirst | EffectKind::KillsSecond | EffectKind::KillsNamed |
                                     EffectKind::Conditional | EffectKind::Makes | EffectKind::MovesFirst |
                                     EffectKind::AltersFirst;
        return tool != noType &&
               ((m_interactions.between(type, tool) | m_interactions.between(tool, type)) & changes) != 0;
    };
    const auto isOther = [&](TypeId type) {
        return !m_interactions.of(type).isAvatar && !m_interactions.of(type).isShot;
    };
    const auto isWorthTouching = [&](TypeId type) {
        const InteractionTable::Facts& facts = m_interactions.of(type);
        const bool isShut = m_interactions.blocks(type, avatar) && !facts.isMortal && !facts.isPushed;
        return isOther(type) && isChangedBy(type, avatar) && !isShut && !m_interactions.harms(type, avatar);
    };
    const auto isWorthIt = [&](TypeId type) {
        const auto isHitBy = [&](TypeId shot) { return shot != noType && m_interactions.harms(shot, type); };
        return isWorthTouching(type) || (isOther(type) && std::any_of(shots.begin(), shots.end(), isHitBy));
    };
    const auto isGoal = [&](TypeId type) {
        const bool isOutright = m_interactions.harms(avatar, type) || m_interactions.of(type).isPushed ||
                                m_interactions.of(type).isAutonomous;
        return m_interactions.of(type).isGoal && isOutright && isWorthIt(type);
    };
    m_targets[avatar] = {targetsAmong(isGoal), targetsAmong(isWorthIt), targetsAmong(isWorthTouching)};
}

const Heuristic::Surroundings* Heuristic::surroundingsOf(int cell) {
    if (!m_surroundings[cell].cells.empty())
        return &m_surroundings[cell];
    if (m_stop.isRequested())
        return nullptr;
    m_cellsKept += m_stage.cellCount();
    if (m_cellsKept > mostCellsKept) {
        m_surroundings.assign(m_stage.cellCount(), {});
        m_cellsKept = 0;
    }
    Surroundings& around = m_surroundings[cell];
    around.cells.push_back(cell);
    around.distances = floodDistances(m_stage.size, {cell}, [&](int each) {
        const bool isOpen = (m_stage.slotsAt[each] & m_wallSlots) == 0;
        if (isOpen)
            around.cells.push_back(each);
        return isOpen;
    });
    m_steps += 12 * std::ssize(around.cells);
    return &around;
}

int Heuristic::distanceTo(const Targets& targets, const World& world, const Actor& from) {
    int tiles = 0;
    int all = 0;
    for (const TypeId type : targets.types) {
        tiles += world.census[type].tiles;
        all += world.countOf(type);
    }
    if (all == 0)
        return -1;
    const Surroundings* known = surroundingsOf(m_stage.nearestIndex(from.place));
    if (known == nullptr)
        return quarters * detour;
    const Surroundings& around = *known;
    int least = INT32_MAX;
    // The way round walls, in whole cells, and the straight way finely, so that each small step shows.
    const auto consider = [&](QPoint place, int cell) {
        const int straight = (m_stage.nearestCell(place) - m_stage.nearestCell(from.place)).manhattanLength();
        const int round = around.distances[cell] < 0 ? detour : around.distances[cell] - straight;
        least = std::min(
            least, quarters * round +
                       m_stage.cellsIn(quarters * std::min((place - from.place).manhattanLength(), beyondAnyWay)));
    };
    for (const TypeId type : targets.types) {
        for (const Actor& actor : world.actorsOf(type)) {
            if (&actor != &from)
                consider(actor.place, m_stage.nearestIndex(actor.place));
        }
    }
    m_steps += 3 * (all - tiles);
    for (auto cell = around.cells.begin();
         tiles > 0 && cell != around.cells.end() && quarters * (around.distances[*cell] - 1) < least; ++cell) {
        ++m_steps;
        for (std::uint64_t slotMask = m_stage.slotsAt[*cell] & targets.slotMask; slotMask != 0;
             slotMask &= slotMask - 1) {
            if (world.hasTile(m_stage.bitOf(std::countr_zero(slotMask), *cell)))
                consider(m_stage.placeOf(*cell), *cell);
        }
    }
    return least == INT32_MAX ? quarters * detour : least;
}

int Heuristic::distanceIn(const World& world) {
    const Actor& avatar = world.actors[world.avatar];
    const Types& ammunition = m_stage.rules.types[avatar.type].ammunition;
    const bool isUnarmed = !ammunition.empty() && world.amountOf(avatar, ammunition.front()) == 0;
    std::span<const Targets> choices = m_targets[avatar.type];
    if (isUnarmed)
        choices = choices.last(1);
    for (const Targets& targets : choices) {
        if (const int distance = distanceTo(targets, world, avatar); distance >= 0)
            return distance;
    }
    return 0;
}

int Heuristic::shotsIn(const World& world) const {
    int shots = 0;
    for (const TypeId type : m_stage.rules.types[world.actors[world.avatar].type].named)
        shots += type == noType || isAtRest(m_stage.rules.types[type]) ? 0 : world.countOf(type);
    return shots;
}

int Heuristic::unmetIn(const World& world) const {
    int least = INT32_MAX;
    for (int index = 0; index < sizeOf(m_stage.rules.endings); ++index) {
        const Ending& ending = m_stage.rules.endings[index];
        if (!ending.mayWin() || ending.kind->goal >= EndingKind::Goal::Time)
            continue;
        const int surplus = livingOf(world, m_stage.rules, m_stage.counted[index]) - ending.limit;
        least = std::min({least, std::abs(surplus), mostSprites});
    }
    return least == INT32_MAX ? 0 : least;
}

std::uint64_t Heuristic::spotOf(const World& world) const {
    const Actor& avatar = world.actors[world.avatar];
    const int facing = m_stage.rules.types[avatar.type].isOriented ? signsOf(avatar.heading) : 0;
    return mixed(packed(avatar.place.x(), avatar.place.y()), facing + 16);
}

std::uint64_t Heuristic::situationOf(const World& world) const {
    const Actor& avatar = world.actors[world.avatar];
    std::uint64_t hash = mixed(1, packed(avatar.type, unmetIn(world)));
    for (const Holding& holding : world.holdings)
        hash += holding.owner == avatar.id && holding.amount != 0 ? mixed(2, packed(holding.key, holding.amount)) : 0;
    for (const TypeId type : m_things)
        hash = mixed(hash, world.countOf(type));
    return hash;
}

Evaluation Heuristic::evaluate(const World& world) {
    Evaluation evaluation{unmetIn(world), distanceIn(world), 0, 0, situationOf(world), spotOf(world), 0};
    constexpr int plenty = 10;
    for (const Holding& holding : world.holdings)
        evaluation.resources +=
            holding.owner == world.actors[world.avatar].id && holding.key >= 0 ? std::min(holding.amount, plenty) : 0;
    for (const TypeId type : m_things) {
        for (const Actor& actor : world.actorsOf(type)) {
            evaluation.layout += mixed(mixed(type, packed(actor.place.x(), actor.place.y())), 1);
            if (!m_targets[type][0].types.empty())
                evaluation.haul += std::max(0, distanceTo(m_targets[type][0], world, actor)) / quarters;
        }
    }
    for (const std::uint64_t word : world.tiles)
        evaluation.layout = mixed(evaluation.layout, word);
    m_steps += 30 + std::ssize(world.tiles) + 3 * std::ssize(world.actors);
    return evaluation;
}

std::uint64_t fingerprintOf(const World& world, const Stage& stage) {
    std::uint64_t hash = mixed(world.chance.state(), stage.readsClock || !world.timers.empty() ? world.ticks : 0);
    for (const Actor& actor : world.actors) {
        const SpriteType& type = stage.rules.types[actor.type];
        const int rest = std::min(actor.ticksAtRest, type.cooldown - 1);
        const int freshness = actor.isFresh ? 16 : 0;
        const int facing = actor.isOriented ? signsOf(actor.heading) + freshness : 0;
        hash = mixed(
            hash, packed(actor.place.x(), actor.place.y()) +
                      mixed(packed(actor.type ^ facing << 10 ^ (rest & 0xFFF) << 16, actor.counter ^ actor.timeToLive),
                            static_cast<std::uint64_t>(actor.health) << 16U));
    }
    for (const Holding& holding : world.holdings)
        hash += mixed(holding.key, holding.amount * 1024ULL);
    for (const std::uint64_t word : world.tiles)
        hash = mixed(hash, word);
    return hash;
}

} // namespace pw::vgdl
