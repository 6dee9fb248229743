#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

/// A plane holds one bit for each cell of a level, in as many words as that takes.
namespace pw {

using Word = std::uint64_t;
constexpr int wordBits = 64;
constexpr Word allBits = ~Word{0};

using Plane = std::span<Word>;
using ConstPlane = std::span<const Word>;

constexpr Word bitOf(int cell) {
    return Word{1} << (static_cast<unsigned>(cell) % wordBits);
}
constexpr int wordOf(int cell) {
    return cell >> 6; // Rounds down for negative distances too.
}
inline bool hasCell(const Word* plane, int cell) {
    return (plane[wordOf(cell)] & bitOf(cell)) != 0;
}
inline void addCell(Word* plane, int cell) {
    plane[wordOf(cell)] |= bitOf(cell);
}
inline void removeCell(Word* plane, int cell) {
    plane[wordOf(cell)] &= ~bitOf(cell);
}

/// The 64 bits that start `bits` into `low` and go on into `high`.
constexpr Word funnel(Word low, Word high, unsigned bits) {
    return low >> bits | (high << 1U) << (63U - bits);
}

/// One word of the plane as seen from `distance` cells earlier: bit c tells whether cell c + distance is set.
inline Word ahead(ConstPlane plane, int word, int distance) {
    const auto at = [&](int index) { return static_cast<std::size_t>(index) < plane.size() ? plane[index] : 0; };
    const int first = word + wordOf(distance);
    return funnel(at(first), at(first + 1), static_cast<unsigned>(distance) % wordBits);
}

inline bool isEmpty(ConstPlane plane) {
    return std::all_of(plane.begin(), plane.end(), [](Word word) { return word == 0; });
}

/// std::popcount is a library call on the oldest x86-64, which the programs have to run on.
constexpr int countBits(Word word) {
    word -= word >> 1U & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2U & 0x3333333333333333U);
    return static_cast<int>(((word + (word >> 4U)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56U);
}

inline int countCells(ConstPlane plane) {
    int count = 0;
    for (const Word word : plane)
        count += countBits(word);
    return count;
}

template <class Visit>
void forEachBit(Word bits, int word, const Visit& visit) {
    for (; bits != 0; bits &= bits - 1)
        visit(word * wordBits + std::countr_zero(bits));
}

template <class Visit>
void forEachCell(ConstPlane plane, const Visit& visit) {
    for (std::size_t word = 0; word < plane.size(); ++word)
        forEachBit(plane[word], static_cast<int>(word), visit);
}

/// Planes of one size, end to end.
class PlaneArray {
public:
    /// Empties it, keeping its memory for the next level.
    void reset(int count, int words) {
        m_words = words;
        m_data.assign(static_cast<std::size_t>(count) * words, 0);
    }
    Plane operator[](int index) { return {m_data.data() + offsetOf(index), static_cast<std::size_t>(m_words)}; }
    ConstPlane operator[](int index) const {
        return {m_data.data() + offsetOf(index), static_cast<std::size_t>(m_words)};
    }
    const std::vector<Word>& words() const { return m_data; }

private:
    std::size_t offsetOf(int index) const { return static_cast<std::size_t>(index) * m_words; }

    std::vector<Word> m_data;
    int m_words = 0;
};

/// States are a few words long, which a loop copies sooner than a call does.
inline void copyWords(const Word* source, int count, Word* target) {
    int word = 0;
    for (; word + 2 <= count; word += 2)
        std::memcpy(target + word, source + word, 2 * sizeof(Word));
    if (word < count)
        target[word] = source[word];
}

inline void assign(Plane target, ConstPlane source) {
    std::copy(source.begin(), source.end(), target.begin());
}
inline void clear(Plane plane) {
    std::fill(plane.begin(), plane.end(), 0);
}
inline void unite(Plane target, ConstPlane added) {
    for (std::size_t word = 0; word < target.size(); ++word)
        target[word] |= added[word];
}

} // namespace pw
