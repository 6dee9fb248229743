#include "puzzlescript/program/steporder.h"

#include "base/basics.h"

namespace pw {

using Condition = Program::Condition;
using Change = Program::Change;

Program::Method methodOf(const Program& program, const Program::Step& step) {
    const auto patterns = step.patterns.of(program.patterns);
    const auto changing =
        std::count_if(patterns.begin(), patterns.end(), [](const auto& p) { return p.changes.size() > 0; });
    const bool hasEllipsis =
        std::any_of(patterns.begin(), patterns.end(), [](const auto& p) { return p.followsEllipsis; });
    if (step.isIrregular)
        return Program::Method::ByTuple;
    for (const Program::Pattern& writer : patterns) {
        for (const Change& change : writer.changes.of(program.changes)) {
            for (const Program::Pattern& other : patterns) {
                // A change may spoil its own match, if that match is of no use to another bracket's changes.
                const auto clashes = [&](const auto& entry, bool isOpposed) {
                    const bool isOwnCell = &other == &writer && entry.cell == change.cell && changing == 1;
                    return entry.place.slot == change.place.slot && isOpposed && !isOwnCell;
                };
                const auto conditions = other.conditions.of(program.conditions);
                const auto changes = other.changes.of(program.changes);
                if (std::any_of(conditions.begin(), conditions.end(),
                                [&](const Condition& c) { return clashes(c, c.flip == change.fill); }) ||
                    std::any_of(changes.begin(), changes.end(),
                                [&](const Change& c) { return clashes(c, c.fill != change.fill); }))
                    return patterns.size() == 1 ? Program::Method::InOrder : Program::Method::ByTuple;
            }
        }
    }
    return hasEllipsis ? Program::Method::AlongLines : Program::Method::AllAtOnce;
}

void addWakes(Program& program) {
    const int stepWords = wordOf(sizeOf(program.steps)) + 1;
    program.wakes.reset(2 * program.slotCount(), stepWords);
    program.needsNoMovement.assign(stepWords, 0);
    addCell(program.needsNoMovement.data(), sizeOf(program.steps));
    for (int index = 0; index < sizeOf(program.steps); ++index) {
        const auto wakeOn = [&](int slot, bool gain) {
            addCell(program.wakes[2 * slot + (gain ? 1 : 0)].data(), index);
        };
        bool needsMovement = false;
        for (const Program::Pattern& pattern : program.steps[index].patterns.of(program.patterns)) {
            for (const Condition& condition : pattern.conditions.of(program.conditions)) {
                wakeOn(condition.place.slot, condition.flip == 0);
                needsMovement = needsMovement || (condition.flip == 0 && program.isMovementSlot(condition.place.slot));
            }
        }
        // A step that matched is of use again once its work is undone. One that needs movement sleeps at the next
        // turn anyway, so keeping it awake is cheaper than watching all that it writes.
        Program::Step& step = program.steps[index];
        step.staysAwake = step.actsOnEveryMatch || needsMovement;
        if (!step.staysAwake) {
            for (const Program::Pattern& pattern : step.patterns.of(program.patterns)) {
                for (const Change& change : pattern.changes.of(program.changes))
                    wakeOn(change.place.slot, change.fill == 0);
            }
        }
        if (!needsMovement || program.leavesMovement)
            addCell(program.needsNoMovement.data(), index);
    }
}

} // namespace pw
