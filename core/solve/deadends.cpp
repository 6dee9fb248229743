#include "solve/deadends.h"

#include "base/basics.h"

namespace pw {
namespace {

using Quantifier = WinCondition::Quantifier;

/// Flooding a larger level for dead cells would cost more than it saves.
constexpr int mostWordsToFlood = 64;

bool overlaps(ConstPlane one, ConstPlane other, Word flipOther) {
    for (int word = 0; word < sizeOf(one); ++word) {
        if ((one[word] & (other[word] ^ flipOther)) != 0)
            return true;
    }
    return false;
}

bool meetsGoals(const Program& program, const Word* state) {
    const auto isMet = [&](const Program::Goal& goal) {
        Word found = 0;
        for (int word = 0; word < program.words(); ++word) {
            const Word on = goal.on ? program.filtered(*goal.on, state, word) : allBits;
            found |= program.filtered(goal.subject, state, word) & (goal.quantifier == Quantifier::All ? ~on : on);
        }
        return (found != 0) == (goal.quantifier == Quantifier::Some);
    };
    return std::all_of(program.goals.begin(), program.goals.end(), isMet);
}

/// Whether a lost board may be dropped although a `restart` rule can bring back another.
bool restartRescuesNothing(const Puzzle& puzzle) {
    const Program& program = puzzle.program();
    if ((program.commands & command::Restart) == 0 && !puzzle.triesRestartKey())
        return true;
    // Then the state holds the board that comes back, and isDead looks at that too.
    if (puzzle.checkpointAt() >= 0)
        return true;
    // Otherwise the start comes back, which the search has had at no cost. That takes for granted that it comes back
    // as it was: with no starting turn to win in the middle of, with the same draws ahead, and with no required rule
    // noted as fired. And the conditions are checked on it, which they are not at the start: "no Enemy" is won by
    // dying, if a rule makes the enemies.
    return !puzzle.game().prelude.runRulesOnLevelStart && !program.usesChance &&
           puzzle.options().watch != Watch::Require && !meetsGoals(program, puzzle.start());
}

} // namespace

void DeadEnds::analyse(const Puzzle& puzzle) {
    m_program = &puzzle.program();
    const std::vector<WinCondition>& conditions = puzzle.game().winConditions;
    m_start = puzzle.start();
    m_needs.clear();
    m_sides.resize(conditions.size());
    m_usable.reset(2 * sizeOf(conditions) + 1, m_program->words());
    m_checkpointAt = puzzle.checkpointAt();
    const bool winsByCommand = (m_program->commands & command::Win) != 0;
    const bool prunes = !winsByCommand && restartRescuesNothing(puzzle);
    m_goalsDecide = prunes && m_checkpointAt < 0;
    m_isHopeless = !winsByCommand && conditions.empty();
    for (int goal = 0; goal < sizeOf(conditions); ++goal) {
        m_sides[goal].subject.analyse(puzzle, conditions[goal].subject);
        m_sides[goal].on.analyse(puzzle, conditions[goal].on.value_or(conditions[goal].subject));
        if (prunes && puzzle.options().usesShortcuts)
            analyseGoal(m_program->goals[goal], m_sides[goal]);
    }
    m_isHopeless = m_isHopeless || isDead(puzzle.start());
}

void DeadEnds::analyseGoal(const Program::Goal& goal, const Sides& sides) {
    const ObjectClass& subject = sides.subject;
    const ObjectClass& on = sides.on;
    switch (goal.quantifier) {
    case Quantifier::No:
        m_isHopeless = m_isHopeless || overlaps(subject.must(), on.must(), 0);
        if (!goal.on && subject.neverDecreases)
            m_needs.push_back({{}, 0, 0, goal.subject});
        break;
    case Quantifier::Some:
        m_isHopeless = m_isHopeless || !overlaps(subject.may(), on.may(), 0);
        addNeed(goal.subject, subject, on.may(), 1, std::nullopt);
        if (goal.on)
            addNeed(*goal.on, on, subject.may(), 1, std::nullopt);
        break;
    case Quantifier::All:
        m_isHopeless = m_isHopeless || overlaps(subject.must(), on.may(), allBits);
        if (!goal.on || !subject.neverDecreases)
            break;
        if (subject.isConstant) {
            addNeed(*goal.on, on, subject.may(), countCells(subject.may()), std::nullopt);
        } else {
            addNeed(*goal.on, on, subject.may(), 0, goal.subject);
            if (subject.onlyMoves)
                addNeed(goal.subject, subject, on.may(), 0, goal.subject);
        }
    }
}

void DeadEnds::addNeed(const Program::Filter& supply, const ObjectClass& objects, ConstPlane destinations,
                       int fixedCount, const std::optional<Program::Filter>& demand) {
    if (!objects.neverIncreases)
        return;
    const int index = sizeOf(m_needs) + 1;
    const Plane usable = m_usable[index];
    if (objects.onlyMoves && m_program->words() <= mostWordsToFlood) {
        assign(usable, destinations);
        while (widenBackwards(objects, m_program->geometry, usable, m_usable[0])) {
        }
    } else {
        assign(usable, m_program->geometry.all());
    }
    // Where nothing can be lost or stranded, the start's check is the only one needed.
    const bool canFail = !objects.neverDecreases || overlaps(objects.may(), usable, allBits) || demand;
    m_needs.push_back({supply, index, fixedCount, demand});
    if (!canFail && m_checkpointAt < 0) {
        m_isHopeless = m_isHopeless || !isMet(m_needs.back(), m_start);
        m_needs.pop_back();
    }
}

bool DeadEnds::isMet(const Need& need, const Word* state) const {
    int spare = -need.fixedCount;
    for (int word = 0; word < m_program->words(); ++word) {
        spare += countBits(m_program->filtered(need.supply, state, word) & m_usable[need.usableCells][word]);
        if (need.demand)
            spare -= countBits(m_program->filtered(*need.demand, state, word));
    }
    return spare >= 0;
}

} // namespace pw
