#pragma once

#include "engine/puzzle.h"

namespace pw {

/// One way on from a state.
struct Transition {
    int cost = 1;
    int from = -1; ///< The cell that the player walks to first, or -1.
    Move move = Move::Up;
    bool wins = false;
    bool isUndone = false; ///< The move is followed by an undo. See PuzzleOptions::followsUndo.
};

/// Transitions and the states that they lead to.
class Successors {
public:
    void reset(int stateWords) {
        m_stateWords = stateWords;
        m_transitions.clear();
    }
    int size() const { return static_cast<int>(m_transitions.size()); }
    const Transition& operator[](int index) const { return m_transitions[index]; }
    const Word* state(int index) const { return m_states.data() + static_cast<std::size_t>(index) * m_stateWords; }
    /// Returns the room for its state.
    Word* add(const Transition& transition) {
        const std::size_t offset = m_transitions.size() * m_stateWords;
        if (m_states.size() < offset + m_stateWords)
            m_states.resize(2 * offset + m_stateWords);
        m_transitions.push_back(transition);
        return m_states.data() + offset;
    }

private:
    std::vector<Transition> m_transitions;
    std::vector<Word> m_states;
    int m_stateWords = 0;
};

/// What a simulator has done since it was attached. Sums over threads do not depend on who did what.
struct Tally {
    std::int64_t turns = 0;
    std::int64_t cellsWalked = 0;
    std::int64_t eventfulMoves = 0; ///< Those that a leap had to play.
    /// A move was left out because its `again` chain was too long to follow.
    bool gaveUpOnAMove = false;
    /// A `restart` rule fired in the middle of a chain of `again` turns.
    bool restartedInChain = false;
    /// A message dropped a `win`.
    bool droppedAWin = false;
};

/// Plays a Puzzle's moves for a search. Each thread has its own.
/// All that plays turns throws TurnAbandoned once stopped or out of work; the simulator must then be attached anew.
class Simulator {
public:
    Simulator() = default;
    Simulator(const Simulator&) = delete;
    Simulator& operator=(const Simulator&) = delete;
    virtual ~Simulator() = default;

    virtual void attach(const Puzzle& puzzle, const StopToken& stop) = 0;

    /// Adds the result of one input, unless it changes nothing or cannot be played. Returns whether it added one.
    virtual bool play(const Word* state, Move move, Successors& result) = 0;
    /// Adds the result of each input.
    virtual void expand(const Word* state, Successors& result) = 0;
    /// Adds the result of each move that does more than walk, from every cell that the player can walk to.
    /// Where there is no lone player, it is `expand`.
    virtual void leap(const Word* state, Successors& result) = 0;
    /// The moves of a transition that `leap` or `expand` gave.
    virtual Moves movesOf(const Word* state, const Transition& transition) = 0;

    /// Rule tries and matches since `attach`. It gives up once they reach the limit.
    virtual std::int64_t work() const = 0;
    virtual void limitWork(std::int64_t total) = 0;
    virtual void liftLimits() = 0;
    /// By source rule: whether a watched or counted rule has fired in any move so far.
    virtual const std::vector<bool>& firedRules() const = 0;
    const Tally& tally() const { return m_tally; }

protected:
    Tally m_tally;
};

/// Holds a simulator for each size of plane, made on first use.
class SimulatorSet {
public:
    Simulator& attach(const Puzzle& puzzle, const StopToken& stop);

private:
    std::array<std::unique_ptr<Simulator>, 5> m_simulators;
};

} // namespace pw
