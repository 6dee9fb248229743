#pragma once

#include "vgdl/engine/chance.h"
#include "vgdl/engine/ruleset.h"

#include <span>

namespace pw::vgdl {

constexpr int lastTick = 2000;
constexpr int mostSprites = 10'000;

/// A sprite in play. Places are top left corners, in pixels.
struct Actor {
    QPoint place;
    QPoint lastPlace; ///< Before this tick.
    Heading heading;
    double speed = 0;
    int id = 0; ///< Rises with the order of creation. Below 0 for a stand-in for a tile.
    int ticksAtRest = 0;
    int health = 0;
    int timeToLive = -1;
    int counter = 0; ///< Its age, what it has spawned, or for how long it has kept its way.
    int memory = -1; ///< A spawner's first tick, or the way that a wanderer keeps.
    std::int16_t type = 0;
    std::int16_t product = noType;
    bool isFresh = true; ///< It does not drift the first time.
    bool isOriented = false;
    bool isKilled = false;   ///< It goes at the end of the tick, and is met until then.
    bool isDisabled = false; ///< A dead avatar stays where it is.

    bool isTile() const { return id < 0; }
    Heading lastStep() const {
        return {static_cast<double>(place.x() - lastPlace.x()), static_cast<double>(place.y() - lastPlace.y())};
    }
};

/// An amount of a resource that a sprite has. A key below 0 is a place in a bomber's list of missiles.
struct Holding {
    int owner = 0;
    int key = 0;
    int amount = 0;
};

struct Timer {
    int due = 0;
    int effect = 0;
    TypeId type = noType; ///< None for one that addTimer set.
};

/// What a chaser with a path is after. It keeps to where its target died.
struct Pursuit {
    int chaser = 0;
    int target = 0;
    TypeId targetType = noType;
    QPoint place;
    std::optional<QPoint> lastKnown;
};

enum class Outcome : std::uint8_t { Running, Won, Lost, Broken };

/// Why play cannot go on. Most would stop GVGAI with an exception.
enum class Fault : std::uint8_t {
    None,
    NoAvatar,
    UnknownProduct,
    OwnType,
    NoTarget,
    NoObstacles,
    Warnings,
    TooMuchWork,
    Stopped
};

/// All that changes in play. A sprite that the level places, and that can only ever die, is a *tile*: one bit here.
struct World {
    struct Census {
        int firstActor = 0;
        int tiles = 0;
    };

    std::vector<Actor> actors;  ///< By type, then in order of creation.
    std::vector<Census> census; ///< By type, and one more.
    std::vector<std::uint64_t> tiles;
    std::vector<Holding> holdings;
    std::vector<Timer> timers; ///< The next is last.
    std::vector<Pursuit> pursuits;
    Chance chance;
    std::int64_t score = 0;
    int ticks = 0;
    int nextId = 0;
    int sprites = 0;
    int warnings = 0;
    int avatar = -1; ///< Index into `actors`.
    Outcome outcome = Outcome::Running;
    Fault fault = Fault::None;
    bool mayEnd = true;

    bool isRunning() const { return outcome == Outcome::Running; }
    bool hasWon() const { return outcome == Outcome::Won; }
    bool hasAvatar() const { return avatar >= 0 && !actors[avatar].isDisabled; }
    bool hasTile(int bit) const { return (tiles[bit / 64U] >> (bit % 64U) & 1U) != 0; }

    std::span<const Actor> actorsOf(TypeId type) const {
        return {actors.data() + census[type].firstActor, actors.data() + census[type + 1].firstActor};
    }
    std::span<Actor> actorsOf(TypeId type) {
        return {actors.data() + census[type].firstActor, actors.data() + census[type + 1].firstActor};
    }
    int countOf(TypeId type) const {
        return census[type + 1].firstActor - census[type].firstActor + census[type].tiles;
    }

    int amountOf(const Actor& owner, int key, int otherwise = 0) const {
        for (const Holding& holding : holdings) {
            if (holding.owner == owner.id && holding.key == key)
                return holding.amount;
        }
        return otherwise;
    }
    void setAmount(const Actor& owner, int key, int amount) {
        for (Holding& holding : holdings) {
            if (holding.owner == owner.id && holding.key == key) {
                holding.amount = amount;
                return;
            }
        }
        holdings.push_back({owner.id, key, amount});
    }
    void addAmount(const Actor& owner, int key, int amount) {
        setAmount(owner, key, std::max(0, amountOf(owner, key) + amount));
    }
    /// Of those that are due together, the one that was set last runs first.
    void addTimer(const Timer& timer) {
        const auto isLater = [](const Timer& one, const Timer& other) { return one.due > other.due; };
        timers.insert(std::upper_bound(timers.begin(), timers.end(), timer, isLater), timer);
    }
};

/// Of these very types, without dead avatars.
int livingOf(const World& world, const RuleSet& rules, const Types& types);
/// How many of a family's types have sprites of their own and a living relative.
int kindsOf(const World& world, const RuleSet& rules, TypeId type);

QString describe(Fault fault);

} // namespace pw::vgdl
