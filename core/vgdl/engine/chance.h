#pragma once

#include <bit>
#include <cstdint>

namespace pw::vgdl {

/// The generator that the documentation of java.util.Random specifies.
class Chance {
public:
    explicit Chance(std::int64_t seed = 0) : m_state((static_cast<std::uint64_t>(seed) ^ multiplier) & mask) {}

    int below(int count) {
        if (std::has_single_bit(static_cast<unsigned>(count)))
            return static_cast<int>(count * bits(31) >> 31U);
        // The last, incomplete run of values is drawn again.
        for (;;) {
            if (const std::int64_t drawn = bits(31); drawn - drawn % count + count - 1 <= INT32_MAX)
                return static_cast<int>(drawn % count);
        }
    }
    double coarseUnit() { return static_cast<double>(bits(24)) * 0x1p-24; }
    double unit() {
        const std::int64_t high = bits(26);
        return static_cast<double>((high << 27U) + bits(27)) * 0x1p-53;
    }

    std::uint64_t state() const { return m_state; }

private:
    static constexpr std::uint64_t multiplier = 0x5DEECE66D;
    static constexpr std::uint64_t mask = (std::uint64_t{1} << 48U) - 1;

    std::int64_t bits(unsigned count) {
        m_state = (m_state * multiplier + 11) & mask;
        return static_cast<std::int64_t>(m_state >> (48 - count));
    }

    std::uint64_t m_state;
};

} // namespace pw::vgdl
