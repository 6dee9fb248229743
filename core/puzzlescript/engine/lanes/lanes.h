#pragma once

#include "base/bits.h"

#include <array>

namespace pw {

/// Bit slicing: one bit for each of the turns that are played at once. It fills one AVX2 register, or two of SSE2 or
/// NEON.
class Lanes {
public:
    static constexpr int words = 4;
    static constexpr int count = words * wordBits;

    /// Every lane for -1, and none for 0.
    static Lanes filled(std::int64_t fill) { return Lanes(Vector{} | static_cast<Word>(fill)); }
    static Lanes all() { return filled(-1); }
    static Lanes only(int lane) { return from(lane) ^ from(lane + 1); }
    static Lanes of(const std::array<Word, words>& bits) { return Lanes(Vector{bits[0], bits[1], bits[2], bits[3]}); }
    /// This lane and all that follow it.
    static Lanes from(int lane) {
        const auto places = Vector{0, 1, 2, 3};
        const auto word = static_cast<Word>(wordOf(lane));
        return Lanes(static_cast<Vector>(places > word) | (static_cast<Vector>(places == word) & ~(bitOf(lane) - 1)));
    }

    Lanes() = default;

    bool any() const {
        const Vector halves = m_bits | __builtin_shufflevector(m_bits, m_bits, 2, 3, 0, 1);
        return (halves[0] | halves[1]) != 0;
    }
    bool none() const { return !any(); }
    bool has(int lane) const { return (m_bits[wordOf(lane)] & bitOf(lane)) != 0; }
    int size() const {
        return countBits(m_bits[0]) + countBits(m_bits[1]) + countBits(m_bits[2]) + countBits(m_bits[3]);
    }
    template <class Visit>
    void forEach(const Visit& visit) const {
        for (int word = 0; word < words; ++word)
            forEachBit(m_bits[word], word, visit);
    }

    Lanes operator~() const { return Lanes(~m_bits); }
    Lanes operator&(const Lanes& other) const { return Lanes(m_bits & other.m_bits); }
    Lanes operator|(const Lanes& other) const { return Lanes(m_bits | other.m_bits); }
    Lanes operator^(const Lanes& other) const { return Lanes(m_bits ^ other.m_bits); }
    Lanes& operator&=(const Lanes& other) { return *this = *this & other; }
    Lanes& operator|=(const Lanes& other) { return *this = *this | other; }
    Lanes& operator^=(const Lanes& other) { return *this = *this ^ other; }

private:
    using Vector [[gnu::vector_size(words * sizeof(Word))]] = Word;

    explicit Lanes(const Vector& bits) : m_bits(bits) {}

    // Stated, since code for a processor without AVX2 would take it to be less.
    alignas(sizeof(Vector)) Vector m_bits{};
};

} // namespace pw
