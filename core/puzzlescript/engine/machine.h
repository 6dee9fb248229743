#pragma once

#include "base/cpu.h"
#include "game/moves.h"
#include "puzzlescript/engine/mover.h"
#include "puzzlescript/engine/rulerunner.h"

namespace pw {

/// Turns that one input may set off through `again` before the chain counts as endless.
constexpr int mostAgainTurns = 1000;

enum class ChainEnd : std::uint8_t { Rest, Endless, TooLong };

/// Plays turns: input, rules, movement, late rules, then commands and the win conditions.
template <int FixedWords, bool Traced>
class Machine {
public:
    RuleRunner<FixedWords, Traced> rules;
    /// The state that a restart goes back to.
    std::vector<Word> checkpoint;
    bool hasWon = false;
    bool wantsAgain = false;
    /// Set by a `restart` rule, and by a `win` in the same turn as a `message`, for the caller to clear.
    bool hasRestarted = false;
    bool hadWinWithMessage = false;
    /// A starting turn has asked for a restart. An undo then leads to the board before that turn.
    bool hadRestartAtStart = false;
    /// Of command::Leaving, that which ended a turn; for the caller to clear.
    Commands leftBy = 0;
    /// Ticks that were only looked ahead to, for the caller to count and clear.
    int idleTicks = 0;
    /// See PlayOptions.
    bool showsMessages = true;

    /// The official engine plays each `again` turn twice: first to see if it changes anything. That can only be told
    /// from playing it once by its sounds and its draws of chance, so a search without chance does not `lookAhead`.
    void attach(const Program& program, const QString& seed, bool lookAhead) {
        m_program = &program;
        m_looksAhead = lookAhead;
        rules.attach(program);
        rules.chance.seed(seed);
        m_mover.attach(planes());
        planes().resize(m_playerCells);
        checkpoint = planes().settled();
        idleTicks = 0;
        leftBy = 0;
        hasWon = wantsAgain = hadWinWithMessage = hadRestartAtStart = m_isRestarting = false;
    }

    Planes<FixedWords>& planes() { return rules.planes; }
    const Planes<FixedWords>& planes() const { return rules.planes; }

    /// The turn that `run_rules_on_level_start` asks for. It cannot win.
    void start() {
        if (game().prelude.runRulesOnLevelStart)
            playTurn(Move::Tick, false);
    }

    /// One turn; returns whether the board changed. While `wantsAgain`, the caller goes on with ticks.
    bool playTurn(Move input, bool mayWin = true) {
        wantsAgain = false;
        const bool isAllowed = simulate(input);
        if ((rules.commands & command::Leaving) != 0 && leaves(isAllowed)) [[unlikely]]
            return leave();
        if (!isAllowed || (rules.commands & command::Cancel) != 0) {
            if (Traced && m_playerMoved) {
                rules.trace->playCommands(game(), rules.commands);
                rules.trace->playEvent(game(), "cancel");
            }
            undoTurn();
            if (StepLog* log = rules.stepLog())
                log->noteOutcome(planes().state(), command::Cancel);
            return false;
        }
        const Commands restarts = rules.commands & command::Restart;
        const bool changed = restarts != 0 ? restartByCommand(input) : keepTurn(input);
        const Commands commands = rules.commands;
        if constexpr (Traced) {
            rules.trace->playObjectSounds(game());
            rules.trace->playCommands(game(), commands);
            rules.trace->applyEffects(game(), commands);
        }
        // A message drops a "win", though the conditions are still checked once it is dismissed. They are checked after
        // a restart too, on the board that it brought back.
        if (mayWin && ((commands & winOrMessage) == command::Win || meetsGoals())) {
            hasWon = true;
        } else if (mayWin && (commands & winOrMessage) == winOrMessage) {
            hadWinWithMessage = true;
            hasWon = hasWon || !showsMessages;
        }
        if ((commands & command::Checkpoint) != 0)
            saveCheckpoint();
        if ((commands & command::Again) != 0 && changed) {
            wantsAgain = !m_looksAhead || wouldTickChangeAnything();
            idleTicks += wantsAgain || hasWon ? 0 : 1;
        }
        if (StepLog* log = rules.stepLog())
            log->noteOutcome(planes().state(), (commands & ~(command::Again | command::Win)) | restarts |
                                                   (wantsAgain ? command::Again : 0) | (hasWon ? command::Win : 0));
        return changed;
    }

    /// Plays the ticks that `again` asks for, and calls `afterTick` for each. Where the board is all that decides the
    /// next turn, a chain that comes back to one is endless. Brent's method finds that with one saved board.
    template <class AfterTick>
    ChainEnd playChain(bool boardDecides, const AfterTick& afterTick) {
        constexpr int firstSave = 8;
        for (int turns = 1; wantsAgain && !hasWon && leftBy == 0; ++turns) {
            if (turns > firstSave && boardDecides && planes().settled() == m_boardInChain)
                return ChainEnd::Endless;
            if (turns > mostAgainTurns)
                return ChainEnd::TooLong;
            if (turns >= firstSave && std::has_single_bit(static_cast<unsigned>(turns)))
                m_boardInChain = planes().settled();
            hasRestarted = false;
            playTurn(Move::Tick);
            afterTick();
        }
        return ChainEnd::Rest;
    }

    [[gnu::noinline]] void restart() {
        m_isRestarting = true;
        load(checkpoint.data());
        planes().touchAll();
        if constexpr (Traced) {
            rules.trace->playEvent(game(), "restart");
            rules.trace->settings = rules.trace->settingsAtCheckpoint;
            rules.trace->status.clear();
        }
        start();
        m_isRestarting = false;
    }

    /// Goes back to the last state that was saved for undo. There has to be one.
    void undo() requires Traced {
        Trace& trace = *rules.trace;
        load(trace.undoStates.back().state.data());
        trace.settings = trace.undoStates.back().settings;
        trace.undoStates.pop_back();
        trace.status.clear();
        trace.playEvent(game(), "undo");
    }

    /// The board at the start of the turn in which a rule last restarted. Undo goes back to it.
    const std::vector<Word>& beforeRestart() const { return m_beforeRestart; }

    void load(const Word* state) {
        planes().load(state);
        dropLeftovers();
    }
    void reload(const Word* state) {
        planes().reload(state);
        dropLeftovers();
    }

    /// Puts things in order after TurnAbandoned.
    void recover() {
        planes().rollBack();
        planes().clearMovement();
        planes().agenda.wakeAll();
        wantsAgain = m_isRestarting = false;
    }

    bool meetsGoals() const {
        for (const Program::Goal& goal : m_program->goals) {
            if (!planes().meets(goal))
                return false;
        }
        return !m_program->goals.empty();
    }

private:
    static constexpr Commands winOrMessage = command::Win | command::Message;

    const Script& game() const { return *m_program->game; }

    /// Runs the rules and movement. False if `require_player_movement` calls the turn off.
    bool simulate(Move input) {
        if (m_hasWideCpu)
            simulateOnWideCpu(input);
        else
            simulateOnAnyCpu(input);
        m_playerMoved = input == Move::Tick || !game().prelude.requirePlayerMovement || hasPlayerMoved();
        return m_playerMoved;
    }
    PW_FOR_WIDE_CPU [[gnu::noinline]] void simulateOnWideCpu(Move input) { runPhases(input); }
    [[gnu::noinline]] void simulateOnAnyCpu(Move input) { runPhases(input); }

    void runPhases(Move input) {
        if (m_program->usesRigid)
            rules.rigid.beginTurn();
        if constexpr (Traced)
            rules.trace->blockedSounds.clear();
        const unsigned tagsBefore = rules.firedTags;
        [[maybe_unused]] const std::size_t firedBefore = Traced ? rules.trace->firedRules.size() : 0;
        bool isRetry = false;
        for (int phase = 0; phase < 2;) {
            if (phase == 0) {
                rules.commands = 0;
                rules.firedTags = tagsBefore;
                if constexpr (Traced) {
                    rules.trace->forgetChanges();
                    rules.trace->firedRules.resize(firedBefore);
                }
                planes().agenda.sleepUntilMovement();
                if (input < Move::Tick)
                    movePlayer(static_cast<int>(input));
                else if (input != Move::Tick) [[unlikely]]
                    useMouse(input);
                if (StepLog* log = rules.stepLog())
                    log->noteInput(*m_program, planes().state(), isRetry);
            }
            if (Traced && phase == 1 && (m_program->commands & command::Link) != 0)
                notePlayers();
            rules.run(m_program->phases[phase]);
            isRetry = phase == 0 && m_mover.resolve(planes(), rules.rigid, rules.trace);
            if (StepLog* log = phase == 0 ? rules.stepLog() : nullptr)
                log->noteMovement(planes().state(), isRetry);
            if (isRetry)
                planes().rollBack();
            else
                ++phase;
        }
    }

    void findPlayers() {
        for (int word = 0; word < planes().words(); ++word)
            m_playerCells[word] = planes().filtered(m_program->playerFilter, word);
    }

    void notePlayers() {
        rules.trace->playersAtLateRules.clear();
        for (int word = 0; word < planes().words(); ++word)
            forEachBit(planes().filtered(m_program->playerFilter, word), word,
                       [&](int cell) { rules.trace->playersAtLateRules.push_back(cell); });
    }

    [[gnu::noinline]] void useMouse(Move input) {
        const int cell = m_program->geometry.cellAt(cellOf(input));
        const auto add = [&](int slot) {
            addCell(planes().slot(slot), cell);
            planes().note(slot, true);
        };
        const ObjectId object = game().mouse.objectOf(input);
        if (object >= 0) {
            add(m_program->slotOfPlane[object]);
        } else {
            for (const Program::Layer& layer : m_program->layers) {
                const auto movers = layer.movers.of(m_program->slotLists);
                const auto isThere = [&](int slot) { return hasCell(planes().slot(slot), cell); };
                if (isThere(layer.fixedSlot) || std::any_of(movers.begin(), movers.end(), isThere)) {
                    add(layer.movementSlot + actionMovement);
                    add(layer.movementSlot + clickCompanion(isRightButton(input)));
                }
            }
        }
        findPlayers();
    }

    void movePlayer(int movement) {
        findPlayers();
        for (const Program::Player& player : m_program->players) {
            const int slot = m_program->layers[player.layer].movementSlot + movement;
            Word any = 0;
            for (int word = 0; word < planes().words(); ++word) {
                const Word cells = m_playerCells[word] & planes().slot(player.slot)[word];
                planes().slot(slot)[word] |= cells;
                any |= cells;
            }
            if (any != 0)
                planes().wake(slot, true);
        }
    }

    /// Whether a cell that had a player is now without any part of one. With no player at all, nothing is required.
    bool hasPlayerMoved() const {
        const Program::Filter anyPart{m_program->playerFilter.slotList, false};
        Word before = 0;
        Word vacated = 0;
        for (int word = 0; word < planes().words(); ++word) {
            before |= m_playerCells[word];
            vacated |= m_playerCells[word] & ~planes().filtered(anyPart, word);
        }
        return before == 0 || vacated != 0;
    }

    void dropLeftovers() {
        wantsAgain = false;
        if (m_program->leavesMovement)
            planes().clearMovement();
    }

    void undoTurn() {
        planes().rollBack();
        dropLeftovers();
    }

    void saveForUndo([[maybe_unused]] const std::vector<Word>& state) {
        if constexpr (Traced)
            rules.trace->undoStates.push_back({state, rules.trace->settings});
    }

    void saveCheckpoint() {
        checkpoint = planes().settled();
        if constexpr (Traced)
            rules.trace->settingsAtCheckpoint = rules.trace->settings;
    }

    /// "quit" gives way to whatever calls the turn off; "undo", "goto" and "link" do not.
    bool leaves(bool isAllowed) const {
        return (rules.commands & command::Leaving) != command::Quit ||
               (isAllowed && (rules.commands & (command::Cancel | command::Restart)) == 0);
    }

    /// The board stays as the turn has left it, unless there is a move to undo. Returns true.
    [[gnu::noinline]] bool leave() {
        leftBy = command::Undo << std::countr_zero((rules.commands & command::Leaving) / command::Undo);
        planes().settle();
        if constexpr (Traced) {
            if (leftBy == command::Undo && !rules.trace->undoStates.empty())
                undo();
        }
        if (StepLog* log = rules.stepLog())
            log->noteOutcome(planes().state(), leftBy);
        return true;
    }

    bool keepTurn(Move input) {
        const bool changed = planes().differsFromSettled();
        if (changed && input != Move::Tick && (rules.commands & command::NoSave) == 0)
            saveForUndo(planes().settled());
        planes().settle();
        return changed;
    }

    [[gnu::noinline]] bool restartByCommand(Move input) {
        if constexpr (Traced)
            rules.trace->playCommands(game(), rules.commands);
        saveForUndo(planes().settled());
        if (m_isRestarting) { // A start that asks for a restart would never end.
            hadRestartAtStart = true;
            return keepTurn(input);
        }
        m_beforeRestart = planes().settled();
        restart();
        hasRestarted = true;
        rules.commands = 0;
        const bool changed = m_beforeRestart != planes().settled();
        if (changed && input != Move::Tick)
            saveForUndo(m_beforeRestart);
        return changed;
    }

    [[gnu::noinline]] bool wouldTickChangeAnything() {
        const unsigned tags = rules.firedTags;
        [[maybe_unused]] const std::size_t fired = Traced ? rules.trace->firedRules.size() : 0;
        StepLog* log = rules.stepLog();
        if (log != nullptr)
            log->isOn = false;
        simulate(Move::Tick);
        if (log != nullptr)
            log->isOn = true;
        rules.firedTags = tags;
        if constexpr (Traced)
            rules.trace->firedRules.resize(fired);
        if ((rules.commands & command::Leaving) != 0 && leaves(true))
            return leave();
        if ((rules.commands & command::Cancel) != 0) {
            if constexpr (Traced)
                rules.trace->playEvent(game(), "cancel");
            undoTurn();
            return !std::has_single_bit(rules.commands);
        }
        if ((rules.commands & command::Restart) != 0)
            saveForUndo(planes().settled());
        if (planes().differsFromSettled()) {
            undoTurn();
            return true;
        }
        if ((rules.commands & (command::Win | command::Restart)) != 0)
            return true;
        if constexpr (Traced)
            rules.trace->applyEffects(game(), rules.commands);
        if ((rules.commands & command::Checkpoint) != 0 && !game().isNext())
            saveCheckpoint();
        return false;
    }

    const Program* m_program = nullptr;
    Mover<FixedWords, Traced> m_mover;
    typename Planes<FixedWords>::Scratch m_playerCells{};
    std::vector<Word> m_beforeRestart;
    std::vector<Word> m_boardInChain;
    bool m_hasWideCpu = enginePath().usesWideCpu;
    bool m_looksAhead = true;
    bool m_isRestarting = false;
    bool m_playerMoved = true;
};

} // namespace pw
