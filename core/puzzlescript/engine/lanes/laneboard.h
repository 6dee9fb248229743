#pragma once

#include "puzzlescript/engine/lanes/lanes.h"
#include "puzzlescript/program/agenda.h"

namespace pw {

/// The boards of many turns, bit-sliced, which is the other way round from planes: each slot of each cell has a bit for
/// each lane. One operation on those serves every lane, and cells can still be taken in the official order.
///
/// Two planes for each slot sum the lanes up: the cells that have it in some lane, and those that lack it in some.
/// A pattern is matched on those first, so only cells at which it may match are looked at.
class LaneBoard {
public:
    Agenda agenda;

    void attach(const Program& program);

    const Program& program() const { return *m_program; }
    int words() const { return m_words; }
    int slotCount() const { return m_slots; }

    /// A cell's lanes, by slot.
    Lanes* at(int cell) { return m_cells.data() + static_cast<std::ptrdiff_t>(cell) * m_slots; }
    const Lanes* at(int cell) const { return m_cells.data() + static_cast<std::ptrdiff_t>(cell) * m_slots; }
    /// Both err towards too many cells. The planes of `lacking` lie `lackingOffset` words after those of `having`.
    Word* having(int slot) { return m_having + static_cast<std::ptrdiff_t>(slot) * m_words; }
    const Word* having(int slot) const { return m_having + static_cast<std::ptrdiff_t>(slot) * m_words; }
    Word* lacking(int slot) { return having(slot) + m_lackingOffset; }
    const Word* lacking(int slot) const { return having(slot) + m_lackingOffset; }
    int lackingOffset() const { return m_lackingOffset; }

    /// Records that a slot has gained or lost cells in some lane. The caller has put them in its summary.
    void note(int slot, bool gained) {
        m_touched |= slot < m_changing ? bitOf(slot) : 0;
        agenda.wake(slot, gained);
    }

    /// Gives every lane this state.
    void load(const Word* state) {
        for (int slot = 0; slot < m_changing; ++slot, state += m_words) {
            for (int word = 0; word < m_words; ++word) {
                Word& has = having(slot)[word];
                Word& lacks = lacking(slot)[word];
                const Word wanted = state[word];
                if (((has & ~wanted) | (lacks & wanted)) == 0)
                    continue;
                forEachBit((has & ~wanted) | (lacks & wanted), word, [&](int cell) {
                    settledAt(cell)[slot] = at(cell)[slot] = Lanes::filled((wanted & bitOf(cell)) != 0 ? -1 : 0);
                });
                has = wanted;
                lacks = ~wanted;
                wakeBothWays(slot);
            }
        }
    }
    /// Turns `lanes`, which hold the state `before`, into `after`.
    void load(const Word* before, const Word* after, const Lanes& lanes) {
        for (int index = 0, count = m_changing * m_words; index < count; ++index) {
            if (const Word difference = before[index] ^ after[index]; difference != 0) {
                const int slot = m_slotOfWord[index];
                flip(slot, index - slot * m_words, difference, lanes);
            }
        }
    }
    /// Flips cells of a state that is being loaded.
    void flip(int slot, int word, Word cells, const Lanes& lanes) {
        forEachBit(cells, word, [&](int cell) { settledAt(cell)[slot] = at(cell)[slot] ^= lanes; });
        having(slot)[word] |= cells;
        lacking(slot)[word] |= cells;
        wakeBothWays(slot);
    }

    /// Ends a turn. The lanes in `kept` take their changes, which are also made in `states`, where each lane has
    /// `stride` words. All other lanes go back. Returns the lanes that have changed.
    Lanes settle(const Lanes& kept, Word* states, int stride) {
        Lanes changed;
        for (Word marks = std::exchange(m_touched, 0); marks != 0; marks &= marks - 1) {
            // Slots 64 apart share a mark.
            for (int slot = std::countr_zero(marks); slot < m_changing; slot += wordBits)
                changed |= settleSlot(slot, kept, states + static_cast<std::ptrdiff_t>(slot) * m_words, stride);
        }
        return changed;
    }

    Lanes filtered(const Program::Filter& filter, int cell) const {
        return combined(m_program->slotsOf(filter), filter.needsAll, [&](int slot) { return at(cell)[slot]; });
    }
    /// The cells that pass a filter in some lane, or with `fails` those that fail it in some.
    Word mayPass(const Program::Filter& filter, int word, bool fails) const {
        return combined(m_program->slotsOf(filter), filter.needsAll != fails,
                        [&](int slot) { return (fails ? lacking(slot) : having(slot))[word]; });
    }

private:
    Lanes* settledAt(int cell) { return m_settled.data() + static_cast<std::ptrdiff_t>(cell) * m_changing; }

    void wakeBothWays(int slot) {
        agenda.wake(slot, true);
        agenda.wake(slot, false);
    }

    Lanes settleSlot(int slot, const Lanes& kept, Word* planes, int stride) {
        Lanes changed;
        Lanes undone;
        for (int word = 0; word < m_words; ++word) {
            // A cell that was written has had both values, so it is in both summaries.
            const Word mixed = having(slot)[word] & lacking(slot)[word];
            Word nowhere = 0;
            Word everywhere = 0;
            forEachBit(mixed, word, [&](int cell) {
                const Lanes difference = at(cell)[slot] ^ settledAt(cell)[slot];
                const Lanes now = at(cell)[slot] = settledAt(cell)[slot] ^= difference & kept;
                undone |= difference & ~kept;
                changed |= difference & kept;
                nowhere |= now.none() ? bitOf(cell) : 0;
                everywhere |= (~now).none() ? bitOf(cell) : 0;
                (difference & kept).forEach([&](int lane) { planes[lane * stride + word] ^= bitOf(cell); });
            });
            having(slot)[word] ^= nowhere;
            lacking(slot)[word] ^= everywhere;
        }
        if (undone.any())
            wakeBothWays(slot);
        return changed;
    }

    const Program* m_program = nullptr;
    int m_words = 0;
    int m_slots = 0;
    int m_changing = 0;
    int m_lackingOffset = 0;
    std::vector<Lanes> m_cells;
    std::vector<Lanes> m_settled; ///< The changing slots, as the turn began.
    std::vector<Word> m_summaries;
    std::vector<int> m_slotOfWord;
    Word* m_having = nullptr;
    Word m_touched = 0;
};

} // namespace pw
