#include "puzzlescript/program/walkplan.h"

#include "base/basics.h"

namespace pw {

bool WalkPlan::isPlayersOwn(const Program& program, int slot) const {
    const int movement = slot - program.layers[layer].movementSlot;
    return slot == playerSlot || (movement >= 0 && movement < movementsPerLayer);
}

void WalkPlan::build(const Program& program, const Program::Player& player) {
    playerSlot = player.slot;
    layer = player.layer;
    entries.clear();
    probes.clear();
    conditions.clear();
    patternLists.clear();
    for (int index = 0; index < sizeOf(program.steps); ++index) {
        const Program::Step& step = program.steps[index];
        Entry entry{index, {sizeOf(probes), 0}, {sizeOf(patternLists), 0}, false};
        // Only the player moves before a rule has acted, so `[ > Crate | Crate ] -> ...` can never be the first.
        bool needsAnotherRule = false;
        for (int pattern = step.patterns.first; pattern < step.patterns.end; ++pattern) {
            bool isChoice = false;
            for (const Program::Condition& condition : program.patterns[pattern].conditions.of(program.conditions)) {
                const bool isRequired = condition.flip == 0 && !condition.orNext && !isChoice;
                const bool isOwn = isPlayersOwn(program, condition.place.slot);
                entry.needsPlayer = entry.needsPlayer || (isRequired && isOwn);
                needsAnotherRule =
                    needsAnotherRule || (isRequired && !isOwn && program.isMovementSlot(condition.place.slot));
                isChoice = condition.orNext;
            }
            if (!addProbes(program, program.patterns[pattern], program.geometry.step(step.direction),
                           index >= program.phases[1].steps.first))
                patternLists.push_back(pattern);
        }
        entry.probes.end = sizeOf(probes);
        entry.plainPatterns.end = sizeOf(patternLists);
        // Nor can one that needs the player in a way that no key gives, like `[ Player | Player ] -> ...`.
        if (!needsAnotherRule && (!entry.needsPlayer || entry.probes.size() > 0))
            entries.push_back(entry);
    }
    const bool haltingIsSafe = !asksForStillPlayer(program);
    for (Entry& entry : entries)
        entry.onlyBlocks = onlyBlocks(program, entry, haltingIsSafe);
}

/// Halting is the one deed that is not played, so the rule that halts is not the first to act in the sense above. With
/// `[ stationary Player ] -> ...` another could then fire, which no probe would show, since a probe's player moves.
bool WalkPlan::asksForStillPlayer(const Program& program) const {
    for (const Program::Step& step : program.phases[0].steps.of(program.steps)) {
        for (const Program::Pattern& pattern : step.patterns.of(program.patterns)) {
            const auto all = pattern.conditions.of(program.conditions);
            for (const Program::Condition& still : all) {
                const auto isPlayerThere = [&](const Program::Condition& other) {
                    return other.cell == still.cell && other.flip == 0 && other.place.slot == playerSlot;
                };
                if (still.flip != 0 && isPlayersOwn(program, still.place.slot) &&
                    std::any_of(all.begin(), all.end(), isPlayerThere))
                    return true;
            }
        }
    }
    return false;
}

/// A move that such a rule meets changes nothing, so it can be left out like one into a wall. Unlike a trigger, this
/// drops moves, so the probe has to be exact: one bracket with one cell for the player, and no chance. A watched or
/// counted rule has to be seen firing, and a late one comes after the player has moved.
bool WalkPlan::onlyBlocks(const Program& program, const Entry& entry, bool haltingIsSafe) const {
    const Program::Step& step = program.steps[entry.step];
    if (!entry.needsPlayer || entry.probes.size() != 1 || step.patterns.size() != 1 || step.tags != 0 ||
        step.isIrregular || program.groups[step.group].random || entry.step >= program.phases[1].steps.first)
        return false;
    // `[ > Player | Water ] -> cancel` takes back whatever else the turn does, except its draws of chance.
    if (step.commands != 0)
        return (step.commands & command::Cancel) != 0 && !program.usesChance;
    // `[ > Player | Water ] -> [ Player | Water ]` only clears movement, and has to for every key that it matches.
    const Probe& probe = probes[entry.probes.first];
    unsigned halted = 0;
    for (const Program::Change& change : program.patterns[step.patterns.first].changes.of(program.changes)) {
        if (change.fill != 0 || change.place.slot == playerSlot || !isPlayersOwn(program, change.place.slot))
            return false;
        if (change.cell * program.geometry.step(step.direction) == probe.distance)
            halted |= 1U << (change.place.slot - program.layers[layer].movementSlot);
    }
    return haltingIsSafe && (probe.inputs & ~halted) == 0;
}

/// Returns whether the pattern asks for the player anywhere. The conditions come as clauses, each a run of choices.
/// A clause on the player in the probe's own cell narrows the keys, and is dropped. The others are tested on the board
/// without the player, which is what the other cells really hold. Dropping a clause can only make a probe match more.
bool WalkPlan::addProbes(const Program& program, const Program::Pattern& pattern, int stride, bool isLate) {
    const auto all = pattern.conditions.of(program.conditions);
    bool asks = false;
    for (int cell = 0; cell < pattern.length; ++cell) {
        const auto isOwnHere = [&](const Program::Condition& c) {
            return c.cell == cell && isPlayersOwn(program, c.place.slot);
        };
        if (std::none_of(all.begin(), all.end(), [&](const auto& c) { return c.flip == 0 && isOwnHere(c); }))
            continue;
        asks = true;
        Probe probe{pattern.starts, {sizeOf(conditions), 0}, cell * stride, isLate ? 1U << atRest : anyInput};
        for (auto first = all.begin(); first != all.end();) {
            const auto end = std::find_if(first, all.end(), [](const auto& c) { return !c.orNext; }) + 1;
            const auto own = std::find_if(first, end, isOwnHere);
            if (own == end) {
                // A lone player cannot be in another cell as well.
                if (end - first == 1 && first->flip == 0 && isPlayersOwn(program, first->place.slot))
                    probe.inputs = 0;
                conditions.insert(conditions.end(), first, end);
            } else {
                const unsigned holdsFor =
                    own->place.slot == playerSlot ? ~0U : 1U << (own->place.slot - program.layers[layer].movementSlot);
                probe.inputs &= own->flip == 0 ? holdsFor : ~holdsFor;
            }
            first = end;
        }
        probe.conditions.end = sizeOf(conditions);
        if (probe.inputs != 0)
            probes.push_back(probe);
    }
    return asks;
}

} // namespace pw
