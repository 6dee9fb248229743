#include "goldrunner/rules/world.h"

#include <cstring>

namespace pw::goldrunner {
namespace {

struct Claim {
    std::int16_t cell = 0;
    std::uint8_t enemy = 0;
};

template <class Value>
void write(std::byte*& place, const Value& value) {
    std::memcpy(place, &value, sizeof value);
    place += sizeof value;
}

template <class Value>
void read(const std::byte*& place, Value& value) {
    std::memcpy(&value, place, sizeof value);
    place += sizeof value;
}

} // namespace

void World::saveTo(std::vector<std::byte>& bytes) const {
    std::array<std::int16_t, gridCells> claimed;
    std::uint16_t claims = 0;
    for (Cell first = 0; first < gridCells; first += sizeof(std::uint64_t)) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, &m_claims[first], sizeof eight);
        for (Cell cell = first; eight != 0 && cell < first + static_cast<int>(sizeof eight); ++cell) {
            claimed[claims] = static_cast<std::int16_t>(cell);
            claims = static_cast<std::uint16_t>(claims + (isClaimed(cell) ? 1 : 0));
        }
    }
    const auto holeCount = static_cast<std::uint16_t>(m_holes.size());
    const std::size_t start = bytes.size();
    bytes.resize(start + sizeof m_now + 2 * sizeof claims + m_enemies.size() * sizeof(Runner) +
                 holeCount * sizeof(Hole) + claims * sizeof(Claim));
    std::byte* place = &bytes[start];
    write(place, m_now);
    for (const Runner& enemy : m_enemies)
        write(place, enemy);
    write(place, holeCount);
    for (const Hole& hole : m_holes)
        write(place, Hole{hole.closesAt, hole.cell, m_terrain[hole.cell] == Tile::FullHole});
    write(place, claims);
    for (int index = 0; index < claims; ++index)
        write(place, Claim{claimed[index], m_claims[claimed[index]]});
}

void World::restore(const std::byte* bytes) {
    read(bytes, m_now);
    m_terrain = m_now.goldLeft <= 0 && !m_setup->gold.empty() ? m_setup->revealed : m_setup->bare;
    m_now.gold.forEach([&](Cell cell) { m_terrain[cell] = Tile::Gold; });
    for (Runner& enemy : m_enemies)
        read(bytes, enemy);
    std::uint16_t count = 0;
    read(bytes, count);
    m_holes.resize(count);
    for (Hole& hole : m_holes) {
        read(bytes, hole);
        m_terrain[hole.cell] = hole.isFull ? Tile::FullHole : Tile::Hole;
    }
    m_claims.fill(0);
    for (read(bytes, count); count > 0; --count) {
        Claim claimed;
        read(bytes, claimed);
        m_claims[claimed.cell] = claimed.enemy;
    }
}

} // namespace pw::goldrunner
