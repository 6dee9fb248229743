#include "puzzlescript/engine/lanes/laneboard.h"

namespace pw {

void LaneBoard::attach(const Program& program) {
    m_program = &program;
    m_words = program.words();
    m_slots = program.slotCount();
    m_changing = program.changingSlots;
    m_lackingOffset = m_slots * m_words;
    m_touched = 0;
    const auto cells = static_cast<std::size_t>(program.geometry.cells());
    m_cells.assign(cells * m_slots, {});
    m_settled.assign(cells * m_changing, {});
    // A shifted read may run past its plane. Those bits are masked off, but the memory has to be there.
    const int margin = m_words + 1;
    m_summaries.assign(2 * static_cast<std::size_t>(m_lackingOffset + margin), 0);
    m_having = m_summaries.data() + margin;
    std::fill_n(lacking(0), m_lackingOffset, allBits);
    m_slotOfWord.clear();
    for (int slot = 0; slot < m_changing; ++slot)
        m_slotOfWord.insert(m_slotOfWord.end(), m_words, slot);
    for (int slot = m_changing; slot < m_slots; ++slot) {
        forEachCell(program.initial[slot], [&](int cell) { at(cell)[slot] = Lanes::all(); });
        for (int word = 0; word < m_words; ++word) {
            having(slot)[word] = program.initial[slot][word];
            lacking(slot)[word] = ~program.initial[slot][word];
        }
    }
    agenda.attach(program);
}

} // namespace pw
