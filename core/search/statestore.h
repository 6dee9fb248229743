#pragma once

#include "base/bits.h"
#include "base/cpu.h"
#include "base/interrupt.h"
#include "base/parallel.h"
#include "search/largearray.h"

namespace pw {

/// States are numbered in the order they were first seen.
using StateId = std::uint32_t;
constexpr StateId noState = ~StateId{0};

/// A set of states: an arena behind an open-addressing table. Whole states are compared, never only hashes.
class StateStore {
public:
    using ForEach = std::function<void(int count, const std::function<void(int)>& job)>;

    /// With `onAllThreads`, threads share the growing of the table.
    void reset(int stateWords, int keyWords, const StopToken& stop, ForEach onAllThreads = {});

    StateId size() const { return m_count; }
    std::size_t bytes() const { return m_states.bytes() + m_table.bytes(); }
    /// Valid until the next `insert`.
    Word* operator[](StateId id) const { return m_states.data() + std::size_t{id} * m_stateWords; }

    Word hashOf(const Word* state) const {
        // Each pair of words is multiplied by itself, so that no multiplication waits for another.
        Word sum = 0;
        Word salt = 0x243F6A8885A308D3U;
        int word = 0;
        for (; word + 1 < m_keyWords; word += 2, salt += oddConstant)
            sum += mix(state[word] ^ salt, state[word + 1] ^ std::rotl(salt, 29));
        if (word < m_keyWords)
            sum += mix(state[word] ^ salt, oddConstant);
        return mix(sum, oddConstant);
    }
    void expect(Word hash) const { prefetch(&m_table[hash & m_mask]); }

    /// Returns the size up to which `insert` will now move nothing.
    StateId holdStill() {
        m_states.reserve(std::size_t{m_growAt} * m_stateWords);
        return m_growAt;
    }

    /// Looks among the first `among` states; noState if it is not there. Threads may call it together, even while one
    /// inserts within the size that `holdStill` gave.
    StateId find(const Word* state, Word hash, StateId among) const {
        const std::uint32_t tag = tagOf(hash);
        for (std::size_t at = hash & m_mask;; at = (at + 1) & m_mask) {
            const std::uint32_t entry = loadRelaxed(m_table[at]);
            if (entry == 0)
                return noState;
            if (const StateId id = (entry & m_mask) - 1;
                (entry & ~m_mask) == tag && id < among && isSame((*this)[id], state))
                return id;
        }
    }

    /// The state's number, and whether it is new. Throws TurnAbandoned if stopped while the table grows.
    std::pair<StateId, bool> insert(const Word* state, Word hash) {
        if (m_count >= m_growAt) [[unlikely]]
            grow();
        const std::uint32_t tag = tagOf(hash);
        std::size_t at = hash & m_mask;
        for (; m_table[at] != 0; at = (at + 1) & m_mask) {
            if (const StateId id = (m_table[at] & m_mask) - 1;
                (m_table[at] & ~m_mask) == tag && isSame((*this)[id], state))
                return {id, false};
        }
        copyWords(state, m_stateWords, m_states.extend(m_stateWords));
        storeRelaxed(m_table[at], tag | (m_count + 1));
        return {m_count++, true};
    }

private:
    static constexpr Word oddConstant = 0x9E3779B97F4A7C15U;
    static Word mix(Word one, Word other) {
        const __uint128_t product = static_cast<__uint128_t>(one) * other;
        return static_cast<Word>(product) ^ static_cast<Word>(product >> 64U);
    }
    /// The bits of an entry that the number does not need hold more of the hash, which saves most comparisons.
    std::uint32_t tagOf(Word hash) const { return static_cast<std::uint32_t>(hash >> 32U) & ~m_mask; }
    bool isSame(const Word* one, const Word* other) const {
        Word difference = 0;
        for (int word = 0; word < m_keyWords; ++word)
            difference |= one[word] ^ other[word];
        return difference == 0;
    }
    void resizeTable(std::size_t entries);
    void clearEntries(int part);
    void enterStates(int part);
    void grow();

    LargeArray<Word> m_states;
    LargeArray<std::uint32_t> m_table;
    StopToken m_stop;
    ForEach m_onAllThreads;
    int m_stateWords = 0;
    int m_keyWords = 0;
    std::uint32_t m_mask = 0;
    StateId m_growAt = 0;
    alignas(64) StateId m_count = 0; ///< See LargeArray.
};

} // namespace pw
