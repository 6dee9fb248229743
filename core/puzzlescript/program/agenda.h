#pragma once

#include "puzzlescript/program/program.h"

namespace pw {

/// The steps that are worth trying. One that fails sleeps until a plane that it depends on changes.
class Agenda {
public:
    void attach(const Program& program) {
        m_wakes = program.wakes.words().data();
        m_needsNoMovement = program.needsNoMovement.data();
        m_words = static_cast<int>(program.needsNoMovement.size());
        wakeAll();
    }

    void wake(int slot, bool gained) {
        const Word* steps = m_wakes + static_cast<std::ptrdiff_t>(2 * slot + (gained ? 1 : 0)) * m_words;
        Word* awake = m_awake.data();
        awake[0] |= steps[0];
        for (int word = 1; word < m_words; ++word)
            awake[word] |= steps[word];
    }
    void wakeAll() { m_awake.assign(m_words, allBits); }
    void keepAwake(int step) { addCell(m_awake.data(), step); }
    void putToSleep(int step) { removeCell(m_awake.data(), step); }
    /// No movement exists as a turn starts, and the steps that need one are woken when it appears.
    void sleepUntilMovement() {
        for (int word = 0; word < m_words; ++word)
            m_awake[word] &= m_needsNoMovement[word];
    }
    /// The first step from `step` on that is awake. The bit past the last step is always set.
    int nextAwake(int step) const {
        int word = wordOf(step);
        Word bits = m_awake[word] & ~(bitOf(step) - 1);
        while (bits == 0)
            bits = m_awake[++word];
        return word * wordBits + std::countr_zero(bits);
    }

private:
    const Word* m_wakes = nullptr;
    const Word* m_needsNoMovement = nullptr;
    int m_words = 0;
    std::vector<Word> m_awake;
};

} // namespace pw
