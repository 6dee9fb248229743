#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace pw {

/// The two are scrambled differently, so that pairs of small or equal numbers do not cancel out.
inline std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
    return std::rotl((((hash + 1) * 0x9E3779B97F4A7C15U) ^ value) * 0xD6E8FEB86659FD93U, 29);
}

/// Counts how often each hash has been seen, by open addressing with linear probing. Two things with one hash count as
/// one, so it suits only a search that proves nothing.
class HashCounts {
public:
    /// Returns the count before this one.
    int add(std::uint64_t hash) {
        if (2 * m_used >= m_slots.size())
            grow();
        std::uint64_t& slot = slotFor((hash * 0x9E3779B97F4A7C15U | (mostCount + 1)) & ~mostCount);
        const auto before = static_cast<int>(slot & mostCount);
        slot += before < static_cast<int>(mostCount) ? 1 : 0;
        return before;
    }
    std::size_t bytes() const { return m_slots.size() * sizeof(std::uint64_t); }

private:
    /// A slot holds the count in these bits, and the hash in the others.
    static constexpr std::uint64_t mostCount = 0xFFF;

    std::uint64_t& slotFor(std::uint64_t key) {
        const std::size_t mask = m_slots.size() - 1;
        std::size_t place = key >> 32U & mask;
        while (m_slots[place] != 0 && (m_slots[place] & ~mostCount) != key)
            place = (place + 1) & mask;
        m_used += m_slots[place] == 0 ? 1 : 0;
        return m_slots[place] |= key;
    }

    void grow() {
        constexpr std::size_t fewestSlots = 1024;
        m_used = 0;
        const std::size_t size = m_slots.empty() ? fewestSlots : 4 * m_slots.size();
        const std::vector<std::uint64_t> oldSlots = std::exchange(m_slots, std::vector<std::uint64_t>(size));
        for (const std::uint64_t old : oldSlots) {
            if (old != 0)
                slotFor(old & ~mostCount) = old;
        }
    }

    std::vector<std::uint64_t> m_slots;
    std::size_t m_used = 0;
};

} // namespace pw
