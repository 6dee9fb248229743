#pragma once

#include "puzzlescript/engine/lanes/lanetuples.h"

namespace pw {

/// The lanes in which a turn has given each command.
struct LaneCommands {
    Lanes again;
    Lanes cancel;
    Lanes checkpoint;
    Lanes restart;
    Lanes win;
    Lanes message;
};

/// Runs a program's rules in all lanes at once, with the results that RuleRunner gives in each.
///
/// A group or a loop goes round until no lane changes. That does nothing to a lane which came to rest earlier.
class LaneRules {
public:
    /// The lanes that are still playing. It only shrinks between two loads, so a step that sleeps has nothing to do
    /// in any of them.
    Lanes live;
    /// Those that met chance, a rigid rule or a runaway loop, which are left to the interpreter.
    Lanes deferred;
    LaneCommands commands;

    void attach(LaneBoard& board, WorkMeter& meter) {
        m_program = &board.program();
        m_board = &board;
        m_meter = &meter;
        // The rest of a cancelled turn can still draw chance, or be played again without a rigid group and not cancel.
        m_stopsAtCancel = !m_program->usesChance && !m_program->usesRigid;
        m_patterns.attach(board, meter);
        m_tuples.attach(*m_program, m_patterns, meter);
    }

    void defer(const Lanes& lanes) {
        deferred |= lanes;
        live &= ~lanes;
    }

    void run(const Program::Phase& phase) {
        int next = phase.steps.first;
        int jumps = 0;
        for (auto loop = phase.loops.begin();;) {
            const bool endsInLoop = loop != phase.loops.end();
            const Lanes changed = runSteps(next, endsInLoop ? loop->end : phase.steps.end) & live;
            if (!endsInLoop)
                return;
            if (changed.none()) {
                next = loop->end;
                ++loop;
                continue;
            }
            next = loop->first;
            ++jumps;
            // The limit is each lane's own, and only their sum is known here.
            if (jumps > mostRepeats)
                return defer(live);
        }
    }

private:
    using Step = Program::Step;

    Lanes runSteps(int first, int end) {
        Agenda& agenda = m_board->agenda;
        Lanes changed;
        for (int index = agenda.nextAwake(first); index < end && live.any();) {
            const Program::Group& group = m_program->groups[m_program->steps[index].group];
            for (int pass = 1;; ++pass) {
                Lanes passChanged;
                for (; index < group.steps.end; index = agenda.nextAwake(index + 1))
                    passChanged |= tryStep(index, group.random);
                changed |= passChanged;
                if ((passChanged & live).none() || pass == mostRepeats)
                    break;
                index = agenda.nextAwake(group.steps.first);
            }
        }
        return changed;
    }

    /// Returns the lanes that it changed.
    Lanes tryStep(int index, bool isInRandomGroup) {
        const Step& step = m_program->steps[index];
        m_board->agenda.putToSleep(index);
        ++m_meter->work;
        Lanes lanes = m_patterns.findMatches(step, live);
        if (lanes.none())
            return {};
        if (step.staysAwake)
            m_board->agenda.keepAwake(index);
        if (step.method == Program::Method::ByTuple)
            lanes = m_tuples.collect(step, lanes);
        else if (step.method == Program::Method::AlongLines)
            lanes = m_patterns.keepPartnered(step, lanes);
        if (lanes.none())
            return {};
        if (step.isIrregular || isInRandomGroup) {
            defer(lanes);
            return {};
        }
        const Lanes changed =
            step.method == Program::Method::ByTuple ? m_tuples.apply(step, lanes) : m_patterns.apply(step, lanes);
        if (step.commands != 0)
            queueCommands(step.commands, lanes);
        return changed;
    }

    void queueCommands(Commands given, const Lanes& lanes) {
        const auto lanesWith = [&](Commands one) { return (given & one) != 0 ? lanes : Lanes(); };
        commands.again |= lanesWith(command::Again);
        commands.cancel |= lanesWith(command::Cancel);
        commands.checkpoint |= lanesWith(command::Checkpoint);
        commands.restart |= lanesWith(command::Restart);
        commands.win |= lanesWith(command::Win);
        commands.message |= lanesWith(command::Message);
        if (m_stopsAtCancel)
            live &= ~commands.cancel;
    }

    const Program* m_program = nullptr;
    LaneBoard* m_board = nullptr;
    WorkMeter* m_meter = nullptr;
    bool m_stopsAtCancel = false;
    LanePatterns m_patterns;
    LaneTuples m_tuples;
};

} // namespace pw
