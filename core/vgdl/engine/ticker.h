#pragma once

#include "base/interrupt.h"
#include "game/moves.h"
#include "vgdl/engine/pathfinder.h"
#include "vgdl/engine/tables.h"

#include <deque>

namespace pw::vgdl {

/// Rounds towards zero, within bounds that keep all sums of pixels in an int.
inline int truncated(double pixels) {
    constexpr double farthest = 2e8;
    return static_cast<int>(std::clamp(pixels, -farthest, farthest));
}

/// Plays ticks on worlds of one stage. Each thread needs its own. Within a tick, no sprite changes its address.
class Ticker {
public:
    enum class Motion : std::uint8_t { Still, Turned, Moved };
    struct Target {
        QPoint place;
        int id = 0;
        TypeId type = noType;
    };

    /// Once it is stopped, a tick breaks the world instead, which ends any loop that plays it.
    explicit Ticker(const Stage& stage, const StopToken& stop = {});
    void stopAt(const StopToken& stop) { m_stop = stop; }

    /// A move that the avatar lacks counts as none. Does nothing once play has ended.
    void tick(World& world, Move move);
    /// In the units of SearchLimits::work.
    std::int64_t work() const { return m_work / stepsInAUnit; }
    /// The rules that take effect are added to this list, if it is not null.
    void reportTo(std::vector<int>* firedRules) { m_firedRules = firedRules; }

    // For sprite classes and effects.

    const Stage& stage() const { return m_stage; }
    const RuleSet& rules() const { return m_stage.rules; }
    World& world() { return *m_world; }
    Chance& chance() { return m_world->chance; }
    /// The number of this tick, from 0.
    int now() const { return m_world->ticks; }
    Move move() const { return m_move; }
    const SpriteType& typeOf(const Actor& actor) const { return rules().types[actor.type]; }
    PathFinder& paths() { return m_paths; }
    std::vector<Target>& targets() { return m_targets; }

    /// Null if a singleton or the limit on sprites forbids it.
    Actor* spawn(TypeId type, QPoint place, bool ignoresSingletons = false);
    /// An avatar is only disabled, unless it is removed.
    void kill(Actor& actor);
    void remove(Actor& actor);
    bool isKilled(const Actor& actor) const {
        return actor.isTile() ? m_isTileKilled[actor.id + m_tileBits] != 0 : actor.isKilled;
    }
    /// The old one goes. If both are avatars, the player now has the new one.
    void handOver(Actor& old, Actor& successor);
    bool isPlayed(const Actor& actor) const { return &actor == m_avatar; }
    /// With those that were killed in this tick.
    int countOf(TypeId type) const;
    int countOfFamily(TypeId type) const;

    /// Each sprite of this very type that is there now, in order of creation.
    template <class Visit>
    void forEach(TypeId type, const Visit& visit) {
        m_work += countOf(type);
        m_stage.forTiles(*m_world, type, [&](int cell) {
            Actor standIn = m_stage.standInFor(type, cell);
            visit(standIn);
        });
        forActors(type, m_born, visit);
    }
    /// The same without the tiles, which can be neither moved nor changed.
    template <class Visit>
    void forActors(TypeId type, const Visit& visit) {
        forActors(type, m_born, visit);
    }
    /// As `forEach`, for a visit that may make sprites. GVGAI cannot go on if it makes any of this type.
    template <class Visit>
    void forEachMaker(TypeId type, const Visit& visit) {
        const int before = countOf(type);
        forEach(type, visit);
        if (countOf(type) != before)
            breakDown(Fault::OwnType);
    }

    /// Moves a sprite by its own speed and heading.
    void drift(Actor& actor);
    /// A speed of 0 stands for the sprite's own.
    Motion push(Actor& actor, Heading way, double speed);
    bool shift(Actor& actor, Heading way, double speed);
    Heading anyWay() { return ways[chance().below(static_cast<int>(ways.size()))]; }

    void shield(TypeId type, TypeId against, const EffectKind* kind) { m_shields.push_back({type, against, kind}); }
    /// True the first time in a tick that it is asked about an effect and a sprite.
    bool isFirstTime(const Effect& effect, const Actor& actor);
    void warn() { ++m_world->warnings; }
    [[noreturn]] static void breakDown(Fault fault);

private:
    /// Tests of two sprites, and the like, in a unit of work.
    static constexpr int stepsInAUnit = 16;

    struct Shield {
        TypeId type;
        TypeId against;
        const EffectKind* kind;
        bool operator==(const Shield& other) const = default;
    };

    template <class Visit>
    void forActors(TypeId type, int born, const Visit& visit) {
        for (Actor& actor : m_world->actorsOf(type))
            visit(actor);
        for (int index = 0; index < born && m_bornOfType[type] > 0; ++index) {
            if (m_newborn[index].type == type)
                visit(m_newborn[index]);
        }
    }

    bool isStopped();
    void moveSprites(Move move);
    void runTimers();
    void runEdges();
    void apply(const EffectKind& kind, const Contact& contact, bool alwaysScores);
    void spend(std::int64_t steps);
    void settle();
    void regroup();
    void forget(const Actor& actor);
    void checkEndings();

    // In collisions.cpp.
    void runCollisions();
    bool collide(const Stage::Meeting& meeting, const Effect& effect);
    bool collideTiles(TypeId type, const Stage::Meeting& meeting, const Effect& effect);
    bool collideOne(Actor& first, const Stage::Meeting& meeting, const Effect& effect);

    const Stage& m_stage;
    StopToken m_stop;
    std::int64_t m_nextStopCheck = 0;
    int m_tileBits;
    PathFinder m_paths;
    World* m_world = nullptr;
    Actor* m_avatar = nullptr;
    Move m_move = Move::Tick;
    std::int64_t m_work = 0;
    std::int64_t m_workLimit = 0;
    std::vector<int>* m_firedRules = nullptr;

    std::deque<Actor> m_newborn; ///< The first `m_born` were made in this tick.
    int m_born = 0;
    std::vector<int> m_bornOfType;
    bool m_hasKilledActor = false;
    std::vector<int> m_killedTiles;
    std::vector<std::uint8_t> m_isTileKilled;
    std::vector<Shield> m_shields;
    std::vector<std::pair<const Effect*, int>> m_doneOnce;

    std::vector<Actor*> m_seconds;
    std::vector<Actor*> m_touched;
    std::vector<Actor> m_standIns;
    std::vector<Actor> m_regrouped;
    std::vector<Target> m_targets;
};

} // namespace pw::vgdl
