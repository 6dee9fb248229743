#pragma once

#include "puzzlescript/engine/puzzle.h"
#include "search/statestore.h"

namespace pw {

/// For each board, the cells that its player has walked to in a leap. Every way on from such a cell has been taken, so
/// a search that does not need the shortest can treat all of them as one state.
class WalkedRegions {
public:
    void reset(const Puzzle& puzzle, const StopToken& stop);
    std::size_t bytes() const { return m_store.bytes(); }

    /// Threads may call it together, each with its own scratch.
    bool covers(const Word* state, std::vector<Word>& scratch) const;
    void add(const Word* state, ConstPlane walked, std::vector<Word>& scratch);

private:
    /// Writes the state's key with its player on the first cell, and then an empty plane. Returns the player's cell.
    int toEntry(const Word* state, std::vector<Word>& entry) const;

    const Puzzle* m_puzzle = nullptr;
    StateStore m_store;
};

} // namespace pw
