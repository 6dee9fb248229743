#include "base/basics.h"
#include "goldrunner/rules/chase.h"

#include <numeric>

namespace pw::goldrunner {
namespace {

constexpr int scoreForEnemy = 75;

} // namespace

Exits World::enemyExitsFrom(Cell cell) const {
    if (m_terrain[cell] == Tile::FullHole)
        return exitOf(Heading::Left) | exitOf(Heading::Right); // Only the others' searches see these.
    Exits exits = m_terrain.exitsFrom(cell);
    for (const Heading side : {Heading::Left, Heading::Right}) {
        if (!m_setup->rules.isTraditional && exits != 0 && m_terrain[cell + offsetOf(side)] == Tile::Hole)
            exits &= ~exitOf(side);
    }
    return exits;
}

void World::runEnemy(Runner& enemy, Progress progress) {
    if (progress == Progress::Quarter) {
        if (enemy.quarter == 1 && enemy.heading == Heading::Down && m_terrain[enemy.cell + stride] == Tile::Hole)
            fallIntoHole(enemy);
        return;
    }
    if (progress == Progress::Buried)
        bury(enemy);
    const Heading arrival = enemy.heading;
    enemy.cell = static_cast<std::int16_t>(enemy.destination());
    enemy.quarter = 0;
    if (arrival != Heading::Stand)
        handleGold(enemy);

    const Pace& pace = m_setup->pace;
    const bool isTrapped = m_terrain[enemy.cell] == Tile::FullHole;
    if (isTrapped) {
        enemy.falls = false;
        enemy.heading = arrival == Heading::Down ? Heading::Stand : Heading::Up;
        enemy.interval = arrival == Heading::Down ? pace.enemyIsTrapped : pace.enemyRuns;
    } else {
        const Exits exits = enemyExitsFrom(enemy.cell);
        setOff(enemy, chase(*this, enemy, exits), exits, pace.enemyRuns, pace.enemyFalls);
    }
    // The hole that it has climbed out of bears it until it has chosen its way.
    if (const Cell below = enemy.cell + stride;
        arrival == Heading::Up && m_terrain[below] == Tile::FullHole && !isClaimed(below))
        m_terrain[below] = Tile::Hole;

    // It waits for one that is in its way and going elsewhere, and then tries again after a quarter.
    const int ahead = enemy.heading == Heading::Stand ? 0 : m_claims[enemy.destination()];
    if (ahead != 0 && (&m_enemies[ahead - 1] == &enemy ? arrival : m_enemies[ahead - 1].heading) != enemy.heading) {
        enemy.heading = Heading::Stand;
        enemy.quarter = quarters - 1;
    }
    if (!m_setup->rules.isTraditional && enemy.heading == Heading::Stand && !isTrapped) {
        enemy.searchesAcross = !enemy.searchesAcross;
        enemy.quarter = quarters - 1;
    }
    enemy.timeLeft = static_cast<std::int16_t>(enemy.timeLeft + enemy.interval);
    if (enemy.heading != Heading::Stand) {
        release(enemy, enemy.cell);
        claim(enemy, enemy.destination());
    }
}

void World::handleGold(Runner& enemy) {
    constexpr int percent = 100;
    constexpr int passesGold = 80;
    constexpr int keepsGold = 93;
    const Tile here = m_terrain[enemy.cell];
    const Tile below = m_terrain[enemy.cell + stride];
    const bool isInAir = below == Tile::Free || below == Tile::Gold || below == Tile::Bar;
    const bool drops = enemy.hasGold && here == Tile::Free && !isInAir && draw(percent) >= keepsGold;
    const bool takes =
        !enemy.hasGold && here == Tile::Gold && (m_setup->rules.isTraditional || draw(percent) >= passesGold);
    if (drops || takes) {
        putGold(enemy.cell, enemy.hasGold);
        enemy.hasGold = !enemy.hasGold;
        note(Deed::Carry);
    }
}

void World::fallIntoHole(Runner& enemy) {
    m_terrain[enemy.cell + stride] = Tile::FullHole;
    m_now.score += scoreForEnemy;
    note(Deed::Trap);
    if (!enemy.hasGold)
        return;
    enemy.hasGold = false;
    if (m_terrain[enemy.cell] == Tile::Free)
        putGold(enemy.cell, true);
    else
        strikeOffGold();
}

void World::bury(Runner& enemy) {
    release(enemy, enemy.destination());
    m_now.score += scoreForEnemy;
    note(Deed::Bury);
    if (enemy.hasGold) {
        enemy.hasGold = false;
        strikeOffGold();
    }
    const Cell cell = m_setup->rules.isTraditional ? placeOfRebirth() : m_setup->enemies[numberOf(enemy) - 1];
    enemy.cell = static_cast<std::int16_t>(cell);
    enemy.x = static_cast<std::uint8_t>(columnOf(cell) * quarters);
    enemy.y = static_cast<std::uint8_t>(rowOf(cell) * quarters);
    enemy.heading = Heading::Stand;
    enemy.falls = false;
    enemy.timeLeft = usualTickMilliseconds;
    claim(enemy, cell);
}

/// Three tries in the second row, in columns that are dealt like cards; then the first free cell below that row.
Cell World::placeOfRebirth() {
    constexpr int row = 2;
    auto& deck = m_now.rebirthColumns;
    for (int tries = 3; tries > 0; --tries) {
        if (m_now.rebirths == columns) {
            std::iota(deck.begin(), deck.end(), 1);
            for (int count = columns; count > 0; --count)
                std::swap(deck[count - 1], deck[draw(count)]);
            m_now.rebirths = 0;
        }
        if (const Cell cell = cellAt(deck[m_now.rebirths++], row); m_terrain[cell] == Tile::Free)
            return cell;
    }
    Cell cell = cellAt(1, row + 1);
    while (cell < cellAt(columns, rows) && m_terrain[cell] != Tile::Free)
        ++cell;
    return cell;
}

int World::draw(int count) {
    const int index = m_now.draws++;
    int value = 0;
    if (const QByteArray* recorded = m_chance.recorded) {
        value = index < recorded->size() ? static_cast<std::uint8_t>(recorded->at(index)) - 1 : -1;
        m_now.lackedADraw = m_now.lackedADraw || value < 0 || value >= count;
        value = std::clamp(value, 0, count - 1);
    } else {
        // SplitMix64, which needs no state but the count.
        std::uint64_t bits = m_chance.seed + 0x9E3779B97F4A7C15U * (index + 1U);
        bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
        value = static_cast<int>((bits >> 32U) * count >> 32U);
    }
    if (m_chance.log != nullptr)
        m_chance.log->append(static_cast<char>(value + 1));
    return value;
}

void World::claim(Runner& enemy, Cell cell) {
    enemy.earlierClaim = std::exchange(m_claims[cell], numberOf(enemy));
}

/// The claims on a cell form a chain. A stale one can close it into a ring, so the walk along it is bounded.
void World::release(const Runner& enemy, Cell cell) {
    if (m_claims[cell] == numberOf(enemy)) {
        m_claims[cell] = enemy.earlierClaim;
        return;
    }
    const std::uint8_t successor = enemy.earlierClaim;
    for (int number = m_claims[cell], left = sizeOf(m_enemies); number != 0 && left > 0; --left) {
        std::uint8_t& link = m_enemies[number - 1].earlierClaim;
        number = link;
        link = link == numberOf(enemy) ? successor : link;
    }
}

} // namespace pw::goldrunner
