#include "search/statestore.h"

#include <array>

namespace pw {
namespace {

constexpr std::size_t firstEntries = 1024;
/// Below this the table is in cache and grows fourfold, which saves rehashing. Above it, memory matters more.
constexpr std::size_t smallEntries = 1U << 18U;
/// Growing is done in parts of these sizes, between which it can be stopped.
constexpr std::size_t entriesInAPart = 1U << 19U;
constexpr StateId statesInAPart = 1U << 13U;

void throwIfStopped(const StopToken& stop) {
    if (stop.isRequested())
        throw TurnAbandoned{};
}

} // namespace

void StateStore::reset(int stateWords, int keyWords, const StopToken& stop, ForEach onAllThreads) {
    m_onAllThreads = std::move(onAllThreads);
    m_stateWords = stateWords;
    m_keyWords = keyWords;
    m_stop = stop;
    m_count = 0;
    m_states.clear();
    resizeTable(firstEntries);
    clearEntries(0);
}

void StateStore::resizeTable(std::size_t entries) {
    m_table.clear();
    m_table.extend(entries);
    m_mask = static_cast<std::uint32_t>(entries - 1);
    m_growAt = static_cast<StateId>(entries <= smallEntries ? entries / 2 : entries / 4 * 3);
}

void StateStore::clearEntries(int part) {
    if (part > 0)
        throwIfStopped(m_stop);
    std::fill_n(m_table.data() + part * entriesInAPart, std::min(m_table.size(), entriesInAPart), 0);
}

void StateStore::enterStates(int part) {
    const bool isShared = static_cast<bool>(m_onAllThreads);
    constexpr StateId lookAhead = 32;
    throwIfStopped(m_stop);
    std::array<Word, lookAhead> hashes{};
    const StateId end = std::min(m_count, (part + 1) * statesInAPart);
    for (StateId first = part * statesInAPart; first < end; first += lookAhead) {
        const StateId count = std::min(lookAhead, end - first);
        for (StateId index = 0; index < count; ++index)
            expect(hashes[index] = hashOf((*this)[first + index]));
        for (StateId index = 0; index < count; ++index) {
            const std::uint32_t entry = tagOf(hashes[index]) | (first + index + 1);
            const auto takes = [&](std::uint32_t& place) {
                std::uint32_t empty = 0;
                if (isShared)
                    return __atomic_compare_exchange_n(&place, &empty, entry, false, __ATOMIC_RELAXED,
                                                       __ATOMIC_RELAXED);
                if (place != empty)
                    return false;
                place = entry;
                return true;
            };
            for (std::size_t at = hashes[index] & m_mask; !takes(m_table[at]);)
                at = (at + 1) & m_mask;
        }
    }
}

void StateStore::grow() {
    const auto run = [&](std::size_t size, std::size_t inAPart, const std::function<void(int)>& job) {
        const auto parts = static_cast<int>((size + inAPart - 1) / inAPart);
        if (m_onAllThreads)
            return m_onAllThreads(parts, job);
        for (int part = 0; part < parts; ++part)
            job(part);
    };
    resizeTable(m_table.size() * (m_table.size() < smallEntries ? 4 : 2));
    run(m_table.size(), entriesInAPart, [this](int part) { clearEntries(part); });
    run(m_count, statesInAPart, [this](int part) { enterStates(part); });
}

} // namespace pw
