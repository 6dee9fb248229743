#include "puzzlescript/solve/walkedregions.h"

namespace pw {

void WalkedRegions::reset(const Puzzle& puzzle, const StopToken& stop) {
    m_puzzle = &puzzle;
    m_store.reset(puzzle.keyWords() + puzzle.program().words(), puzzle.keyWords(), stop);
}

int WalkedRegions::toEntry(const Word* state, std::vector<Word>& entry) const {
    const Program& program = m_puzzle->program();
    const LonePlayer player = lonePlayerOf(program, state);
    if (player.cell < 0)
        return -1;
    entry.assign(state, state + m_puzzle->keyWords());
    entry.resize(entry.size() + program.words());
    Word* plane = entry.data() + static_cast<std::ptrdiff_t>(player.slot) * program.words();
    removeCell(plane, player.cell);
    addCell(plane, 0);
    return player.cell;
}

bool WalkedRegions::covers(const Word* state, std::vector<Word>& scratch) const {
    const int cell = toEntry(state, scratch);
    const StateId id =
        cell < 0 ? noState : m_store.find(scratch.data(), m_store.hashOf(scratch.data()), m_store.size());
    return id != noState && hasCell(m_store[id] + m_puzzle->keyWords(), cell);
}

void WalkedRegions::add(const Word* state, ConstPlane walked, std::vector<Word>& scratch) {
    if (toEntry(state, scratch) < 0)
        return;
    const StateId id = m_store.insert(scratch.data(), m_store.hashOf(scratch.data())).first;
    unite(Plane(m_store[id] + m_puzzle->keyWords(), walked.size()), walked);
}

} // namespace pw
