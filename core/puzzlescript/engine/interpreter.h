#pragma once

#include "puzzlescript/engine/machine.h"
#include "puzzlescript/engine/simulator.h"

namespace pw {

/// Plays one input at a time on a search's states. It can play everything, and is the reference for the lanes.
template <int FixedWords>
class Interpreter {
public:
    void attach(const Puzzle& puzzle, const StopToken& stop, Tally& tally) {
        m_puzzle = &puzzle;
        m_program = &puzzle.program();
        m_tally = &tally;
        meter() = {};
        meter().stop = stop;
        m_machine.attach(*m_program, puzzle.options().seed, m_program->usesChance);
        m_machine.checkpoint = puzzle.firstCheckpoint();
        tally.undoLeadsFurther = puzzle.restartsInOpening();
        // A try takes longer with each word of a plane.
        constexpr std::int64_t wordsInAMove = 16 * WorkMeter::workPerMove;
        m_workPerMove = std::min(WorkMeter::workPerMove, wordsInAMove / m_program->words());
        m_isPlain = puzzle.stateWords() == m_program->boardWords() && !puzzle.looksAtEachTurn();
    }

    Machine<FixedWords, false>& machine() { return m_machine; }
    Planes<FixedWords>& planes() { return m_machine.planes(); }
    WorkMeter& meter() { return m_machine.rules.meter; }
    std::int64_t work() const { return m_machine.rules.meter.work; }
    const std::vector<bool>& firedRules() const { return m_machine.rules.hasFired; }

    /// Plays an input and its `again` turns on the state that is loaded. Returns whether anything changed, or false for
    /// a chain without end and for a move that leaves the level.
    bool playThrough(const Word* state, Move move) {
        if (!m_isPlain) {
            m_machine.rules.firedTags = 0;
            m_machine.rules.hasRunAway = false;
            if (m_puzzle->checkpointAt() >= 0)
                std::copy_n(state + m_puzzle->checkpointAt(), m_machine.checkpoint.size(),
                            m_machine.checkpoint.begin());
            if (m_puzzle->chanceAt() >= 0)
                m_machine.rules.chance.rewind(state[m_puzzle->chanceAt()]);
        }
        m_machine.hasWon = false;
        meter().beginMove(m_workPerMove);
        ++m_tally->turns;
        m_canUndoIntoChain = false;
        m_machine.leftBy = 0;
        const bool changed = move <= Move::Tick ? playInput(move) : playRareMove(move);
        m_tally->turns += std::exchange(m_machine.idleTicks, 0);
        m_tally->droppedAWin = m_machine.hadWinWithMessage;
        return changed && m_machine.leftBy == 0;
    }

    /// The board that every `restart` rule leads to, if that is always the same and neither wins nor goes on by itself.
    std::optional<std::vector<Word>> plainRestart() {
        if ((m_program->commands & command::Restart) == 0 || m_program->usesChance || m_puzzle->checkpointAt() >= 0)
            return std::nullopt;
        m_machine.restart();
        return m_machine.wantsAgain || m_machine.meetsGoals() ? std::nullopt : std::optional(planes().settled());
    }

    /// Adds what `playThrough` came to, if it is of any use.
    bool keep(const Word* state, Transition transition, bool changed, Successors& result) {
        transition.wins = m_machine.hasWon;
        if (!m_isPlain)
            return keepWithNotes(state, transition, changed, result);
        if (!changed && !transition.wins)
            return false;
        std::copy_n(planes().state(), m_program->boardWords(), result.add(transition));
        return true;
    }

    /// The player's cell if the last move did nothing but put it there, or -1.
    int walkedTo(int playerSlot, const Word* state) {
        if (m_machine.hasWon || !planes().differsOnlyIn(playerSlot, state))
            return -1;
        if (!m_isPlain &&
            (m_machine.rules.firedTags != 0 || isSkippedRunaway() || m_canUndoIntoChain ||
             m_puzzle->checkpointAt() >= 0 ||
             (m_puzzle->chanceAt() >= 0 && state[m_puzzle->chanceAt()] != m_machine.rules.chance.position())))
            return -1;
        int count = 0;
        int found = -1;
        forEachCell(ConstPlane(planes().slot(playerSlot), planes().words()), [&](int cell) {
            found = cell;
            ++count;
        });
        return count == 1 ? found : -1;
    }

private:
    bool isSkippedRunaway() const { return m_machine.rules.hasRunAway && m_puzzle->options().skipsRunaways; }

    bool playInput(Move input) {
        const bool changed = m_machine.playTurn(input);
        return m_machine.wantsAgain ? playAgainTurns() : changed;
    }

    /// A restart or a click.
    [[gnu::noinline]] bool playRareMove(Move move) {
        if (move == Move::Restart) {
            m_machine.restart();
            return !m_machine.wantsAgain || playAgainTurns();
        }
        bool changed = false;
        for (const Move gesture : {Move::Press, Move::Release}) {
            const Move input = atCell(gesture, cellOf(move), isRightButton(move));
            if (m_program->game->mouse.reactsTo(input) && !m_machine.hasWon && m_machine.leftBy == 0)
                changed = playInput(input) || changed;
            if (m_machine.wantsAgain)
                return changed && m_machine.hasWon;
        }
        return changed;
    }

    void noteRestartInChain() {
        m_tally->restartedInChain = true;
        // Only the chain's last restart is followed.
        m_tally->gaveUpOnAMove = m_tally->gaveUpOnAMove || m_canUndoIntoChain;
        m_canUndoIntoChain = m_puzzle->options().followsUndo;
    }

    [[gnu::noinline]] bool playAgainTurns() {
        const ChainEnd end = m_machine.playChain(!m_program->usesChance && m_puzzle->checkpointAt() < 0, [&] {
            meter().spend(4, m_machine.rules.againRule);
            ++m_tally->turns;
            if (m_machine.hasRestarted)
                noteRestartInChain();
        });
        m_tally->gaveUpOnAMove = m_tally->gaveUpOnAMove || end == ChainEnd::TooLong;
        return end == ChainEnd::Rest;
    }

    [[gnu::noinline]] bool keepWithNotes(const Word* state, Transition transition, bool changed, Successors& result) {
        const Puzzle& puzzle = *m_puzzle;
        const PuzzleOptions& options = puzzle.options();
        m_tally->undoLeadsFurther = m_tally->undoLeadsFurther || m_machine.hadRestartAtStart;
        if (((m_machine.wantsAgain || m_machine.leftBy != 0) && !transition.wins) || isSkippedRunaway())
            return false;
        const bool drew = options.keepsChanceApart && puzzle.chanceAt() >= 0 &&
                          state[puzzle.chanceAt()] != m_machine.rules.chance.position();
        const bool saved =
            puzzle.checkpointAt() >= 0 &&
            !std::equal(m_machine.checkpoint.begin(), m_machine.checkpoint.end(), state + puzzle.checkpointAt());
        const bool fired = (m_machine.rules.firedTags & Program::watchedTag) != 0;
        if (!(changed || drew || saved || transition.wins) || (fired && options.watch == Watch::Forbid))
            return false;
        // The notes hold whether a watched rule has fired, and above that the last move.
        Word notes = puzzle.notesAt() >= 0 ? state[puzzle.notesAt()] : 0;
        notes |= fired && options.watch == Watch::Require ? 1U : 0U;
        if (transition.wins && options.watch == Watch::Require && (notes & 1U) == 0)
            return false;
        if (options.cost == Cost::Runs) {
            const Word move = static_cast<Word>(transition.move) + 1;
            transition.cost = notes >> 1U == move ? 0 : 1;
            notes = (notes & 1U) | move << 1U;
        } else if (options.cost == Cost::Firings) {
            transition.cost = (m_machine.rules.firedTags & Program::countedTag) != 0 ? 1 : 0;
        }
        const auto add = [&](const Word* board) {
            Word* next = result.add(transition);
            std::copy_n(board, m_program->boardWords(), next);
            if (puzzle.checkpointAt() >= 0)
                std::copy(m_machine.checkpoint.begin(), m_machine.checkpoint.end(), next + puzzle.checkpointAt());
            if (puzzle.notesAt() >= 0)
                next[puzzle.notesAt()] = notes;
            if (puzzle.chanceAt() >= 0)
                next[puzzle.chanceAt()] = m_machine.rules.chance.position();
        };
        add(planes().state());
        const bool undoKeepsCheckpoint = saved && puzzle.undoWithCheckpointMatters();
        m_tally->undoLeadsFurther = m_tally->undoLeadsFurther || undoKeepsCheckpoint;
        if (transition.wins || !options.followsUndo)
            return true;
        transition.isUndone = true;
        ++transition.cost;
        // A tick, or a move that leaves the board as it is, is no step to undo.
        const bool isAStep =
            transition.move != Move::Tick && !std::equal(state, state + m_program->boardWords(), planes().state());
        if (m_canUndoIntoChain)
            add(m_machine.beforeRestart().data());
        else if (undoKeepsCheckpoint && isAStep)
            add(state);
        return true;
    }

    const Puzzle* m_puzzle = nullptr;
    const Program* m_program = nullptr;
    Tally* m_tally = nullptr;
    Machine<FixedWords, false> m_machine;
    std::int64_t m_workPerMove = 0;
    bool m_canUndoIntoChain = false;
    bool m_isPlain = true; ///< States are only boards, and no rule is watched.
};

} // namespace pw
