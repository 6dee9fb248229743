#pragma once

#include "puzzlescript/engine/puzzle.h"

namespace pw {

/// One way on from a state.
struct Transition {
    int cost = 1;
    int from = -1; ///< The cell that the player walks to first, or -1.
    Move move = Move::Up;
    bool wins = false;
    bool isUndone = false;   ///< The move is followed by an undo. See PuzzleOptions::followsUndo.
    std::int16_t source = 0; ///< Which of the states that were expanded together it starts from.
};

/// How far one transition goes.
enum class Stride : std::uint8_t {
    Move,
    /// A walk that the rules prove to be plain, and then a move that may do more. Where there is no lone player,
    /// or a large level has too many such moves, a move.
    Leap,
    /// A leap that also goes on through the moves that turn out, once played, to have only walked.
    WholeLeap,
};

/// Transitions and the states that they lead to.
class Successors {
public:
    void reset(int stateWords) {
        m_stateWords = stateWords;
        m_transitions.clear();
        m_offsets.clear();
        m_used = 0;
    }
    int size() const { return static_cast<int>(m_transitions.size()); }
    const Transition& operator[](int index) const { return m_transitions[index]; }
    const Word* state(int index) const { return m_states.data() + m_offsets[index]; }
    /// Returns the room for its state.
    Word* add(const Transition& transition) {
        const std::size_t room = makeRoom(1);
        add(transition, room);
        return roomAt(room);
    }

    /// Drops those for which `keeps(transition, state)` is false. It may change the state.
    template <class Keeps>
    void filter(const Keeps& keeps) {
        std::size_t kept = 0;
        for (std::size_t index = 0; index < m_transitions.size(); ++index) {
            if (keeps(m_transitions[index], roomAt(m_offsets[index]))) {
                m_transitions[kept] = m_transitions[index];
                m_offsets[kept++] = m_offsets[index];
            }
        }
        m_transitions.resize(kept);
        m_offsets.resize(kept);
    }

    /// For so many states, end to end, which need not all be used.
    std::size_t makeRoom(int states) {
        const std::size_t first = std::exchange(m_used, m_used + static_cast<std::size_t>(states) * m_stateWords);
        if (m_states.size() < m_used)
            m_states.resize(m_used + first / 2);
        return first;
    }
    Word* roomAt(std::size_t offset) { return m_states.data() + offset; }
    void add(const Transition& transition, std::size_t room) {
        m_transitions.push_back(transition);
        m_offsets.push_back(room);
    }

private:
    std::vector<Transition> m_transitions;
    std::vector<std::size_t> m_offsets;
    std::vector<Word> m_states;
    std::size_t m_used = 0;
    int m_stateWords = 0;
};

/// What a simulator has done since it was attached. Sums over threads do not depend on who did what.
struct Tally {
    std::int64_t turns = 0;
    std::int64_t cellsWalked = 0;
    std::int64_t eventfulMoves = 0; ///< Those that a leap had to play.
    std::int64_t movesInLanes = 0;
    /// A move was left out because its `again` chain was too long to follow.
    bool gaveUpOnAMove = false;
    /// A `restart` rule fired in the middle of a chain of `again` turns.
    bool restartedInChain = false;
    /// An undo could lead to positions of which PuzzleOptions::followsUndo reaches only some.
    bool undoLeadsFurther = false;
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
    /// Adds every transition from each state in turn. The states must not lie in `result`.
    virtual void expand(std::span<const Word* const> states, Stride stride, Successors& result) = 0;
    /// A plane for each of those states: the cells that its player could walk to. Empty unless they were leaps.
    virtual ConstPlane walks() const = 0;
    /// The moves of a transition that `expand` gave.
    virtual Moves movesOf(const Word* state, const Transition& transition) = 0;

    /// Rule tries and matches since `attach`. It gives up once they reach the limit.
    virtual std::int64_t work() const = 0;
    virtual void limitWork(std::int64_t total) = 0;
    /// Lifts the limit on work, and replaces the token.
    virtual void liftLimits(const StopToken& stop) = 0;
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
