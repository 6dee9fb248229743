#pragma once

#include "game/moves.h"
#include "goldrunner/rules/setup.h"

#include <span>
#include <utility>

namespace pw::goldrunner {

constexpr int quarters = 4;
constexpr int usualTickMilliseconds = 20;

/// What the player asks of the hero, who heeds it each time that he reaches a cell.
struct Input {
    enum class Mode : std::uint8_t {
        Key,      ///< `value` is one step. Anything else means standing still.
        HeldKeys, ///< `value` is a step that may be diagonal, of which up or down is taken where it can be.
        Pointer,  ///< `value` is a column and a row, which are headed for in the same way.
    };

    Mode mode = Mode::Key;
    QPoint value;

    /// For a move that is no dig.
    static Input of(Move move) {
        return {Mode::Key, move <= Move::Right ? stepOf(static_cast<Direction>(move)) : QPoint()};
    }
    bool operator==(const Input&) const = default;
};

constexpr bool isDig(Move move) {
    return move == Move::DigLeft || move == Move::DigRight;
}

/// Where the enemies' random numbers come from.
struct Chance {
    std::uint64_t seed = 0;
    const QByteArray* recorded = nullptr; ///< In place of the seed: each number plus one.
    QByteArray* log = nullptr;            ///< Takes what is drawn, in the same form.
};

/// Things that can happen, as bits by their number.
enum class Deed : std::uint8_t {
    Collect,
    Climb,
    Hang,
    Dig,
    DropThroughHole,
    DropThroughFalseBrick,
    Trap,
    Bury,
    Ride,
    Carry,
    Reveal
};

struct Runner {
    std::int16_t cell = 0; ///< The last that it reached.
    std::int16_t timeLeft = 0;
    std::int16_t interval = 0;
    std::uint8_t x = 0; ///< In quarters of a cell.
    std::uint8_t y = 0;
    std::uint8_t quarter = quarters - 1; ///< Of the way from `cell`.
    Heading heading = Heading::Stand;
    bool falls = false;
    bool rides = false;            ///< The hero, on an enemy.
    bool hasGold = false;          ///< An enemy.
    bool searchesAcross = true;    ///< An enemy, under the KGoldrunner rules.
    std::uint8_t earlierClaim = 0; ///< The enemy that had claimed its cell before it did, counted from 1.

    Cell destination() const { return cell + offsetOf(heading); }
};

struct Hole {
    std::int32_t closesAt = 0;
    std::int16_t cell = 0;
    bool isFull = false; ///< Kept up to date only in a snapshot.
};

/// A level in play. Its Setup must outlive it.
class World {
public:
    enum class Outcome : std::uint8_t { Running, Won, Dead };

    /// Without a hero it is lost from the start.
    explicit World(const Setup& setup, const Chance& chance = {});

    void tick(const Input& input);
    /// The brick that digging to that side would open now, or 0.
    Cell brickToDig(Move side) const;
    void dig(Move side);

    /// Whether the next tick brings the hero to a cell, where he heeds the input.
    bool isAtChoice() const {
        return m_now.hero.quarter == quarters - 1 && m_now.hero.timeLeft < 2 * m_tickMilliseconds;
    }
    /// A dig, or a key that is held until the next choice. Returns the ticks that it took.
    int play(Move move);

    void setSpeed(int tenths) { m_tickMilliseconds = 2 * tenths; }
    void setChance(const Chance& chance) { m_chance = chance; }
    void giveUp() { m_now.outcome = Outcome::Dead; }

    const Setup& setup() const { return *m_setup; }
    Outcome outcome() const { return m_now.outcome; }
    bool isRunning() const { return outcome() == Outcome::Running; }
    bool hasWon() const { return outcome() == Outcome::Won; }
    const Terrain& terrain() const { return m_terrain; }
    const Runner& hero() const { return m_now.hero; }
    std::span<const Runner> enemies() const { return m_enemies; }
    std::span<const Hole> holes() const { return m_holes; }
    const CellSet& gold() const { return m_now.gold; }
    int goldLeft() const { return m_now.goldLeft; } ///< With what enemies carry.
    int score() const { return m_now.score; }
    int milliseconds() const { return m_now.clock; }
    int draws() const { return m_now.draws; }
    /// Whether a recording had too few numbers, or one too large.
    bool lackedADraw() const { return m_now.lackedADraw; }
    /// Whether an enemy is in the cell or on its way there.
    bool isClaimed(Cell cell) const { return m_claims[cell] != 0; }
    Exits enemyExitsFrom(Cell cell) const;
    /// Since they were last taken.
    unsigned takeDeeds() { return std::exchange(m_now.deeds, 0); }

    /// Appends the state, in about 160 bytes and 18 for each enemy.
    void saveTo(std::vector<std::byte>& bytes) const;
    void restore(const std::byte* bytes);

private:
    enum class Progress : std::uint8_t { None, Buried, Quarter, Arrived };

    /// All that has a fixed size, and cannot be worked out from the rest.
    struct Moment {
        CellSet gold;
        Runner hero;
        std::int32_t clock = 0;
        std::int32_t score = 0;
        std::int32_t draws = 0;
        std::int16_t goldLeft = 0;
        std::uint16_t deeds = 0;
        std::array<std::uint8_t, columns> rebirthColumns{};
        std::uint8_t rebirths = columns; ///< How many of those are used up.
        Outcome outcome = Outcome::Running;
        bool lackedADraw = false;
    };

    Progress advance(Runner& runner) const;
    void runHero(const Input& input);
    void runEnemy(Runner& enemy, Progress progress);
    void setOff(Runner& runner, Heading wish, Exits exits, std::int16_t runs, std::int16_t falls) const;
    const Runner* enemyUnder(int x, int y) const;
    void note(Deed deed) { m_now.deeds |= static_cast<std::uint16_t>(1U << static_cast<unsigned>(deed)); }
    void noteHerosWay();

    void putGold(Cell cell, bool isThere);
    void strikeOffGold();
    void handleGold(Runner& enemy);
    void fallIntoHole(Runner& enemy);
    void bury(Runner& enemy);
    Cell placeOfRebirth();
    int draw(int count);

    std::uint8_t numberOf(const Runner& enemy) const {
        return static_cast<std::uint8_t>(&enemy - m_enemies.data() + 1);
    }
    void claim(Runner& enemy, Cell cell);
    void release(const Runner& enemy, Cell cell);

    const Setup* m_setup;
    Chance m_chance;
    int m_tickMilliseconds = usualTickMilliseconds;
    Moment m_now;
    Terrain m_terrain;
    std::array<std::uint8_t, gridCells> m_claims{}; ///< The last enemy to claim each cell, counted from 1.
    std::vector<Runner> m_enemies;
    std::vector<Hole> m_holes; ///< The oldest first.
};

} // namespace pw::goldrunner
