#pragma once

#include <cstdint>
#include <map>
#include <span>

namespace pw {

/// Which rigid group gave each movement of this turn. If such a movement is blocked, the turn is played again
/// without that group.
class RigidMarks {
public:
    void beginTurn() {
        m_banned = 0;
        m_marks.clear();
    }
    void clearMarks() { m_marks.clear(); }

    /// Marks layers of a cell, unless all are marked already. Returns whether it did, which counts as a change.
    bool mark(int cell, std::span<const int> layers, std::uint8_t rigidNumber) {
        bool isNew = false;
        for (const int layer : layers)
            isNew = isNew || numberAt(cell, layer) == 0;
        if (!isNew)
            return false;
        // Numbers are or-ed together, as in the official engine, even though that can name an unrelated group.
        for (const int layer : layers)
            m_marks[{cell, layer}] |= rigidNumber;
        return true;
    }
    std::uint8_t numberAt(int cell, int layer) const {
        const auto found = m_marks.find({cell, layer});
        return found == m_marks.end() ? 0 : found->second;
    }
    bool isMarked(int cell) const {
        const auto found = m_marks.lower_bound({cell, 0});
        return found != m_marks.end() && found->first.first == cell;
    }

    /// Bans the group of the lowest blocked layer in each cell; true if any was not banned before.
    template <class IsBlocked>
    bool banBlocked(const IsBlocked& isBlocked) {
        const std::uint32_t before = m_banned;
        int doneCell = -1;
        for (const auto& [place, number] : m_marks) {
            if (place.first != doneCell && isBlocked(place.first, place.second)) {
                doneCell = place.first;
                m_banned |= 1U << number;
            }
        }
        return m_banned != before;
    }
    bool isBanned(std::uint8_t rigidNumber) const { return (m_banned >> rigidNumber & 1U) != 0; }

private:
    std::map<std::pair<int, int>, std::uint8_t> m_marks;
    std::uint32_t m_banned = 0;
};

} // namespace pw
