#pragma once

#include "base/basics.h"
#include "puzzlescript/engine/planes.h"
#include "puzzlescript/program/walkplan.h"

namespace pw {

/// Carries out a WalkPlan on a board from which the player has been lifted. That board is the same wherever the player
/// walks, so one survey holds for the whole walk.
template <int FixedWords>
class WalkSurvey {
public:
    using Scratch = typename Planes<FixedWords>::Scratch;

    /// By input: the cells from which that move has to be played, since it may do more than walk.
    std::array<Scratch, movementsPerLayer> eventful{};
    /// By direction: the cells from which that move is a plain step.
    std::array<Scratch, 4> plain{};

    void attach(const Planes<FixedWords>& planes) {
        const auto resizeAll = [&](auto& list) {
            for (Scratch& scratch : list)
                planes.resize(scratch);
        };
        resizeAll(eventful);
        resizeAll(plain);
        resizeAll(m_triggers);
        resizeAll(m_blocked);
        planes.resize(m_found);
        planes.resize(m_wins);
    }

    void run(const Planes<FixedWords>& planes, const WalkPlan& plan) {
        const Program& program = planes.program();
        for (ByInput* list : {&m_triggers, &m_blocked}) {
            for (Scratch& cells : *list)
                std::fill(cells.begin(), cells.end(), 0);
        }
        for (const WalkPlan::Entry& entry : plan.entries) {
            if (!surveyStep(planes, plan, entry)) {
                std::fill(m_triggers[WalkPlan::atRest].begin(), m_triggers[WalkPlan::atRest].end(), allBits);
                break;
            }
        }
        surveyGoals(planes, plan.playerSlot);
        const Program::Layer& layer = program.layers[plan.layer];
        Scratch& occupied = m_found;
        std::copy_n(planes.slot(layer.fixedSlot), planes.words(), occupied.begin());
        for (const int slot : layer.movers.of(program.slotLists))
            unite(occupied, ConstPlane(planes.slot(slot), planes.words()));
        const Scratch& atRest = m_triggers[WalkPlan::atRest];
        for (int word = 0; word < planes.words(); ++word) {
            for (const Direction direction : allDirections) {
                const auto input = static_cast<int>(direction);
                const int step = program.geometry.step(direction);
                const Word moves =
                    program.geometry.canLeave(direction)[word] & ~ahead(occupied, word, step) & ~m_blocked[input][word];
                // Late rules and the win conditions see the player where the move ends: ahead, or here if blocked.
                eventful[input][word] =
                    m_triggers[input][word] | (moves & ahead(atRest, word, step)) | (~moves & atRest[word]);
                plain[input][word] = moves & ~eventful[input][word];
            }
            eventful[actionMovement][word] = m_triggers[actionMovement][word] | atRest[word];
        }
    }

private:
    using ByInput = std::array<Scratch, WalkPlan::atRest + 1>;

    bool matches(const Planes<FixedWords>& planes, const Program::Pattern& pattern) {
        const Program& program = planes.program();
        return planes.match(pattern.conditions.of(program.conditions), program.masks.data() + pattern.starts,
                            m_found.data());
    }

    void addFound(ByInput& list, unsigned inputs, int distance) {
        for (int word = 0; word < sizeOf(m_found); ++word) {
            const Word cells = ahead(m_found, word, -distance);
            forEachBit(inputs, 0, [&](int input) { list[input][word] |= cells; });
        }
    }

    /// False if the step may act wherever the player is.
    bool surveyStep(const Planes<FixedWords>& planes, const WalkPlan& plan, const WalkPlan::Entry& entry) {
        const Program& program = planes.program();
        // A bracket without the player cannot gain by its coming. If one fails now, the rule fails wherever it walks.
        for (const int pattern : entry.plainPatterns.of(plan.patternLists)) {
            if (!matches(planes, program.patterns[pattern]))
                return true;
        }
        for (const WalkPlan::Probe& probe : entry.probes.of(plan.probes)) {
            if (planes.match(probe.conditions.of(plan.conditions), program.masks.data() + probe.starts, m_found.data()))
                addFound(entry.onlyBlocks ? m_blocked : m_triggers, probe.inputs, probe.distance);
        }
        const Program::Step& step = program.steps[entry.step];
        const auto patterns = step.patterns.of(program.patterns);
        if (entry.needsPlayer ||
            !std::all_of(patterns.begin(), patterns.end(), [&](const auto& p) { return matches(planes, p); }))
            return true;
        // It matches with no player at all, so it runs in every turn. That is harmless only if it has nothing to do.
        return !step.actsOnEveryMatch && std::all_of(patterns.begin(), patterns.end(), [&](const auto& pattern) {
            return changesOnlyThePlayer(planes, plan, step, pattern);
        });
    }

    /// Whether all that a bracket writes is there already, as for `late [ Lamp ] -> [ Lamp Glow ]` after its first
    /// turn. It could still clear the player or its movement from a cell, as `[ Pit ] -> [ Pit no Player ]` does, so
    /// those cells become triggers.
    bool changesOnlyThePlayer(const Planes<FixedWords>& planes, const WalkPlan& plan, const Program::Step& step,
                              const Program::Pattern& pattern) {
        const Program& program = planes.program();
        matches(planes, pattern);
        for (const Program::Change& change : pattern.changes.of(program.changes)) {
            for (int word = 0; word < planes.words(); ++word) {
                if ((m_found[word] & (planes.read(change.place, word) ^ static_cast<Word>(change.fill))) != 0)
                    return false;
            }
            if (change.place.slot == plan.playerSlot || program.isMovementSlot(change.place.slot))
                addFound(m_triggers, WalkPlan::anyInput | 1U << WalkPlan::atRest,
                         change.cell * program.geometry.step(step.direction));
        }
        return true;
    }

    /// Adds the cells on which the player's standing might complete the win conditions. A condition that is unmet and
    /// does not name the player stays unmet, so no walk wins. One like `some Player on Exit` narrows the cells to those
    /// of its other side. Any other is taken to hold everywhere.
    void surveyGoals(const Planes<FixedWords>& planes, int playerSlot) {
        const Program& program = planes.program();
        const auto hasPlayer = [&](const Program::Filter& filter) {
            return contains(program.slotsOf(filter), playerSlot);
        };
        std::fill(m_wins.begin(), m_wins.end(), program.goals.empty() ? 0 : allBits);
        for (const Program::Goal& goal : program.goals) {
            const bool isSubject = hasPlayer(goal.subject);
            const bool isPlace = goal.on && hasPlayer(*goal.on);
            const bool isMet = planes.meets(goal);
            if (!isMet && !isSubject && !isPlace)
                return;
            const bool mustMeetOther = !isMet || (isSubject && goal.quantifier == WinCondition::Quantifier::All);
            if (isSubject == isPlace || !goal.on || !mustMeetOther || goal.subject.needsAll)
                continue;
            for (int word = 0; word < planes.words(); ++word)
                m_wins[word] &= planes.filtered(isSubject ? *goal.on : goal.subject, word);
        }
        unite(m_triggers[WalkPlan::atRest], m_wins);
    }

    ByInput m_triggers{};
    ByInput m_blocked{};
    Scratch m_found{};
    Scratch m_wins{};
};

} // namespace pw
