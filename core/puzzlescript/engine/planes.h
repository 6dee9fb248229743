#pragma once

#include "puzzlescript/program/agenda.h"

#include <array>
#include <type_traits>

namespace pw {

/// The planes (bitboards) of a running level, with a record of which have changed and which steps that may enable.
/// `FixedWords` is the size of a plane where it is known at compile time, or 0.
template <int FixedWords>
class Planes {
public:
    /// Working space for one plane: on the stack where its size is fixed.
    using Scratch = std::conditional_t<FixedWords == 0, std::vector<Word>, std::array<Word, std::max(FixedWords, 1)>>;

    Agenda agenda;

    void attach(const Program& program) {
        m_program = &program;
        m_words = program.words();
        // A shifted read may run past its plane. Those bits are masked off, but the memory has to be there.
        const int margin = words() + 1;
        m_memory.assign(program.initial.words().size() + 2 * static_cast<std::size_t>(margin), 0);
        m_cells = m_memory.data() + margin;
        std::copy(program.initial.words().begin(), program.initial.words().end(), m_cells);
        m_settled.assign(m_cells, m_cells + program.boardWords());
        m_touched = m_touchedSinceLoad = 0;
        agenda.attach(program);
    }

    const Program& program() const { return *m_program; }
    int words() const { return FixedWords != 0 ? FixedWords : m_words; }
    Word* slot(int index) { return m_cells + static_cast<std::ptrdiff_t>(index) * words(); }
    const Word* slot(int index) const { return m_cells + static_cast<std::ptrdiff_t>(index) * words(); }
    /// The changing planes, end to end.
    const Word* state() const { return m_cells; }
    /// The same, as they were at the last `settle`.
    const std::vector<Word>& settled() const { return m_settled; }

    Word read(const Program::Place& place, int word) const {
        if constexpr (FixedWords == 1)
            return std::rotr(m_cells[place.slot], place.bits);
        const Word* at = m_cells + place.offset + word;
        return funnel(at[0], at[1], place.bits);
    }

    /// Of `starts`, those at which all the conditions hold.
    Word matchWord(const Program::Condition* each, const Program::Condition* end, int word, Word starts) const {
        for (; each != end && starts != 0; ++each) {
            Word cells = read(each->place, word);
            while (each->orNext)
                cells |= read((++each)->place, word);
            starts &= cells ^ static_cast<Word>(each->flip);
        }
        return starts;
    }

    /// Writes the cells of `starts` at which all the conditions hold; false if there are none.
    bool match(std::span<const Program::Condition> conditions, const Word* starts, Word* result) const {
        const Program::Condition* each = conditions.data();
        const Program::Condition* end = each + conditions.size();
        if constexpr (FixedWords > 1)
            return matchAllWords(each, end, starts, result);
        Word found = 0;
        if (FixedWords == 0 && each != end && !each->orNext) {
            // The rarest plane is swept in one loop, which vectorises, and empty words are not looked at again.
            const Program::Condition first = *each++;
            for (int word = 0, count = words(); word < count; ++word)
                found |= result[word] = starts[word] & (read(first.place, word) ^ static_cast<Word>(first.flip));
            if (found == 0)
                return false;
            found = 0;
            starts = result;
        }
        for (int word = 0; word < words(); ++word)
            found |= result[word] = matchWord(each, end, word, starts[word]);
        return found != 0;
    }

    /// Makes one change for each of the matches in a word; false if all was so already.
    bool write(const Program::Change& change, int word, Word matches) {
        Word* at = m_cells + (FixedWords == 1 ? change.place.slot : change.place.offset + word);
        const auto fill = static_cast<Word>(change.fill);
        if constexpr (FixedWords == 1) {
            const Word flipped = (*at ^ fill) & std::rotl(matches, change.place.bits);
            if (flipped == 0)
                return false;
            *at ^= flipped;
        } else {
            const Word low = (at[0] ^ fill) & matches << change.place.bits;
            const Word high = (at[1] ^ fill) & (matches >> 1U) >> (63U - change.place.bits);
            if ((low | high) == 0)
                return false;
            at[0] ^= low;
            at[1] ^= high;
        }
        note(change.place.slot, change.fill != 0);
        return true;
    }

    /// Records that a slot has gained or lost cells.
    void note(int index, bool gained) {
        m_touched |= index < m_program->changingSlots ? bitOf(index) : 0;
        wake(index, gained);
    }
    void wake(int index, bool gained) { agenda.wake(index, gained); }

    bool differsFromSettled() const {
        Word difference = 0;
        forEachSlot(m_touched, [&](int first, int) {
            for (int word = first; word < first + words(); ++word)
                difference |= m_cells[word] ^ m_settled[word];
        });
        return difference != 0;
    }
    void settle() {
        forEachSlot(m_touched,
                    [&](int first, int) { std::copy_n(m_cells + first, words(), m_settled.data() + first); });
        m_touchedSinceLoad |= std::exchange(m_touched, 0);
    }
    void rollBack() { copyFrom(m_settled.data(), std::exchange(m_touched, 0)); }

    /// Whether all planes but one are as in the state that was last loaded.
    bool differsOnlyIn(int exception, const Word* state) const {
        Word difference = 0;
        forEachSlot(m_touchedSinceLoad, [&](int first, int index) {
            for (int word = first; word < first + words() && index != exception; ++word)
                difference |= m_cells[word] ^ state[word];
        });
        return difference == 0;
    }

    /// Makes the next `reload` read these slots, though no turn has changed them.
    void touch(int index) { m_touchedSinceLoad |= bitOf(index); }
    void touchAll() { m_touchedSinceLoad = allBits; }
    void load(const Word* state) {
        touchAll();
        reload(state);
    }
    /// Goes back to the state that was last loaded, which is quicker.
    void reload(const Word* state) {
        const Word changed = std::exchange(m_touched, 0) | std::exchange(m_touchedSinceLoad, 0);
        copyFrom(state, changed);
    }

    void clearMovement() {
        for (int index = m_program->changingSlots; m_program->isMovementSlot(index); ++index) {
            std::fill_n(slot(index), words(), 0);
            wake(index, false);
        }
    }

    Word filtered(const Program::Filter& filter, int word) const {
        return combined(m_program->slotsOf(filter), filter.needsAll, [&](int index) { return slot(index)[word]; });
    }

    bool meets(const Program::Goal& goal) const {
        using Quantifier = WinCondition::Quantifier;
        const Word flip = goal.quantifier == Quantifier::All ? allBits : 0;
        Word found = 0;
        for (int word = 0; word < words(); ++word)
            found |= filtered(goal.subject, word) & ((goal.on ? filtered(*goal.on, word) : allBits) ^ flip);
        return (found != 0) == (goal.quantifier == Quantifier::Some);
    }

    void resize(Scratch& scratch) const {
        if constexpr (FixedWords == 0)
            scratch.resize(words());
    }

private:
    bool matchAllWords(const Program::Condition* each, const Program::Condition* end, const Word* starts,
                       Word* result) const {
        Scratch left;
        std::copy_n(starts, FixedWords, left.begin());
        for (; each != end; ++each) {
            Scratch cells;
            for (int word = 0; word < FixedWords; ++word)
                cells[word] = read(each->place, word);
            while (each->orNext) {
                ++each;
                for (int word = 0; word < FixedWords; ++word)
                    cells[word] |= read(each->place, word);
            }
            Word found = 0;
            for (int word = 0; word < FixedWords; ++word)
                found |= left[word] &= cells[word] ^ static_cast<Word>(each->flip);
            if (found == 0)
                return false;
        }
        std::copy_n(left.begin(), FixedWords, result);
        return true;
    }

    /// Visits the first word and the index of each marked slot. Slots 64 apart share a mark.
    template <class Visit>
    void forEachSlot(Word marks, const Visit& visit) const {
        const int count = m_program->changingSlots;
        if (count < wordBits)
            marks &= bitOf(count) - 1;
        for (; marks != 0; marks &= marks - 1) {
            for (int index = std::countr_zero(marks); index < count; index += wordBits)
                visit(index * words(), index);
        }
    }

    void copyFrom(const Word* state, Word marks) {
        forEachSlot(marks, [&](int first, int index) {
            Word gained = 0;
            Word lost = 0;
            for (int word = first; word < first + words(); ++word) {
                gained |= state[word] & ~m_cells[word];
                lost |= m_cells[word] & ~state[word];
                m_settled[word] = m_cells[word] = state[word];
            }
            if (gained != 0)
                wake(index, true);
            if (lost != 0)
                wake(index, false);
        });
    }

    const Program* m_program = nullptr;
    int m_words = 0;
    std::vector<Word> m_memory;
    Word* m_cells = nullptr;
    std::vector<Word> m_settled;
    Word m_touched = 0;
    Word m_touchedSinceLoad = 0;
};

} // namespace pw
