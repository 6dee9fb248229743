#pragma once

#include "base/basics.h"
#include "search/statestore.h"

namespace pw {

/// A bucket queue, for small whole priorities. Equal ones come out oldest first, or newest first.
/// Aligned so that two threads that fill a queue each never write to one cache line.
class alignas(64) BucketQueue {
public:
    void clear(bool takesNewest = false) {
        m_takesNewest = takesNewest;
        forEachCell(m_filled, [&](int priority) {
            m_buckets[priority].states.clear();
            m_buckets[priority].next = 0;
        });
        pw::clear(m_filled);
        m_size = 0;
    }
    bool empty() const { return m_size == 0; }
    /// Vectors grow by doubling, so on average they hold half as much again.
    std::size_t bytes() const { return m_size * sizeof(StateId) * 3 / 2; }

    void push(int priority, StateId id) {
        if (priority >= sizeOf(m_buckets)) [[unlikely]] {
            m_buckets.resize(priority + 1);
            m_filled.resize(wordOf(priority) + 1);
        }
        m_buckets[priority].states.push_back(id);
        addCell(m_filled.data(), priority);
        m_lowest = m_size == 0 ? priority : std::min(m_lowest, priority);
        ++m_size;
    }
    /// The queue must not be empty.
    int lowest() {
        int word = wordOf(m_lowest);
        while (m_filled[word] == 0)
            ++word;
        return m_lowest = word * wordBits + std::countr_zero(m_filled[word]);
    }
    StateId pop() {
        constexpr std::size_t keptCapacity = 4096;
        Bucket& bucket = m_buckets[lowest()];
        const StateId id = m_takesNewest ? bucket.states.back() : bucket.states[bucket.next];
        if (m_takesNewest)
            bucket.states.pop_back();
        else
            ++bucket.next;
        if (bucket.next == bucket.states.size()) {
            removeCell(m_filled.data(), m_lowest);
            bucket.next = 0;
            bucket.states.clear();
            if (bucket.states.capacity() > keptCapacity)
                bucket.states.shrink_to_fit();
        }
        --m_size;
        return id;
    }

private:
    struct Bucket {
        std::vector<StateId> states;
        std::size_t next = 0;
    };
    std::vector<Bucket> m_buckets;
    std::vector<Word> m_filled; ///< A bit for each bucket.
    int m_lowest = 0;
    std::size_t m_size = 0;
    bool m_takesNewest = false;
};

} // namespace pw
