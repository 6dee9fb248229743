#include "solve/statestore.h"

#include <array>

namespace pw {
namespace {

constexpr std::size_t firstEntries = 1024;
/// Below this the table is in cache and grows fourfold, which saves rehashing. Above it, memory matters more.
constexpr std::size_t smallEntries = 1U << 18U;
constexpr std::size_t entriesBetweenChecks = 1U << 18U;

void throwIfStopped(const StopToken& stop) {
    if (stop.isRequested())
        throw TurnAbandoned{};
}

} // namespace

void StateStore::reset(int stateWords, int keyWords, const StopToken& stop) {
    m_stateWords = stateWords;
    m_keyWords = keyWords;
    m_stop = stop;
    m_count = 0;
    m_states.clear();
    makeTable(firstEntries);
}

void StateStore::makeTable(std::size_t entries) {
    m_table.clear();
    std::uint32_t* table = m_table.extend(entries);
    for (std::size_t done = 0; done < entries; done += entriesBetweenChecks) {
        if (done > 0)
            throwIfStopped(m_stop);
        std::fill_n(table + done, std::min(entries - done, entriesBetweenChecks), 0);
    }
    m_mask = static_cast<std::uint32_t>(entries - 1);
    m_growAt = static_cast<StateId>(entries <= smallEntries ? entries / 2 : entries / 4 * 3);
}

void StateStore::grow() {
    makeTable(m_table.size() * (m_table.size() < smallEntries ? 4 : 2));
    constexpr StateId lookAhead = 32;
    std::array<Word, lookAhead> hashes{};
    for (StateId first = 0; first < m_count; first += lookAhead) {
        if (first % (entriesBetweenChecks / 16) == 0)
            throwIfStopped(m_stop);
        const StateId count = std::min(lookAhead, m_count - first);
        for (StateId index = 0; index < count; ++index)
            expect(hashes[index] = hashOf((*this)[first + index]));
        for (StateId index = 0; index < count; ++index) {
            std::size_t at = hashes[index] & m_mask;
            while (m_table[at] != 0)
                at = (at + 1) & m_mask;
            m_table[at] = tagOf(hashes[index]) | (first + index + 1);
        }
    }
}

} // namespace pw
