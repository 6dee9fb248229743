#include "puzzlescript/engine/lanes/lanemachine.h"

#include "base/cpu.h"

namespace pw {
namespace {

/// Longer chains are rare, and those that never end have to be told from the rest.
constexpr int mostTurnsInLanes = 64;

} // namespace

bool LaneMachine::canRun(const Program& program) {
    constexpr std::int64_t mostWords = 1 << 18;
    const Script& game = *program.game;
    return game.ruleSet->layersAreExclusive && !game.hasOwnFlow && !game.traits.hasMouse() &&
           (program.commands & command::Leaving) == 0 && !program.leavesMovement &&
           std::int64_t{program.geometry.cells()} * program.slotCount() <= mostWords;
}

void LaneMachine::attach(const Program& program, int stateWords, bool holdsCheckpoint, bool defersRestarts,
                         WorkMeter& meter) {
    m_defersRestarts = defersRestarts;
    m_program = &program;
    m_meter = &meter;
    m_stateWords = stateWords;
    m_holdsCheckpoint = holdsCheckpoint;
    m_board.attach(program);
    m_rules.attach(m_board, meter);
    m_mover.attach(program);
}

/// Neighbours in a search differ in a few cells, so each state is loaded as a change to the one before it.
LaneMachine::ByInput LaneMachine::load(std::span<const Play> plays, Word* states) {
    ByInput inputs{};
    std::array<std::array<Word, Lanes::words>, static_cast<int>(Move::Restart) + 1> byMove{};
    const Word* last = plays.front().state;
    m_board.load(last);
    for (int lane = 0; lane < sizeOf(plays); ++lane, states += m_stateWords) {
        const Play& play = plays[lane];
        if (play.state != last)
            m_board.load(std::exchange(last, play.state), play.state, Lanes::from(lane));
        copyWords(play.state, m_stateWords, states);
        if (play.playerSlot >= 0) {
            play.relocateIn(states, m_board.words());
            for (const int cell : {play.playerFrom, play.playerTo})
                m_board.flip(play.playerSlot, wordOf(cell), bitOf(cell), Lanes::only(lane));
        }
        addCell(byMove[static_cast<int>(play.move)].data(), lane);
    }
    for (int input = 0; input < movementsPerLayer; ++input)
        inputs[input] = Lanes::of(byMove[input]);
    m_rules.deferred = Lanes::of(byMove.back());
    m_rules.live = ~(Lanes::from(sizeOf(plays)) | m_rules.deferred);
    return inputs;
}

void LaneMachine::movePlayers(const ByInput& inputs) {
    m_playerCells.clear();
    for (int word = 0; word < m_board.words(); ++word) {
        forEachBit(m_board.mayPass(m_program->playerFilter, word, false), word, [&](int cell) {
            m_playerCells.push_back({m_board.filtered(m_program->playerFilter, cell), cell});
        });
    }
    for (const Program::Player& player : m_program->players) {
        if (isEmpty(ConstPlane(m_board.having(player.slot), m_board.words())))
            continue;
        const int first = m_program->layers[player.layer].movementSlot;
        Lanes any;
        for (const auto& [lanes, cell] : m_playerCells) {
            Lanes* words = m_board.at(cell);
            const Lanes present = words[player.slot] & lanes;
            any |= present;
            for (int input = 0; input < movementsPerLayer; ++input) {
                words[first + input] |= present & inputs[input];
                m_board.having(first + input)[wordOf(cell)] |= (present & inputs[input]).any() ? bitOf(cell) : 0;
            }
        }
        for (int input = 0; input < movementsPerLayer; ++input) {
            if ((any & inputs[input]).any())
                m_board.agenda.wake(first + input, true);
        }
    }
}

/// See Machine::hasPlayerMoved.
Lanes LaneMachine::withStillPlayers() const {
    const Program::Filter anyPart{m_program->playerFilter.slotList, false};
    Lanes before;
    Lanes vacated;
    for (const auto& [lanes, cell] : m_playerCells) {
        before |= lanes;
        vacated |= lanes & ~m_board.filtered(anyPart, cell);
    }
    return before & ~vacated;
}

Lanes LaneMachine::meetingGoals(const Lanes& among) const {
    Lanes lanes = among;
    using Quantifier = WinCondition::Quantifier;
    for (const Program::Goal& goal : m_program->goals) {
        const bool isAll = goal.quantifier == Quantifier::All;
        Lanes found;
        for (int word = 0; word < m_board.words() && (goal.on || !isAll); ++word) {
            Word cells = m_board.mayPass(goal.subject, word, false);
            cells &= goal.on ? m_board.mayPass(*goal.on, word, isAll) : allBits;
            for (; cells != 0 && (lanes & ~found).any(); cells &= cells - 1) {
                const int cell = word * wordBits + std::countr_zero(cells);
                const Lanes on = goal.on ? m_board.filtered(*goal.on, cell) : Lanes::all();
                found |= m_board.filtered(goal.subject, cell) & (isAll ? ~on : on);
            }
        }
        lanes &= goal.quantifier == Quantifier::Some ? found : ~found;
    }
    return m_program->goals.empty() ? Lanes() : lanes;
}

/// Leaves live the lanes whose turn stands.
void LaneMachine::playTurn(const ByInput& inputs) {
    constexpr int movementsInATry = 4;
    const Lanes pressed = inputs[0] | inputs[1] | inputs[2] | inputs[3] | inputs[4];
    m_rules.commands = {};
    m_board.agenda.sleepUntilMovement();
    if (pressed.any())
        movePlayers(inputs);
    for (int phase = 0; phase < 2; ++phase) {
        m_rules.run(m_program->phases[phase]);
        if (phase == 0)
            m_meter->spend(4 + m_mover.resolve(m_board, m_rules.live) / movementsInATry, -1);
    }
    const LaneCommands& commands = m_rules.commands;
    m_rules.live &= ~commands.cancel;
    if (pressed.any() && m_program->game->prelude.requirePlayerMovement)
        m_rules.live &= ~(withStillPlayers() & pressed);
    m_rules.defer(m_rules.live &
                  ((m_holdsCheckpoint ? commands.checkpoint : Lanes()) | (commands.win & commands.message)));
}

LaneMachine::Result LaneMachine::playAll(std::span<const Play> plays, Word* states) {
    Result result;
    m_meter->beginMove(WorkMeter::workPerMove);
    m_meter->work += sizeOf(plays);
    ByInput inputs = load(plays, states);
    m_playing.clear();
    for (; m_rules.live.any() && sizeOf(m_playing) < mostTurnsInLanes; inputs = {}) {
        m_playing.push_back(m_rules.live);
        playTurn(inputs);
        const Lanes restarted = m_rules.live & m_rules.commands.restart;
        result.restarted |= restarted;
        result.restartedInChain = result.restartedInChain || (m_playing.size() > 1 && restarted.any());
        m_rules.live &= ~restarted;
        const Lanes changed = m_board.settle(m_rules.live, states, m_stateWords);
        result.changed |= changed;
        result.won |= (m_rules.live & m_rules.commands.win) | meetingGoals(m_rules.live);
        m_rules.live &= m_rules.commands.again & changed & ~result.won;
    }
    result.deferred = m_rules.deferred | m_rules.live;
    if (m_defersRestarts)
        result.deferred |= std::exchange(result.restarted, {});
    for (const Lanes& lanes : m_playing)
        result.turns += (lanes & ~result.deferred).size();
    return result;
}

PW_FOR_WIDE_CPU LaneMachine::Result LaneMachine::playOnWideCpu(std::span<const Play> plays, Word* states) {
    return playAll(plays, states);
}

LaneMachine::Result LaneMachine::playOnAnyCpu(std::span<const Play> plays, Word* states) {
    return playAll(plays, states);
}

LaneMachine::Result LaneMachine::play(std::span<const Play> plays, Word* states) {
    return enginePath().usesWideCpu ? playOnWideCpu(plays, states) : playOnAnyCpu(plays, states);
}

} // namespace pw
