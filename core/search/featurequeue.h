#pragma once

#include "search/statestore.h"

#include <queue>
#include <unordered_map>

namespace pw {

/// Sorts states into groups by their features, and gives each group its turn, as FESS and Go-Explore do. Within a group
/// the lowest priority comes first, and of equal ones the newest.
class FeatureQueue {
public:
    void clear() { *this = {}; }
    bool empty() const { return m_turns.empty(); }
    /// Vectors grow by doubling, so on average they hold half as much again.
    std::size_t bytes() const {
        constexpr std::size_t forAGroup = 100;
        return m_size * sizeof(Word) * 3 / 2 + m_groups.size() * forAGroup;
    }

    /// The group that has had the fewest turns goes first.
    void push(Word features, int priority, StateId id) {
        const auto [entry, isNew] = m_numbers.try_emplace(features, static_cast<int>(m_groups.size()));
        if (isNew)
            m_groups.emplace_back();
        Group& group = m_groups[entry->second];
        if (group.states.empty())
            m_turns.emplace(-group.turns, entry->second);
        group.states.push(static_cast<Word>(INT32_MAX - priority) << 32U | id);
        ++m_size;
    }
    StateId pop() {
        const int number = m_turns.top().second;
        m_turns.pop();
        Group& group = m_groups[number];
        const auto id = static_cast<StateId>(group.states.top());
        group.states.pop();
        --m_size;
        ++group.turns;
        if (!group.states.empty())
            m_turns.emplace(-group.turns, number);
        return id;
    }

private:
    struct Group {
        std::priority_queue<Word> states;
        std::int64_t turns = 0;
    };

    std::unordered_map<Word, int> m_numbers;
    std::vector<Group> m_groups;
    std::priority_queue<std::pair<std::int64_t, int>> m_turns;
    std::size_t m_size = 0;
};

} // namespace pw
