#pragma once

#include "base/basics.h"
#include "puzzlescript/engine/simulator.h"

namespace pw {

/// Plays a puzzle from its start, a move at a time.
class Playback {
public:
    Playback(const Puzzle& puzzle, Simulator& simulator)
        : m_simulator(simulator), m_state(puzzle.start(), puzzle.start() + puzzle.stateWords()) {}

    const Word* state() const { return m_state.data(); }
    bool hasWon() const { return m_next.size() > 0 && m_next[0].wins; }
    /// Returns false if it changes nothing, or may not be played.
    bool play(Move move) {
        m_next.reset(sizeOf(m_state));
        if (!m_simulator.play(state(), move, m_next))
            return false;
        std::copy_n(m_next.state(0), m_state.size(), m_state.begin());
        return true;
    }

private:
    Simulator& m_simulator;
    std::vector<Word> m_state;
    Successors m_next;
};

} // namespace pw
