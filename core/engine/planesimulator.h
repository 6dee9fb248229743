#pragma once

#include "engine/machine.h"
#include "engine/simulator.h"
#include "engine/walksurvey.h"

namespace pw {

template <int FixedWords>
class PlaneSimulator final : public Simulator {
public:
    void attach(const Puzzle& puzzle, const StopToken& stop) override {
        m_puzzle = &puzzle;
        m_program = &puzzle.program();
        m_machine.rules.stop = stop;
        m_machine.rules.work = 0;
        m_machine.rules.limitWork(INT64_MAX);
        m_machine.attach(*m_program, puzzle.options().seed, m_program->usesChance);
        m_machine.checkpoint = puzzle.firstCheckpoint();
        m_survey.attach(planes());
        planes().resize(m_frontier);
        planes().resize(m_next);
        planes().resize(m_walked);
        m_plans.resize(m_program->players.size());
        for (WalkPlan& plan : m_plans)
            plan.playerSlot = -1;
        m_lifted.resize(puzzle.stateWords());
        m_isPlain = puzzle.stateWords() == m_program->boardWords() && puzzle.options().watchedRules.empty() &&
                    puzzle.options().cost == Cost::Inputs && !puzzle.options().followsUndo;
        m_isRecording = false;
        m_tally = {};
        m_inputCount = puzzle.game().prelude.noAction ? actionMovement : movementsPerLayer;
        m_canFold = !m_program->playerFilter.needsAll && !puzzle.game().prelude.isRealtime() &&
                    puzzle.options().cost != Cost::Runs && !m_program->leavesMovement;
    }

    bool play(const Word* state, Move move, Successors& result) override {
        m_machine.load(state);
        return playLoaded(state, {1, -1, move, false}, result);
    }

    void expand(const Word* state, Successors& result) override {
        m_machine.load(state);
        for (const Move move : m_puzzle->inputs()) {
            playLoaded(state, {1, -1, move, false}, result);
            m_machine.reload(state);
        }
    }

    void leap(const Word* state, Successors& result) override {
        const WalkPlan* plan = planFor(state);
        if (plan == nullptr)
            return expand(state, result);
        std::copy_n(state, m_lifted.size(), m_lifted.begin());
        Word* player = m_lifted.data() + plan->playerSlot * words();
        std::copy_n(player, words(), m_frontier.begin());
        std::fill_n(player, words(), 0);
        m_machine.load(m_lifted.data());
        m_survey.run(planes(), *plan);
        m_machine.rules.spend(sizeOf(plan->entries), -1);
        m_walked = m_frontier;
        for (int distance = 0; !isEmpty(m_frontier); ++distance) {
            std::fill(m_next.begin(), m_next.end(), 0);
            walkOn();
            playEventfulMoves(*plan, distance, result);
            for (int word = 0; word < words(); ++word)
                m_walked[word] |= m_frontier[word] = m_next[word] & ~m_walked[word];
        }
        m_tally.cellsWalked += countCells(m_walked);
        // Where a restart leads does not depend on where the player stands.
        if (m_puzzle->triesRestartKey())
            play(state, Move::Restart, result);
    }

    Moves movesOf(const Word* state, const Transition& transition) override {
        Moves moves{transition.move};
        if (transition.isUndone)
            moves.push_back(Move::Undo);
        if (transition.from < 0)
            return moves;
        m_cameFrom.assign(m_program->geometry.cells(), {-1, Move::Up});
        m_isRecording = true;
        m_discarded.reset(m_puzzle->stateWords());
        leap(state, m_discarded);
        m_isRecording = false;
        for (int cell = transition.from; m_cameFrom[cell].first >= 0; cell = m_cameFrom[cell].first)
            moves.insert(moves.begin(), m_cameFrom[cell].second);
        return moves;
    }

    std::int64_t work() const override { return m_machine.rules.work; }
    void limitWork(std::int64_t total) override { m_machine.rules.limitWork(total); }
    const std::vector<bool>& firedRules() const override { return m_machine.rules.hasFired; }
    void liftLimits() override {
        m_machine.rules.stop = {};
        limitWork(INT64_MAX);
    }

private:
    using Scratch = typename Planes<FixedWords>::Scratch;

    Planes<FixedWords>& planes() { return m_machine.planes(); }
    int words() const { return m_machine.planes().words(); }

    /// Plays an input and its `again` turns. Returns whether anything changed, or false for a chain without end.
    bool playThrough(const Word* state, Move move) {
        if (!m_isPlain) {
            m_machine.rules.firedTags = 0;
            if (m_puzzle->checkpointAt() >= 0)
                std::copy_n(state + m_puzzle->checkpointAt(), m_machine.checkpoint.size(),
                            m_machine.checkpoint.begin());
            if (m_puzzle->chanceAt() >= 0)
                m_machine.rules.chance.rewind(state[m_puzzle->chanceAt()]);
        }
        m_machine.hasWon = false;
        m_machine.rules.beginMove();
        ++m_tally.turns;
        m_canUndoIntoChain = false;
        if (move == Move::Restart) [[unlikely]] {
            m_machine.restart();
            return playAgainTurns();
        }
        bool changed = m_machine.playTurn(move);
        if (m_machine.wantsAgain)
            changed = playAgainTurns();
        m_tally.droppedAWin = m_machine.hadWinWithMessage;
        return changed;
    }

    void noteRestartInChain() {
        m_tally.restartedInChain = true;
        // Only the chain's last restart is followed.
        m_tally.gaveUpOnAMove = m_tally.gaveUpOnAMove || m_canUndoIntoChain;
        m_canUndoIntoChain = m_puzzle->options().followsUndo;
    }

    /// A chain that comes back to a board is endless. Brent's method finds that with one saved board.
    [[gnu::noinline]] bool playAgainTurns() {
        constexpr int firstSave = 8;
        for (int turns = 1; m_machine.wantsAgain && !m_machine.hasWon; ++turns) {
            const bool canRepeat = !m_program->usesChance && m_puzzle->checkpointAt() < 0;
            if (turns > firstSave && canRepeat && planes().settled() == m_savedBoard)
                return false;
            if (turns > mostAgainTurns) {
                m_tally.gaveUpOnAMove = true;
                return false;
            }
            if (turns >= firstSave && std::has_single_bit(static_cast<unsigned>(turns)))
                m_savedBoard = planes().settled();
            m_machine.rules.spend(4, m_machine.rules.againRule);
            ++m_tally.turns;
            m_machine.hasRestarted = false;
            m_machine.playTurn(Move::Tick);
            if (m_machine.hasRestarted)
                noteRestartInChain();
        }
        return true;
    }

    bool playLoaded(const Word* state, Transition transition, Successors& result) {
        return keep(state, transition, playThrough(state, transition.move), result);
    }

    bool keep(const Word* state, Transition transition, bool changed, Successors& result) {
        transition.wins = m_machine.hasWon;
        if (!m_isPlain)
            return keepWithNotes(state, transition, changed, result);
        if (!changed && !transition.wins)
            return false;
        std::copy_n(planes().state(), m_program->boardWords(), result.add(transition));
        return true;
    }

    [[gnu::noinline]] bool keepWithNotes(const Word* state, Transition transition, bool changed, Successors& result) {
        const Puzzle& puzzle = *m_puzzle;
        const PuzzleOptions& options = puzzle.options();
        if (m_machine.wantsAgain && !transition.wins)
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
        if (m_canUndoIntoChain && !transition.wins) {
            transition.isUndone = true;
            ++transition.cost;
            add(m_machine.beforeRestart().data());
        }
        return true;
    }

    /// Null unless the state has exactly one player, which can move.
    const WalkPlan* planFor(const Word* state) {
        int found = -1;
        for (int index = 0; index < sizeOf(m_plans) && m_canFold; ++index) {
            for (const Word cells : m_program->cellsOf(m_program->players[index].slot, state)) {
                if (cells != 0 && (std::exchange(found, index) >= 0 || (cells & (cells - 1)) != 0))
                    return nullptr;
            }
        }
        if (found < 0 || m_program->players[found].slot >= m_program->changingSlots)
            return nullptr;
        if (m_plans[found].playerSlot < 0)
            m_plans[found].build(*m_program, m_program->players[found]);
        return &m_plans[found];
    }

    void noteStep(int from, int to, Move move) {
        if (!hasCell(m_walked.data(), to) && m_cameFrom[to].first < 0)
            m_cameFrom[to] = {from, move};
    }

    void walkOn() {
        for (const Direction direction : allDirections) {
            const int step = m_program->geometry.step(direction);
            const Scratch& plain = m_survey.plain[static_cast<int>(direction)];
            const unsigned bits = static_cast<unsigned>(step) % wordBits;
            for (int word = 0; word < words(); ++word) {
                const Word leaving = m_frontier[word] & plain[word];
                if constexpr (FixedWords == 1) {
                    m_next[0] |= std::rotl(leaving, step);
                } else if (leaving != 0) {
                    if (const Word low = leaving << bits; low != 0)
                        m_next[word + wordOf(step)] |= low;
                    if (const Word high = (leaving >> 1U) >> (63U - bits); high != 0)
                        m_next[word + wordOf(step) + 1] |= high;
                }
                if (m_isRecording) [[unlikely]]
                    forEachBit(leaving, word,
                               [&](int cell) { noteStep(cell, cell + step, static_cast<Move>(direction)); });
            }
        }
    }

    void playEventfulMoves(const WalkPlan& plan, int distance, Successors& result) {
        Word* player = m_lifted.data() + plan.playerSlot * words();
        for (int word = 0; word < words(); ++word) {
            for (int input = 0; input < m_inputCount && m_frontier[word] != 0; ++input) {
                forEachBit(m_frontier[word] & m_survey.eventful[input][word], word, [&](int cell) {
                    const auto move = static_cast<Move>(input);
                    player[word] = bitOf(cell);
                    planes().touch(plan.playerSlot);
                    m_machine.reload(m_lifted.data());
                    const bool changed = playThrough(m_lifted.data(), move);
                    ++m_tally.eventfulMoves;
                    if (const int to = changed ? walkedTo(plan) : -1; to >= 0) {
                        addCell(m_next.data(), to);
                        if (m_isRecording)
                            noteStep(cell, to, move);
                    } else {
                        keep(m_lifted.data(), {distance + 1, cell, move, false}, changed, result);
                    }
                    player[word] = 0;
                });
            }
        }
    }

    /// The player's cell if the last move did nothing but put it there, or -1.
    int walkedTo(const WalkPlan& plan) {
        if (m_machine.hasWon || !planes().differsOnlyIn(plan.playerSlot, m_lifted.data()))
            return -1;
        if (!m_isPlain &&
            (m_machine.rules.firedTags != 0 || m_canUndoIntoChain || m_puzzle->checkpointAt() >= 0 ||
             (m_puzzle->chanceAt() >= 0 && m_lifted[m_puzzle->chanceAt()] != m_machine.rules.chance.position())))
            return -1;
        int count = 0;
        int found = -1;
        forEachCell(ConstPlane(planes().slot(plan.playerSlot), words()), [&](int cell) {
            found = cell;
            ++count;
        });
        return count == 1 ? found : -1;
    }

    const Puzzle* m_puzzle = nullptr;
    const Program* m_program = nullptr;
    Machine<FixedWords, false> m_machine;
    std::vector<Word> m_savedBoard;
    int m_inputCount = 0; ///< Of those that a walk is surveyed for.
    bool m_canUndoIntoChain = false;
    bool m_isPlain = true; ///< States are only boards, and no rule is watched.

    bool m_canFold = false;
    bool m_isRecording = false;
    std::vector<WalkPlan> m_plans;
    WalkSurvey<FixedWords> m_survey;
    std::vector<Word> m_lifted;
    Scratch m_frontier{};
    Scratch m_next{};
    Scratch m_walked{};
    std::vector<std::pair<int, Move>> m_cameFrom;
    Successors m_discarded;
};

} // namespace pw
