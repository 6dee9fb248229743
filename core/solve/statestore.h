#pragma once

#include "base/interrupt.h"
#include "engine/bits.h"
#include "engine/cpu.h"
#include "solve/largearray.h"

namespace pw {

/// States are numbered in the order they were first seen.
using StateId = std::uint32_t;
constexpr StateId noState = ~StateId{0};

/// A set of states: an arena behind an open-addressing table. Whole states are compared, never only hashes.
class StateStore {
public:
    void reset(int stateWords, int keyWords, const StopToken& stop);

    StateId size() const { return m_count; }
    std::size_t bytes() const { return m_states.bytes() + m_table.bytes(); }
    /// Valid until the next `insert`.
    Word* operator[](StateId id) const { return m_states.data() + std::size_t{id} * m_stateWords; }

    Word hashOf(const Word* state) const {
        // Two chains, so that the multiplications overlap.
        Word even = 0x243F6A8885A308D3U;
        Word odd = 0x13198A2E03707344U;
        int word = 0;
        for (; word + 1 < m_keyWords; word += 2) {
            even = mix(even ^ state[word]);
            odd = mix(odd ^ state[word + 1]);
        }
        if (word < m_keyWords)
            even = mix(even ^ state[word]);
        return mix(mix(even) + odd * 3);
    }
    void expect(Word hash) const { prefetch(&m_table[hash & m_mask]); }

    /// The state's number, and whether it is new. Throws TurnAbandoned if stopped while the table grows.
    std::pair<StateId, bool> insert(const Word* state, Word hash) {
        if (m_count >= m_growAt) [[unlikely]]
            grow();
        const std::uint32_t tag = tagOf(hash);
        for (std::size_t at = hash & m_mask;; at = (at + 1) & m_mask) {
            const std::uint32_t entry = m_table[at];
            if (entry == 0) {
                m_table[at] = tag | (m_count + 1);
                Word* copy = m_states.extend(m_stateWords);
                for (int word = 0; word < m_stateWords; ++word)
                    copy[word] = state[word];
                return {m_count++, true};
            }
            if ((entry & ~m_mask) == tag && isSame((*this)[(entry & m_mask) - 1], state))
                return {(entry & m_mask) - 1, false};
        }
    }

private:
    static Word mix(Word value) {
        value *= 0x9E3779B97F4A7C15U;
        return value ^ value >> 32U;
    }
    /// The bits of an entry that the number does not need hold more of the hash, which saves most comparisons.
    std::uint32_t tagOf(Word hash) const { return static_cast<std::uint32_t>(hash >> 32U) & ~m_mask; }
    bool isSame(const Word* one, const Word* other) const {
        Word difference = 0;
        for (int word = 0; word < m_keyWords; ++word)
            difference |= one[word] ^ other[word];
        return difference == 0;
    }
    void makeTable(std::size_t entries);
    void grow();

    LargeArray<Word> m_states;
    LargeArray<std::uint32_t> m_table;
    StopToken m_stop;
    int m_stateWords = 0;
    int m_keyWords = 0;
    std::uint32_t m_mask = 0;
    StateId m_count = 0;
    StateId m_growAt = 0;
};

} // namespace pw
