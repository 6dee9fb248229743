#include "puzzlescript/engine/clickfinder.h"

#include "base/basics.h"

namespace pw {

const Moves& ClickFinder::worthTrying(const Puzzle& puzzle, const Word* state) {
    m_program = &puzzle.program();
    m_state = state;
    m_clicks.clear();
    const Geometry& geometry = m_program->geometry;
    for (const bool isRightButton : {false, true}) {
        if (!puzzle.game().traits.takes(isRightButton ? Move::RightClick : Move::Click))
            continue;
        findCells(isRightButton);
        bool hasIdleClick = false;
        for (int cell = 0; cell < geometry.cells(); ++cell) {
            const bool isIdle = puzzle.sparesClicks() && !hasCell(m_cells.data(), cell);
            if (isIdle && hasIdleClick)
                continue;
            hasIdleClick = hasIdleClick || isIdle;
            const QPoint point = geometry.pointOf(cell);
            if (std::max(point.x(), point.y()) <= mostCoordinate)
                m_clicks.push_back(atCell(Move::Click, point, isRightButton));
        }
    }
    return m_clicks;
}

void ClickFinder::findCells(bool isRightButton) {
    const Program& program = *m_program;
    const MouseInput& mouse = program.game->mouse;
    m_isClick.assign(program.slotCount(), false);
    m_isUnknown.assign(program.slotCount(), false);
    m_cells.assign(program.words(), 0);
    m_tidied.reset(program.changingSlots, program.words());
    const ObjectId pressed = mouse.objectOf(atCell(Move::Press, {}, isRightButton));
    const ObjectId released = mouse.objectOf(atCell(Move::Release, {}, isRightButton));
    for (const Program::Layer& layer : program.layers) {
        for (const int movement : {actionMovement, clickCompanion(isRightButton)})
            m_isClick[layer.movementSlot + movement] = mouse.clicksMove && pressed < 0;
    }
    for (const ObjectId object : {pressed, released}) {
        if (object >= 0)
            m_isClick[program.slotOfPlane[object]] = true;
    }
    // A later turn, or a jump back, meets what later steps have written.
    const bool comesRound = released >= 0 || program.game->hasOwnFlow || !program.phases[0].loops.empty() ||
                            !program.phases[1].loops.empty();
    while (sweep() && comesRound)
        m_tidied.reset(program.changingSlots, program.words());
    for (const ObjectId object : {pressed, released}) {
        // An object that stays makes a state of its own, and one on a layer that moves may be in the way.
        const int slot = object < 0 ? -1 : program.slotOfPlane[object];
        for (int word = 0; word < program.words() && slot >= 0; ++word)
            m_cells[word] |= m_isUnknown[slot] ? allBits : ~m_tidied[slot][word];
    }
    if (program.leavesMovement)
        std::fill(m_cells.begin(), m_cells.end(), allBits);
}

/// Goes through one turn. Returns whether more planes became unknown.
bool ClickFinder::sweep() {
    const Program& program = *m_program;
    bool hasGrown = false;
    for (const Program::Phase& phase : program.phases) {
        for (int first = phase.steps.first; first < phase.steps.end;) {
            const Program::Group& group = program.groups[program.steps[first].group];
            const bool isSureToRun = !group.random && group.rigidNumber == 0 && !program.game->hasOwnFlow;
            bool grows = true;
            while (grows) {
                grows = false;
                for (const Program::Step& step : group.steps.of(program.steps))
                    grows = visit(step, isSureToRun) || grows;
                hasGrown = hasGrown || grows;
            }
            first = group.steps.end;
        }
        for (const Program::Layer& layer : program.layers) {
            const auto movements = m_isUnknown.begin() + layer.movementSlot;
            if (std::find(movements, movements + actionMovement, true) == movements + actionMovement)
                continue;
            for (const int slot : layer.movers.of(program.slotLists))
                hasGrown = blur(slot) || hasGrown;
        }
    }
    return hasGrown;
}

bool ClickFinder::visit(const Program::Step& step, bool isSureToRun) {
    const Program& program = *m_program;
    const auto patterns = step.patterns.of(program.patterns);
    m_scratch.reset(2, program.words());
    const Plane starts = m_scratch[0];
    const Plane cells = m_scratch[1];
    const auto asksForClick = [&](const Program::Condition& each) {
        return each.flip == 0 && m_isClick[each.place.slot];
    };
    bool firesWhenIdle = true;
    for (const Program::Pattern& pattern : patterns) {
        const bool matchesWhenIdle = match(pattern, nullptr, starts);
        bool canMatch = matchesWhenIdle;
        for (const Program::Condition& condition : pattern.conditions.of(program.conditions)) {
            if (!m_isClick[condition.place.slot])
                continue;
            // A click makes a pattern match that asks for it, and spoils one that rules it out.
            const bool isFound = match(pattern, asksForClick(condition) ? &condition : nullptr, starts);
            canMatch = canMatch || isFound;
            for (int word = 0; word < program.words() && isFound; ++word)
                cells[word] |= ahead(starts, word, -condition.cell * program.geometry.step(step.direction));
        }
        if (!canMatch)
            return false;
        firesWhenIdle = firesWhenIdle && matchesWhenIdle;
    }
    if (isSureToRun && onlyTidies(step)) {
        const auto conditions = patterns.front().conditions.of(program.conditions);
        unite(m_tidied[std::find_if(conditions.begin(), conditions.end(), asksForClick)->place.slot], cells);
        return false;
    }
    unite(m_cells, cells);
    if (!firesWhenIdle)
        return false;
    bool hasGrown = false;
    for (const Program::Pattern& pattern : patterns) {
        for (const Program::Change& change : pattern.changes.of(program.changes)) {
            if (step.isIrregular) {
                // What chance writes is not worth following.
                for (int slot = 0; slot < program.slotCount(); ++slot)
                    hasGrown = blur(slot) || hasGrown;
            } else if (change.fill != 0 || !isEmpty(program.cellsOf(change.place.slot, m_state))) {
                hasGrown = blur(change.place.slot) || hasGrown;
            }
        }
    }
    return hasGrown;
}

/// Where a pattern may start in an idle turn, or else with the click in the cell of the condition `clicked`.
bool ClickFinder::match(const Program::Pattern& pattern, const Program::Condition* clicked, Plane starts) const {
    const Program& program = *m_program;
    Word found = 0;
    for (int word = 0; word < program.words(); ++word) {
        Word cells = program.masks[pattern.starts + word];
        Word oneOf = 0;
        for (const Program::Condition& each : pattern.conditions.of(program.conditions)) {
            const int slot = each.place.slot;
            const int distance = (each.place.offset - slot * program.words()) * wordBits + each.place.bits;
            const bool isClicked = clicked != nullptr && each.cell == clicked->cell && m_isClick[slot];
            if (m_isUnknown[slot] || (isClicked && (each.flip == 0 || !program.isMovementSlot(slot))))
                oneOf = allBits;
            else if (!isClicked)
                oneOf |= ahead(program.cellsOf(slot, m_state), word, distance) ^ (each.flip == 0 ? 0 : allBits);
            if (!each.orNext)
                cells &= std::exchange(oneOf, 0);
        }
        found |= starts[word] = cells;
    }
    return found != 0;
}

/// Whether all that a step does is to remove the click's object, in cells that are known.
bool ClickFinder::onlyTidies(const Program::Step& step) const {
    const Program& program = *m_program;
    const Program::Pattern& pattern = program.patterns[step.patterns.first];
    if (step.patterns.size() != 1 || step.commands != 0 || step.tags != 0 || step.isIrregular)
        return false;
    const Program::Condition* clicked = nullptr;
    for (const Program::Condition& each : pattern.conditions.of(program.conditions)) {
        const int slot = each.place.slot;
        if (m_isUnknown[slot] || each.orNext || (m_isClick[slot] && (clicked != nullptr || each.flip != 0)))
            return false;
        clicked = m_isClick[slot] ? &each : clicked;
    }
    const auto changes = pattern.changes.of(program.changes);
    const auto clearsNothingElse = [&](const Program::Change& change) {
        const int slot = change.place.slot;
        return change.fill == 0 && change.cell == clicked->cell && !m_isUnknown[slot] &&
               isEmpty(program.cellsOf(slot, m_state));
    };
    const auto clearsIt = [&](const Program::Change& change) { return change.place.slot == clicked->place.slot; };
    return clicked != nullptr && clicked->place.slot < program.changingSlots &&
           std::all_of(changes.begin(), changes.end(), clearsNothingElse) &&
           std::any_of(changes.begin(), changes.end(), clearsIt);
}

bool ClickFinder::blur(int slot) {
    const bool wasKnown = !m_isUnknown[slot];
    m_isUnknown[slot] = true;
    return wasKnown;
}

} // namespace pw
