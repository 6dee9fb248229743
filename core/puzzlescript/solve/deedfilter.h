#pragma once

#include "puzzlescript/engine/simulator.h"

namespace pw {

/// Holds a search to its puzzle's DeedDemand. It looks only at the states before and after a move, so the moves can
/// still be played in lanes. Each thread has its own.
class DeedFilter {
public:
    /// Writes the successors' notes for the deeds, and drops those that break the demand, if there is one.
    void apply(const Puzzle& puzzle, std::span<const Word* const> parents, Successors& successors);

private:
    PlaneArray m_before;
    PlaneArray m_after;
};

} // namespace pw
