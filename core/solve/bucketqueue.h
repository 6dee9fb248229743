#pragma once

#include "solve/statestore.h"

namespace pw {

/// A priority queue for small whole priorities. Equal ones come out in the order they went in.
class BucketQueue {
public:
    void clear() {
        for (Bucket& bucket : m_buckets) {
            bucket.states.clear();
            bucket.next = 0;
        }
        m_lowest = m_buckets.size();
        m_size = 0;
    }
    bool empty() const { return m_size == 0; }
    /// Vectors grow by doubling, so on average they hold half as much again.
    std::size_t bytes() const { return m_size * sizeof(StateId) * 3 / 2; }

    void push(std::size_t priority, StateId id) {
        if (priority >= m_buckets.size())
            m_buckets.resize(priority + 1);
        m_buckets[priority].states.push_back(id);
        m_lowest = m_size++ == 0 ? priority : std::min(m_lowest, priority);
    }
    /// The queue must not be empty.
    int lowest() {
        while (m_buckets[m_lowest].states.empty())
            ++m_lowest;
        return static_cast<int>(m_lowest);
    }
    StateId pop() {
        constexpr std::size_t keptCapacity = 4096;
        Bucket& bucket = m_buckets[lowest()];
        const StateId id = bucket.states[bucket.next++];
        if (bucket.next == bucket.states.size()) {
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
    std::size_t m_lowest = 0;
    std::size_t m_size = 0;
};

} // namespace pw
